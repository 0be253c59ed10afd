package dev.lpc.process.sample;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.circuit.Operation;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.process.faults.BackwardSweep.Sums;
import dev.lpc.process.faults.Shifts;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A process as operations on rows, which {@link PauliFrames} runs. A row has one value for each shot of a batch.
 *
 * <p>The exponents of X and Z on qudit q are in rows {@code AXES + 2q} and {@code AXES + 2q + 1}. The observables follow.
 */
final class FrameProgram implements ShotMethod {
    /** Each is followed by three numbers a, b and c. */
    enum Code {
        /** Adds c times row b to row a. */
        ADD,
        /** Exchanges rows a and b. */
        EXCHANGE,
        NEGATE,
        CLEAR,
        /** Makes row a equal to row b. */
        COPY,
        RANDOMIZE,
        /** Keeps row a as the next outcome. */
        RECORD,
        /** Adds c times the outcome with index b to row a. */
        READ,
        /** Makes row a the next value of the shots. */
        OUTPUT,
        /** Lets group a of the noise fire. If b is 1, it spares the shots in which the chain has fired. */
        NOISE,
        /** Runs the operations from here up to b, a times. */
        REPEAT
    }

    static final int OPERATION_INTS = 4;

    /** The row that is 1 in the shots where a fault of the latest chain has occurred. */
    static final int CHAIN = 0;

    private static final int SCRATCH = 1;
    private static final int AXES = 2;

    final Dimension dimension;
    final int rows;
    final List<MechanismGroup> noise;
    int[] code = new int[256];
    int length;

    /** How many of the first outcomes are kept for good, and how many of the latest ones beside those. */
    int firstKept;

    int latestKept = 1;

    private final Sums sums;
    private final int width;
    private final int firstObservable;
    private final Shifts[] units;
    private final int batchShots;
    private final List<List<Mechanism>> layers = new ArrayList<>();

    /** The operations from here on run straight after one another, so one may be joined to the last. */
    private int blockStart;

    private double rounds = 1;
    private double rowOperations;
    private double faults;

    /** With {@link Sums#DETECTORS} the values must be fixed, so that no random Paulis are needed. */
    FrameProgram(QuantumProcess process, Sums sums, int width, int observables) {
        this.dimension = process.dimension();
        this.sums = sums;
        this.width = width;
        this.firstObservable = AXES + 2 * process.qudits();
        this.rows = firstObservable + observables;
        this.units = new Shifts[firstObservable];
        Arrays.setAll(units, Shifts::of);
        if (sums == Sums.OUTCOMES) {
            for (int qudit = 0; qudit < process.qudits(); qudit++) emit(Code.RANDOMIZE, x(qudit) + 1);
        }
        new Translation().addAll(process.steps());
        for (int row = firstObservable; row < rows; row++) emit(Code.OUTPUT, row);
        this.noise = layers.stream().map(MechanismGroup::new).toList();
        // Long rows save time until they leave the cache, and a few shots must not cost thousands.
        double shotBytes = frameBytes() + ShotBatch.shotBytes(dimension, width);
        int shots = Math.max(
                ShotMethod.shotsThatFit(shotBytes, 1 << 21, 1 << 13),
                ShotMethod.shotsThatFit(shotBytes, 1 << 23, 1 << 11));
        this.batchShots = Math.max(dimension.value() == 2 ? 64 : 1, ShotMethod.shotsThatFit(work(), 1 << 28, shots));
    }

    private double frameBytes() {
        return ((double) rows + firstKept + latestKept)
                * Kernel.of(dimension.value()).laneBits()
                / Byte.SIZE;
    }

    @Override
    public int batchShots() {
        return batchShots;
    }

    @Override
    public double work() {
        boolean isBits = dimension.value() == 2;
        double words = rowOperations * Kernel.of(dimension.value()).laneBits() / Long.SIZE;
        return words * (isBits ? 0.4 : 2) + (isBits ? 15 : 30) * faults + width * (isBits ? 0.03 : 0.3);
    }

