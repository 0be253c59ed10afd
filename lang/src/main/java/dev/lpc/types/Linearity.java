package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.Core;
import dev.lpc.types.LinearityErrors.Sharing;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The contexts of the paper's typing rules.
 * The parts of a sum, a product or a choice share one context; the parts of a multiple,
 * a power or a call divide theirs; classical terms get none.
 */
final class Linearity implements Core.Visitor<Uses> {
    private record Operand(Span span, Uses uses) {}

    private final ErrorCollector reporter;
    /** A clause is shared between the branches that reach it. */
    private final IdentityHashMap<Core, Uses> seen = new IdentityHashMap<>();
    /** One mistake gives one message, so a variable is reported once. */
    private final Set<Binder> faulty = new HashSet<>();

    Linearity(ErrorCollector reporter) {
        this.reporter = reporter;
    }

    /** Checks a definition's body. Only one in a {@code where} block can see a linear variable, and it may not use it. */
    void requireClosed(Core body) {
        classical("a `where` binding", body);
    }

    void requireClassicalSize(Core size) {
        classical("a size", size);
    }

    private Uses uses(Core term) {
        Uses uses = seen.get(term);
        if (uses == null) {
            uses = term.accept(this);
            seen.put(term, uses);
        }
        return uses;
    }

    /** From no linear variables ⊢ each term: none ⊢ the whole. */
    private Uses classical(String place, Core... terms) {
        for (Core term : terms) forbid(uses(term), place);
        return Uses.NONE;
    }

    private void forbid(Uses uses, String place) {
        uses.variables()
                .forEach((variable, used) -> report(variable, LinearityErrors.classical(variable, used, place)));
    }

    /** From Δ, x ⊢ body: Δ ⊢ the whole. Only a zero can leave x unused. */
    private Uses bind(Binder variable, Core body) {
        Uses uses = uses(body);
        if (!uses.absorbs() && !uses.variables().containsKey(variable)) {
            report(
                    variable,
                    LinearityErrors.unused(
                            variable, (body instanceof Core.Clause clause ? clause.body() : body).span()));
        }
        return uses.without(variable);
    }

    /** From Δ1 ⊢ left and Δ2 ⊢ right, with Δ1 and Δ2 disjoint: Δ1, Δ2 ⊢ the whole. */
    private Uses disjoint(Uses left, Uses right) {
        right.variables().forEach((variable, again) -> {
            Span first = left.variables().get(variable);
            if (first != null) report(variable, LinearityErrors.usedTwice(variable, first, again));
        });
        return left.union(right, left.absorbs() || right.absorbs());
    }

    /** From Δ ⊢ each term, with the same Δ: Δ ⊢ the whole. */
    private Uses shared(Sharing form, List<Core> terms) {
        return join(
                form,
                terms.stream().map(term -> new Operand(term.span(), uses(term))).toList());
    }

    private Uses join(Sharing form, List<Operand> parts) {
        Uses all = Uses.ANY;
        for (Operand part : parts) all = all.union(part.uses, all.absorbs() && part.uses.absorbs());
        for (Operand part : parts) {
            part.uses
                    .lacks(all)
                    .ifPresent(use -> report(
                            use.getKey(), LinearityErrors.uneven(form, part.span, use.getKey(), use.getValue())));
        }
        return all;
    }

    private void report(Binder variable, Diagnostic error) {
        if (faulty.add(variable)) reporter.report(error);
    }

    @Override
    public Uses number(Core.Number node) {
        return Uses.NONE;
    }

    @Override
    public Uses sizeOf(Core.SizeOf node) {
        return Uses.NONE;
    }

    /** C-var and L-var. */
    @Override
    public Uses local(Core.Local node) {
        return node.binder().isLinear() ? new Uses(Map.of(node.binder(), node.span()), false) : Uses.NONE;
    }

    @Override
    public Uses reference(Core.Reference node) {
        return Uses.NONE;
    }

    @Override
    public Uses lambda(Core.Lambda node) {
        return classical("a classical function", node.body());
    }

    @Override
    public Uses apply(Core.Apply node) {
        return classical("a call of a classical function", node.function(), node.argument());
    }

    @Override
    public Uses let(Core.Let node) {
        classical("a classical value", node.value());
        return uses(node.body());
    }

    /** The definitions themselves are checked on their own. */
    @Override
    public Uses where(Core.Where node) {
        return uses(node.body());
    }

    @Override
    public Uses construct(Core.Construct node) {
        node.fields().forEach(field -> classical("classical data", field));
        return Uses.NONE;
    }

