package dev.lpc.formats.qasm;

import dev.lpc.English;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.Indexing.Selection;
import dev.lpc.formats.qasm.QasmExpr.WrittenType;
import dev.lpc.formats.qasm.QasmScope.NamedValue;
import dev.lpc.formats.qasm.QasmToken.TokenSort;
import dev.lpc.formats.qasm.QasmValue.Qubits;
import dev.lpc.formats.qasm.QasmValue.Real;
import dev.lpc.formats.qasm.QasmValue.Sequence;
import dev.lpc.formats.qasm.QasmValue.Unknown;
import dev.lpc.formats.qasm.QasmValue.Whole;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions. Those that act on qubits are left to the {@link Effects}. */
final class QasmEvaluator {
    interface Effects {
        /** The result of a subroutine, or null if the file has none of this name. */
        @Nullable
        QasmValue call(QasmToken name, List<QasmExpr> arguments, QasmScope caller);

        QasmQubits device(QasmToken at);
    }

    private final QasmBudget budget;
    private final Effects effects;
    private final QasmWarnings warnings;
    private final QasmArithmetic arithmetic;

    QasmEvaluator(QasmBudget budget, Effects effects, QasmWarnings warnings) {
        this.budget = budget;
        this.effects = effects;
        this.warnings = warnings;
        this.arithmetic = new QasmArithmetic(warnings);
    }

    /** An angle or a power. */
    double real(QasmExpr expr, QasmScope scope) {
        return evaluate(expr, scope, true).real(expr.at());
    }

    QasmValue evaluate(QasmExpr expr, QasmScope scope) {
        return evaluate(expr, scope, false);
    }

    /** A value that is about to be converted to a type. An overflow is no matter if that type wraps it anyway. */
    QasmValue evaluateFor(ValueType type, QasmExpr expr, QasmScope scope) {
        QasmValue value = unchecked(expr, scope, type.isReal());
        int width = value instanceof Whole whole ? whole.type().width() : 0;
        boolean wraps = type.isInteger() && (width == 0 || (type.width() > 0 && type.width() <= width));
        return wraps ? value : checked(value, expr.at());
    }

    /** @param forReal whether a real number is wanted, so that the author may have meant {@code 1/2} as a half */
    private QasmValue evaluate(QasmExpr expr, QasmScope scope, boolean forReal) {
        return checked(unchecked(expr, scope, forReal), expr.at());
    }

    private QasmValue unchecked(QasmExpr expr, QasmScope scope, boolean forReal) {
        budget.enter(expr.at());
        QasmValue value = dispatch(expr, scope, forReal);
        budget.compute(1 + (value instanceof Whole whole ? whole.value().bitLength() / 16 : 0), expr.at());
        if (value instanceof MeasuredBits measured && !(expr instanceof QasmExpr.Name)) {
            budget.compute(measured.terms(), expr.at());
        }
        budget.leave();
        return value;
    }

    private QasmValue checked(QasmValue value, QasmToken at) {
        if (value instanceof Whole whole && !whole.type().holds(whole.value())) {
            warnings.overflow(at, whole.type());
            return ValueType.INT.wrap(whole.value());
        }
        return value;
    }

    /** The type of a value, or of each element of an array. */
    ValueType type(WrittenType type, QasmScope scope) {
        QasmExpr size = type.size();
        ValueType sized = new ValueType(type.scalar(), size == null ? 0 : size(size, scope));
        if (size != null && sized.width() == 0 && (sized.isInteger() || sized.isReal())) {
            throw size.refusal(Kind.RANGE, "a number needs at least one bit", "Give a larger width, or none.");
        }
        return sized;
    }

    int size(QasmExpr size, QasmScope scope) {
        int count = evaluate(size, scope).count(size.at());
        if (count < 0) {
            throw size.refusal(Kind.RANGE, "a size cannot be negative", "Write the number of qubits or bits.");
        }
        return count;
    }

    /** The qubits that an operand names, paid for at a place. */
    List<Integer> qubits(QasmExpr operand, QasmScope scope, QasmToken at) {
        List<Integer> qubits = evaluate(operand, scope).qubits(operand.at());
        budget.spend(qubits.size(), at);
        return qubits;
    }

