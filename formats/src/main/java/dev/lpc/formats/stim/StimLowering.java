package dev.lpc.formats.stim;

import dev.lpc.formats.spi.PlainSteps;
import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites a process on qubits in the steps that Stim has instructions for, where every outcome is counted back. */
final class StimLowering {
    /** How many steps the repeats that must be written out may come to. */
    private static final long MAX_UNFOLDED = 1_000_000;

    private final QuantumProcess source;
    private final StimNoise noise;
    private final List<PlacedStep> lowered = new ArrayList<>();
    private long recorded;
    private long unfolded;
    private @Nullable StepObstacle obstacle;
    private @Nullable StepObstacle lostKey;
    private @Nullable StepObstacle widenedBarrier;

    StimLowering(QuantumProcess source) {
        this.source = source;
        this.noise = new StimNoise(source.steps());
        lower(source.steps(), lowered);
    }

    Optional<StepObstacle> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    List<StepObstacle> omissions() {
        return Stream.concat(Stream.ofNullable(lostKey), Stream.ofNullable(widenedBarrier))
                .toList();
    }

    /** The same process, if there is no {@link #obstacle}. */
    QuantumProcess result() {
        return source.with(lowered);
    }

    private void lower(List<PlacedStep> steps, List<PlacedStep> out) {
        for (int i = 0; i < steps.size() && obstacle == null; i++) {
            Cancellation.check();
            PlacedStep placed = steps.get(i);
            if (placed.step() instanceof Step.Repeat repeat) {
                repeat(repeat, placed, out);
            } else {
                lower(placed, out);
                if (recorded < Long.MAX_VALUE) recorded += placed.step().outcomes();
            }
        }
    }

    private void lower(PlacedStep placed, List<PlacedStep> out) {
        Step step = placed.step();
        if (step instanceof NoiseStep random && !StimNoise.isOneInstruction(random)) {
            noise.rewrite(random, part -> out.add(placed.with(part))).ifPresent(reason -> refuse(placed, reason));
        } else if (step instanceof Step.Reset reset && reset.target().state().isEmpty()) {
            PlainSteps plain = new PlainSteps("Stim", any -> true, any -> true);
            out.addAll(plain.lowered(source.with(List.of(placed))).steps());
        } else if (isCountedBack(step.reads())) {
            noteOmission(placed);
            out.add(placed);
        } else if (step instanceof Step.Correct correct) {
            out.add(placed.with(new Step.Correct(correct.pauli(), back(correct.power(), placed))));
        } else if (step instanceof Step.Detector detector) {
            out.add(placed.with(new Step.Detector(back(detector.sum(), placed), detector.coordinates())));
        } else if (step instanceof Step.Observable observable) {
            OutcomeSum sum = back(observable.sum(), placed);
            out.add(placed.with(new Step.Observable(observable.index(), sum, observable.pauli())));
        }
    }

    private void noteOmission(PlacedStep placed) {
        if (lostKey == null && placed.step() instanceof Step.Measure measure && !isPosition(measure.key())) {
            lostKey = new StepObstacle(
                    placed, "the names of outcomes are left out, since Stim counts them in time order");
        }
        if (widenedBarrier == null
                && placed.step() instanceof Step.Tick tick
                && !tick.only().isEmpty()
                && tick.qudits().distinct().count() < source.qudits()) {
            widenedBarrier = new StepObstacle(placed, "a barrier on some qubits is written as a `TICK` on all of them");
        }
    }

    /** Whether a key says no more than the next outcome's place in Stim's record, as {@code c[2]} does for the third. */
    private boolean isPosition(String key) {
        return key.isEmpty() || key.endsWith("[" + recorded + "]");
    }

    private static boolean isCountedBack(OutcomeSum sum) {
        for (OutcomeSum.Summand term : sum.terms()) {
            if (term.index() >= 0 || -term.index() > StimArguments.MAX_INDEX || term.coefficient() % 2 == 0)
                return false;
        }
        return true;
    }

    /** The terms that are not 0, counted back. */
    private OutcomeSum back(OutcomeSum sum, PlacedStep placed) {
        List<OutcomeSum.Summand> terms = new ArrayList<>(sum.terms().size());
        for (OutcomeSum.Summand term : sum.terms()) {
            if (term.coefficient() % 2 == 0) continue;
            long index = term.absolute(recorded) - recorded;
            if (-index > StimArguments.MAX_INDEX) refuse(placed, "Stim looks back fewer than 2^24 outcomes");
            terms.add(new OutcomeSum.Summand(index, 1));
        }
        return new OutcomeSum(terms);
    }

    private void repeat(Step.Repeat repeat, PlacedStep placed, List<PlacedStep> out) {
        long before = recorded;
        long outcomes = repeat.outcomes();
        if (repeat.count() == 1 || outcomes == 0 || !countsFromZero(repeat.body())) {
            List<PlacedStep> body = new ArrayList<>();
            lower(repeat.body(), body);
            out.add(placed.with(new Step.Repeat(repeat.count(), body)));
            recorded = outcomes > Long.MAX_VALUE - before ? Long.MAX_VALUE : before + outcomes;
            return;
        }
        long size = Steps.written(repeat.body()).count();
        if (repeat.count() > (MAX_UNFOLDED - unfolded) / size) {
            refuse(
                    placed,
                    String.format(
                            Locale.ROOT,
                            "it uses an outcome that lies further back in each round, so it must be written out, and"
                                    + " repeats may come to %,d steps in all",
                            MAX_UNFOLDED));
            return;
        }
        unfolded += repeat.count() * size;
        for (long round = 0; round < repeat.count(); round++) lower(repeat.body(), out);
    }

    /** Whether a step names an outcome by its distance from the first. */
    private static boolean countsFromZero(List<PlacedStep> steps) {
        for (PlacedStep placed : steps) {
            if (placed.step() instanceof Step.Repeat inner && countsFromZero(inner.body())) return true;
            for (OutcomeSum.Summand term : placed.step().reads().terms()) {
                if (term.index() >= 0 && term.coefficient() % 2 != 0) return true;
            }
        }
        return false;
    }

    private void refuse(PlacedStep placed, String reason) {
        obstacle = new StepObstacle(placed, reason);
    }
}
