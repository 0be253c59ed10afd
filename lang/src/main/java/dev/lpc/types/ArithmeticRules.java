package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Primitive;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.ir.Type;
import dev.lpc.syntax.Expr;
import dev.lpc.syntax.Operator;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The rules for {@code + - * .*}. They are on {@code Int}s unless an operand or the result says otherwise. */
final class ArithmeticRules {
    private final Elaborator rules;
    private final Inference inference;
    private final Type expected;

    ArithmeticRules(Elaborator rules) {
        this.rules = rules;
        this.inference = rules.inference();
        this.expected = rules.expected();
    }

    /** {@code a + b} or {@code a - b}, on numbers, outcomes or a linear type. */
    TypedExpr sum(Expr.Binary node) {
        Span span = node.span();
        boolean minus = node.operator() == Operator.MINUS;
        AlikeOperands sides = AlikeOperands.of(rules, node, linearHint());
        return inference.decide(span, expected, ConstraintSolver.Stage.FORM, () -> isDecided(node, sides), () -> {
            rejectCliffords(node, sides);
            if (isOn(DataType.OUTCOME, sides)) return outcomes(span, sides, minus);
            if (isOn(DataType.REAL, sides))
                return reals(span, minus ? ProcessPrimitive.SUBTRACT_REALS : ProcessPrimitive.ADD_REALS, sides);
            if (!isLinear(sides)) return integers(span, minus ? Primitive.SUBTRACT : Primitive.ADD, sides);
            return ruleCAdd(span, sides, minus);
        });
    }

    /** C-+: from Δ ⊢ a : α and Δ ⊢ b : α: Δ ⊢ {@code a + b} : α. A difference adds {@code -1 .* b}. */
    private TypedExpr ruleCAdd(Span span, AlikeOperands sides, boolean minus) {
        Type type = inference.linearFor(expected);
        PendingCore left = inference.convert(sides.left(), type);
        PendingCore operand = inference.convert(sides.right(), type);
        PendingCore right = minus ? negated(sides.right().span(), operand) : operand;
        return new TypedExpr(span, type, () -> new Core.Add(span, left.build(), right.build()));
    }

    /** From a : A: {@code -a} : A, for a number, an outcome or a linear type. A Pauli with a phase has no negative. */
    TypedExpr negate(Expr.Negate node) {
        Span span = node.span();
        if (node.operand() instanceof Expr.Numeral numeral)
            return rules.infer(new Expr.Numeral(span, -numeral.value()), expected);
        TypedExpr operand = rules.infer(node.operand(), linearHint());
        BooleanSupplier known = () -> !Types.isOpen(operand.type()) || !Types.isOpen(expected);
        return inference.decide(span, expected, ConstraintSolver.Stage.FORM, known, () -> {
            if (operand.type() instanceof Type.Pauli && !operand.phaseless())
                throw new DiagnosticException(signedPauli(span));
            TypedExpr zero = new TypedExpr(span, Type.Data.INT, () -> new Core.Number(span, 0));
            AlikeOperands sides = new AlikeOperands(zero, operand);
            if (isOn(DataType.OUTCOME, sides)) return multiple(span, () -> CoreBuilders.scalar(span, -1), operand);
            if (isOn(DataType.REAL, sides)) return reals(span, ProcessPrimitive.SUBTRACT_REALS, sides);
            if (!isLinear(sides)) return integers(span, Primitive.SUBTRACT, sides);
            Type type = inference.linearFor(expected);
            return new TypedExpr(span, type, negated(span, inference.convert(operand, type)));
        });
    }

    /** C-·: from Δ ⊢ r : Unit and Δ' ⊢ a : α: Δ, Δ' ⊢ {@code r .* a} : α. */
    TypedExpr ruleCScale(Expr.Binary node) {
        PendingCore scalar = rules.check(node.left(), Types.UNIT);
        Span span = node.span();
        if (expected.is(DataType.OUTCOME)) return multiple(span, scalar, rules.infer(node.right(), expected));
        Type type = inference.linearFor(expected);
        TypedExpr operand = rules.infer(node.right(), type);
        // Waiting tells inference less, so it is done only where the operand may turn out to be an outcome.
        BooleanSupplier known = () -> !Types.isOpen(operand.type()) || !Types.isOpen(expected) || !seesOutcomes();
        return inference.decide(
                span,
                expected,
                ConstraintSolver.Stage.FORM,
                known,
                () -> isOn(DataType.OUTCOME, new AlikeOperands(operand, operand))
                        ? multiple(span, scalar, operand)
                        : scaled(span, type, scalar, inference.convert(operand, type)));
    }

    private boolean seesOutcomes() {
        Stream<Type> locals = rules.scope()
                .locals()
                .flatMap(referent -> referent instanceof Referent.Local local
                        ? Stream.of(local.binder().declaredType())
                        : Stream.empty());
        return Stream.concat(inference.definitions.openTypes(), locals)
                .anyMatch(type -> Types.contains(type, part -> part.is(DataType.OUTCOME) || part.is(DataType.PROCESS)));
    }

