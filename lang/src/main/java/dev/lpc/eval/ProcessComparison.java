package dev.lpc.eval;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.flow.Corrections;
import dev.lpc.process.flow.FlowDifference;
import dev.lpc.process.flow.Flows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Two processes as quantum instruments over the outcomes in their results. */
final class ProcessComparison {
    private final CallMachine machine;
    private final Span place;
    private final ProcessValue.Recording left;
    private final ProcessValue.Recording right;
    private final List<OutcomeValue> seenLeft = new ArrayList<>();
    private final List<OutcomeValue> seenRight = new ArrayList<>();

    /** Whether the results are equal in all but their outcomes. */
    private final boolean resultsMatch;

    ProcessComparison(CallMachine machine, Span place, ProcessValue left, ProcessValue right) {
        this.machine = machine;
        this.place = place;
        this.left = left.recording(machine);
        this.right = right.recording(machine);
        this.resultsMatch =
                Equality.equalButOutcomes(machine, place, this.left.result(), this.right.result(), seenLeft, seenRight);
    }

    boolean areEqual() {
        requireNoiseless(left);
        requireNoiseless(right);
        return resultsMatch && difference().isEmpty();
    }

    /** Adds to an error how they differ. */
    Diagnostic explain(Diagnostic error, String leftName, String rightName) {
        return explain(error, leftName, rightName, () -> difference().orElseThrow());
    }

    private Diagnostic explain(Diagnostic error, String leftName, String rightName, Supplier<FlowDifference> witness) {
        if (!resultsMatch) {
            return error.withNote("The result of " + leftName + " is " + Printer.brief(machine, left.result())
                    + ", and that of " + rightName + " is " + Printer.brief(machine, right.result()) + ".");
        }
        FlowDifference difference = witness.get();
        Diagnostic shown = error.withNote("Only " + (difference.isOfFirst() ? leftName : rightName) + " has the flow "
                + Printer.cut(difference.flow().toString()) + ".");
        return difference.flow().sum().terms().isEmpty()
                ? shown
                : shown.withNote("There m0, m1, … are the outcomes in the result, in order.");
    }

    /** How feedback after one side would make it equal to the other, if it can. */
    Optional<String> repair() {
        if (!resultsMatch) return Optional.empty();
        return repair("left", left, seenLeft, flows(right, seenRight))
                .or(() -> repair("right", right, seenRight, flows(left, seenLeft)));
    }

    private Optional<String> repair(String name, ProcessValue.Recording side, List<OutcomeValue> seen, Flows goal) {
        return Corrections.find(side.process(), sums(side, seen), goal)
                .map(steps -> "They are equal once the " + name + " side ends with `"
                        + Printer.cut(steps.stream().map(ProcessText::of).collect(Collectors.joining("; ")))
                        + "`, where its outcomes count from m0 in time order. `corrected` adds that.");
    }

    /** The left process, and then the feedback that makes it the right one if no noise occurs. */
    List<PlacedStep> corrected() {
        requireNoiseless(right);
        QuantumProcess process = left.process().noiseless();
        List<OutcomeSum> seen = sums(left, seenLeft);
        Flows goal = flows(right, seenRight);
        Optional<List<Step>> feedback = resultsMatch ? Corrections.find(process, seen, goal) : Optional.empty();
        if (feedback.isEmpty()) {
            Diagnostic error = Diagnostic.error(Kind.RANGE, place, "no feedback makes this process equal to its goal");
            throw new DiagnosticException(
                    explain(error, "the process", "the goal", () -> Corrections.obstacle(process, seen, goal)));
        }
        List<PlacedStep> steps = new ArrayList<>(left.process().steps());
        for (Step step : feedback.get()) steps.add(new PlacedStep(step, "", () -> place));
        return steps;
    }

    private Optional<FlowDifference> difference() {
        return flows(left, seenLeft).difference(flows(right, seenRight));
    }

    private Flows flows(ProcessValue.Recording side, List<OutcomeValue> seen) {
        return Flows.of(side.process().noiseless(), sums(side, seen));
    }

    private List<OutcomeSum> sums(ProcessValue.Recording side, List<OutcomeValue> seen) {
        if (!seen.stream().allMatch(outcome -> outcome.belongsTo(side.run()))) {
            throw ProcessRun.foreignOutcome(machine.usersPlace(place));
        }
        return seen.stream().map(OutcomeValue::sum).toList();
    }

    private void requireNoiseless(ProcessValue.Recording side) {
        Optional<PlacedStep> noise = side.process().firstNoise();
        if (noise.isEmpty()) return;
        throw new DiagnosticException(machine.error(Kind.RANGE, place, "a process with noise cannot be compared")
                .withRelated(noise.get().spanOr(place), "this is noise")
                .withHint("`noiseless p` is p without its noise."));
    }
}