    private QasmValue dispatch(QasmExpr expr, QasmScope scope, boolean forReal) {
        if (expr instanceof QasmExpr.Literal literal) {
            return literal.value();
        } else if (expr instanceof QasmExpr.Name) {
            return name(expr.at(), scope);
        } else if (expr instanceof QasmExpr.Index index) {
            QasmValue target = evaluate(index.target(), scope);
            // Nearly every index in a large file is `q[3]`, which needs no lists.
            if (target instanceof QasmValue.Qubits register
                    && index.indices().size() == 1
                    && index.indices().get(0) instanceof QasmExpr.Literal place) {
                budget.compute(2, index.at());
                return Indexing.qubit(register, place, index.at());
            }
            return Indexing.get(target, selections(index, target, scope), index.at());
        } else if (expr instanceof QasmExpr.Binary binary) {
            return binary(binary, scope, forReal);
        } else if (expr instanceof QasmExpr.Unary unary) {
            return QasmArithmetic.unary(unary.at(), evaluate(unary.operand(), scope, forReal));
        } else if (expr instanceof QasmExpr.Call call) {
            return call(call, scope, forReal);
        } else if (expr instanceof QasmExpr.Cast cast) {
            ValueType type = type(cast.type(), scope);
            return type.convert(evaluateFor(type, cast.operand(), scope), cast.at());
        } else if (expr instanceof QasmExpr.Items list) {
            return new Sequence(evaluateAll(list.items(), scope, forReal));
        } else if (expr instanceof QasmExpr.Range range) {
            return range(range, -1, scope);
        }
        return measure((QasmExpr.Measure) expr, scope);
    }

    private List<QasmValue> evaluateAll(List<QasmExpr> exprs, QasmScope scope, boolean forReal) {
        List<QasmValue> values = new ArrayList<>();
        for (QasmExpr expr : exprs) {
            values.add(evaluate(expr, scope, forReal));
        }
        return values;
    }

    private QasmValue name(QasmToken name, QasmScope scope) {
        NamedValue variable = scope.find(name);
        if (variable != null) return variable.value;
        QasmValue value =
                name.text().startsWith("$") ? effects.device(name).physical(name) : NumberLiterals.constant(name);
        if (value == null) throw scope.unknown(name);
        return value;
    }

    /** What each index names in a target. */
    List<Selection> selections(QasmExpr.Index expr, QasmValue target, QasmScope scope) {
        List<Integer> lengths = Indexing.lengths(target, expr.at());
        if (expr.indices().size() > lengths.size()) {
            throw expr.refusal(
                    Kind.TYPE,
                    expr.at().quoted() + " has " + English.count(lengths.size(), "dimension") + " here, not "
                            + expr.indices().size(),
                    "Name several elements like `q[{0, 2}]`, and a bit of an element like `a[0][2]`.");
        }
        List<Selection> selections = new ArrayList<>(1);
        for (QasmExpr index : expr.indices()) {
            int length = lengths.get(selections.size());
            QasmValue value =
                    index instanceof QasmExpr.Range range ? range(range, length, scope) : evaluate(index, scope);
            if (target instanceof Unknown) return List.of(new Selection(List.of(), true));
            Selection selection = Indexing.selection(value, length, expr.at(), index);
            if (target.array() == null)
                budget.compute(2L * selection.positions().size(), expr.at());
            if (selection.positions().isEmpty()) warnings.emptySlice(index.at());
            selections.add(selection);
        }
        return selections;
    }

    /** @param length the size of what is sliced, or -1 for the range of a loop */
    private QasmValue range(QasmExpr.Range range, int length, QasmScope scope) {
        long step = bound(range.step(), 1, -1, scope);
        if (step == 0 || (length < 0 && (range.first() == null || range.last() == null))) {
            throw range.refusal(
                    Kind.RANGE, "this range never ends", "Write it like `[0:3]`, or `[6:-2:0]` with a step.");
        }
        long first = bound(range.first(), step > 0 ? 0 : length - 1, length, scope);
        return Indexing.range(first, step, bound(range.last(), step > 0 ? length - 1 : 0, length, scope));
    }

    private long bound(@Nullable QasmExpr expr, int otherwise, int length, QasmScope scope) {
        if (expr == null) return otherwise;
        BigInteger bound = evaluate(expr, scope).whole(expr.at());
        if (bound.bitLength() > 60) {
            throw expr.refusal(Kind.LIMIT, "the numbers in a range must be below 2^60", "Use smaller ones.");
        }
        return bound.signum() < 0 && bound.longValue() >= -length ? bound.longValue() + length : bound.longValue();
    }

