package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Primitive;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.ir.Split;
import dev.lpc.ir.Type;
import dev.lpc.syntax.Expr;
import dev.lpc.syntax.Operator;
import dev.lpc.syntax.Pattern;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rules for infix forms. Those of {@code + - * .*} are in {@link ArithmeticRules}. */
final class OperatorRules {
    private final Elaborator rules;
    private final Inference inference;
    private final Type expected;

    OperatorRules(Elaborator rules) {
        this.rules = rules;
        this.inference = rules.inference();
        this.expected = rules.expected();
    }

    /** A built-in operator in parentheses, such as {@code (+)}, is {@code \x y -> x + y}. */
    static Optional<Expr> asFunction(Expr.Name name, TypingScope scope) {
        Span span = name.span();
        for (Operator operator : Operator.values()) {
            if (!operator.symbol().equals(name.name()) || isDefined(operator, span, scope)) continue;
            Expr body = new Expr.Binary(span, operator, span, new Expr.Name(span, "x"), new Expr.Name(span, "y"));
            return Optional.of(new Expr.Lambda(
                    span, List.of(new Pattern.Variable(span, "x"), new Pattern.Variable(span, "y")), body));
        }
        return Optional.empty();
    }

    TypedExpr binary(Expr.Binary node) {
        Optional<TypedExpr> redefined = redefined(node);
        if (redefined.isPresent()) return redefined.get();
        return switch (node.operator()) {
            case PLUS, MINUS -> new ArithmeticRules(rules).sum(node);
            case TIMES -> new ArithmeticRules(rules).product(node);
            case SCALE -> new ArithmeticRules(rules).ruleCScale(node);
            case STAR -> ruleLStar(node);
            case POWER -> power(node.span(), node.left(), node.right());
            case TENSOR -> tensor(node);
            case APPEND, DIVIDE -> call(node);
            case COMPOSE -> new CompositionRules(rules, node).compose();
            case CONS -> cons(node);
            case EQUAL, UNEQUAL -> equality(node);
            case LESS, AT_MOST, GREATER, AT_LEAST -> order(node);
            case AND, OR -> logic(node);
        };
    }

    /** A file's own operator replaces the built-in one. Its own {@code **} does so on Cliffords only. */
    private Optional<TypedExpr> redefined(Expr.Binary node) {
        if (node.operator() == Operator.TENSOR || node.operator() == Operator.CONS) return Optional.empty();
        return isDefined(node.operator(), node.operatorSpan(), rules.scope())
                ? Optional.of(call(node))
                : Optional.empty();
    }

    /** The prelude's {@code .} is only the Cliffords' half of the built-in one. */
    private static boolean isDefined(Operator operator, Span span, TypingScope scope) {
        return scope.find(operator.symbol(), span)
                .filter(found -> !(found instanceof Declared declared && declared.isPrelude(".")))
                .isPresent();
    }

    /** {@code a op b} is {@code (op) a b}. */
    private TypedExpr call(Expr.Binary node) {
        Expr function = new Expr.Name(node.operatorSpan(), node.operator().symbol());
        return rules.infer(
                new Expr.Apply(node.span(), new Expr.Apply(node.span(), function, node.left()), node.right()),
                expected);
    }

    /** L-phase: from Θ ⊢ a : Unit and Θ ⊢ t : τ: Θ ⊢ {@code <a> t} : τ. */
    TypedExpr ruleLPhase(Expr.Phase node) {
        PendingCore scalar = rules.check(node.phase(), Types.UNIT);
        Type type = inference.pauliFor(expected);
        PendingCore pauli = rules.check(node.pauli(), type);
        return new TypedExpr(node.span(), type, () -> new Core.Phase(node.span(), scalar.build(), pauli.build()));
    }

    /** L-⋆: from Θ ⊢ t : τ and Θ ⊢ u : τ: Θ ⊢ {@code t *.* u} : τ. */
    private TypedExpr ruleLStar(Expr.Binary node) {
        Type type = inference.pauliFor(expected);
        return star(node.span(), type, rules.check(node.left(), type), rules.check(node.right(), type));
    }

