package dev.lpc.steps;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.term.Binder;
import dev.lpc.term.Constructor;
import dev.lpc.term.Core;
import dev.lpc.term.DataPattern;
import dev.lpc.term.Definition;
import dev.lpc.term.Size;
import dev.lpc.term.Split;
import dev.lpc.term.Type;
import dev.lpc.term.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns the body of one instance of a definition into a {@link Term}. A {@code where} block leaves no trace: each use of
 * one of its names carries the variables that the block can see, so substitution reaches them.
 */
final class Translation implements Core.Visitor<Term> {
    private final Dimension dimension;
    private final Budget budget;
    private final Instance instance;
    private final Map<Definition, List<Binder>> whereScopes;
    private final List<Binder> scope;

    Translation(Dimension dimension, Budget budget, Instance instance, Map<Definition, List<Binder>> whereScopes) {
        this.dimension = dimension;
        this.budget = budget;
        this.instance = instance;
        this.whereScopes = whereScopes;
        this.scope = new ArrayList<>(instance.captured());
    }

    Term translate(Core term) {
        budget.spend(1);
        return term.accept(this);
    }

    private List<Term> translateAll(List<Core> terms) {
        return terms.stream().map(this::translate).toList();
    }

    private Term of(Form form, Core... parts) {
        return new Term(form, null, translateAll(List.of(parts)));
    }

    /** A body under a binding for each variable, the first outermost. */
    private Term under(List<Binder> binders, Core body) {
        scope.addAll(binders);
        Term term = translate(body);
        for (int i = 0; i < binders.size(); i++) {
            Binder binder = scope.remove(scope.size() - 1);
            term = Term.binding(binder, instance.resolve(binder.type()), term);
        }
        return term;
    }

    private Split resolve(Split split) {
        Type whole = instance.resolve(split.whole());
        Type first = instance.resolve(split.part(0));
        return split instanceof Split.Halves
                ? new Split.Halves(whole, first, instance.resolve(split.part(1)))
                : new Split.Slots(whole, first, Size.of(instance.resolve(split.count())));
    }

