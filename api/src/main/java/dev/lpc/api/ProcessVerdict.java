package dev.lpc.api;

import dev.lpc.English;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.formats.circuit.CircuitWriter;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.process.flow.Corrections;
import dev.lpc.process.flow.FlowDifference;
import dev.lpc.process.flow.Flows;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Compares two processes as instruments, and puts the answer in words. */
final class ProcessVerdict {
    private final VerdictText text;
    private final Tolerance terms;
    private final QuantumProcess first;
    private final QuantumProcess second;
    private Optional<PauliFlow> witness = Optional.empty();

    private ProcessVerdict(VerdictText text, QuantumProcess one, QuantumProcess other, Tolerance terms) {
        int width = terms.width() ? Math.max(one.qudits(), other.qudits()) : 0;
        this.text = text;
        this.terms = terms;
        this.first = one.widened(width);
        this.second = other.widened(width);
    }

    static Equivalence of(VerdictText text, QuantumProcess one, QuantumProcess other, Tolerance terms) {
        if (terms.permutation()) {
            throw new UsageException(
                    "only Cliffords can be compared up to a permutation",
                    "Add the SWAP gates to one of the processes.");
        }
        ProcessVerdict verdict = new ProcessVerdict(text, one, other, terms);
        boolean holds = verdict.haveOneShape() && verdict.decide();
        return new Equivalence(holds, text.toString(), Optional.empty(), verdict.witness);
    }

    private boolean haveOneShape() {
        if (!first.dimension().equals(second.dimension())) {
            text.dimensionsDiffer(first.dimension(), second.dimension());
        } else if (first.qudits() != second.qudits()) {
            text.add("Different: their widths differ.");
            text.pair(English.count(first.qudits(), "qudit"), English.count(second.qudits(), "qudit"));
            text.add(VerdictText.PADDING);
        } else if (!terms.outcomes() && first.outcomes() != second.outcomes()) {
            text.add("Different: their records differ in length.");
            text.pair(English.count(first.outcomes(), "outcome"), English.count(second.outcomes(), "outcome"));
            text.add("`--up-to outcomes` forgets all outcomes.");
        } else {
            return true;
        }
        return false;
    }

    private boolean decide() {
        String same = terms.outcomes()
                ? "The same process, once outcomes are forgotten"
                : "The same process, outcome by outcome";
        // This answers for repeats of any length.
        if (first.equals(second)) {
            text.add(same + ".");
            return true;
        }
        Flows goal = flows(second);
        Optional<FlowDifference> difference = flows(first).difference(goal);
        if (difference.isEmpty()) {
            text.add(same + ".");
            return true;
        }
        Optional<List<Step>> repair = Corrections.find(first, seen(), goal);
        boolean isPauli = repair.filter(steps -> steps.stream().allMatch(UnitaryStep.class::isInstance))
                .isPresent();
        boolean holds = isPauli && terms.phases();
        if (holds) text.add(same + ", up to a Pauli.");
        else explain(difference.get(), goal);
        repair.ifPresent(steps -> {
            text.introduceRepair();
            CircuitWriter.lines(steps, first.dimension()).forEach(line -> text.add("  " + line));
        });
        if (isPauli && !holds) text.add("`--up-to phases` accepts that.");
        return holds;
    }

    private void explain(FlowDifference difference, Flows ofSecond) {
        witness = Optional.of(new PauliFlow(difference.flow(), first.qudits()));
        text.add("Different. Only " + (difference.isOfFirst() ? text.first : text.second) + " has this flow:");
        text.add("  " + difference.flow());
        (difference.isOfFirst() ? ofSecond : flows(first))
                .find(difference.flow().before(), difference.flow().after())
                .ifPresent(instead -> {
                    text.add("In " + (difference.isOfFirst() ? text.second : text.first) + " it is:");
                    text.add("  " + instead);
                });
    }

    private Flows flows(QuantumProcess process) {
        return terms.outcomes() ? Flows.of(process, List.of()) : Flows.of(process);
    }

    private List<OutcomeSum> seen() {
        return LongStream.range(0, terms.outcomes() ? 0 : first.outcomes())
                .mapToObj(OutcomeSum::of)
                .toList();
    }
}