    static TypedExpr star(Span span, Type type, PendingCore left, PendingCore right) {
        return new TypedExpr(span, type, () -> new Core.Star(span, left.build(), right.build()));
    }

    /** A power of a Pauli, a Clifford or a number. */
    TypedExpr power(Span span, Expr base, Expr exponent) {
        TypedExpr value = rules.infer(base, inference.hintIfPauli(expected));
        TypedExpr times = rules.infer(exponent, value.type() instanceof Type.Pauli ? Types.UNIT : inference.anyType());
        BooleanSupplier known = () -> !value.type().isUnknown() || !expected.isUnknown();
        return inference.decide(span, expected, ConstraintSolver.Stage.FORM, known, () -> {
            Type kind = value.type().isUnknown() ? expected.head() : value.type();
            if (kind instanceof Type.Clifford) return repeat(span, value, times, isMinusOne(exponent));
            if (kind.is(DataType.REAL) || (kind.isInteger() && expected.is(DataType.REAL))) {
                return new TypedExpr(
                        span,
                        Type.Data.REAL,
                        CoreBuilders.operation(
                                span,
                                ProcessPrimitive.RAISE_REAL,
                                inference.convert(value, Type.Data.REAL),
                                inference.convert(times, Type.Data.INT)));
            }
            if (kind.isUnknown() || kind.isInteger() || kind.equals(Types.UNIT)) {
                PendingCore raised = CoreBuilders.operation(
                        span,
                        Primitive.RAISE,
                        inference.convert(value, Type.Data.INT),
                        inference.convert(times, Type.Data.INT));
                return new TypedExpr(span, Type.Data.INT, raised);
            }
            return ruleLPow(span, inference.pauliFor(kind), value, times);
        });
    }

    /** L-pow: from Θ ⊢ t : τ and Θ' ⊢ a : Unit: Θ, Θ' ⊢ {@code pow(t, a)} : τ. */
    private TypedExpr ruleLPow(Span span, Type type, TypedExpr base, TypedExpr exponent) {
        PendingCore pauli = inference.convert(base, type);
        PendingCore scalar = inference.convert(exponent, Types.UNIT);
        return new TypedExpr(span, type, () -> new Core.Pow(span, pauli.build(), scalar.build()));
    }

    private static boolean isMinusOne(Expr exponent) {
        return exponent instanceof Expr.Negate negate
                && negate.operand() instanceof Expr.Numeral one
                && one.value() == 1;
    }

    /** From f : τ ⊸ τ and k : Int: {@code f^k} : τ ⊸ τ. From f : τ ⊸ σ, of equal sizes: {@code f^-1} : σ ⊸ τ. */
    private TypedExpr repeat(Span span, TypedExpr value, TypedExpr times, boolean inverse) {
        Type.Clifford type = inference.anyClifford();
        PendingCore clifford = inference.convert(value, type);
        PendingCore count = inference.convert(times, Type.Data.INT);
        if (inverse) {
            inference.requireEqualSizes(value.span(), type);
            return new TypedExpr(
                    span,
                    new Type.Clifford(/* input= */ type.output(), /* output= */ type.input()),
                    CoreBuilders.operation(span, Primitive.INVERSE, clifford));
        }
        inference.unifier.shapes(
                type.input(),
                type.output(),
                new Blame(
                        span,
                        () -> Diagnostic.error(
                                        Kind.TYPE,
                                        value.span(),
                                        "only a Clifford from a type to itself can be repeated")
                                .labelled("this has type " + Types.quoted(type))));
        return new TypedExpr(span, type, CoreBuilders.operation(span, Primitive.REPEAT, clifford, count));
    }