    private static Stream<Binder> variables(DataPattern pattern) {
        if (pattern instanceof DataPattern.Bound bound) return Stream.of(bound.binder());
        return pattern instanceof DataPattern.Constructed data
                ? data.fields().stream().flatMap(Translation::variables)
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
    private static Term saturated(Term call) {
        Term data = call.callee();
        while (data.is(Form.LAMBDA)) data = data.part(0).part(0);
        List<Term> fields = call.arguments();
        return fields.size() == data.parts().size() ? new Term(Form.DATA, data.datum(Constructor.class), fields) : call;
    }

    /** The prelude's Paulis are values already, which spares every trace their definitions. */
    private Term constantOr(Term name, Instance named) {
        return switch (named.definition().name()) {
            case "X", "Y", "Z" ->
                Term.of(Pauli.parse(dimension, named.definition().name()));
            case "I" -> Term.with(Form.ZERO, named.resolve(named.meaning().type()));
            default -> name;
        };
    }

    @Override
    public Term number(Core.Number node) {
        return Term.integer(node.value());
    }

    @Override
    public Term sizeOf(Core.SizeOf node) {
        return Term.integer(Layout.measure(instance.resolve(node.size())));
    }

    @Override
    public Term local(Core.Local node) {
        return Term.with(Form.VARIABLE, node.binder());
    }

    @Override
    public Term reference(Core.Reference node) {
        Definition definition = node.definition();
        boolean local = definition.home() == Definition.Home.WHERE;
        Map<Variable, Type> types = new HashMap<>(local ? instance.types() : Map.of());
        List<Variable> parameters = definition.meaning().orElseThrow().typeParameters();
        for (int i = 0; i < parameters.size(); i++)
            types.put(parameters.get(i), instance.resolve(node.arguments().get(i)));
        Instance named = new Instance(definition, types, whereScopes.getOrDefault(definition, List.of()));
        List<Term> captured = named.captured().stream()
                .map(binder -> Term.with(Form.VARIABLE, binder))
                .toList();
        Term name = new Term(Form.NAME, named, captured);
        return named.isInPrelude() ? constantOr(name, named) : name;
    }

    @Override
    public Term lambda(Core.Lambda node) {
        return Term.of(Form.LAMBDA, under(List.of(node.parameter()), node.body()));
    }

    @Override
    public Term apply(Core.Apply node) {
        Term function = translate(node.function());
        Term argument = translate(node.argument());
        Term call = Term.of(Form.CALL, function, argument);
        Core callee = node;
        while (callee instanceof Core.Apply apply) callee = apply.function();
        return isConstructor(callee) ? saturated(call) : call;
    }

    @Override
    public Term let(Core.Let node) {
        return Term.of(Form.LET, translate(node.value()), under(List.of(node.binder()), node.body()));
    }

    @Override
    public Term where(Core.Where node) {
        List<Binder> visible =
                scope.stream().filter(binder -> !binder.isLinear()).toList();
        for (Definition definition : node.definitions()) whereScopes.putIfAbsent(definition, visible);
        return translate(node.body());
    }

    @Override
    public Term construct(Core.Construct node) {
        return new Term(Form.DATA, node.constructor(), translateAll(node.fields()));
    }

    @Override
    public Term match(Core.Match node) {
        List<Term> scrutinees = translateAll(node.scrutinees());
        boolean single = scrutinees.size() == 1;
        Constructor tuple = Constructor.tuple(scrutinees.size());
        List<Term> parts =
                new ArrayList<>(List.of(single ? scrutinees.get(0) : new Term(Form.DATA, tuple, scrutinees)));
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
        if (!onlyNames(node)) return new Term(Form.MATCH, new Term.Rows(patterns), parts);
        Term body = parts.get(1);
        for (int i = 0; i < scrutinees.size(); i++) {
            if (node.alternatives().get(0).patterns().get(i) instanceof DataPattern.Bound)
                body = body.open(scrutinees.get(i));
        }
        return body;
    }

    @Override
    public Term conditional(Core.If node) {
        return of(Form.IF, node.condition(), node.then(), node.otherwise());
    }

    @Override
    public Term operation(Core.Operation node) {
        return new Term(Form.OPERATION, node.primitive(), translateAll(node.operands()));
    }

    @Override
    public Term fit(Core.Fit node) {
        return Term.with(Form.FIT, instance.resolve(node.type()), translate(node.value()));
    }

    @Override
    public Term literal(Core.Literal node) {
        return Term.with(Form.STRING, new Core.Literal(node.span(), node.string(), instance.resolve(node.shape())));
    }

    @Override
    public Term loaded(Core.Loaded node) {
        return Term.with(Form.FILE, node);
    }

    @Override
    public Term cliffordLambda(Core.CliffordLambda node) {
        Type type = instance.resolve(new Type.Clifford(node.input(), node.output()));
        return Term.with(Form.CLIFFORD_LAMBDA, type, under(List.of(node.parameter()), node.body()));
    }

    @Override
    public Term clause(Core.Clause node) {
        return translate(node.body());
    }

    @Override
    public Term unwritten(Core.Unwritten node) {
        return Term.of(Form.AUTO);
    }

    @Override
    public Term conjugate(Core.Conjugate node) {
        return of(Form.CONJUGATE, node.clifford(), node.pauli());
    }

    @Override
    public Term zero(Core.Zero node) {
        return Term.with(Form.ZERO, instance.resolve(node.type()));
    }

    @Override
    public Term scalar(Core.Scalar node) {
        return of(Form.REDUCE, node.integer());
    }

    @Override
    public Term add(Core.Add node) {
        return of(Form.ADD, node.left(), node.right());
    }

    @Override
    public Term scale(Core.Scale node) {
        return of(Form.SCALE, node.scalar(), node.vector());
    }

    @Override
    public Term pair(Core.Pair node) {
        return of(Form.PAIR, node.first(), node.second());
    }

    @Override
    public Term linearLambda(Core.LinearLambda node) {
        Type.Linear type = (Type.Linear) instance.resolve(node.type());
        Term binding = under(List.of(node.parameter()), node.body());
        if (!(binding.bound().type() instanceof Type.Pauli)) return Term.with(Form.LINEAR_LAMBDA, type, binding);
        // The argument arrives as a vector, and this body reads it as a Pauli.
        return Layout.lambda(node.parameter().name(), type, node.span(), x -> binding.open(Term.of(Form.AS_PAULI, x)));
    }

    @Override
    public Term linearApply(Core.LinearApply node) {
        return of(Form.LINEAR_APPLY, node.function(), node.argument());
    }

    @Override
    public Term asPauli(Core.AsPauli node) {
        return of(Form.AS_PAULI, node.vector());
    }

    @Override
    public Term asVector(Core.AsVector node) {
        return of(Form.AS_VECTOR, node.pauli());
    }

    @Override
    public Term omega(Core.Omega node) {
        return of(Form.OMEGA, node.left(), node.right());
    }

    @Override
    public Term phase(Core.Phase node) {
        return of(Form.PHASE, node.scalar(), node.pauli());
    }

    @Override
    public Term star(Core.Star node) {
        return of(Form.STAR, node.left(), node.right());
    }

    @Override
    public Term starOver(Core.StarOver node) {
        Type type = instance.resolve(new Type.Pauli(node.shape()));
        return Term.with(Form.STAR_OVER, type, translate(node.count()), under(List.of(node.index()), node.body()));
    }

    @Override
    public Term pow(Core.Pow node) {
        return of(Form.POW, node.pauli(), node.scalar());
    }

    @Override
    public Term inject(Core.Inject node) {
        return Term.with(Form.INJECT, resolve(node.split()), translate(node.index()), translate(node.part()));
    }

    @Override
    public Term bind(Core.Bind node) {
        Term value = translate(node.value());
        Term binding = under(List.of(node.binder()), node.body());
        // A clause's pattern variable comes as `let q = q`.
        boolean renames = node.value() instanceof Core.Local local
                && local.binder().isLinear()
                && local.binder().name().equals(node.binder().name());
        return renames ? binding.open(value) : Term.of(Form.LINEAR_LET, value, binding);
    }

    @Override
    public Term caseBasis(Core.CaseBasis node) {
        return new Term(
                Form.CASE_BASIS,
                instance.resolve(node.type()),
                translateAll(List.of(node.pauli(), node.x(), node.z())));
    }

    @Override
    public Term caseSplit(Core.CaseSplit node) {
        List<Term> parts = new ArrayList<>(List.of(translate(node.scrutinee())));
        for (Core.Branch branch : node.allBranches())
            parts.add(under(List.of(branch.index(), branch.part()), branch.body()));
        List<Long> indices = List.copyOf(node.branches().keySet());
        return new Term(
                Form.CASE_SPLIT,
                new Term.Branches(resolve(node.split()), indices, instance.resolve(node.type())),
                parts);
    }
}
