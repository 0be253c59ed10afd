package dev.lpc.formats.shots;

import dev.lpc.diagnostic.UsageException;
import dev.lpc.process.sample.ShotBatch;
import dev.lpc.process.sample.ShotSampler;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** A way to write shots. */
public enum ShotFormat {
    /** One line a shot, with a blank between values. */
    VALUES("values", false),
    /** One line for each shot that came up, in rising order: its values, a colon, and how often it came. */
    COUNTS("counts", false),
    /** One line a shot, with a 0 or a 1 for each value. */
    ZERO_ONE("01", true),
    /** Each shot in whole bytes, lowest bit first. */
    B8("b8", true),
    /** For each 64 shots and each value, eight bytes with that value in those shots. */
    PTB64("ptb64", true),
    /** One line a shot that names the values which are 1, such as {@code shot D1 L0} or {@code shot M4}. */
    DETS("dets", true),
    /** One line a shot, with the positions of the values which are 1, such as {@code 4,5,13}. */
    HITS("hits", true),
    /** NumPy's file of an array with one row a shot, in the smallest unsigned type that holds d - 1. */
    NPY("npy", false);

    private final String id;
    private final boolean needsBits;

    ShotFormat(String id, boolean needsBits) {
        this.id = id;
        this.needsBits = needsBits;
    }

    public static Optional<ShotFormat> named(String id) {
        return Arrays.stream(values()).filter(format -> format.id.equals(id)).findFirst();
    }

    /** The name that users give. */
    public String id() {
        return id;
    }

    /** Whether the output is bytes, and no text. */
    public boolean isBinary() {
        return this == B8 || this == PTB64 || this == NPY;
    }

    /** @throws UsageException if this format cannot hold such shots, or that many */
    public void requireWritable(ShotSampler sampler, long shots) {
        int d = sampler.dimension().value();
        if (needsBits && d > 2) {
            throw new UsageException(
                    "the format `" + id + "` holds bits, and these shots have values from 0 to " + (d - 1),
                    "Write `values`, `counts` or `npy`.");
        }
        if (this == PTB64 && shots % Long.SIZE != 0) {
            throw new UsageException(
                    "the format `ptb64` holds shots in groups of 64, and " + shots + " is no multiple of 64",
                    "Ask for " + Long.toUnsignedString((shots | (Long.SIZE - 1)) + 1) + " shots, or write `b8`.");
        }
    }

    /** Draws shots and writes them. It neither flushes nor closes the stream. */
    public void write(ShotSampler sampler, long shots, long seed, OutputStream out) throws IOException {
        requireWritable(sampler, shots);
        if (this == COUNTS) {
            ShotCounts.write(sampler, shots, seed, out);
            return;
        }
        if (this == NPY) out.write(npyHeader(sampler, shots));
        if (this == B8 || (this == NPY && sampler.dimension().value() > 2)) {
            sampler.<IOException>forEachBatch(
                    shots, seed, () -> batch -> out.write(batch.bytes(), 0, batch.shots() * batch.shotBytes()));
        } else {
            sampler.forEachBatch(shots, seed, () -> new ShotEncoder(this, sampler, out));
        }
    }

    private static byte[] npyHeader(ShotSampler sampler, long shots) {
        int size = ShotBatch.valueBytes(sampler.dimension());
        String fields = "{'descr': '" + (size == 1 ? "|u" : "<u") + size + "', 'fortran_order': False, 'shape': ("
                + shots + ", " + sampler.width() + "), }";
        // The values must start at a multiple of 64 bytes, and any shape fits in 128.
        int length = 118;
        String text = fields + " ".repeat(length - 1 - fields.length()) + "\n";
        return ByteBuffer.allocate(128)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) length)
                .put(text.getBytes(StandardCharsets.US_ASCII))
                .array();
    }
}
