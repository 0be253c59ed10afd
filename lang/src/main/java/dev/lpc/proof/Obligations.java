package dev.lpc.proof;

import dev.lpc.algebra.Dimension;
import dev.lpc.proof.Symbol.Role;
import dev.lpc.term.Binder;
import dev.lpc.term.Core;
import dev.lpc.term.Definition;
import dev.lpc.term.Primitive;
import dev.lpc.term.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds every Clifford that a definition may build, and collects what cannot be proved of them. A function is visited
 * where it is written, with unknown arguments, so its calls need no visit. A definition that is not proved by itself is
 * visited again at each use, with the arguments of that use.
 */
final class Obligations {
    private final Prover prover;
    private final Dimension dimension;
    private final Algebra algebra = new Algebra();
    private final Set<String> conditions = new LinkedHashSet<>();
    /** The local definitions that are being visited for all arguments, each with the scope that it stands in. */
    private final List<Hypothesis> hypotheses = new ArrayList<>();

    private record Hypothesis(Definition definition, Scope home) {}

    Obligations(Prover prover, Dimension dimension) {
        this.prover = prover;
        this.dimension = dimension;
    }

    Verdict of(Definition definition) {
        try {
            visitForAll(definition, new Path(new Scope(algebra), Facts.NONE, Polynomial.ONE));
        } catch (Stuck | ArithmeticException e) {
            // A condition that was found so far is not all that is left.
            return Verdict.UNKNOWN;
        }
        return new Verdict(conditions.isEmpty(), List.copyOf(conditions));
    }

    private void visitForAll(Definition definition, Path path) {
        Definition.Meaning meaning = definition.meaning().orElseThrow(Stuck::new);
        Scope inner = path.scope()
                .enter(
                        definition,
                        i -> algebra.variable(meaning.typeParameters().get(i).name(), Role.SIZE));
        visit(meaning.body(), path.in(inner), List.of());
    }

    /** Visits a term that is applied to these arguments, and then perhaps to others. */
    private void visit(Core term, Path path, List<Value> arguments) {
        algebra.spend();
        if (path.guard().isZero()) return;
        Scope scope = path.scope();
        if (term instanceof Core.Apply apply) {
            visit(apply.argument(), path, List.of());
            visit(
                    apply.function(),
                    path,
                    Stream.concat(Stream.of(scope.value(apply.argument())), arguments.stream())
                            .toList());
        } else if (term instanceof Core.Lambda lambda) {
            visitFunction(lambda, path, arguments);
        } else if (term instanceof Core.Reference reference) {
            visitUse(reference, path, arguments);
        } else if (term instanceof Core.Let let) {
            visit(let.value(), path, List.of());
            visit(let.body(), path.in(scope.let(let)), arguments);
        } else if (term instanceof Core.Where where) {
            visit(where.body(), path.in(scope.where(where.definitions())), arguments);
        } else if (term instanceof Core.If choice) {
            visit(choice.condition(), path, List.of());
            Polynomial condition = scope.truth(choice.condition());
            visit(choice.then(), path.when(condition), arguments);
            visit(choice.otherwise(), path.when(condition.not()), arguments);
        } else if (term instanceof Core.Match match) {
            match.scrutinees().forEach(scrutinee -> visit(scrutinee, path, List.of()));
            for (Arm arm : Arm.of(match, scope)) visit(arm.body(), path.into(arm), arguments);
        } else {
            visitValue(term, path);
        }
    }

    private void visitValue(Core term, Path path) {
        if (term instanceof Core.StarOver star) {
            visit(star.count(), path, List.of());
            Polynomial index = algebra.variable(star.index().name(), Role.INDEX);
            visit(star.body(), path.at(star.index(), index, path.scope().integer(star.count())), List.of());
        } else if (term instanceof Core.CaseSplit parts) {
            visit(parts.scrutinee(), path, List.of());
            path.forEachBranch(parts, (inside, branch, index) -> visit(branch.body(), inside, List.of()));
        } else {
            if (term instanceof Core.CliffordLambda clifford) {
                conditions.addAll(new SymplecticCondition(dimension, clifford, path).remainder());
            } else if (term instanceof Core.Operation operation && operation.primitive() == Primitive.FROM_TABLEAU) {
                conditions.add("the images of a Clifford for `fromTableau`");
            }
            for (Core part : Subterms.of(term)) visit(part, path, List.of());
        }
    }

    private void visitFunction(Core.Lambda lambda, Path path, List<Value> arguments) {
        Binder parameter = lambda.parameter();
        Scope scope = path.scope();
        Value argument = arguments.isEmpty()
                ? Value.unknown(algebra.variable(parameter.name(), Role.PARAMETER))
                : arguments.get(0);
        Facts facts = path.facts();
        if (parameter.type() instanceof Type.Nat nat) {
            facts = facts.withIndex(argument.integer(), scope.measure(nat.bound()));
        } else if (parameter.type() instanceof Type.Clifford clifford) {
            facts = facts.withNatural(scope.measure(clifford.output()).minus(scope.measure(clifford.input())));
        }
        visit(
                lambda.body(),
                path.in(scope.given(parameter, argument)).knowing(facts),
                arguments.stream().skip(1).toList());
    }

    private void visitUse(Core.Reference use, Path path, List<Value> arguments) {
        Definition definition = use.definition();
        boolean local = definition.home() == Definition.Home.WHERE;
        Hypothesis hypothesis = new Hypothesis(definition, path.scope().home(definition));
        if (local ? hypotheses.contains(hypothesis) : prover.isSafe(definition)) return;
        if (!path.scope().isUnfolding(definition)) {
            visit(
                    definition.meaning().orElseThrow(Stuck::new).body(),
                    path.in(path.scope().enter(use)),
                    arguments);
        } else if (local) {
            hypotheses.add(hypothesis);
            visitForAll(definition, path);
            hypotheses.remove(hypothesis);
        } else {
            conditions.add("a Clifford from each recursive call of `" + definition.name() + "`");
        }
    }
}