    /** On Paulis, {@code in1 t *.* in2 u}. On Cliffords, the function {@code (**)}. */
    private TypedExpr tensor(Expr.Binary node) {
        TypedExpr left = factor(node.left());
        TypedExpr right = factor(node.right());
        Supplier<Optional<Type>> kind = () -> Stream.of(left.type(), right.type(), expected.head())
                .filter(type -> !type.isUnknown())
                .findFirst();
        return inference.decide(
                node.span(),
                expected,
                ConstraintSolver.Stage.FORM,
                () -> kind.get().isPresent(),
                () -> {
                    if (kind.get().filter(Type::isInteger).isPresent() || isExponent(node.right())) {
                        throw new DiagnosticException(Diagnostic.error(
                                        Kind.TYPE,
                                        node.operatorSpan(),
                                        "`**` puts Paulis or Cliffords side by side, but here it has a number")
                                .withHint("A power is `a^k`."));
                    }
                    if (kind.get().filter(type -> !Types.isLinearOrPauli(type)).isEmpty())
                        return sideBySide(node.span(), left, right);
                    ApplicationRules calls = new ApplicationRules(rules);
                    TypedExpr function = rules.infer(new Expr.Name(node.operatorSpan(), "**"));
                    return calls.call(node.span(), calls.call(node.span(), function, left), right);
                });
    }

    private static boolean isExponent(Expr operand) {
        return operand instanceof Expr.Negate negate
                ? isExponent(negate.operand())
                : operand instanceof Expr.Numeral numeral && numeral.value() != 0;
    }

    /** An {@code I} written as an operand of {@code **} is one qudit. */
    private TypedExpr factor(Expr operand) {
        TypedExpr factor = rules.infer(operand);
        Expr bare = operand;
        while (bare instanceof Expr.Phase phase) bare = phase.pauli();
        if (bare instanceof Expr.Name name
                && name.name().equals("I")
                && factor.type() instanceof Type.Pauli pauli
                && pauli.shape().isUnknown()) {
            inference.unify(operand.span(), pauli, new Type.Pauli(Types.QUDIT));
        }
        return factor;
    }

    /** From t : τ and u : σ: {@code t ** u} : τ ** σ. */
    private TypedExpr sideBySide(Span span, TypedExpr left, TypedExpr right) {
        Type.Pauli first = inference.pauliFor(left.type());
        Type.Pauli second = inference.pauliFor(right.type());
        PendingCore a = inference.convert(left, first);
        PendingCore b = inference.convert(right, second);
        Type whole = new Type.Pauli(new Type.Tensor(first.shape(), second.shape()));
        return new TypedExpr(span, whole, () -> {
            Split split = new Split.Halves(whole, first, second).solved();
            return new Core.Star(
                    span,
                    new Core.Inject(left.span(), split, new Core.Number(span, 0), a.build()),
                    new Core.Inject(right.span(), split, new Core.Number(span, 1), b.build()));
        });
    }

    /** From x : A and xs : List A: {@code x : xs} : List A. */
    private TypedExpr cons(Expr.Binary node) {
        Type.Data list = inference.listFor(expected);
        List<PendingCore> fields =
                List.of(rules.check(node.left(), list.arguments().get(0)), rules.check(node.right(), list));
        return new TypedExpr(
                node.span(),
                list,
                () -> new Core.Construct(node.span(), Constructor.CONS, PendingCore.buildAll(fields)));
    }

