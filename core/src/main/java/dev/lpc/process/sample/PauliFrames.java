package dev.lpc.process.sample;

import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.process.faults.Shifts;
import dev.lpc.runtime.Cancellation;
import java.util.Arrays;

/** Runs a {@link FrameProgram} on one thread. For each shot it holds the Pauli by which that differs from the reference. */
final class PauliFrames implements Mechanism.Target {
    private static final FrameProgram.Code[] CODES = FrameProgram.Code.values();

    private final FrameProgram program;
    private final Kernel kernel;
    private final int d;
    private final int shots;
    private final long[][] rows;
    private final long[][] outcomes;

    /** At d = 2, the latest values, which go to the batch 64 at a time. */
    private final long[][] waiting;

    private int recorded;
    private int written;

    private boolean needsUnfiredChain;

    PauliFrames(FrameProgram program) {
        this.program = program;
        this.d = program.dimension.value();
        this.kernel = Kernel.of(d);
        this.shots = program.batchShots();
        this.rows = new long[program.rows][kernel.words(shots)];
        this.outcomes = new long[program.firstKept + program.latestKept][kernel.words(shots)];
        this.waiting = new long[d == 2 ? Long.SIZE : 0][kernel.words(shots)];
    }

    void fill(ShotBatch batch, ShotRandom random) {
        for (long[] row : rows) Arrays.fill(row, 0);
        recorded = 0;
        written = 0;
        run(0, program.length, batch, random);
        if (d == 2 && written % Long.SIZE != 0) {
            for (int i = written % Long.SIZE; i < Long.SIZE; i++) Arrays.fill(waiting[i], 0);
            batch.addBits(written / Long.SIZE, waiting);
        }
    }

    private void run(int start, int end, ShotBatch batch, ShotRandom random) {
        Cancellation.check();
        int[] code = program.code;
        for (int at = start; at < end; at += FrameProgram.OPERATION_INTS) {
            int a = code[at + 1];
            int b = code[at + 2];
            switch (CODES[code[at]]) {
                case ADD -> kernel.addMultiple(rows[a], rows[b], code[at + 3]);
                case EXCHANGE -> exchange(rows, a, b);
                case NEGATE -> kernel.scale(rows[a], d - 1);
                case CLEAR -> Arrays.fill(rows[a], 0);
                case COPY -> System.arraycopy(rows[b], 0, rows[a], 0, rows[a].length);
                case RANDOMIZE -> randomize(rows[a], random);
                case RECORD -> exchange(outcomes, slot(recorded++), a);
                case READ -> kernel.addMultiple(rows[a], outcomes[slot(b < 0 ? recorded + b : b)], code[at + 3]);
                case OUTPUT -> output(rows[a], batch);
                case NOISE -> {
                    needsUnfiredChain = b == 1;
                    program.noise.get(a).addTo(this, shots, random);
                }
                case REPEAT -> {
                    for (int round = 0; round < a; round++) run(at + FrameProgram.OPERATION_INTS, b, batch, random);
                    at = b - FrameProgram.OPERATION_INTS;
                }
            }
        }
    }

    private void exchange(long[][] others, int index, int row) {
        long[] held = others[index];
        others[index] = rows[row];
        rows[row] = held;
    }

    private int slot(int outcome) {
        int first = program.firstKept;
        return outcome < first ? outcome : first + (outcome - first) % program.latestKept;
    }

    private void randomize(long[] row, ShotRandom random) {
        if (d == 2) {
            random.fill(row, row.length);
            return;
        }
        int top = kernel.laneBits() - 1;
        long ones = Long.divideUnsigned(-1, (2L << top) - 1);
        long valueBits = ones * (2L * Integer.highestOneBit(d - 1) - 1);
        for (int i = 0; i < row.length; i++) {
            long word = 0;
            // Lanes that reach d are drawn again.
            for (long again = -1; again != 0; ) {
                word = (word & ~again) | (random.word() & again & valueBits);
                long tooHigh = (word + (ones << top) - ones * d) & (ones << top);
                again = (tooHigh << 1) - (tooHigh >>> top);
            }
            row[i] = word;
        }
    }

    private void output(long[] row, ShotBatch batch) {
        if (d == 2) {
            System.arraycopy(row, 0, waiting[written % Long.SIZE], 0, row.length);
            if (written % Long.SIZE == Long.SIZE - 1) batch.addBits(written / Long.SIZE, waiting);
        } else {
            batch.addLanes(written, row, kernel.laneBits());
        }
        written++;
    }

    @Override
    public boolean spares(int shot) {
        return needsUnfiredChain && kernel.get(rows[FrameProgram.CHAIN], shot) != 0;
    }

    @Override
    public void add(int shot, Shifts shifts, int factor) {
        for (int i = 0; i < shifts.size(); i++) {
            long[] row = rows[(int) shifts.sum(i)];
            if (d == 2) {
                row[shot >>> 6] ^= (long) factor << shot;
            } else {
                int sum = kernel.get(row, shot) + shifts.amount(i, factor, d);
                kernel.set(row, shot, sum < d ? sum : sum - d);
            }
        }
    }
}
