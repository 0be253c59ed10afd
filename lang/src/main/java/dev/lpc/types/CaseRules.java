package dev.lpc.types;

import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataPattern;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.syntax.Desugarer;
import dev.lpc.syntax.Expr;
import dev.lpc.syntax.Operator;
import dev.lpc.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rules for {@code let}, {@code case} and generators, on classical data, Paulis and vectors. */
final class CaseRules {
    private final Elaborator rules;
    private final Inference inference;
    private final Type expected;

    CaseRules(Elaborator rules) {
        this.rules = rules;
        this.inference = rules.inference();
        this.expected = rules.expected();
    }

    /** A case that is a Clifford's whole body may, like clauses, leave images to the compiler. */
    TypedExpr cases(Expr.Case node, boolean wholeBody) {
        // A Clifford in the first branch must not settle the type of a process in the second.
        if (Types.isOpen(expected) && new ProcessRules(rules).isProcess(node))
            inference.unify(node.span(), inference.anyProcess(), expected);
        int before = inference.linearUses.size();
        List<Pattern> patterns =
                node.alternatives().stream().map(Expr.Alternative::pattern).toList();
        boolean onVector = !(expected.head() instanceof Type.Pauli)
                && isWrittenAsVector(node.scrutinee())
                && patterns.stream().anyMatch(Patterns::isInjection);
        TypedExpr scrutinee =
                rules.infer(node.scrutinee(), onVector ? inference.solver.unknown(Sort.LINEAR) : inference.anyType());
        boolean splits = patterns.stream().anyMatch(pattern -> isLinear(pattern, scrutinee.type()));
        boolean linear = usesLinearVariable(before)
                && (Types.isLinearOrPauli(scrutinee.type()) || scrutinee.type().isUnknown());
        if (splits)
            return isOnPaulis(scrutinee.type(), patterns)
                    ? ruleLElimination(node, scrutinee, wholeBody)
                    : ruleCCase(node, scrutinee);
        if (patterns.size() == 1
                && (patterns.get(0) instanceof Pattern.Variable || patterns.get(0) instanceof Pattern.Wildcard)) {
            return binding(node, scrutinee, linear);
        }
        return classicalCase(node, scrutinee);
    }

    /** On numerals alone these forms wait for their context, which here is the patterns. */
    private static boolean isWrittenAsVector(Expr expr) {
        if (expr instanceof Expr.Negate negate) return isWrittenAsVector(negate.operand());
        if (expr instanceof Expr.Binary sum && (sum.operator() == Operator.PLUS || sum.operator() == Operator.MINUS)) {
            return isWrittenAsVector(sum.left()) && isWrittenAsVector(sum.right());
        }
        return expr instanceof Expr.Brackets brackets && brackets.items().size() == 2;
    }

    private boolean isLinear(Pattern pattern, Type scrutinee) {
        if (pattern instanceof Pattern.Constructor named && Patterns.isBasis(named)) {
            return rules.scope()
                    .find(named.name(), named.span())
                    .filter(Referent.Variant.class::isInstance)
                    .isEmpty();
        }
        return Patterns.isInjection(pattern) || (pattern instanceof Pattern.Numeral && scrutinee.equals(Types.UNIT));
    }

    private boolean usesLinearVariable(int since) {
        return inference.linearUses.subList(since, inference.linearUses.size()).stream()
                .anyMatch(used -> rules.scope()
                        .find(used.name(), used.span())
                        .filter(new Referent.Local(used)::equals)
                        .isPresent());
    }

    /** A let whose right side uses no linear variable is classical. */
    private TypedExpr binding(Expr.Case node, TypedExpr value, boolean linear) {
        Span span = node.span();
        Expr.Alternative only = node.alternatives().get(0);
        boolean named = only.pattern() instanceof Pattern.Variable;
        String name = named ? ((Pattern.Variable) only.pattern()).name() : "_";
        Binder binder = new Binder(name, only.pattern().span(), value.type(), linear);
        PendingCore body = rules.in(rules.scope().withBinders(named ? List.of(binder) : List.of()))
                .check(only.body(), expected);
        return new TypedExpr(span, expected, () -> {
            Core bound = value.term().build();
            return linear && Types.isLinearOrPauli(binder.type())
                    ? ruleLet(node, binder, bound, body.build())
                    : new Core.Let(span, binder, bound, body.build());
        });
    }