    @Override
    public Uses match(Core.Match node) {
        String place = node.isConditional() ? "a condition" : "a classical pattern match";
        node.scrutinees().forEach(value -> classical(place, value));
        return shared(Sharing.BRANCHES, node.bodies());
    }

    @Override
    public Uses operation(Core.Operation node) {
        node.operands().forEach(operand -> classical("a comparison or a classical operation", operand));
        return Uses.NONE;
    }

    @Override
    public Uses processOperation(Core.ProcessOperation node) {
        node.operands().forEach(operand -> classical("a process or a classical operation", operand));
        return Uses.NONE;
    }

    @Override
    public Uses fit(Core.Fit node) {
        return classical("an index", node.value());
    }

    @Override
    public Uses literal(Core.Literal node) {
        return Uses.NONE;
    }

    @Override
    public Uses loaded(Core.Loaded node) {
        return Uses.NONE;
    }

    /** A Clifford is linear in its input and in nothing else. */
    @Override
    public Uses cliffordLambda(Core.CliffordLambda node) {
        forbid(bind(node.parameter(), node.body()), "another Clifford");
        node.parts().stream().skip(1).forEach(side -> classical("another Clifford", side));
        return Uses.NONE;
    }

    @Override
    public Uses clause(Core.Clause node) {
        return uses(node.body());
    }

    @Override
    public Uses unwritten(Core.Unwritten node) {
        return Uses.ANY;
    }

    @Override
    public Uses conjugate(Core.Conjugate node) {
        classical("the choice of a Clifford", node.clifford());
        return uses(node.pauli());
    }

    /** C-0. */
    @Override
    public Uses zero(Core.Zero node) {
        return Uses.ANY;
    }

    /** C-const. */
    @Override
    public Uses scalar(Core.Scalar node) {
        classical("an `Int`", node.integer());
        return node.integer() instanceof Core.Number number && number.value() == 0 ? Uses.ANY : Uses.NONE;
    }

    /** C-+. */
    @Override
    public Uses add(Core.Add node) {
        return shared(Sharing.SUM, List.of(node.left(), node.right()));
    }

    /** C-·. */
    @Override
    public Uses scale(Core.Scale node) {
        return disjoint(uses(node.scalar()), uses(node.vector()));
    }

    /** C-⊕. */
    @Override
    public Uses pair(Core.Pair node) {
        return shared(Sharing.PAIR, List.of(node.first(), node.second()));
    }

    /** C-λ. */
    @Override
    public Uses linearLambda(Core.LinearLambda node) {
        return bind(node.parameter(), node.body());
    }

    /** C-app. */
    @Override
    public Uses linearApply(Core.LinearApply node) {
        return disjoint(uses(node.function()), uses(node.argument()));
    }

    /** L-C. */
    @Override
    public Uses asPauli(Core.AsPauli node) {
        return uses(node.vector());
    }

    @Override
    public Uses asVector(Core.AsVector node) {
        return uses(node.pauli());
    }

    @Override
    public Uses omega(Core.Omega node) {
        return disjoint(uses(node.left()), uses(node.right()));
    }

    /** L-phase. */
    @Override
    public Uses phase(Core.Phase node) {
        return shared(Sharing.PHASE, List.of(node.scalar(), node.pauli()));
    }

    /** L-⋆. */
    @Override
    public Uses star(Core.Star node) {
        return shared(Sharing.PRODUCT, List.of(node.left(), node.right()));
    }

    @Override
    public Uses starOver(Core.StarOver node) {
        classical("a bound", node.count());
        return uses(node.body());
    }

    /** L-pow. */
    @Override
    public Uses pow(Core.Pow node) {
        return disjoint(uses(node.pauli()), uses(node.scalar()));
    }

    /** L-⊠-I1 and L-⊠-I2. */
    @Override
    public Uses inject(Core.Inject node) {
        classical("an index", node.index());
        return uses(node.part());
    }

    /** C-let and L-let. */
    @Override
    public Uses bind(Core.Bind node) {
        return disjoint(uses(node.value()), bind(node.binder(), node.body()));
    }

    /** L-Pauli-E. */
    @Override
    public Uses caseBasis(Core.CaseBasis node) {
        return disjoint(uses(node.pauli()), shared(Sharing.BRANCHES, List.of(node.x(), node.z())));
    }

    /** C-case and L-⊠-E. */
    @Override
    public Uses caseSplit(Core.CaseSplit node) {
        List<Operand> branches = node.allBranches().stream()
                .map(branch -> new Operand(branch.body().span(), bind(branch.part(), branch.body())))
                .toList();
        return disjoint(uses(node.scrutinee()), join(Sharing.BRANCHES, branches));
    }
}
