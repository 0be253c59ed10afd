package dev.lpc.formats.qasm;

import dev.lpc.English;
import dev.lpc.diagnostic.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions. Those that act on qubits are left to the {@link Effects}. */
final class Evaluator {
    interface Effects {
        /** The result of a subroutine, or null if the file has none of this name. */
        @Nullable
        Value call(Token name, List<Expr> arguments, Scope caller);

        Device device(Token at);
    }

    private final Budget budget;
    private final Effects effects;

    Evaluator(Budget budget, Effects effects) {
        this.budget = budget;
        this.effects = effects;
    }

    /** An angle or a power, in which {@code 1/2} is a half. */
    double real(Expr expr, Scope scope) {
        return evaluate(expr, scope, true).real(expr.at());
    }

    Value evaluate(Expr expr, Scope scope) {
        return evaluate(expr, scope, false);
    }

    /** @param exact whether integers divide as real numbers do */
    Value evaluate(Expr expr, Scope scope, boolean exact) {
        budget.enter(expr.at());
        Value value = dispatch(expr, scope, exact);
        budget.compute(1 + (value instanceof Value.Whole whole ? whole.value().bitLength() / 16 : 0), expr.at());
        budget.leave();
        return value;
    }

    /** The size in a type, or 0 if it has none. */
    int size(Expr.Type type, Scope scope) {
        Expr size = type.size();
        int count = size == null ? 0 : evaluate(size, scope).count(size.at());
        if (size != null && count < 0) {
            throw size.at().refusal(Kind.RANGE, "a size cannot be negative", "Write the number of qubits or bits.");
        }
        return count;
    }

    /** The qubits that an operand names, paid for at a place. */
    List<Integer> qubits(Expr operand, Scope scope, Token at) {
        List<Integer> qubits = evaluate(operand, scope).qubits(operand.at());
        budget.spend(qubits.size(), at);
        return qubits;
    }

    private Value dispatch(Expr expr, Scope scope, boolean exact) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value();
        } else if (expr instanceof Expr.Name) {
            return name(expr.at(), scope);
        } else if (expr instanceof Expr.Index index) {
            return index(index, scope);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, scope, exact);
        } else if (expr instanceof Expr.Unary unary) {
            return Arithmetic.unary(unary.at(), evaluate(unary.operand(), scope, exact));
        } else if (expr instanceof Expr.Call call) {
            return call(call, scope, exact);
        } else if (expr instanceof Expr.Cast cast) {
            Scalar scalar = cast.type().scalar();
            return scalar.convert(
                    evaluate(cast.operand(), scope, scalar.isReal()), size(cast.type(), scope), cast.at());
        } else if (expr instanceof Expr.Items list) {
            return new Value.Sequence(evaluateAll(list.items(), scope, exact));
        } else if (expr instanceof Expr.Range range) {
            return range(range, -1, scope);
        }
        return measure((Expr.Measure) expr, scope);
    }

    private List<Value> evaluateAll(List<Expr> exprs, Scope scope, boolean exact) {
        List<Value> values = new ArrayList<>();
        for (Expr expr : exprs) {
            values.add(evaluate(expr, scope, exact));
        }
        return values;
    }

    private Value name(Token name, Scope scope) {
        Scope.Variable variable = scope.find(name);
        if (variable != null) {
            return variable.value();
        }
        Value value = name.text().startsWith("$") ? effects.device(name).physical(name) : Arithmetic.constant(name);
        if (value == null) {
            throw scope.unknown(name);
        }
        return value;
    }

    private Value index(Expr.Index expr, Scope scope) {
        Value target = evaluate(expr.target(), scope);
        if (target instanceof Value.Unknown) {
            return target;
        }
        Value index = expr.index() instanceof Expr.Range range
                ? range(range, Indexing.length(target, expr.at()), scope)
                : evaluate(expr.index(), scope);
        if (index instanceof Value.Sequence several) {
            budget.compute(2L * Math.min(several.items().size(), 2 * Value.MAX_BITS), expr.at());
        }
        return Indexing.get(target, index, expr);
    }

    /** @param length the size of what is sliced, or -1 for the range of a loop */
    private Value range(Expr.Range range, int length, Scope scope) {
        long step = bound(range.step(), 1, -1, scope);
        if (step == 0 || (length < 0 && (range.first() == null || range.last() == null))) {
            throw range.at()
                    .refusal(Kind.RANGE, "this range never ends", "Write it like `[0:3]`, or `[6:-2:0]` with a step.");
        }
        long first = bound(range.first(), step > 0 ? 0 : length - 1, length, scope);
        return Indexing.range(first, step, bound(range.last(), step > 0 ? length - 1 : 0, length, scope));
    }

    private long bound(@Nullable Expr expr, int otherwise, int length, Scope scope) {
        if (expr == null) {
            return otherwise;
        }
        BigInteger bound = evaluate(expr, scope).whole(expr.at());
        if (bound.bitLength() > 60) {
            throw expr.at().refusal(Kind.LIMIT, "the numbers in a range must be below 2^60", "Use smaller ones.");
        }
        return bound.signum() < 0 && bound.longValue() >= -length ? bound.longValue() + length : bound.longValue();
    }

    private Value binary(Expr.Binary expr, Scope scope, boolean exact) {
        String operator = expr.operator();
        Token at = expr.at();
        Value left = evaluate(expr.left(), scope, exact);
        if ((operator.equals("&&") || operator.equals("||")) && left.isTrue(at) == operator.equals("||")) {
            return Value.of(left.isTrue(at));
        }
        Value right = evaluate(expr.right(), scope, exact);
        if (!operator.equals("++")) {
            return Arithmetic.binary(operator, left, right, exact, at);
        }
        List<Integer> joined = new ArrayList<>(left.qubits(at));
        joined.addAll(right.qubits(at));
        budget.compute(joined.size(), at);
        if (new HashSet<>(joined).size() < joined.size()) {
            throw at.refusal(Kind.RANGE, "both sides of `++` have the same qubit", "Join parts that do not overlap.");
        }
        return new Value.Qubits(joined);
    }

    private Value call(Expr.Call call, Scope scope, boolean exact) {
        Value value = effects.call(call.at(), call.arguments(), scope);
        if (value == null) {
            value = Arithmetic.function(call.at(), evaluateAll(call.arguments(), scope, exact), exact);
        }
        if (value == null) {
            throw call.at()
                    .refusal(
                            Kind.NAME,
                            "no function " + call.at().quoted() + " takes "
                                    + English.count(call.arguments().size(), "argument"),
                            "Define it with `def` above this line.");
        }
        return value;
    }

    private Value measure(Expr.Measure expr, Scope scope) {
        List<Integer> qubits = qubits(expr.qubits(), scope, expr.at());
        qubits.forEach(qubit -> effects.device(expr.at()).measure(qubit, expr.at()));
        return new Value.Unknown("the measurement in line " + expr.at().line().number());
    }
}
