package dev.lpc.process;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One step of a {@link QuantumProcess}. It names only the qudits that it acts on. */
public sealed interface Step
        permits UnitaryStep,
                NoiseStep,
                Remark,
                Step.Reset,
                Step.Measure,
                Step.Correct,
                Step.Sweep,
                Step.Detector,
                Step.Observable,
                Step.Tick,
                Step.Repeat {
    <X extends Exception> void accept(Visitor<X> visitor) throws X;

    /** The same step, moved from each qudit i to {@code places[i]}. */
    Step on(int[] places);

    /** The qudits that the step names. One may come more than once. */
    IntStream qudits();

    /** What a message calls the step, such as "a detector". */
    String description();

    /** How many outcomes the step records, or {@link Long#MAX_VALUE} if they are more. */
    default long outcomes() {
        return 0;
    }

    /** The sum of outcomes that the step reads. For a repeat, see the steps of its body. */
    default OutcomeSum reads() {
        if (this instanceof Correct correct) return correct.power();
        if (this instanceof Detector detector) return detector.sum();
        return this instanceof Observable observable ? observable.sum() : OutcomeSum.ZERO;
    }

    /** Whether the step is one that a Clifford can have. A repeat is, whatever its body. */
    default boolean isUnitary() {
        return this instanceof UnitaryStep || this instanceof Tick || this instanceof Remark || this instanceof Repeat;
    }

    /** Whether the step is noise or a noisy measurement. */
    default boolean isNoisy() {
        return this instanceof NoiseStep || (this instanceof Measure measure && measure.misread > 0);
    }

    /** Whether the step is a detector or an observable, which claim that a sum is fixed. */
    default boolean isClaim() {
        return this instanceof Detector || this instanceof Observable;
    }

    /** Handles every kind of step. {@code X} is what it may throw. */
    interface Visitor<X extends Exception> {
        void unitary(UnitaryStep step) throws X;

        void reset(Reset step) throws X;

        void measure(Measure step) throws X;

        void correct(Correct step) throws X;

        void sweep(Sweep step) throws X;

        void noise(NoiseStep step) throws X;

        void detector(Detector step) throws X;

        void observable(Observable step) throws X;

        void tick(Tick step) throws X;

        void remark(Remark step) throws X;

        void repeat(Repeat step) throws X;
    }

    /** Measures the target's Z, shifts it back to |0> with the target's X, and records nothing. */
    record Reset(QuditAxes target) implements Step {
        /** Puts a qudit in |0>. */
        public Reset(Dimension dimension, int qudit) {
            this(QuditAxes.of(dimension, qudit));
        }

        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.reset(this);
        }

        @Override
        public Step on(int[] places) {
            return new Reset(target.on(places));
        }

        @Override
        public IntStream qudits() {
            return target.qudits();
        }

        @Override
        public String description() {
            return "a reset";
        }
    }

    /**
     * Measures a Pauli. The outcome k means the eigenvalue ζ^k, so a multiple of the identity records its phase.
     *
     * @param misread the probability that the recorded outcome is a uniformly random wrong one
     * @param resets whether {@link #reset} follows; the Pauli is then X, Y or Z on one qudit, with any phase
     * @param key the name that a file gives the outcome, such as {@code c[2]}, or empty
     */
    record Measure(SparsePauli pauli, double misread, boolean resets, String key) implements Step {
        public Measure {
            NoiseStep.requireProbability(misread);
            if (resets && ResetState.fixedBy(pauli.withPhase(0)).isEmpty()) {
                throw new IllegalArgumentException("no reset goes with a measurement of " + pauli);
            }
        }

        public Measure(SparsePauli pauli) {
            this(pauli, 0, false, "");
        }

        /** Measures Z on one qudit. */
        public Measure(Dimension dimension, int qudit) {
            this(SparsePauli.single(dimension, qudit, 0, 1));
        }

        /** The reset in the measured basis, for a step that {@link #resets}. */
        public Reset reset() {
            ResetState state = ResetState.fixedBy(pauli.withPhase(0)).orElseThrow();
            return new Reset(state.axes(pauli.dimension(), pauli.minQudits() - 1));
        }

        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.measure(this);
        }

        @Override
        public Step on(int[] places) {
            return new Measure(pauli.on(places), misread, resets, key);
        }

        @Override
        public IntStream qudits() {
            return pauli.support();
        }

        @Override
        public String description() {
            return misread > 0 ? "a noisy measurement" : "a measurement";
        }

        @Override
        public long outcomes() {
            return 1;
        }
    }

    /** Applies a Pauli, raised to a sum of outcomes. */
    record Correct(SparsePauli pauli, OutcomeSum power) implements Step {
        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.correct(this);
        }

        @Override
        public Step on(int[] places) {
            return new Correct(pauli.on(places), power);
        }

        @Override
        public IntStream qudits() {
            return pauli.support();
        }

        @Override
        public String description() {
            return "feedback";
        }
    }

    /** Applies a Pauli, raised to a number that is set from outside for each run. It is 0 in a sample. */
    record Sweep(SparsePauli pauli, int bit) implements Step {
        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.sweep(this);
        }

        @Override
        public Step on(int[] places) {
            return new Sweep(pauli.on(places), bit);
        }

        @Override
        public IntStream qudits() {
            return pauli.support();
        }

        @Override
        public String description() {
            return "a gate that a sweep bit controls";
        }
    }

    /** A claim that a sum is fixed without noise. Its event is the difference from that value. */
    record Detector(OutcomeSum sum, List<Double> coordinates) implements Step {
        public Detector {
            coordinates = List.copyOf(coordinates);
        }

        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.detector(this);
        }

        @Override
        public Step on(int[] places) {
            return this;
        }

        @Override
        public IntStream qudits() {
            return IntStream.empty();
        }

        @Override
        public String description() {
            return "a detector";
        }
    }

    /**
     * Adds to the logical value with this index, whose total is claimed to be fixed without noise.
     *
     * @param pauli adds the outcome that measuring it here would give, with no measurement; mostly the identity
     */
    record Observable(int index, OutcomeSum sum, SparsePauli pauli) implements Step {
        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.observable(this);
        }

        @Override
        public Step on(int[] places) {
            return new Observable(index, sum, pauli.on(places));
        }

        @Override
        public IntStream qudits() {
            return pauli.support();
        }

        @Override
        public String description() {
            return "an observable";
        }
    }

    /** Ends a layer on the listed qudits, or on all of them if none is listed. */
    record Tick(List<Integer> only) implements Step {
        public static final Tick ALL = new Tick(List.of());

        public Tick {
            only = List.copyOf(only);
        }

        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.tick(this);
        }

        @Override
        public Step on(int[] places) {
            return new Tick(only.stream().map(qudit -> places[qudit]).toList());
        }

        @Override
        public IntStream qudits() {
            return only.stream().mapToInt(Integer::intValue);
        }

        @Override
        public String description() {
            return "a barrier";
        }
    }

    /** Steps that run at least once, and are held once. */
    record Repeat(long count, List<PlacedStep> body) implements Step {
        public Repeat {
            if (count < 1) throw new IllegalArgumentException("steps cannot run " + count + " times");
            body = List.copyOf(body);
        }

        public static Repeat of(long count, Step... body) {
            return new Repeat(count, Arrays.stream(body).map(PlacedStep::new).toList());
        }

        @Override
        public <X extends Exception> void accept(Visitor<X> visitor) throws X {
            visitor.repeat(this);
        }

        @Override
        public Step on(int[] places) {
            return new Repeat(count, Steps.on(body, places));
        }

        @Override
        public IntStream qudits() {
            return body.stream().flatMapToInt(inner -> inner.step().qudits());
        }

        @Override
        public String description() {
            return "a repeat";
        }

        @Override
        public long outcomes() {
            return Steps.total(List.of(new PlacedStep(this)), Step::outcomes);
        }
    }
}
