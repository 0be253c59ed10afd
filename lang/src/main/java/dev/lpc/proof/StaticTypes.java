package dev.lpc.proof;

import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Definition;
import dev.lpc.ir.Primitive;
import dev.lpc.ir.Size;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.ir.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What core terms say of their types, and what a proof asks of a type. */
final class StaticTypes {
    private StaticTypes() {}

    /** The type of a classical term, where the term shows it. */
    static Optional<Type> of(Core term) {
        if (term instanceof Core.Local local)
            return Optional.of(local.binder().type().head());
        if (term instanceof Core.Fit fit) return Optional.of(fit.type().head());
        if (term instanceof Core.Let let) return of(let.body());
        if (term instanceof Core.Where where) return of(where.body());

        if (term instanceof Core.Match match)
            return match.alternatives().stream().findFirst().flatMap(alternative -> of(alternative.body()));
        if (term instanceof Core.CliffordLambda clifford)
            return Optional.of(new Type.Clifford(clifford.input(), clifford.output()));
        if (term instanceof Core.Reference use) {
            Definition.Meaning meaning = use.definition().meaning().orElseThrow(Stuck::new);
            return Optional.of(meaning.typeAt(use.arguments()).head());
        }
        if (term instanceof Core.Apply apply) {
            return of(apply.function())
                    .map(type -> type instanceof Type.Function function
                            ? function.result().head()
                            : null);
        }
        // A Clifford that has a power has as many inputs as outputs, so its own type will do.
        boolean power = term instanceof Core.Operation operation
                && (operation.primitive() == Primitive.INVERSE || operation.primitive() == Primitive.REPEAT);
        return power ? of(term.parts().get(0)) : Optional.empty();
    }

    /** The types in a term itself whose sizes the evaluator may work out. */
    static List<Type> measuredBy(Core term) {
        if (term instanceof Core.Reference use)
            return Stream.concat(use.arguments().stream(), of(use).stream()).toList();
        if (term instanceof Core.SizeOf node) return List.of(node.size());
        if (term instanceof Core.Fit node) return List.of(node.type());
        if (term instanceof Core.Literal node) return List.of(node.shape());
        if (term instanceof Core.CliffordLambda node) return List.of(node.input(), node.output());
        if (term instanceof Core.Zero node) return List.of(node.type());
        if (term instanceof Core.Pair node) return List.of(node.type());
        if (term instanceof Core.LinearLambda node) return List.of(node.type());
        if (term instanceof Core.LinearApply node) return List.of(node.type());
        if (term instanceof Core.AsPauli node) return List.of(node.shape());
        if (term instanceof Core.StarOver node) return List.of(node.shape());
        if (term instanceof Core.Inject node)
            return List.of(node.split().whole(), node.split().count());
        if (term instanceof Core.CaseBasis node) return List.of(node.type());
        if (term instanceof Core.CaseSplit node) return List.of(node.split().part(0), node.type());
        return List.of();
    }

    /** The terms that compute the sizes in a term's own types. */
    static List<Core> computedSizes(Core term) {
        return measuredBy(term).stream()
                .flatMap(type -> type.variables().stream())
                .distinct()
                .flatMap(size -> size.value().stream())
                .toList();
    }

    /** The sizes in a type that may be negative. */
    static List<Type> differencesIn(Type type) {
        if (type.head() instanceof Size || type.head() instanceof Variable) {
            Size solved = Size.of(type).solved();
            return solved.mayBeNegative() ? List.of(solved) : List.of();
        }
        return type.head().parts().stream()
                .flatMap(part -> differencesIn(part).stream())
                .toList();
    }

    static boolean isList(Type type) {
        return type.head() instanceof Type.Data data && data.type().equals(DataType.LIST);
    }

    /** Whether a value of the type can hold a classical function. */
    static boolean mayHoldFunction(Type type) {
        return type.variables().stream().map(Variable::sort).anyMatch(Sort.CLASSICAL::equals)
                || namesFunction(type, new HashSet<>());
    }

    private static boolean namesFunction(Type type, Set<DataType> seen) {
        if (!(type.head() instanceof Type.Data data)) return type.head() instanceof Type.Function;
        // Like a function, these may fail when they are used or compared.
        if (data.is(DataType.PROCESS) || data.is(DataType.OUTCOME)) return true;
        Stream<Type> fields = seen.add(data.type())
                ? data.type().constructors().stream().flatMap(constructor -> constructor.fields().stream())
                : Stream.of();
        return Stream.concat(data.arguments().stream(), fields).anyMatch(part -> namesFunction(part, seen));
    }
}
