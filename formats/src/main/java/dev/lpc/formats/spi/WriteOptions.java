package dev.lpc.formats.spi;

/**
 * What a picture needs to know beside its content.
 *
 * @param width the characters in a line of a text diagram
 * @param region the detector or observable whose region time slices show, such as {@code D5}, or empty
 */
public record WriteOptions(int width, Provenance provenance, String region) {
    public static final WriteOptions DEFAULT = new WriteOptions(100, Provenance.UNKNOWN, "");
}
