package dev.lpc.trace;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.ClauseEntry;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataPattern;
import dev.lpc.ir.Definition;
import dev.lpc.ir.Type;
import dev.lpc.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the body of one instance of a definition into a {@link StepTerm}. A {@code where} block leaves no trace: each use of
 * one of its names carries the variables that the block can see, so substitution reaches them.
 */
final class CoreToStepTerm implements Core.Visitor<StepTerm> {
    private final Dimension dimension;
    private final ReductionBudget budget;
    private final Instance instance;
    private final Map<Definition, List<Binder>> whereScopes;
    private final List<Binder> scope;
    /** The positions of the clauses whose order decides which images hold. */
    private final Map<Span, Integer> positions = new HashMap<>();

    CoreToStepTerm(
            Dimension dimension, ReductionBudget budget, Instance instance, Map<Definition, List<Binder>> whereScopes) {
        this.dimension = dimension;
        this.budget = budget;
        this.instance = instance;
        this.whereScopes = whereScopes;
        this.scope = new ArrayList<>(instance.captured());
    }

    StepTerm translate(Core term) {
        budget.spend(1);
        StepTerm result = term.accept(this);
        for (Variable size : SizedTerms.sizesIn(result))
            result = SizedTerms.of(result, size, translate(size.value().orElseThrow()));
        return result;
    }

    private List<StepTerm> translateAll(List<Core> terms) {
        return terms.stream().map(this::translate).toList();
    }

    private StepTerm of(TermKind form, Core... parts) {
        return new StepTerm(form, null, translateAll(List.of(parts)));
    }

    /** A body under a binding for each variable, the first outermost. */
    private StepTerm under(List<Binder> binders, Core body) {
        scope.addAll(binders);
        StepTerm term = translate(body);
        for (int i = 0; i < binders.size(); i++) {
            Binder binder = scope.remove(scope.size() - 1);
            term = StepTerm.binding(binder, instance.resolve(binder.type()), term);
        }
        return term;
    }

    private static Stream<Binder> variables(DataPattern pattern) {
        if (pattern instanceof DataPattern.Bound bound) return Stream.of(bound.binder());
        return pattern instanceof DataPattern.Constructed data
                ? data.fields().stream().flatMap(CoreToStepTerm::variables)
                : Stream.empty();
    }

    /** Whether a match only gives a clause's own names to the parameters. */
    private static boolean onlyNames(Core.Match match) {
        return !match.alternatives().isEmpty()
                && match.scrutinees().stream().allMatch(Core.Local.class::isInstance)
                && match.alternatives().get(0).patterns().stream().allMatch(DataPattern::matchesAnything);
    }

    /** Whether a term is {@code \a b -> C a b}, as which a constructor's name is checked. */
    private static boolean isConstructor(Core term) {
        List<Binder> parameters = new ArrayList<>();
        Core body = term;
        for (; body instanceof Core.Lambda lambda; body = lambda.body()) parameters.add(lambda.parameter());
        return body instanceof Core.Construct data
                && data.fields().size() == parameters.size()
                && IntStream.range(0, parameters.size())
                        .allMatch(i -> data.fields().get(i).isVariable(parameters.get(i)));
    }

    /** A call of a constructor as data, once it has all its fields. */
    private static StepTerm saturated(StepTerm call) {
        StepTerm data = call.callee();
        while (data.is(TermKind.LAMBDA)) data = data.part(0).part(0);
        List<StepTerm> fields = call.arguments();
        return fields.size() == data.parts().size()
                ? new StepTerm(TermKind.DATA, data.datum(Constructor.class), fields)
                : call;
    }

    /** The prelude's Paulis are values already, which spares every trace their definitions. */
    private StepTerm constantOr(StepTerm name, Instance named) {
        return switch (named.definition().name()) {
            case "X", "Y", "Z" ->
                StepTerm.of(Pauli.parse(dimension, named.definition().name()));
            case "I" ->
                StepTerm.with(TermKind.ZERO, named.resolve(named.meaning().type()));
            default -> name;
        };
    }

    @Override
    public StepTerm number(Core.Number node) {
        return StepTerm.integer(node.value());
    }

    @Override
    public StepTerm sizeOf(Core.SizeOf node) {
        return StepTerm.integer(ValueGrouping.measure(instance.resolve(node.size())));
    }

    @Override
    public StepTerm local(Core.Local node) {
        return StepTerm.with(TermKind.VARIABLE, node.binder());
    }

    @Override
    public StepTerm reference(Core.Reference node) {
        Definition definition = node.definition();
        boolean local = definition.home() == Definition.Home.WHERE;
        Map<Variable, Type> types = new HashMap<>(local ? instance.types() : Map.of());
        List<Variable> parameters = definition.meaning().orElseThrow().typeParameters();
        for (int i = 0; i < parameters.size(); i++)
            types.put(parameters.get(i), instance.resolve(node.arguments().get(i)));
        Instance named = new Instance(definition, types, whereScopes.getOrDefault(definition, List.of()));
        List<StepTerm> captured = named.captured().stream()
                .map(binder -> StepTerm.with(TermKind.VARIABLE, binder))
                .toList();
        StepTerm name = new StepTerm(TermKind.NAME, named, captured);
        return named.isInPrelude() ? constantOr(name, named) : name;
    }

