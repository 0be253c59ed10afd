package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Primitive;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.syntax.Expr;
import java.util.Optional;

/** The rules for calls, and for the forms that look like calls: injections, omega, pow and star. */
final class ApplicationRules {
    private static final String PLACE_A_GATE = "Place a gate on a register with `on 0 qft` or `on2 0 1 cnot`.";

    private final Elaborator rules;
    private final Inference inference;

    ApplicationRules(Elaborator rules) {
        this.rules = rules;
        this.inference = rules.inference();
    }

    TypedExpr apply(Expr.Apply node) {
        if (node.function() instanceof Expr.Half || node.function() instanceof Expr.Slot) {
            return new InjectionRules(rules, node.function()).of(node.span(), node.argument());
        }
        return builtIn(node).orElseGet(() -> call(node.span(), rules.infer(node.function()), node.argument()));
    }

    private Optional<TypedExpr> builtIn(Expr.Apply node) {
        if (!(node.function() instanceof Expr.Apply inner && inner.function() instanceof Expr.Name name))
            return Optional.empty();
        Referent referent = rules.scope().find(name.name(), name.span()).orElse(null);
        if (!(referent instanceof Declared declared && declared.isPrelude(name.name()))) return Optional.empty();
        Span span = node.span();
        Expr first = inner.argument();
        Expr second = node.argument();
        return Optional.ofNullable(
                switch (name.name()) {
                    case "omega" -> omega(span, first, second);
                    case "pow" -> new OperatorRules(rules).power(span, first, second);
                    case "star" -> star(span, first, second);
                    case "div" -> division(span, Primitive.DIV, first, second);
                    case "mod" -> division(span, Primitive.MOD, first, second);
                    default -> null;
                });
    }

    /** From t : τ and u : τ: {@code omega t u} : Unit. */
    private TypedExpr omega(Span span, Expr first, Expr second) {
        Type type = inference.anyPauli();
        PendingCore left = rules.check(first, type);
        PendingCore right = rules.check(second, type);
        return new TypedExpr(span, Types.UNIT, () -> new Core.Omega(span, left.build(), right.build()));
    }

    /** From r : Int and, for j : Int, t : τ: {@code star r (\j -> t)} : τ. */
    private TypedExpr star(Span span, Expr bound, Expr function) {
        PendingCore count = rules.check(bound, Type.Data.INT);
        Type.Pauli type = inference.pauliFor(rules.expected());
        PendingCore factors = rules.check(function, new Type.Function(Type.Data.INT, type));
        return new TypedExpr(span, type, () -> {
            Core built = factors.build();
            Binder index = built instanceof Core.Lambda lambda
                    ? lambda.parameter()
                    : new Binder("j", span, Type.Data.INT, false);
            Core body = built instanceof Core.Lambda lambda
                    ? lambda.body()
                    : new Core.Apply(function.span(), built, new Core.Local(span, index));
            return new Core.StarOver(
                    span, count.build(), index, body, type.shape().solved());
        });
    }

    /** From a : Int and b : Int: {@code div a b} : Int, and likewise {@code mod a b}. */
    private TypedExpr division(Span span, Primitive primitive, Expr first, Expr second) {
        return new TypedExpr(
                span,
                Type.Data.INT,
                CoreBuilders.operation(
                        span, primitive, rules.check(first, Type.Data.INT), rules.check(second, Type.Data.INT)));
    }

    private TypedExpr call(Span span, TypedExpr function, Expr argument) {
        if (function.type() instanceof Type.Clifford && numbersQudits(argument)) {
            throw new DiagnosticException(Diagnostic.error(
                            Kind.TYPE, argument.span(), "a Clifford is applied to a Pauli, not to qudit numbers")
                    .withHint(PLACE_A_GATE));
        }
        // The numeral 0 would pass as the identity.
        if (argument instanceof Expr.Numeral qudit
                && hintFor(function.type()).head() instanceof Type.Pauli
                && Types.givesProcess(function.type())) {
            throw qudit.span()
                    .refusal(
                            Kind.TYPE,
                            "this needs a Pauli, not a qudit number",
                            "Z on that qudit is `(in " + qudit.value() + " Z)`.");
        }
        inference.expectations.fromFunction(argument, function);
        int uses = inference.linearUses.size();
        TypedExpr value = rules.infer(argument, hintFor(function.type()));
        boolean linear = inference.linearUses.size() > uses;
        return inference.decide(
                span,
                rules.expected(),
                ConstraintSolver.Stage.FORM,
                () -> !function.type().isUnknown(),
                () -> {
                    if (function.type().isUnknown())
                        inference.unify(function.span(), function.type(), guess(function, value, linear));
                    return call(span, function, value);
                });
    }