    /** C-let and L-let: from Δ ⊢ a : α and Δ', x : α ⊢ b : β: Δ, Δ' ⊢ {@code let x = a in b} : β. */
    private Core ruleLet(Expr.Case node, Binder binder, Core value, Core body) {
        Core bound = value;
        if (binder.type() instanceof Type.Pauli pauli && !(expected.head() instanceof Type.Pauli)) {
            // The body has nowhere to take the phase.
            Span place = node.scrutinee().span();
            bound = new Core.AsPauli(place, new Core.AsVector(place, value), pauli.shape());
        }
        return Types.isLinearOrPauli(expected)
                ? new Core.Bind(node.span(), binder, bound, body)
                : new Core.Let(node.span(), binder, bound, body);
    }

    /** From e : A and, for each row, p : A and b : B under the variables of p: {@code case e of { p -> b }} : B. */
    private TypedExpr classicalCase(Expr.Case node, TypedExpr scrutinee) {
        Span span = node.span();
        List<MatchRow> rows = new ArrayList<>();
        for (Expr.Alternative alternative : node.alternatives()) {
            Patterns patterns = new Patterns(rules);
            DataPattern pattern = patterns.classical(alternative.pattern(), scrutinee.type());
            Elaborator inside = rules.in(patterns.scope());
            rows.add(row(inside, alternative, List.of(pattern), List.of(), body -> inside.check(body, expected)));
        }
        Binder value = new Binder("x", scrutinee.span(), scrutinee.type(), false);
        return new TypedExpr(span, expected, () -> {
            Core subject = scrutinee.term().build();
            Core tree =
                    compile(node, new CaseTree(span, rows, List.of(value), expected, CaseTree.Gap.ERROR), List.of());

            if (tree instanceof Core.Match match
                    && rows.stream().noneMatch(MatchRow::canFail)
                    && !match.scrutinees().isEmpty()
                    && match.scrutinees().get(0).isVariable(value)) {
                return new Core.Match(span, List.of(subject), match.alternatives(), match.otherwise());
            }
            return new Core.Let(span, value, subject, tree);
        });
    }

    /** From xs : List A, p : A and, under the variables of p, b : List B: a generator {@code p <- xs} around b : List B. */
    TypedExpr generate(Expr.Generate node) {
        Span span = node.span();
        Type item = inference.anyType();
        PendingCore items = rules.check(node.items(), Type.Data.list(item));
        Patterns patterns = new Patterns(rules);
        DataPattern pattern = patterns.classical(node.pattern(), item);
        Type list = inference.listFor(expected);
        PendingCore body = rules.in(patterns.scope()).check(node.body(), list);
        TypedExpr concatMap = rules.infer(new Expr.Name(span, Desugarer.PRELUDE + "concatMap"));
        Type onList = new Type.Function(Type.Data.list(item), list);
        inference.unify(span, concatMap.type(), new Type.Function(new Type.Function(item, list), onList));
        return new TypedExpr(span, list, () -> {
            Core each = orNothing(span, pattern, item, body.build());
            return new Core.Apply(span, new Core.Apply(span, concatMap.term().build(), each), items.build());
        });
    }

    /** {@code \x -> case x of { p -> body | _ -> [] }}. */
    private static Core orNothing(Span span, DataPattern pattern, Type item, Core body) {
        if (pattern instanceof DataPattern.Bound bound) return new Core.Lambda(span, bound.binder(), body);
        Binder x = new Binder("x", span, item, false);
        List<Core.Alternative> only = List.of(new Core.Alternative(List.of(pattern), body));
        Core nothing = new Core.Construct(span, Constructor.NIL, List.of());
        return new Core.Lambda(span, x, new Core.Match(span, List.of(new Core.Local(span, x)), only, nothing));
    }

    /** Whether this is λP's case, whose branches are Paulis, rather than λC's, whose branches add up. */
    private boolean isOnPaulis(Type scrutinee, List<Pattern> patterns) {
        if (Types.isLinear(expected)) return false;
        if (scrutinee.isUnknown()) return !Types.isLinear(scrutinee);
        Optional<Type> shape = Types.shapeOf(Types.withoutPhase(scrutinee));
        if (shape.isEmpty()) return !Types.isLinear(scrutinee);
        if (patterns.stream().anyMatch(pattern -> reachesScalars(pattern, shape.get()))) return false;
        return scrutinee instanceof Type.Pauli
                || expected.head() instanceof Type.Pauli
                || patterns.stream().anyMatch(Patterns::isBasis);
    }