    @Override
    public StepTerm lambda(Core.Lambda node) {
        return StepTerm.of(TermKind.LAMBDA, under(List.of(node.parameter()), node.body()));
    }

    @Override
    public StepTerm apply(Core.Apply node) {
        StepTerm function = translate(node.function());
        StepTerm argument = translate(node.argument());
        StepTerm call = StepTerm.of(TermKind.CALL, function, argument);
        Core callee = node;
        while (callee instanceof Core.Apply apply) callee = apply.function();
        return isConstructor(callee) ? saturated(call) : call;
    }

    @Override
    public StepTerm let(Core.Let node) {
        return StepTerm.of(TermKind.LET, translate(node.value()), under(List.of(node.binder()), node.body()));
    }

    @Override
    public StepTerm where(Core.Where node) {
        List<Binder> visible =
                scope.stream().filter(binder -> !binder.isLinear()).toList();
        for (Definition definition : node.definitions()) whereScopes.putIfAbsent(definition, visible);
        return translate(node.body());
    }

    @Override
    public StepTerm construct(Core.Construct node) {
        return new StepTerm(TermKind.DATA, node.constructor(), translateAll(node.fields()));
    }

    @Override
    public StepTerm match(Core.Match node) {
        List<StepTerm> scrutinees = translateAll(node.scrutinees());
        boolean single = scrutinees.size() == 1;
        Constructor tuple = Constructor.tuple(scrutinees.size());
        List<StepTerm> parts =
                new ArrayList<>(List.of(single ? scrutinees.get(0) : new StepTerm(TermKind.DATA, tuple, scrutinees)));
        List<DataPattern> patterns = new ArrayList<>();
        for (Core.Alternative row : node.alternatives()) {
            DataPattern pattern = single ? row.patterns().get(0) : new DataPattern.Constructed(tuple, row.patterns());
            patterns.add(pattern);
            parts.add(under(variables(pattern).toList(), row.body()));
        }
        if (node.otherwise() != null) {
            patterns.add(new DataPattern.Any());
            parts.add(translate(node.otherwise()));
        }
        if (!onlyNames(node)) return new StepTerm(TermKind.MATCH, new StepTerm.Rows(patterns), parts);
        StepTerm body = parts.get(1);
        for (int i = 0; i < scrutinees.size(); i++) {
            if (node.alternatives().get(0).patterns().get(i) instanceof DataPattern.Bound)
                body = body.open(scrutinees.get(i));
        }
        return body;
    }

    @Override
    public StepTerm operation(Core.Operation node) {
        return new StepTerm(TermKind.OPERATION, node.primitive(), translateAll(node.operands()));
    }

    @Override
    public StepTerm processOperation(Core.ProcessOperation node) {
        throw new Halt("the paper has no rules for processes, outcomes and reals");
    }

    @Override
    public StepTerm fit(Core.Fit node) {
        return StepTerm.with(TermKind.FIT, instance.resolve(node.type()), translate(node.value()));
    }

    @Override
    public StepTerm literal(Core.Literal node) {
        return StepTerm.with(
                TermKind.STRING, new Core.Literal(node.span(), node.string(), instance.resolve(node.shape())));
    }

    @Override
    public StepTerm loaded(Core.Loaded node) {
        return StepTerm.with(TermKind.FILE, node);
    }

    @Override
    public StepTerm cliffordLambda(Core.CliffordLambda node) {
        Type type = instance.resolve(new Type.Clifford(node.input(), node.output()));
        List<ClauseEntry> clauses = node.clauses();
        for (int i = 0; i < clauses.size() && !(node.body() instanceof Core.Unwritten); i++) {
            if (clauses.get(i).equation() != null || clauses.get(i).span().equals(node.span())) continue;
            for (Span mark : clauses.get(i).marks()) positions.put(mark, i);
        }
        List<StepTerm> parts = new ArrayList<>(List.of(under(List.of(node.parameter()), node.body())));
        for (ClauseEntry clause : clauses) parts.add(new StepTerm(TermKind.ENTRY, clause, sides(clause)));
        return new StepTerm(TermKind.CLIFFORD_LAMBDA, type, parts);
    }

    private List<StepTerm> sides(ClauseEntry clause) {
        ClauseEntry.Equation equation = clause.equation();
        if (equation == null) return List.of();
        List<Binder> indices =
                equation.indices().stream().map(ClauseEntry.Index::binder).toList();
        List<StepTerm> parts =
                new ArrayList<>(List.of(under(indices, equation.left()), under(indices, equation.image())));
        for (ClauseEntry.Index index : equation.indices())
            parts.add(translate(new Core.SizeOf(clause.span(), index.count())));
        return parts;
    }

