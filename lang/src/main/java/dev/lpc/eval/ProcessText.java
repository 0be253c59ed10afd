package dev.lpc.eval;

import dev.lpc.English;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the first steps of a process for a reader, in the words of the language and with sparse Pauli strings. */
final class ProcessText {
    private static final int MOST_LINES = 30;

    private final List<String> lines = new ArrayList<>();
    private long omitted;

    private ProcessText() {}

    static String of(QuantumProcess process, @Nullable String result) {
        ProcessText text = new ProcessText();
        text.write(process.steps(), "  ", true);
        if (text.omitted > 0) text.lines.add("  … and " + English.count(text.omitted, "more step"));
        if (result != null) text.lines.add("  return " + result);
        text.lines.add(
                0,
                "process on " + English.count(process.qudits(), "qudit") + " with "
                        + English.count(process.outcomes(), "outcome"));
        return String.join("\n", text.lines);
    }

    /** @param isNamed whether each step runs once, so that its outcome has a number */
    private void write(List<PlacedStep> steps, String indent, boolean isNamed) {
        long recorded = 0;
        for (PlacedStep placed : steps) {
            Step step = placed.step();
            boolean records = isNamed && step.outcomes() == 1 && !(step instanceof Step.Repeat);
            if (lines.size() < MOST_LINES) {
                lines.add(indent + (records ? "m" + recorded + " <- " : "") + Printer.cut(of(step)));
            } else {
                omitted++;
            }
            if (step instanceof Step.Repeat repeat) write(repeat.body(), indent + "  ", false);
            recorded += step.outcomes();
        }
    }

    /** One line, so without the body of a repeat. */
    static String of(Step step) {
        if (step instanceof UnitaryStep.ByImages gate) return images(gate);
        if (step instanceof UnitaryStep.Named named) return named.gate() + " " + numbers(step);
        if (step instanceof UnitaryStep unitary) {
            return unitary.gates().stream().map(Operation::toString).collect(Collectors.joining("; "));
        }
        if (step instanceof Step.Measure measure) {
            return "measure " + measure.pauli() + (measure.resets() ? "; " + of(measure.reset()) : "")
                    + (measure.misread() > 0 ? "  -- misread with probability " + decimal(measure.misread()) : "");
        }
        if (step instanceof Step.Reset reset) {
            QuditAxes target = reset.target();
            return target.isPlain() ? "reset " + target.lastQudit() : "prepare " + target.z() + " " + target.x();
        }
        if (step instanceof Step.Correct feedback) return "correct " + feedback.pauli() + " " + argument(step);
        if (step instanceof Step.Detector) return "detector " + argument(step);
        if (step instanceof Step.Observable) return "observable " + argument(step);
        if (step instanceof NoiseStep.Fault fault) return "noise " + decimal(fault.probability()) + " " + fault.pauli();
        if (step instanceof NoiseStep.Depolarize noise) {
            return "depolarize " + decimal(noise.probability()) + " "
                    + noise.targets().stream()
                            .map(axes ->
                                    axes.isPlain() ? "" + axes.lastQudit() : "(" + axes.x() + ", " + axes.z() + ")")
                            .toList();
        }
        if (step instanceof Step.Repeat repeat) return "repeat " + repeat.count();
        return (step instanceof Step.Tick ? "tick " : "-- " + step.description() + " ")
                .concat(numbers(step))
                .strip();
    }

    private static String images(UnitaryStep.ByImages gate) {
        int[] places = gate.qudits().toArray();
        StringJoiner moved = new StringJoiner(", ", "{", "}");
        for (int row = 0; row < 2 * places.length && moved.length() <= Printer.BRIEF; row++) {
            String name = Clifford.rowName(2 * places[row / 2] + row % 2);
            Pauli image = gate.clifford().image(row);
            if (image.equals(Pauli.basis(image.dimension(), places.length, row))) continue;
            moved.add(name + " -> " + SparsePauli.of(image).on(places));
        }
        return moved.toString();
    }

    private static String argument(Step step) {
        String sum = StepOutcomes.of(step).toString();
        return sum.matches("0|m\\S+") ? sum : "(" + sum + ")";
    }

    private static String numbers(Step step) {
        return step.qudits().mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    private static String decimal(double probability) {
        return RealValue.of(BigDecimal.valueOf(probability)).toString();
    }
}
