package dev.lpc.eval;

import dev.lpc.English;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SplitMix;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;

/** One use of a built-in operation. */
final class PrimitiveNode {
    private final CallMachine machine;
    private final Tabulator tabulator;
    private final Span place;

    PrimitiveNode(GlobalDefinitions library, Span place) {
        this.machine = library.machine();
        this.tabulator = library.tabulator();
        this.place = place;
    }

    Executable translate(Primitive primitive, Executable[] operands) {
        Executable first = operands[0];
        Executable last = operands[operands.length - 1];
        return switch (primitive) {
            case ADD -> arithmetic(first, "+", last, Math::addExact);
            case SUBTRACT -> arithmetic(first, "-", last, Math::subtractExact);
            case MULTIPLY -> arithmetic(first, "*", last, Math::multiplyExact);
            case RAISE -> arithmetic(first, "^", last, this::raise);
            case DIV -> arithmetic(first, "divided by", last, this::divide);
            case MOD -> arithmetic(first, "modulo", last, (a, b) -> Math.floorMod(a, divisor(b)));
            case LESS -> frame -> RuntimeValue.Data.of(first.integer(frame) < last.integer(frame));
            case AT_MOST -> frame -> RuntimeValue.Data.of(first.integer(frame) <= last.integer(frame));
            case EQUAL ->
                frame -> RuntimeValue.Data.of(Equality.equal(machine, place, first.eval(frame), last.eval(frame)));
            case RECIPROCAL -> frame -> reciprocal(first.integer(frame));
            case INVERSE ->
                frame -> square(first.clifford(frame), "has no inverse").inverse();
            case REPEAT ->
                frame -> square(first.clifford(frame), "has no powers").power(last.integer(frame));
            case TABLEAU -> frame -> tableau(first.clifford(frame));
            case FROM_TABLEAU ->
                frame -> fromTableau(
                        (RuntimeValue.Data) first.eval(frame), operands[1].integer(frame), last.integer(frame));
            case PINV -> frame -> leftInverse(first.clifford(frame));
            case SUPPORT -> frame -> support((Sparse) first.eval(frame));
            case TO_INT -> frame -> new RuntimeValue.Int(((Sparse) first.eval(frame)).scalar());
            case INDEPENDENT -> frame -> new PauliLists(machine, place, first.eval(frame)).independent();
            case DIAGONALIZE ->
                frame -> new PauliLists(machine, place, first.eval(frame))
                        .diagonalize(machine.width(last.integer(frame), place));
            case RANDOM -> frame -> random(first.integer(frame), machine.width(last.integer(frame), place));
        };
    }

    private Executable arithmetic(Executable left, String symbol, Executable right, LongBinaryOperator operator) {
        return frame -> {
            long a = left.integer(frame);
            long b = right.integer(frame);
            try {
                return new RuntimeValue.Int(operator.applyAsLong(a, b));
            } catch (ArithmeticException e) {
                throw machine.outOfRange(place, a + " " + symbol + " " + b + " overflows: an Int has 64 bits");
            }
        };
    }

    private long raise(long base, long exponent) {
        if (exponent < 0) throw machine.outOfRange(place, "an Int cannot be raised to the negative power " + exponent);
        if (exponent == 0) return 1;
        long root = raise(base, exponent / 2);
        return Math.multiplyExact(Math.multiplyExact(root, root), exponent % 2 == 0 ? 1 : base);
    }

    private long divide(long a, long b) {
        return b == -1 ? Math.negateExact(a) : Math.floorDiv(a, divisor(b));
    }

    private long divisor(long b) {
        if (b == 0) throw machine.outOfRange(place, "division by zero");
        return b;
    }

    private RuntimeValue reciprocal(long number) {
        Dimension dimension = machine.dimension();
        int reduced = dimension.reduce(number);
        if (dimension.isUnit(reduced)) return new RuntimeValue.Int(dimension.invert(reduced));
        throw new DiagnosticException(
                machine.error(Kind.RANGE, place, number + " has no inverse modulo " + dimension.value())
                        .withHint("Use a number that has no factor in common with the dimension."));
    }

    private CliffordValue square(CliffordValue clifford, String lack) {
        if (clifford.isSquare()) return clifford;
        throw machine.outOfRange(
                place,
                "a Clifford from " + English.count(clifford.inputs(), "qudit") + " into " + clifford.outputs() + " "
                        + lack);
    }

    private RuntimeValue tableau(CliffordValue clifford) {
        machine.spend(16L * clifford.inputs());
        List<RuntimeValue> pairs = new ArrayList<>();
        for (int qudit = 0; qudit < clifford.inputs(); qudit++) {
            pairs.add(new RuntimeValue.Data(
                    Constructor.tuple(2), clifford.image(2 * qudit), clifford.image(2 * qudit + 1)));
        }
        return RuntimeValue.Data.list(pairs);
    }

    private RuntimeValue fromTableau(RuntimeValue.Data list, long inputs, long outputs) {
        List<RuntimeValue> pairs = list.items();
        if (pairs.size() != inputs) {
            throw machine.outOfRange(
                    place,
                    "a Clifford on " + English.count(inputs, "qudit") + " needs " + English.count(inputs, "pair")
                            + " of images, but the list has " + pairs.size());
        }
        return tabulator.build("this tableau", place, pairs.size(), machine.width(outputs, place), row ->
                (Sparse) ((RuntimeValue.Data) pairs.get(row / 2)).fields[row % 2]);
    }

    private RuntimeValue leftInverse(CliffordValue clifford) {
        if (4L * clifford.inputs() * clifford.outputs() <= Sparse.MOST_COORDINATES) return clifford.leftInverse();
        throw new DiagnosticException(machine.error(Kind.LIMIT, place, "this linear function is too large"));
    }

    private RuntimeValue support(Sparse pauli) {
        machine.spend(4L * pauli.size());
        List<RuntimeValue> qudits = new ArrayList<>();
        for (int i = 0; i < pauli.size(); i++) {
            long qudit = pauli.coordinate(i) / 2;
            if (i == 0 || pauli.coordinate(i - 1) / 2 != qudit) qudits.add(new RuntimeValue.Int(qudit));
        }
        return RuntimeValue.Data.list(qudits);
    }

    private RuntimeValue random(long seed, int qudits) {
        machine.reserveTableau(qudits, qudits);
        // Qubits are drawn in blocks, and other qudits entry by entry.
        machine.payForDenseProducts(machine.dimension().value() == 2 ? 1 : 8, qudits);
        return CliffordValue.of(machine, Clifford.random(machine.dimension(), qudits, new SplitMix(seed)));
    }
}
