package dev.lpc.api;

import dev.lpc.English;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.PauliString;
import dev.lpc.equivalence.Comparison;
import dev.lpc.equivalence.Comparison.Repair;
import dev.lpc.equivalence.Comparison.Witness;
import dev.lpc.equivalence.Operand;
import dev.lpc.equivalence.Operand.Mode;
import dev.lpc.formats.spi.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Compares two Cliffords or encoders, and puts the answer in words. */
final class CliffordVerdict {
    /** A source, by the name that the user knows it by. */
    private record Side(String name, Operand operand) {
        static Side of(String name, Content content) {
            Optional<Operand> gates = content.asCircuit().map(Operand::of);
            return new Side(name, gates.orElseGet(() -> Operand.of(content.clifford(), content.data())));
        }
    }

    private final VerdictText lines;
    private final Side first;
    private final Side second;
    private final Tolerance terms;
    private final Mode mode;

    /** Absent if the two differ in dimension or width. */
    private Optional<Comparison> compared = Optional.empty();

    private CliffordVerdict(VerdictText lines, Content one, Content other, Tolerance terms) {
        this.lines = lines;
        this.first = Side.of(lines.first, one);
        this.second = Side.of(lines.second, other);
        this.terms = terms;
        this.mode = first.operand().modeWith(second.operand());
    }

    static Equivalence of(VerdictText lines, Content one, Content other, Tolerance terms) {
        CliffordVerdict verdict = new CliffordVerdict(lines, one, other, terms);
        boolean holds = verdict.decide();
        return new Equivalence(holds, lines.toString(), verdict.compared, Optional.empty());
    }

    private boolean decide() {
        if (!first.operand().dimension().equals(second.operand().dimension())) {
            lines.dimensionsDiffer(first.operand().dimension(), second.operand().dimension());
            return false;
        }
        int width = terms.width()
                ? Math.max(first.operand().outputs(), second.operand().outputs())
                : 0;
        Operand one = first.operand().padded(width);
        Operand other = second.operand().padded(width);
        if (one.outputs() != other.outputs() || one.inputs(mode) != other.inputs(mode)) {
            explainShapes(one, other);
            if (mode != Mode.WHOLE) remarks(0);
            return false;
        }
        Comparison comparison = one.compare(other);
        compared = Optional.of(comparison);
        boolean holds = comparison.holds(terms.phases(), terms.permutation());
        if (holds) explainYes(comparison.repair().orElseThrow());
        else explainNo(comparison);
        remarks(width);
        return holds;
    }

    private void explainShapes(Operand one, Operand other) {
        lines.add("Different: their widths differ.");
        lines.pair(shape(first.operand()), shape(second.operand()));
        if (one.outputs() != other.outputs()) {
            lines.add(VerdictText.PADDING);
        } else if (mode == Mode.WHOLE) {
            lines.add("To compare a circuit with a map into more qudits, list its inputs in a `data` line.");
        }
    }

    private String shape(Operand operand) {
        int inputs = operand.inputs(mode);
        return qudits(inputs) + (inputs == operand.outputs() ? "" : " into " + operand.outputs());
    }

    private void explainYes(Repair repair) {
        List<String> upTo = new ArrayList<>();
        if (repair.permutes()) upTo.add("a permutation of the outputs");
        if (repair.corrects()) upTo.add("a Pauli");
        String others = upTo.isEmpty() ? "" : String.join(", ", upTo) + " and ";
        lines.add("The same " + (mode == Mode.ENCODERS ? "encoder" : "Clifford") + ", up to " + others
                + "a global phase.");
        if (!upTo.isEmpty()) steps(repair);
    }

    private void explainNo(Comparison comparison) {
        Witness witness = comparison.witness().orElseThrow();
        boolean onlyPhases = comparison.holds(true, false);
        lines.add((onlyPhases ? "Different, but only in phases." : "Different.") + " " + subject(witness.row()));
        lines.pair(PauliString.readable(witness.first()), PauliString.readable(witness.second()));
        comparison.repair().ifPresent(repair -> {
            steps(repair);
            String needed = repair.permutes() ? (repair.corrects() ? "phases,permutation" : "permutation") : "phases";
            lines.add("`--up-to " + needed + "` accepts that.");
        });
        if (comparison.repair().isEmpty() && terms.permutation()) {
            lines.add("No permutation of the outputs gives the two tableaus the same letters.");
        }
    }

    private String subject(int row) {
        String pauli = Clifford.rowName(row);
        if (mode == Mode.WHOLE) return "They send " + pauli + " to:";
        if (row < 2 * first.operand().inputs(mode)) return "They send the logical " + pauli + " to:";
        return "This stabilizer of the first is not one of the second:";
    }

    private void steps(Repair repair) {
        lines.introduceRepair();
        if (repair.permutes()) {
            StringJoiner moves = new StringJoiner(", ", "  the permutation ", "");
            for (int qudit = 0; qudit < repair.permutation().size(); qudit++) {
                int target = repair.permutation().get(qudit);
                if (target != qudit) moves.add(qudit + " -> " + target);
            }
            lines.add(moves.toString());
        }
        if (repair.corrects()) {
            lines.add((repair.permutes() ? "  then" : " ") + " the Pauli " + PauliString.readable(repair.correction()));
        }
    }

    /** Says what was compared, where that is not simply the two sources. */
    private void remarks(int width) {
        for (Side side : List.of(first, second)) {
            int added = width - side.operand().outputs();
            if (added > 0) lines.add("Padded " + side.name() + " with " + qudits(added) + ", left idle.");
            side.operand().data().ifPresent(data -> lines.add(dataRemark(side, data)));
        }
    }

    private String dataRemark(Side side, List<Integer> data) {
        if (mode == Mode.WHOLE) return "The encoder in " + side.name() + " was compared on all its qudits.";
        String inputs = data.isEmpty()
                ? "has no input, and every qudit starts in |0>."
                : "takes its input on qudit" + (data.size() == 1 ? " " : "s ") + English.list(data, String::valueOf)
                        + ", and the others start in |0>.";
        return "By its `data` line, " + side.name() + " " + inputs;
    }

    private static String qudits(int count) {
        return English.count(count, "qudit");
    }
}