    private boolean isOn(DataType kind, AlikeOperands sides) {
        return sides.either(type -> type.is(kind)) || (expected.is(kind) && !isLinear(sides));
    }

    private TypedExpr outcomes(Span span, AlikeOperands sides, boolean minus) {
        PendingCore left = inference.convert(sides.left(), Type.Data.OUTCOME);
        PendingCore right = minus
                ? multiple(span, () -> CoreBuilders.scalar(span, -1), sides.right())
                        .term()
                : inference.convert(sides.right(), Type.Data.OUTCOME);
        return new TypedExpr(
                span, Type.Data.OUTCOME, CoreBuilders.operation(span, ProcessPrimitive.ADD_OUTCOMES, left, right));
    }

    private TypedExpr multiple(Span span, PendingCore scalar, TypedExpr outcome) {
        PendingCore operand = inference.convert(outcome, Type.Data.OUTCOME);
        return new TypedExpr(
                span, Type.Data.OUTCOME, CoreBuilders.operation(span, ProcessPrimitive.SCALE_OUTCOME, scalar, operand));
    }

    private TypedExpr reals(Span span, ProcessPrimitive primitive, AlikeOperands sides) {
        PendingCore left = inference.convert(sides.left(), Type.Data.REAL);
        PendingCore right = inference.convert(sides.right(), Type.Data.REAL);
        return new TypedExpr(span, Type.Data.REAL, CoreBuilders.operation(span, primitive, left, right));
    }

    /** The condensed product of Paulis, or the product of numbers. */
    TypedExpr product(Expr.Binary node) {
        Span span = node.span();
        AlikeOperands sides = AlikeOperands.of(rules, node, inference.hintIfPauli(expected));
        return inference.decide(span, expected, ConstraintSolver.Stage.FORM, () -> isDecided(node, sides), () -> {
            rejectCliffords(node, sides);
            if (isOn(DataType.OUTCOME, sides)) {
                throw node.operatorSpan()
                        .refusal(Kind.TYPE, "`*` does not work on outcomes", "A multiple of an outcome is `k .* m`.");
            }
            if (isOn(DataType.REAL, sides)) return reals(span, ProcessPrimitive.MULTIPLY_REALS, sides);
            if (!isLinear(sides)) return integers(span, Primitive.MULTIPLY, sides);
            rejectCoefficient(node, sides);
            if (sides.either(ArithmeticRules::isVectorOrPauli) || isVectorOrPauli(expected)) {
                Type type = inference.pauliFor(expected);
                return OperatorRules.star(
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

    private boolean isDecided(Expr.Binary node, AlikeOperands sides) {
        return isLinear(sides)
                || expected.isInteger()
                || isOn(DataType.OUTCOME, sides)
                || isOn(DataType.REAL, sides)
                || (isKnown(node.left(), sides.left()) && isKnown(node.right(), sides.right()));
    }

    private static boolean isKnown(Expr operand, TypedExpr typed) {
        return operand instanceof Expr.Numeral || !typed.type().isUnknown();
    }

    private boolean isLinear(AlikeOperands sides) {
        return sides.either(Types::isLinearOrPauli) || isVectorOrPauli(expected);
    }

    private static boolean isVectorOrPauli(Type type) {
        return Types.isLinearOrPauli(type) && !type.isUnknown() && !type.head().equals(Types.UNIT);
    }

    private TypedExpr integers(Span span, Primitive primitive, AlikeOperands sides) {
        PendingCore left = inference.convert(sides.left(), Type.Data.INT);
        PendingCore right = inference.convert(sides.right(), Type.Data.INT);
        return new TypedExpr(span, Type.Data.INT, CoreBuilders.operation(span, primitive, left, right));
    }

    private static TypedExpr scaled(Span span, Type type, PendingCore scalar, PendingCore vector) {
        return new TypedExpr(span, type, () -> new Core.Scale(span, scalar.build(), vector.build()));
    }

    private static PendingCore negated(Span span, PendingCore vector) {
        return () -> new Core.Scale(span, CoreBuilders.scalar(span, -1), vector.build());
    }

    private static void rejectCliffords(Expr.Binary node, AlikeOperands sides) {
        if (!sides.either(Type.Clifford.class::isInstance)) return;
        throw new DiagnosticException(Diagnostic.error(
                        Kind.TYPE, node.operatorSpan(), "`" + node.operator().symbol() + "` does not work on Cliffords")
                .withHint(
                        "`g . f` is f and then g, `f ** g` is the two side by side, and `f p` applies f to a Pauli."));
    }

    private void rejectCoefficient(Expr.Binary node, AlikeOperands sides) {
        boolean hasNumber = sides.either(Type::isInteger) || isNonZero(node.left()) || isNonZero(node.right());
        if (!hasNumber || !sides.either(ArithmeticRules::isVectorOrPauli)) return;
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