    @Override
    public long fillerBytes() {
        return (long) (frameBytes() * batchShots) + 24L * (rows + firstKept + latestKept);
    }

    @Override
    public BiConsumer<ShotBatch, ShotRandom> newFiller() {
        return new PauliFrames(this)::fill;
    }

    private static int x(int qudit) {
        return AXES + 2 * qudit;
    }

    private void emit(Code operation, int a) {
        emit(operation, a, 0, 0);
    }

    private void emit(Code operation, int a, int b, int c) {
        if (length == code.length) code = Arrays.copyOf(code, 2 * length);
        code[length++] = operation.ordinal();
        code[length++] = a;
        code[length++] = b;
        code[length++] = c;
        rowOperations += rounds;
    }

    /** Whether the operation just before this point is of a kind, with these as its first numbers. */
    private boolean follows(Code operation, int a, int b) {
        int at = length - OPERATION_INTS;
        return at >= blockStart && code[at] == operation.ordinal() && code[at + 1] == a && code[at + 2] == b;
    }

    private void add(int target, int source, long factor) {
        int times = dimension.reduce(factor);
        if (times == 1 && follows(Code.CLEAR, target, 0)) {
            length -= OPERATION_INTS;
            emit(Code.COPY, target, source, 0);
        } else if (times != 0) {
            emit(Code.ADD, target, source, times);
        }
    }

    /** Adds ω(P, frame) to a row, which is how the frame shifts an outcome of P. */
    private void addCommutator(int row, SparsePauli pauli) {
        for (SparsePauli.OnQudit on : pauli.factors()) {
            add(row, x(on.qudit()), on.z());
            add(row, x(on.qudit()) + 1, -on.x());
        }
    }

    private void setScratchToCommutator(SparsePauli pauli) {
        emit(Code.CLEAR, SCRATCH);
        addCommutator(SCRATCH, pauli);
    }

    /** Multiplies the frame by a Pauli, raised to a multiple of the scratch row. */
    private void applyToScratchPower(SparsePauli pauli, long factor) {
        for (SparsePauli.OnQudit on : pauli.factors()) {
            add(x(on.qudit()), SCRATCH, factor * on.x());
            add(x(on.qudit()) + 1, SCRATCH, factor * on.z());
        }
    }

    private void applyRandomPower(SparsePauli pauli) {
        if (sums != Sums.OUTCOMES || pauli.factors().isEmpty()) return;
        emit(Code.RANDOMIZE, SCRATCH);
        applyToScratchPower(pauli, 1);
    }

    private void addSum(int row, OutcomeSum sum) {
        for (OutcomeSum.Summand term : sum.terms()) {
            int index = Math.toIntExact(term.index());
            firstKept = Math.max(firstKept, index + 1);
            latestKept = Math.max(latestKept, -index);
            emit(Code.READ, row, index, dimension.reduce(term.coefficient()));
        }
    }

    private void recordScratch() {
        if (sums == Sums.OUTCOMES) emit(Code.OUTPUT, SCRATCH);
        emit(Code.RECORD, SCRATCH);
    }

    private void addNoise(Mechanism mechanism, boolean needsUnfiredChain) {
        if (mechanism.probability() == 0) return;
        int last = layers.size() - 1;
        if (needsUnfiredChain
                || !follows(Code.NOISE, last, 0)
                || layers.get(last).get(0).probability() != mechanism.probability()) {
            emit(Code.NOISE, ++last, needsUnfiredChain ? 1 : 0, 0);
            layers.add(new ArrayList<>());
        }
        layers.get(last).add(mechanism);
        faults += rounds * mechanism.probability();
    }

    private Shifts rowsOf(SparsePauli pauli) {
        Shifts shifts = Shifts.NONE;
        for (SparsePauli.OnQudit on : pauli.factors()) {
            shifts = shifts.plus(units[x(on.qudit())], on.x(), dimension)
                    .plus(units[x(on.qudit()) + 1], on.z(), dimension);
        }
        return shifts;
    }

