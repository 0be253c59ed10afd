package dev.lpc.formats.spi;

import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Writes any process for a format that has only plain steps: gates, resets to |0>, measurements of Z on one qudit, a
 * power of X or Z that one outcome controls, ticks and repeats.
 *
 * @param format what messages call the format
 * @param has whether the format has a step of the {@link #lowered} process, often just {@link #isPlain}
 * @param folds whether the format writes a repeat of the lowered process folded
 */
public record PlainSteps(String format, Predicate<Step> has, Predicate<Step.Repeat> folds) {
    /** How many steps the repeats that are written out may come to. */
    private static final long MAX_UNFOLDED = 10_000_000;

    /** Whether a step of a lowered process is no noise, detector, observable or sweep. */
    public static boolean isPlain(Step step) {
        return !(step.isNoisy() || step.isClaim() || step instanceof Step.Sweep);
    }

    /** The same instrument, with the same outcomes, in plain steps as far as there are any. Each keeps its place. */
    public QuantumProcess lowered(QuantumProcess process) {
        Step feedback = new Step.Correct(SparsePauli.single(process.dimension(), 0, 1, 0), OutcomeSum.of(-1));
        return process.with(PlainRewriter.of(process.steps(), process.dimension(), has.test(feedback)));
    }

    /** The answer to {@link FormatWriter#obstacle(QuantumProcess)}, unless the format has more limits. */
    public Optional<StepObstacle> obstacle(QuantumProcess process) {
        List<PlacedStep> steps = lowered(process).steps();
        return Steps.written(steps)
                .flatMap(placed -> lack(placed.step()).map(reason -> new StepObstacle(placed, reason)).stream())
                .findFirst()
                .or(() -> longRepeat(steps));
    }

    private Optional<String> lack(Step step) {
        if (!has.test(step)) return Optional.of(format + " has no " + kind(step));
        if (!(step instanceof Step.Measure measure)) return Optional.empty();
        SparsePauli pauli = measure.pauli();
        if (pauli.factors().isEmpty()) {
            return Optional.of("its outcome is a constant, which " + format
                    + " can record only by measuring a qudit that was just reset");
        }
        return pauli.equals(SparsePauli.single(pauli.dimension(), pauli.minQudits() - 1, 0, 1))
                ? Optional.empty()
                : Optional.of(format + " measures whole qudits, and `" + pauli + "` has fewer than "
                        + pauli.dimension().value() + " outcomes");
    }

    private String kind(Step step) {
        if (step.isNoisy()) return "such noise";
        if (step instanceof Step.Detector) return "detectors";
        if (step instanceof Step.Observable) return "such observables";
        if (step instanceof Step.Sweep) return "sweep bits";
        return step instanceof Step.Correct ? "feedback" : "such step";
    }

    private Optional<StepObstacle> longRepeat(List<PlacedStep> steps) {
        List<PlacedStep> unfolded = new ArrayList<>();
        findUnfolded(steps, unfolded);
        if (length(unfolded) <= MAX_UNFOLDED) return Optional.empty();
        String reason = String.format(
                Locale.ROOT, "it must be written out, and repeats may come to %,d steps in all", MAX_UNFOLDED);
        return unfolded.stream()
                .max(Comparator.comparingDouble(placed -> length(List.of(placed))))
                .map(longest -> new StepObstacle(longest, reason));
    }

    /** Collects the outermost repeats that are written out. */
    private void findUnfolded(List<PlacedStep> steps, List<PlacedStep> found) {
        for (PlacedStep placed : steps) {
            if (!(placed.step() instanceof Step.Repeat repeat)) continue;
            if (folds.test(repeat)) findUnfolded(repeat.body(), found);
            else found.add(placed);
        }
    }

    /** How many steps and gates are written for these. */
    private double length(List<PlacedStep> steps) {
        double length = 0;
        for (PlacedStep placed : steps) {
            if (placed.step() instanceof Step.Repeat repeat) {
                length += folds.test(repeat) ? 1 + length(repeat.body()) : repeat.count() * length(repeat.body());
            } else {
                length += placed.step() instanceof UnitaryStep.Gates run
                        ? Math.max(1, run.gates().size())
                        : 1;
            }
        }
        return length;
    }

    /** The answer to {@link FormatWriter#omissions}, unless the format leaves out more. */
    public List<StepObstacle> omissions(QuantumProcess process) {
        return Stream.of(
                        omitted(process, "coordinates", placed -> hasCoordinates(placed.step())),
                        omitted(process, "tags", placed -> !placed.tag().isEmpty()),
                        omitted(
                                process,
                                "marks for another tool's noise",
                                placed -> placed.step() instanceof Remark.ForeignNoise))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The first step that has something which the format leaves out, such as "tags". */
    public Optional<StepObstacle> omitted(QuantumProcess process, String things, Predicate<PlacedStep> test) {
        return Steps.written(process.steps())
                .filter(test)
                .findFirst()
                .map(placed -> new StepObstacle(placed, things + " are left out, since " + format + " has none"));
    }

    private static boolean hasCoordinates(Step step) {
        return step instanceof Remark.Position
                || step instanceof Remark.Shift
                || (step instanceof Step.Detector detector
                        && !detector.coordinates().isEmpty());
    }

    /** Lowers a process that has no {@link #obstacle}, and hands on its steps. */
    public void write(QuantumProcess process, PlainOutput out) throws IOException {
        write(lowered(process).steps(), 0, out);
    }

    /** Takes the number of outcomes before the steps, and gives the number after them. */
    private long write(List<PlacedStep> steps, long before, PlainOutput out) throws IOException {
        long recorded = before;
        for (PlacedStep placed : steps) {
            Step step = placed.step();
            if (step instanceof UnitaryStep unitary) out.unitary(unitary);
            else if (step instanceof Step.Reset reset) out.reset(reset.target().lastQudit());
            else if (step instanceof Step.Measure measure)
                out.measure(measure.pauli().minQudits() - 1, recorded, measure);
            else if (step instanceof Step.Correct correct) correct(correct, recorded, out);
            else if (step instanceof Step.Tick tick) out.tick(tick);
            else if (step instanceof Step.Repeat repeat) repeat(repeat, recorded, out);
            else out.other(step, recorded);
            recorded += step.outcomes();
        }
        return recorded;
    }

    private static void correct(Step.Correct correct, long recorded, PlainOutput out) throws IOException {
        SparsePauli.OnQudit factor = correct.pauli().factors().get(0);
        Gate gate = factor.z() == 0 ? Gate.X : Gate.Z;
        OutcomeSum.Summand term = correct.power().terms().get(0);
        out.correct(
                new Operation(gate, factor.x() + factor.z(), factor.qudit(), Operation.NONE),
                term.absolute(recorded),
                term.index() < 0);
    }

    private void repeat(Step.Repeat repeat, long before, PlainOutput out) throws IOException {
        if (folds.test(repeat)) {
            out.beginRepeat(repeat, before);
            write(repeat.body(), before, out);
            out.endRepeat();
        } else if (length(repeat.body()) > 0) {
            long recorded = before;
            for (long round = 0; round < repeat.count(); round++) {
                Cancellation.check();
                recorded = write(repeat.body(), recorded, out);
            }
        }
    }
}