    private static boolean reachesScalars(Pattern pattern, Type shape) {
        if (pattern instanceof Pattern.Slot slot) {
            return ShapeFactors.slots(shape)
                    .filter(slots -> reachesScalars(slot.part(), slots.base()))
                    .isPresent();
        }
        if (!(pattern instanceof Pattern.Half half)) return false;
        return ShapeFactors.halves(shape)
                .map(halves -> reachesScalars(half.part(), half.second() ? halves.second() : halves.first()))
                .orElse(ShapeFactors.same(shape, Types.QUDIT) && !Patterns.isBasis(half.part()));
    }

    /**
     * C-case: from Δ ⊢ a : α1 ⊕ α2 and Δ', xi : αi ⊢ bi : β: Δ, Δ' ⊢ {@code case a of { in1 x1 -> b1 | in2 x2 -> b2 }} : β.
     */
    private TypedExpr ruleCCase(Expr.Case node, TypedExpr scrutinee) {
        Type type = inference.linearFor(scrutinee.type());
        return linearCase(node, scrutinee, type, inference.linearFor(expected), CaseTree.Gap.ZERO);
    }

    /**
     * L-Pauli-E: from Θ ⊢ t : Pauli, Θ' ⊢ tx : σ and Θ' ⊢ tz : σ: Θ, Θ' ⊢ {@code case t of { X -> tx | Z -> tz }} : σ.
     *
     * <p>L-⊠-E: from Θ ⊢ t : τ1 ⊠ τ2 and Θ', xi : τi ⊢ ti : σ: Θ, Θ' ⊢ {@code case t of { in1 x1 -> t1 | in2 x2 -> t2 }} : σ.
     *
     * <p>Patterns nest, so one case may use both. {@link CaseTree} takes it apart.
     */
    private TypedExpr ruleLElimination(Expr.Case node, TypedExpr scrutinee, boolean wholeBody) {
        Type type = inference.pauliFor(scrutinee.type());
        CaseTree.Gap gap = wholeBody ? CaseTree.Gap.COMPLETED : CaseTree.Gap.ERROR;
        return linearCase(node, scrutinee, type, inference.pauliFor(expected), gap);
    }

    private TypedExpr linearCase(Expr.Case node, TypedExpr scrutinee, Type type, Type result, CaseTree.Gap gap) {
        Span span = node.span();
        PendingCore value = inference.convert(scrutinee, type);
        List<MatchRow> rows = new ArrayList<>();
        for (Expr.Alternative alternative : node.alternatives()) {
            Patterns patterns = new Patterns(rules);
            LinearPattern pattern = patterns.linear(alternative.pattern(), type);
            Elaborator inside = rules.in(patterns.scope());
            rows.add(row(
                    inside,
                    alternative,
                    List.of(),
                    List.of(pattern),
                    body -> gap == CaseTree.Gap.COMPLETED && body instanceof Expr.Auto
                            ? null
                            : inside.check(body, result)));
        }

        return new TypedExpr(
                span,
                result,
                () -> compile(node, new CaseTree(span, rows, List.of(), result, gap), List.of(value.build())));
    }

    private static MatchRow row(
            Elaborator inside,
            Expr.Alternative alternative,
            List<DataPattern> classical,
            List<LinearPattern> linear,
            Function<Expr, @Nullable PendingCore> check) {
        if (!(alternative.body() instanceof Expr.Guarded guarded))
            return new MatchRow(alternative.span(), classical, linear, check.apply(alternative.body()));
        return new CheckedGuards(inside, guarded, guard -> check.apply(guard.body()), UnaryOperator.identity())
                .row(alternative.span(), classical, linear);
    }

    private Core compile(Expr.Case node, CaseTree tree, List<Core> linear) {
        Core compiled = tree.compile(linear);
        Span head = node.span()
                .source()
                .span(node.span().start(), node.scrutinee().span().end());
        CoverageWarnings.report(
                inference.reporter, head, "", "this `" + node.keyword() + "`", tree, patterns -> patterns.get(0));
        return compiled;
    }
}