    private void addGate(Operation gate) {
        int a = x(gate.first());
        int b = x(gate.second());
        int power = gate.power();
        switch (gate.gate()) {
            case X, Z -> {}
            case F -> {
                for (int turn = 0; turn < (power & 3); turn++) {
                    emit(Code.EXCHANGE, a, a + 1, 0);
                    if (dimension.value() > 2) emit(Code.NEGATE, a);
                }
            }
            case S -> add(a + 1, a, power);
            case SUM -> {
                add(b, a, power);
                add(a + 1, b + 1, -power);
            }
            case CZ -> {
                add(a + 1, b, power);
                add(b + 1, a, power);
            }
            case SWAP -> {
                if (power % 2 == 0) return;
                emit(Code.EXCHANGE, a, b, 0);
                emit(Code.EXCHANGE, a + 1, b + 1, 0);
            }
        }
    }

    private final class Translation implements Step.Visitor<RuntimeException> {
        void addAll(List<PlacedStep> steps) {
            for (PlacedStep placed : steps) {
                Cancellation.check();
                placed.step().accept(this);
            }
        }

        @Override
        public void unitary(UnitaryStep step) {
            step.gates().forEach(FrameProgram.this::addGate);
        }

        @Override
        public void reset(Step.Reset step) {
            QuditAxes target = step.target();
            ResetState state = target.state().orElse(null);
            if (state == ResetState.ZERO || state == ResetState.PLUS) {
                int along = x(target.lastQudit()) + (state == ResetState.ZERO ? 1 : 0);
                emit(Code.CLEAR, along ^ 1);
                if (sums == Sums.OUTCOMES) emit(Code.RANDOMIZE, along);
            } else {
                setScratchToCommutator(target.z());
                applyToScratchPower(target.x(), -1);
                applyRandomPower(target.z());
            }
        }

        @Override
        public void measure(Step.Measure step) {
            setScratchToCommutator(step.pauli());
            addNoise(Mechanism.misread(step.misread(), units[SCRATCH], dimension), false);
            recordScratch();
            if (step.resets()) reset(step.reset());
            else applyRandomPower(step.pauli());
        }

        @Override
        public void correct(Step.Correct step) {
            emit(Code.CLEAR, SCRATCH);
            addSum(SCRATCH, step.power());
            applyToScratchPower(step.pauli(), 1);
        }

        @Override
        public void sweep(Step.Sweep step) {}

        @Override
        public void noise(NoiseStep step) {
            NoiseStep.Chain chain = step instanceof NoiseStep.Fault fault ? fault.chain() : NoiseStep.Chain.NONE;
            boolean isHeralded = step.outcomes() > 0;
            if (chain == NoiseStep.Chain.FIRST) emit(Code.CLEAR, CHAIN);
            if (isHeralded) emit(Code.CLEAR, SCRATCH);
            Shifts mark = isHeralded ? units[SCRATCH] : chain == NoiseStep.Chain.NONE ? Shifts.NONE : units[CHAIN];
            addNoise(
                    Mechanism.of(step, FrameProgram.this::rowsOf, mark, dimension), chain == NoiseStep.Chain.OTHERWISE);
            if (isHeralded) recordScratch();
        }

        @Override
        public void detector(Step.Detector step) {
            if (sums != Sums.DETECTORS) return;
            emit(Code.CLEAR, SCRATCH);
            addSum(SCRATCH, step.sum());
            emit(Code.OUTPUT, SCRATCH);
        }

        @Override
        public void observable(Step.Observable step) {
            if (sums != Sums.DETECTORS) return;
            addSum(firstObservable + step.index(), step.sum());
            addCommutator(firstObservable + step.index(), step.pauli());
        }

        @Override
        public void tick(Step.Tick step) {}

        @Override
        public void remark(Remark step) {}

        @Override
        public void repeat(Step.Repeat step) {
            if (Steps.total(step.body(), inner -> 1) == 0) return;
            emit(Code.REPEAT, Math.toIntExact(step.count()));
            int end = length - 2;
            double outer = rounds;
            rounds *= step.count();
            addAll(step.body());
            rounds = outer;
            code[end] = length;
            blockStart = length;
        }
    }
}
