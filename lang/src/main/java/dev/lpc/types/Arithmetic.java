package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.syntax.Expr;
import dev.lpc.syntax.Operator;
import dev.lpc.term.Core;
import dev.lpc.term.Primitive;
import dev.lpc.term.Type;
import java.util.function.BooleanSupplier;

/** The rules for {@code + - * .*}. They are on {@code Int}s unless an operand or the result says otherwise. */
final class Arithmetic {
    private final Elaborator rules;
    private final Inference inference;
    private final Type expected;

    Arithmetic(Elaborator rules) {
        this.rules = rules;
        this.inference = rules.inference();
        this.expected = rules.expected();
    }

    /** From a : A and b : A: {@code a + b} : A, and likewise {@code a - b}. */
    Typed sum(Expr.Binary node) {
        Span span = node.span();
        boolean minus = node.operator() == Operator.MINUS;
        Operands sides = Operands.of(rules, node, linearHint());
        return inference.decide(span, expected, Solver.Stage.FORM, () -> isDecided(node, sides), () -> {
            rejectCliffords(node, sides);
            if (!isLinear(sides)) return integers(span, minus ? Primitive.SUBTRACT : Primitive.ADD, sides);
            Type type = inference.linearFor(expected);
            Term left = inference.convert(sides.left(), type);
            Term operand = inference.convert(sides.right(), type);
            Term right = minus ? negated(node.right().span(), operand) : operand;
            return new Typed(span, type, () -> new Core.Add(span, left.build(), right.build()));
        });
    }

    /** From a : A: {@code -a} : A, for {@code Int} or a linear type. A Pauli with a phase has no negative. */
    Typed negate(Expr.Negate node) {
        Span span = node.span();
        if (node.operand() instanceof Expr.Numeral numeral)
            return rules.infer(new Expr.Numeral(span, -numeral.value()), expected);
        Typed operand = rules.infer(node.operand(), linearHint());
        BooleanSupplier known = () -> !Types.isOpen(operand.type()) || !Types.isOpen(expected);
        return inference.decide(span, expected, Solver.Stage.FORM, known, () -> {
            if (operand.type() instanceof Type.Pauli && !operand.phaseless())
                throw new DiagnosticException(signedPauli(span));
            if (!isLinear(new Operands(operand, operand))) {
                Typed zero = new Typed(span, Type.Data.INT, () -> new Core.Number(span, 0));
                return integers(span, Primitive.SUBTRACT, new Operands(zero, operand));
            }
            Type type = inference.linearFor(expected);
            return new Typed(span, type, negated(span, inference.convert(operand, type)));
        });
    }

    /** From r : Unit and a : A: {@code r .* a} : A. */
    Typed scale(Expr.Binary node) {
        Term scalar = rules.check(node.left(), Types.UNIT);
        Type type = inference.linearFor(expected);
        return scaled(node.span(), type, scalar, rules.check(node.right(), type));
    }

    /** The condensed product of Paulis, or the product of numbers. */
    Typed product(Expr.Binary node) {
        Span span = node.span();
        Operands sides = Operands.of(rules, node, inference.hintIfPauli(expected));
        return inference.decide(span, expected, Solver.Stage.FORM, () -> isDecided(node, sides), () -> {
            rejectCliffords(node, sides);
            if (!isLinear(sides)) return integers(span, Primitive.MULTIPLY, sides);
            rejectCoefficient(node, sides);
            if (sides.either(Arithmetic::isVectorOrPauli) || isVectorOrPauli(expected)) {
                Type type = inference.pauliFor(expected);
                return Operators.star(
                        span, type, inference.convert(sides.left(), type), inference.convert(sides.right(), type));
            }
            return scaled(
                    span,
                    Types.UNIT,
                    inference.convert(sides.left(), Types.UNIT),
                    inference.convert(sides.right(), Types.UNIT));
        });
    }

    private Type linearHint() {
        return isVectorOrPauli(expected) || expected.head().equals(Types.UNIT)
                ? Types.withoutPhase(expected)
                : inference.anyType();
    }

    private boolean isDecided(Expr.Binary node, Operands sides) {
        return isLinear(sides)
                || Types.isInteger(expected)
                || (isKnown(node.left(), sides.left()) && isKnown(node.right(), sides.right()));
    }

    private static boolean isKnown(Expr operand, Typed typed) {
        return operand instanceof Expr.Numeral || !typed.type().isUnknown();
    }

    private boolean isLinear(Operands sides) {
        return sides.either(Types::isLinearOrPauli) || isVectorOrPauli(expected);
    }

    private static boolean isVectorOrPauli(Type type) {
        return Types.isLinearOrPauli(type) && !type.isUnknown() && !type.head().equals(Types.UNIT);
    }

    private Typed integers(Span span, Primitive primitive, Operands sides) {
        Term left = inference.convert(sides.left(), Type.Data.INT);
        Term right = inference.convert(sides.right(), Type.Data.INT);
        return new Typed(span, Type.Data.INT, Terms.operation(span, primitive, left, right));
    }

    private static Typed scaled(Span span, Type type, Term scalar, Term vector) {
        return new Typed(span, type, () -> new Core.Scale(span, scalar.build(), vector.build()));
    }

    private static Term negated(Span span, Term vector) {
        return () -> new Core.Scale(span, Terms.scalar(span, -1), vector.build());
    }

    private static void rejectCliffords(Expr.Binary node, Operands sides) {
        if (!sides.either(Type.Clifford.class::isInstance)) return;
        throw new DiagnosticException(Diagnostic.error(
                        Kind.TYPE, node.operatorSpan(), "`" + node.operator().symbol() + "` does not work on Cliffords")
                .withHint(
                        "`g . f` is f and then g, `f ** g` is the two side by side, and `f p` applies f to a Pauli."));
    }

    private void rejectCoefficient(Expr.Binary node, Operands sides) {
        boolean hasNumber = sides.either(Types::isInteger) || isNonZero(node.left()) || isNonZero(node.right());
        if (!hasNumber || !sides.either(Arithmetic::isVectorOrPauli)) return;
        throw new DiagnosticException(
                Diagnostic.error(Kind.TYPE, node.operatorSpan(), "`*` cannot multiply a Pauli or a vector by a number")
                        .withHint(howToSign() + ", a power is `p^k`, and a multiple of a vector is `k .* v`."));
    }

    private static boolean isNonZero(Expr operand) {
        return operand instanceof Expr.Numeral numeral && numeral.value() != 0;
    }

    private String howToSign() {
        int d = inference.dimension.value();
        return d % 2 == 0 ? "The sign -1 is the phase `<" + d / 2 + "> p`" : "A phase is `<k> p`";
    }

    private Diagnostic signedPauli(Span span) {
        return Diagnostic.error(Kind.TYPE, span, "a Pauli cannot be negated with `-`")
                .withNote("`-` negates a vector, which has no phase.")
                .withHint(howToSign() + ", and the inverse is `p^-1`.");
    }
}
