package dev.lpc.process.sample;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.faults.BackwardSweep;
import dev.lpc.process.faults.BackwardSweep.Sums;
import dev.lpc.process.faults.FixedValues;
import dev.lpc.process.flow.ReferenceShot;
import dev.lpc.runtime.Parallel;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Draws shots of a process from |0…0>, with sweep bits 0. It is immutable, and several threads may use it at once. */
public final class ShotSampler {
    private static final long MAX_STEPS = 200_000_000;

    /** It bounds the outcomes, too, since a step may read any of them. */
    private static final int MAX_WIDTH = 10_000_000;

    /** Picks a method. Only tests take other than the quicker one. */
    interface MethodChoice {
        ShotMethod choose(FrameProgram frames, Optional<FaultTable> table);
    }

    private static final MethodChoice QUICKER =
            (frames, table) -> table.isPresent() && table.get().work() <= frames.work() ? table.get() : frames;

    private final Dimension dimension;
    private final Sums sums;
    private final int width;
    private final int detectors;
    private final ShotMethod method;

    /** A shot without noise, or no bytes for one that is all 0. */
    private final byte[] reference;

    ShotSampler(QuantumProcess given, Sums sums, MethodChoice choice) {
        Steps.requireUnfoldable(given.steps(), MAX_STEPS, "Sampling");
        QuantumProcess process = given.inGates();
        boolean isOfOutcomes = sums == Sums.OUTCOMES;
        long detectors = isOfOutcomes ? 0 : BackwardSweep.detectors(process.steps());
        long observables = isOfOutcomes ? 0 : observables(process);
        requireWidth(process, process.outcomes(), "outcomes");
        requireWidth(process, detectors + observables, "detectors and observables");
        if (!isOfOutcomes) FixedValues.require(process);
        this.dimension = process.dimension();
        this.sums = sums;
        this.width = (int) (isOfOutcomes ? process.outcomes() : detectors + observables);
        this.detectors = (int) detectors;
        this.reference = isOfOutcomes ? packed(ReferenceShot.of(process.noiseless())) : new byte[0];
        this.method = choice.choose(
                new FrameProgram(process, sums, width, (int) observables), FaultTable.of(process, sums, width));
    }

    /** Shots that list every outcome in time order. */
    public static ShotSampler ofOutcomes(QuantumProcess process) {
        return new ShotSampler(process, Sums.OUTCOMES, QUICKER);
    }

    /**
     * Shots that list the detectors and then the observables, each less its value without noise.
     *
     * @throws DiagnosticException of the kind {@code not-fixed} if one has no such value
     */
    public static ShotSampler ofDetectors(QuantumProcess process) {
        return new ShotSampler(process, Sums.DETECTORS, QUICKER);
    }

    private static long observables(QuantumProcess process) {
        return Steps.written(process.steps())
                .mapToLong(placed -> placed.step() instanceof Step.Observable part ? part.index() + 1L : 0)
                .max()
                .orElse(0);
    }

    private static void requireWidth(QuantumProcess process, long count, String things) {
        if (count <= MAX_WIDTH) return;
        Span place = process.first(step -> step instanceof Step.Observable part && part.index() >= MAX_WIDTH)
                .or(() -> process.first(Step.Repeat.class::isInstance))
                .map(PlacedStep::span)
                .orElse(Span.NOWHERE);
        throw new DiagnosticException(Diagnostic.error(
                        Kind.LIMIT, place, String.format(Locale.ROOT, "a shot would have %,d %s", count, things))
                .withNote(String.format(Locale.ROOT, "Sampling allows %,d.", MAX_WIDTH)));
    }

    private byte[] packed(int[] values) {
        ShotBatch one = new ShotBatch(dimension, width, 1);
        for (int i = 0; i < width; i++) one.add(0, i, values[i]);
        return one.bytes();
    }

    public Dimension dimension() {
        return dimension;
    }

    /** How many values a shot has. */
    public int width() {
        return width;
    }

    /** How many of those are detection events. */
    public int detectors() {
        return detectors;
    }

    public boolean isOfOutcomes() {
        return sums == Sums.OUTCOMES;
    }

    /** Hands on each shot as a new array, in order and on the calling thread. */
    public void forEachShot(long shots, long seed, Consumer<int[]> each) {
        BatchReceiver<RuntimeException> unpacker = batch -> {
            for (int shot = 0; shot < batch.shots(); shot++) {
                int[] values = new int[width];
                for (int i = 0; i < width; i++) values[i] = batch.value(shot, i);
                each.accept(values);
            }
        };
        forEachBatch(shots, seed, () -> unpacker);
    }

    /** Draws shots on every core. An exception from a receiver ends that, and so does an interruption. */
    public <X extends Exception> void forEachBatch(long shots, long seed, Supplier<BatchReceiver<X>> newReceiver)
            throws X {
        if (shots < 0) throw new IllegalArgumentException("cannot draw " + shots + " shots");
        int size = method.batchShots();
        Supplier<SamplingRun.Drawer> newDrawer = () -> {
            BiConsumer<ShotBatch, ShotRandom> filler = method.newFiller();
            return (number, batch) -> {
                batch.start(reference, (int) Math.min(size, shots - number * size));
                filler.accept(batch, new ShotRandom(seed, number));
            };
        };
        long batches = shots / size + Long.signum(shots % size);
        new SamplingRun<>(batches, newDrawer, () -> new ShotBatch(dimension, width, size), newReceiver).run(threads());
    }

    /** Fewer than there are cores if they would fill half the heap, with 16 MB of text for each batch. */
    private int threads() {
        long batchBytes = (long) method.batchShots() * ShotBatch.shotBytes(dimension, width);
        long bytes = method.fillerBytes()
                + SamplingRun.BATCHES_PER_THREAD * (batchBytes + Math.min(16 * batchBytes, 1 << 24));
        return (int) Math.min(Parallel.threads(), 1 + Runtime.getRuntime().maxMemory() / 2 / (1 + bytes));
    }
}
