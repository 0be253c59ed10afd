package dev.lpc.eval;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.DataType;
import java.util.List;
import java.util.function.BiPredicate;

/** Compares two values of one type. */
final class Equality {
    private Equality() {}

    /** What {@code ==} at this place gives. */
    static boolean equal(CallMachine machine, Span place, RuntimeValue left, RuntimeValue right) {
        return same(machine, left, right, (one, other) -> equalOpaque(machine, place, one, other));
    }

    /** Whether they are equal but for their outcomes, which are added to the two lists. */
    static boolean equalButOutcomes(
            CallMachine machine,
            Span place,
            RuntimeValue left,
            RuntimeValue right,
            List<OutcomeValue> lefts,
            List<OutcomeValue> rights) {
        return same(
                machine,
                left,
                right,
                (one, other) -> collect(one, other, lefts, rights) || equalOpaque(machine, place, one, other));
    }

    /** The same, but functions and processes count as different, since they may hide outcomes. */
    static boolean alike(
            CallMachine machine,
            RuntimeValue left,
            RuntimeValue right,
            List<OutcomeValue> lefts,
            List<OutcomeValue> rights) {
        return same(machine, left, right, (one, other) -> collect(one, other, lefts, rights));
    }

    private static boolean collect(
            RuntimeValue left, RuntimeValue right, List<OutcomeValue> lefts, List<OutcomeValue> rights) {
        return left instanceof OutcomeValue one && lefts.add(one) && rights.add((OutcomeValue) right);
    }

    private static boolean equalOpaque(CallMachine machine, Span place, RuntimeValue left, RuntimeValue right) {
        if (left instanceof ProcessValue process) {
            return new ProcessComparison(machine, place, process, (ProcessValue) right).areEqual();
        }
        throw new DiagnosticException(
                left instanceof OutcomeValue
                        ? machine.error(Kind.TYPE, place, "outcomes cannot be compared")
                                .withHint(DataType.HOW_TO_USE_OUTCOMES)
                        : machine.error(Kind.TYPE, place, "classical functions cannot be compared")
                                .withHint("Give both sides their arguments first."));
    }

    /**
     * It loops over the last field, so that a long list needs no stack.
     *
     * @param opaque compares functions, outcomes and processes
     */
    private static boolean same(
            CallMachine machine,
            RuntimeValue left,
            RuntimeValue right,
            BiPredicate<RuntimeValue, RuntimeValue> opaque) {
        while (left instanceof RuntimeValue.Data one && right instanceof RuntimeValue.Data other) {
            if (one.constructor.tag() != other.constructor.tag()) return false;
            int last = one.fields.length - 1;
            if (last < 0) return true;
            machine.spend(1);
            for (int i = 0; i < last; i++) {
                if (!same(machine, one.fields[i], other.fields[i], opaque)) return false;
            }
            left = one.fields[last];
            right = other.fields[last];
        }
        if (left instanceof RuntimeValue.Int number) return number.value() == ((RuntimeValue.Int) right).value();
        if (left instanceof Sparse sparse) {
            machine.spend(sparse.size() / 32);
            return sparse.sameAs((Sparse) right);
        }
        if (left instanceof CliffordValue clifford) {
            machine.spend((long) clifford.inputs() * clifford.outputs() / 256);
            return clifford.tableau().equals(((CliffordValue) right).tableau());
        }
        return left instanceof RealValue real ? real.order((RealValue) right) == 0 : opaque.test(left, right);
    }
}