    /** Both sides are converted to the wider of their two types. */
    private TypedExpr equality(Expr.Binary node) {
        Span span = node.span();
        AlikeOperands sides = AlikeOperands.of(rules, node, inference.anyType());
        TypedExpr left = sides.left();
        TypedExpr right = sides.right();
        BooleanSupplier known = () -> !left.type().isUnknown() && !right.type().isUnknown();
        PendingCore equal = inference.solver.once(span, ConstraintSolver.Stage.FORM, known, () -> {
            boolean rightIsWider = left.type().isUnknown()
                    || (left.type().isInteger()
                            && (right.type().equals(Types.UNIT) || right.type().is(DataType.REAL)))
                    || right.type().is(DataType.PROCESS)
                    || right.type().is(DataType.OUTCOME)
                    || (Types.isLinear(left.type()) && right.type() instanceof Type.Pauli);
            Type wider = rightIsWider ? right.type() : left.type();
            Type type = wider.isInteger() ? Type.Data.INT : wider;
            requireNoOutcome(node, type);
            PendingCore comparison = CoreBuilders.operation(
                    span, Primitive.EQUAL, inference.convert(left, type), inference.convert(right, type));
            return () -> {
                requireNoOutcome(node, type);
                requireComparable(node, type);
                return comparison.build();
            };
        });
        if (node.operator() == Operator.EQUAL) return new TypedExpr(span, Type.Data.BOOL, equal);
        return new TypedExpr(
                span,
                Type.Data.BOOL,
                () -> Core.Match.conditional(
                        span, equal.build(), CoreBuilders.truth(span, false), CoreBuilders.truth(span, true)));
    }

    /** The outcomes in the result of a process are compared with it. */
    private static void requireNoOutcome(Expr.Binary node, Type type) {
        if (type.is(DataType.OUTCOME))
            throw node.span().refusal(Kind.TYPE, "outcomes cannot be compared", DataType.HOW_TO_USE_OUTCOMES);
        if (type.isContainer()) type.head().parts().forEach(part -> requireNoOutcome(node, part));
    }

    private static void requireComparable(Expr.Binary node, Type type) {
        if (!Types.contains(type, Type.Function.class::isInstance)) return;
        throw new DiagnosticException(
                Diagnostic.error(Kind.TYPE, node.operatorSpan(), "classical functions cannot be compared")
                        .withRelated(node.left().span(), "this has type " + Types.quoted(type))
                        .withHint("Give both sides their arguments first."));
    }

    /** From a : Int and b : Int: {@code a < b} : Bool, and likewise for reals and the other three orders. */
    private TypedExpr order(Expr.Binary node) {
        Span span = node.span();
        TypedExpr first = number(node.left());
        TypedExpr second = number(node.right());
        boolean onReals = first.type().is(DataType.REAL) || second.type().is(DataType.REAL);
        PendingCore left = onReals
                ? CoreBuilders.operation(
                        span,
                        ProcessPrimitive.COMPARE_REALS,
                        inference.convert(first, Type.Data.REAL),
                        inference.convert(second, Type.Data.REAL))
                : first.term();
        PendingCore right = onReals ? () -> new Core.Number(span, 0) : second.term();
        Operator operator = node.operator();
        Primitive test = operator == Operator.LESS || operator == Operator.GREATER ? Primitive.LESS : Primitive.AT_MOST;
        boolean mirrored = operator == Operator.GREATER || operator == Operator.AT_LEAST;
        return new TypedExpr(
                node.span(),
                Type.Data.BOOL,
                CoreBuilders.operation(node.span(), test, mirrored ? right : left, mirrored ? left : right));
    }

    private TypedExpr number(Expr operand) {
        TypedExpr typed = rules.infer(operand, Type.Data.INT);
        return typed.type().is(DataType.REAL)
                ? typed
                : new TypedExpr(typed.span(), Type.Data.INT, inference.convert(typed, Type.Data.INT));
    }

    /** From a : Bool and b : Bool: {@code a && b} : Bool. It is an {@code if}, as is {@code a || b}. */
    private TypedExpr logic(Expr.Binary node) {
        Span span = node.span();
        PendingCore left = rules.check(node.left(), Type.Data.BOOL);
        PendingCore right = rules.check(node.right(), Type.Data.BOOL);
        PendingCore term = node.operator() == Operator.AND
                ? () -> Core.Match.conditional(span, left.build(), right.build(), CoreBuilders.truth(span, false))
                : () -> Core.Match.conditional(span, left.build(), CoreBuilders.truth(span, true), right.build());
        return new TypedExpr(span, Type.Data.BOOL, term);
    }
}