    private StepTerm marked(Span clause, StepTerm image) {
        Integer position = positions.get(clause);
        return position == null ? image : StepTerm.with(TermKind.CLAUSE, position, image);
    }

    @Override
    public StepTerm clause(Core.Clause node) {
        return marked(node.span(), translate(node.body()));
    }

    @Override
    public StepTerm unwritten(Core.Unwritten node) {
        return marked(node.span(), StepTerm.of(TermKind.AUTO));
    }

    @Override
    public StepTerm conjugate(Core.Conjugate node) {
        return of(TermKind.CONJUGATE, node.clifford(), node.pauli());
    }

    @Override
    public StepTerm zero(Core.Zero node) {
        return StepTerm.with(TermKind.ZERO, instance.resolve(node.type()));
    }

    @Override
    public StepTerm scalar(Core.Scalar node) {
        return of(TermKind.REDUCE, node.integer());
    }

    @Override
    public StepTerm add(Core.Add node) {
        return of(TermKind.ADD, node.left(), node.right());
    }

    @Override
    public StepTerm scale(Core.Scale node) {
        return of(TermKind.SCALE, node.scalar(), node.vector());
    }

    @Override
    public StepTerm pair(Core.Pair node) {
        return of(TermKind.PAIR, node.first(), node.second());
    }

    @Override
    public StepTerm linearLambda(Core.LinearLambda node) {
        Type.Linear type = (Type.Linear) instance.resolve(node.type());
        StepTerm binding = under(List.of(node.parameter()), node.body());
        if (!(binding.bound().type() instanceof Type.Pauli))
            return StepTerm.with(TermKind.LINEAR_LAMBDA, type, binding);
        // The argument arrives as a vector, and this body reads it as a Pauli.
        return ValueGrouping.lambda(
                node.parameter().name(), type, node.span(), x -> binding.open(StepTerm.of(TermKind.AS_PAULI, x)));
    }

    @Override
    public StepTerm linearApply(Core.LinearApply node) {
        return of(TermKind.LINEAR_APPLY, node.function(), node.argument());
    }

    @Override
    public StepTerm asPauli(Core.AsPauli node) {
        return of(TermKind.AS_PAULI, node.vector());
    }

    @Override
    public StepTerm asVector(Core.AsVector node) {
        return of(TermKind.AS_VECTOR, node.pauli());
    }

    @Override
    public StepTerm omega(Core.Omega node) {
        return of(TermKind.OMEGA, node.left(), node.right());
    }

    @Override
    public StepTerm phase(Core.Phase node) {
        return of(TermKind.PHASE, node.scalar(), node.pauli());
    }

    @Override
    public StepTerm star(Core.Star node) {
        return of(TermKind.STAR, node.left(), node.right());
    }

    @Override
    public StepTerm starOver(Core.StarOver node) {
        Type type = instance.resolve(new Type.Pauli(node.shape()));
        return StepTerm.with(
                TermKind.STAR_OVER, type, translate(node.count()), under(List.of(node.index()), node.body()));
    }

    @Override
    public StepTerm pow(Core.Pow node) {
        return of(TermKind.POW, node.pauli(), node.scalar());
    }

    @Override
    public StepTerm inject(Core.Inject node) {
        return StepTerm.with(
                TermKind.INJECT, node.split().map(instance::resolve), translate(node.index()), translate(node.part()));
    }

    @Override
    public StepTerm bind(Core.Bind node) {
        StepTerm value = translate(node.value());
        StepTerm binding = under(List.of(node.binder()), node.body());
        // A clause's pattern variable comes as `let q = q`.
        boolean renames = node.value() instanceof Core.Local local
                && local.binder().isLinear()
                && local.binder().name().equals(node.binder().name());
        return renames ? binding.open(value) : StepTerm.of(TermKind.LINEAR_LET, value, binding);
    }

    @Override
    public StepTerm caseBasis(Core.CaseBasis node) {
        return new StepTerm(
                TermKind.CASE_BASIS,
                instance.resolve(node.type()),
                translateAll(List.of(node.pauli(), node.x(), node.z())));
    }

    @Override
    public StepTerm caseSplit(Core.CaseSplit node) {
        List<StepTerm> parts = new ArrayList<>(List.of(translate(node.scrutinee())));
        for (Core.Branch branch : node.allBranches())
            parts.add(under(List.of(branch.index(), branch.part()), branch.body()));
        List<Long> indices = List.copyOf(node.branches().keySet());
        return new StepTerm(
                TermKind.CASE_SPLIT,
                new StepTerm.Branches(node.split().map(instance::resolve), indices, instance.resolve(node.type())),
                parts);
    }
}
