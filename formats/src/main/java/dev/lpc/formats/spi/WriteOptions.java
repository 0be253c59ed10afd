package dev.lpc.formats.spi;

/**
 * What a picture needs to know beside its content.
 *
 * @param width the characters in a line of a text diagram
 */
public record WriteOptions(int width, Provenance provenance) {
    public static final WriteOptions DEFAULT = new WriteOptions(100, Provenance.UNKNOWN);
}
