package dev.lpc.formats.shots;

import dev.lpc.algebra.kernel.BitTranspose;
import dev.lpc.process.sample.BatchReceiver;
import dev.lpc.process.sample.ShotBatch;
import dev.lpc.process.sample.ShotSampler;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Turns batches into the bytes of a format that differs from how a batch is held. */
final class ShotEncoder implements BatchReceiver<IOException> {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONE_IN_EACH_BYTE = 0x0101_0101_0101_0101L;

    /** Of a batch whose text is longer, the rest is encoded piece by piece as it is written. */
    private static final int PIECE_BYTES = 1 << 23;

    /** The most that an int takes, with the characters around it. */
    private static final int NUMBER_BYTES = 16;

    private final ShotFormat format;
    private final ShotSampler sampler;
    private final OutputStream out;
    private final int width;
    private final int words;
    private final long[][] squares;
    private byte[] bytes = new byte[1 << 12];
    private int length;
    private int encoded;

    ShotEncoder(ShotFormat format, ShotSampler sampler, OutputStream out) {
        this.format = format;
        this.sampler = sampler;
        this.out = out;
        this.width = sampler.width();
        this.words = (width + Long.SIZE - 1) / Long.SIZE;
        this.squares = new long[format == ShotFormat.PTB64 ? Long.SIZE : 0][words];
    }

    @Override
    public void prepare(ShotBatch batch) {
        encoded = 0;
        encodePiece(batch);
    }

    @Override
    public void deliver(ShotBatch batch) throws IOException {
        out.write(bytes, 0, length);
        while (encoded < batch.shots()) {
            encodePiece(batch);
            out.write(bytes, 0, length);
        }
    }

    private void encodePiece(ShotBatch batch) {
        length = 0;
        while (encoded < batch.shots() && length < PIECE_BYTES) {
            switch (format) {
                case VALUES -> values(batch, encoded);
                case ZERO_ONE -> bytePerBit(batch, encoded, '0');
                case NPY -> bytePerBit(batch, encoded, 0);
                case DETS, HITS -> ones(batch, encoded);
                case PTB64 -> transposed(batch, encoded);
                case B8, COUNTS -> throw new IllegalStateException(format + " needs no encoder");
            }
            if (!format.isBinary()) bytes[length++] = '\n';
            encoded += format == ShotFormat.PTB64 ? Long.SIZE : 1;
        }
    }

    /** Leaves room for a line's end too, and for a last word that is written whole. */
    private void makeRoom(int more) {
        int needed = length + more + 2 * Long.BYTES + 1;
        if (needed > bytes.length) bytes = Arrays.copyOf(bytes, needed + needed / 2);
    }

    private void values(ShotBatch batch, int shot) {
        makeRoom(2 * width);
        if (sampler.dimension().value() == 2) {
            byte[] packed = batch.bytes();
            for (int i = 0; i < batch.shotBytes(); i++) {
                int bits = packed[shot * batch.shotBytes() + i];
                WORDS.set(bytes, length + 16 * i, fourValues(bits & 15));
                WORDS.set(bytes, length + 16 * i + 8, fourValues(bits >> 4 & 15));
            }
            length += 2 * width;
        } else {
            for (int i = 0; i < width; i++) {
                makeRoom(NUMBER_BYTES);
                number(batch.value(shot, i));
                bytes[length++] = ' ';
            }
        }
        if (width > 0) length--;
    }

    /** Four bits as digits, each followed by a blank. */
    private static long fourValues(int bits) {
        return (bits * 0x0000_2000_4000_8001L & 0x0001_0001_0001_0001L) | 0x2030_2030_2030_2030L;
    }

    private void bytePerBit(ShotBatch batch, int shot, int zero) {
        makeRoom(width);
        byte[] packed = batch.bytes();
        for (int i = 0; i < batch.shotBytes(); i++) {
            // Byte k keeps bit k of its copy, which the addition then carries to the top.
            long kept = (packed[shot * batch.shotBytes() + i] & 0xFF) * ONE_IN_EACH_BYTE & 0x8040_2010_0804_0201L;
            long bits = (kept + 0x7F * ONE_IN_EACH_BYTE) >>> 7 & ONE_IN_EACH_BYTE;
            WORDS.set(bytes, length + Long.BYTES * i, bits + zero * ONE_IN_EACH_BYTE);
        }
        length += width;
    }

    private void ones(ShotBatch batch, int shot) {
        makeRoom(NUMBER_BYTES);
        int start = length;
        if (format == ShotFormat.DETS) for (int i = 0; i < 4; i++) bytes[length++] = (byte) "shot".charAt(i);
        for (int word = 0; word < words; word++) {
            for (long bits = batch.bits(shot, word); bits != 0; bits &= bits - 1) {
                int index = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
                makeRoom(NUMBER_BYTES);
                if (format == ShotFormat.DETS) {
                    boolean isDetector = index < sampler.detectors();
                    bytes[length++] = ' ';
                    bytes[length++] = (byte) (sampler.isOfOutcomes() ? 'M' : isDetector ? 'D' : 'L');
                    if (!isDetector) index -= sampler.detectors();
                } else if (length > start) {
                    bytes[length++] = ',';
                }
                number(index);
            }
        }
    }

    private void transposed(ShotBatch batch, int first) {
        for (int shot = 0; shot < Long.SIZE; shot++) {
            for (int word = 0; word < words; word++) squares[shot][word] = batch.bits(first + shot, word);
        }
        BitTranspose.transposeSquares(squares);
        makeRoom(Long.BYTES * width);
        for (int i = 0; i < width; i++) WORDS.set(bytes, length + Long.BYTES * i, squares[i & 63][i >>> 6]);
        length += Long.BYTES * width;
    }

    private void number(int value) {
        int last = length;
        for (int rest = value; rest >= 10; rest /= 10) last++;
        for (int at = last, rest = value; at >= length; at--, rest /= 10) bytes[at] = (byte) ('0' + rest % 10);
        length = last + 1;
    }
}