    /** As in Qiskit's {@code h(1)} and {@code cx(0, 1)}. A lone 0 is the zero vector. */
    private static boolean numbersQudits(Expr argument) {
        if (argument instanceof Expr.Numeral numeral) return numeral.value() != 0;
        return argument instanceof Expr.Tuple tuple
                && !tuple.items().isEmpty()
                && tuple.items().stream().allMatch(Expr.Numeral.class::isInstance);
    }

    /** What it takes. */
    Type hintFor(Type function) {
        if (function instanceof Type.Function classical) return classical.parameter();
        if (function instanceof Type.Clifford clifford) return new Type.Pauli(clifford.input());
        if (!(function instanceof Type.Linear linear)) return inference.anyType();
        return Types.shapeOf(linear.input()).<Type>map(Type.Pauli::new).orElse(linear.input());
    }

    /** Only a Clifford or a linear function can take a linear variable. */
    private Type guess(TypedExpr function, TypedExpr argument, boolean linear) {
        if (linear && argument.type() instanceof Type.Pauli) return inference.anyClifford();
        if (Types.isLinear(function.type()) || (linear && Types.isLinear(argument.type()))) {
            return new Type.Linear(inference.solver.unknown(Sort.LINEAR), inference.solver.unknown(Sort.LINEAR));
        }
        return new Type.Function(inference.anyType(), inference.anyType());
    }

    /** From f : A → B and a : A: {@code f a} : B, for a classical function, a Clifford or a linear function. */
    TypedExpr call(Span span, TypedExpr function, TypedExpr argument) {
        PendingCore callee = function.term();
        if (function.type() instanceof Type.Function type) {
            PendingCore value = inference.convert(argument, type.parameter());
            return new TypedExpr(span, type.result(), () -> new Core.Apply(span, callee.build(), value.build()));
        }
        if (function.type() instanceof Type.Clifford type) {
            PendingCore value = inference.convert(argument, new Type.Pauli(type.input()));
            return new TypedExpr(
                    span, new Type.Pauli(type.output()), () -> new Core.Conjugate(span, callee.build(), value.build()));
        }
        if (function.type() instanceof Type.Linear type) return ruleCApp(span, callee, type, argument);
        throw new DiagnosticException(notCallable(function, argument));
    }

    /** C-app: from Δ ⊢ f : α ⊸ β and Δ' ⊢ a : α: Δ, Δ' ⊢ {@code f a} : β. */
    private TypedExpr ruleCApp(Span span, PendingCore function, Type.Linear type, TypedExpr argument) {
        PendingCore value = inference.conversions.dropPhase(argument, type.input());
        return new TypedExpr(
                span,
                type.output(),
                () -> new Core.LinearApply(span, function.build(), value.build(), (Type.Linear) type.solved()));
    }

    private static Diagnostic notCallable(TypedExpr function, TypedExpr argument) {
        Type type = function.type();
        Diagnostic error = Diagnostic.error(
                        Kind.TYPE, function.span(), "this is " + Mismatch.describe(type) + ", so it takes no argument")
                .withRelated(argument.span(), "this would be its argument");
        Span next = argument.span();
        if (type.is(DataType.PROCESS)
                && next.source().lineStart(next.start()) > function.span().start()) {
            return error.withHint("If it is the next statement, line it up with the one above.");
        }
        if (type instanceof Type.Pauli && argument.type() instanceof Type.Pauli) {
            return error.withHint("Multiply Paulis with `p *.* q`, or put them side by side with `p ** q`.");
        }
        if (type instanceof Type.Pauli && function.span().text().endsWith(" 0")) return error.withHint(PLACE_A_GATE);
        if (type instanceof Type.Pauli) {
            return error.withHint("`in i p` puts a Pauli on qudit i. An argument of several words needs parentheses.");
        }
        if (type instanceof Type.Data data && data.type().equals(DataType.LIST)) {
            return error.withHint("Item i of a list is `at list i`.");
        }
        return error;
    }
}