    private QasmValue binary(QasmExpr.Binary expr, QasmScope scope, boolean forReal) {
        String operator = expr.operator();
        QasmToken at = expr.at();
        QasmValue left = evaluate(expr.left(), scope, forReal);
        if (operator.equals("&&") || operator.equals("||")) {
            left = ValueType.BOOL.convert(left, at);
            if (left instanceof MeasuredBits measured) return logical(measured, expr, scope);
            if (left.isTrue(at) == operator.equals("||")) return left;
        }
        QasmValue right = evaluate(expr.right(), scope, forReal);
        if (operator.equals("++")) return join(left, right, at);
        if (operator.equals("^") && (left instanceof Real || right instanceof Real || (forReal && !left.isAngle()))) {
            throw at.refusal(Kind.TYPE, "in OpenQASM 3, `^` is the exclusive or of bits", "Write a power with `**`.");
        }
        QasmValue value = arithmetic.binary(operator, left, right, at);
        if (forReal && operator.equals("/") && leavesRemainder(left, right)) {
            if (isLiteral(expr)) {
                warnings.literalFraction(at);
                return new Real(left.real(at) / right.real(at));
            }
            warnings.integerDivision(at);
        }
        return value;
    }

    /** The right side of {@code &&} or {@code ||} runs only if the left has not decided. */
    private QasmValue logical(MeasuredBits left, QasmExpr.Binary expr, QasmScope scope) {
        QasmToken at = expr.at();
        boolean isOr = expr.operator().equals("||");
        List<QasmValue> right = new ArrayList<>();
        BitFunction isOpen = left.bit(0).xor(BitFunction.of(isOr));
        effects.device(at).choose(isOpen, () -> right.add(evaluate(expr.right(), scope)), () -> {}, budget, at);
        QasmValue both = arithmetic.binary(isOr ? "|" : "&", left, ValueType.BOOL.convert(right.get(0), at), at);
        return ValueType.BOOL.convert(both, at);
    }

    private static boolean leavesRemainder(QasmValue left, QasmValue right) {
        return left instanceof Whole a
                && right instanceof Whole b
                && !a.isAngle()
                && !b.isAngle()
                && a.value().remainder(b.value()).signum() != 0;
    }

    /** Whether this is made of written numbers alone. Nobody writes {@code 1/2} to mean 0. */
    private static boolean isLiteral(QasmExpr expr) {
        if (expr instanceof QasmExpr.Binary binary) {
            return isLiteral(binary.left()) && isLiteral(binary.right());
        }
        return expr instanceof QasmExpr.Unary unary
                ? isLiteral(unary.operand())
                : expr instanceof QasmExpr.Literal && expr.at().sort() == TokenSort.NUMBER;
    }

    private QasmValue join(QasmValue left, QasmValue right, QasmToken at) {
        if (!(left instanceof Qubits)) {
            throw at.refusal(Kind.INPUT, "lpc reads `++` only between qubits", "Assign each part to a slice.");
        }
        List<Integer> joined = new ArrayList<>(left.qubits(at));
        joined.addAll(right.qubits(at));
        budget.compute(joined.size(), at);
        if (new HashSet<>(joined).size() < joined.size()) {
            throw at.refusal(Kind.RANGE, "both sides of `++` have the same qubit", "Join parts that do not overlap.");
        }
        return new Qubits(joined, true);
    }

    private QasmValue call(QasmExpr.Call call, QasmScope scope, boolean forReal) {
        QasmValue value = effects.call(call.at(), call.arguments(), scope);
        if (value == null) {
            value = MathFunctions.apply(call.at(), evaluateAll(call.arguments(), scope, forReal), arithmetic);
        }
        if (value == null) {
            throw call.refusal(
                    Kind.NAME,
                    "no function " + call.at().quoted() + " takes "
                            + English.count(call.arguments().size(), "argument"),
                    "Define it with `def` above this line.");
        }
        return value;
    }

    private QasmValue measure(QasmExpr.Measure expr, QasmScope scope) {
        List<Integer> qubits = qubits(expr.qubits(), scope, expr.at());
        return effects.device(expr.at()).measure(qubits, expr.at());
    }
}
