package dev.lpc.ir;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.PauliString;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.DataPattern.Constructed;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A checked term. Sugar, overloading and conversions end here, and every type in it is solved.
 *
 * <p>A linear value is a vector over Z_d with as many coordinates as its type's {@linkplain Type#measure() rank}. A Pauli
 * is such a vector, x and z for each qudit in turn, with a phase. The nodes that serve both have a type that tells
 * which is meant.
 */
public sealed interface Core {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** The terms that stand directly in this one. Definitions, even local ones, are reached through references instead. */
    List<Core> parts();

    /** A term with no other in it. */
    sealed interface Leaf extends Core {
        @Override
        default List<Core> parts() {
            return List.of();
        }
    }

    /** Whether this is just that variable. */
    default boolean isVariable(@Nullable Binder binder) {
        return this instanceof Local local && local.binder().equals(binder);
    }

    /** A pass over the tree. It has no default methods, so a new node cannot be forgotten. */
    interface Visitor<R> {
        R number(Number node);

        R sizeOf(SizeOf node);

        R local(Local node);

        R reference(Reference node);

        R lambda(Lambda node);

        R apply(Apply node);

        R let(Let node);

        R where(Where node);

        R construct(Construct node);

        R match(Match node);

        R operation(Operation node);

        R processOperation(ProcessOperation node);

        R fit(Fit node);

        R literal(Literal node);

        R loaded(Loaded node);

        R cliffordLambda(CliffordLambda node);

        R clause(Clause node);

        R unwritten(Unwritten node);

        R conjugate(Conjugate node);

        R zero(Zero node);

        R scalar(Scalar node);

        R add(Add node);

        R scale(Scale node);

        R pair(Pair node);

        R linearLambda(LinearLambda node);

        R linearApply(LinearApply node);

        R asPauli(AsPauli node);

        R asVector(AsVector node);

        R omega(Omega node);

        R phase(Phase node);

        R star(Star node);

        R starOver(StarOver node);

        R pow(Pow node);

        R inject(Inject node);

        R bind(Bind node);

        R caseBasis(CaseBasis node);

        R caseSplit(CaseSplit node);
    }

    /** An {@code Int}. */
    @SuppressWarnings("JavaLangClash") // It is always written Core.Number.
    record Number(Span span, long value) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.number(this);
        }
    }

    /** A size as an {@code Int}. */
    record SizeOf(Span span, Size size) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sizeOf(this);
        }
    }

    /** A variable, classical or linear. */
    record Local(Span span, Binder binder) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.local(this);
        }
    }

    /** A definition, with an argument for each of its type parameters. */
    record Reference(Span span, Definition definition, List<Type> arguments) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.reference(this);
        }
    }

    /** A classical function. */
    record Lambda(Span span, Binder parameter, Core body) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lambda(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(body);
        }
    }

    /** A classical call, by value. */
    record Apply(Span span, Core function, Core argument) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.apply(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(function, argument);
        }
    }

    /** A classical {@code let}. */
    record Let(Span span, Binder binder, Core value, Core body) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.let(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(value, body);
        }
    }

    /** Local definitions. They may be recursive, and each is evaluated when it is first needed. */
    record Where(Span span, List<Definition> definitions, Core body) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.where(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(body);
        }
    }

    /** Data, with all its fields. */
    record Construct(Span span, Constructor constructor, List<Core> fields) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.construct(this);
        }

        @Override
        public List<Core> parts() {
            return fields;
        }
    }

    /** Classical patterns, first match first. With no match and no {@code otherwise} it is an error. */
    record Match(
            Span span,
            List<Core> scrutinees,
            List<Alternative> alternatives,
            @Nullable Core otherwise) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.match(this);
        }

        @Override
        public List<Core> parts() {
            return Stream.concat(scrutinees.stream(), bodies().stream()).toList();
        }

        /** The terms that may give its value. */
        public List<Core> bodies() {
            return Stream.concat(alternatives.stream().map(Alternative::body), Stream.ofNullable(otherwise))
                    .toList();
        }

        /** {@code if test then a else b}. */
        public static Match conditional(Span span, Core test, Core a, Core b) {
            List<Alternative> branches = List.of(
                    new Alternative(List.of(Constructed.TRUE), a), new Alternative(List.of(Constructed.FALSE), b));
            return new Match(span, List.of(test), branches, null);
        }

        /** Whether it is a guard with nothing after it, so that its one scrutinee must hold. */
        public boolean isLastGuard() {
            return span.text().startsWith("|") && !isConditional();
        }

        /** Whether it reads as an {@code if}. Its {@link #parts} are then the test and the two branches. */
        public boolean isConditional() {
            return alternatives.size() == 2
                    && alternatives.get(0).patterns.equals(List.of(Constructed.TRUE))
                    && alternatives.get(1).patterns.equals(List.of(Constructed.FALSE));
        }
    }

    /** A built-in operation on classical values. */
    record Operation(Span span, Primitive primitive, List<Core> operands) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.operation(this);
        }

        @Override
        public List<Core> parts() {
            return operands;
        }
    }

    /** A built-in operation on processes, outcomes or reals. The calculus has none of these, so only the evaluator runs it. */
    record ProcessOperation(
            Span span,
            ProcessPrimitive primitive,
            List<Core> operands,
            @Nullable Object constant) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.processOperation(this);
        }

        @Override
        public List<Core> parts() {
            return operands;
        }
    }

    /** The value, once every number in a {@code Nat} position of the type (also in lists and tuples) fits. */
    record Fit(Span span, Core value, Type type) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fit(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(value);
        }
    }

    /** A Pauli string. A sparse one may turn out too wide for a generic shape. */
    record Literal(Span span, PauliString string, Type shape) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    /** The Clifford of a file. */
    record Loaded(Span span, String path, Clifford clifford) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.loaded(this);
        }
    }

    /**
     * A Clifford: the body's values on the basis of the input shape, checked and completed.
     *
     * @param clauses empty unless some have other Paulis on the left, which {@link ClausePriority} then adds
     */
    record CliffordLambda(
            Span span, String name, Binder parameter, Type input, Type output, Core body, List<ClauseEntry> clauses)
            implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cliffordLambda(this);
        }

        @Override
        public List<Core> parts() {
            List<Core> parts = new ArrayList<>(List.of(body));
            for (ClauseEntry clause : clauses) {
                ClauseEntry.Equation equation = clause.equation();
                if (equation != null) parts.addAll(List.of(equation.left(), equation.image()));
            }
            return parts;
        }
    }

    /** Marks the clause of the nearest Clifford that gives an image. It means what its body means. */
    record Clause(Span span, Core body) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.clause(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(body);
        }
    }

    /** An image left to the compiler. Only ever the whole result of a Clifford's body. */
    record Unwritten(Span span) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unwritten(this);
        }
    }

    /** A Clifford applied to a Pauli, through its tableau. */
    record Conjugate(Span span, Core clifford, Core pauli) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.conjugate(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(clifford, pauli);
        }
    }

    /** The zero of a linear type, or the identity of a Pauli type. */
    record Zero(Span span, Type type) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.zero(this);
        }
    }

    /** An {@code Int} modulo d. */
    record Scalar(Span span, Core integer) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.scalar(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(integer);
        }
    }

    /** The sum of two linear values. */
    record Add(Span span, Core left, Core right) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.add(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(left, right);
        }
    }

    /** A multiple of a linear value. */
    record Scale(Span span, Core scalar, Core vector) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.scale(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(scalar, vector);
        }
    }

    /** {@code [a, b]}. */
    record Pair(Span span, Core first, Core second, Type.Sum type) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pair(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(first, second);
        }
    }

    /** A linear function. */
    record LinearLambda(Span span, Binder parameter, Type.Linear type, Core body) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.linearLambda(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(body);
        }
    }

    /** A linear function of the given type, applied. */
    record LinearApply(Span span, Core function, Core argument, Type.Linear type) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.linearApply(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(function, argument);
        }
    }

    /** A vector as a Pauli with phase 0. */
    record AsPauli(Span span, Core vector, Type shape) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.asPauli(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(vector);
        }
    }

    /** A Pauli without its phase. */
    record AsVector(Span span, Core pauli) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.asVector(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(pauli);
        }
    }

    /** The symplectic form of two Paulis. */
    record Omega(Span span, Core left, Core right) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.omega(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(left, right);
        }
    }

    /** {@code <a> t}. */
    record Phase(Span span, Core scalar, Core pauli) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.phase(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(scalar, pauli);
        }
    }

    /** The condensed product. */
    record Star(Span span, Core left, Core right) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.star(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(left, right);
        }
    }

    /** {@code star count (\index -> body)}, from the left. */
    record StarOver(Span span, Core count, Binder index, Core body, Type shape) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.starOver(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(count, body);
        }
    }

    /** A power of a Pauli. */
    record Pow(Span span, Core pauli, Core scalar) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.pow(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(pauli, scalar);
        }
    }

    /** A Pauli or vector placed in the part of the split that the index names. The index must be in range. */
    record Inject(Span span, Split split, Core index, Core part) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.inject(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(index, part);
        }
    }

    /** A linear {@code let}. A Pauli's phase moves out, so that a linear variable never has one. */
    record Bind(Span span, Binder binder, Core value, Core body) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.bind(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(value, body);
        }
    }

    /** {@code case pauli of { X -> x | Z -> z }}, of the given Pauli type. */
    record CaseBasis(Span span, Core pauli, Core x, Core z, Type type) implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.caseBasis(this);
        }

        @Override
        public List<Core> parts() {
            return List.of(pauli, x, z);
        }
    }

    /** A case on the parts of a Pauli or vector. Each part goes to the branch with its index, else to {@code others},
     * which is missing only if no part needs it. Results of a Pauli type combine by the condensed product, from the
     * left, and take the scrutinee's phase; others add up. A part that is zero contributes nothing. */
    record CaseSplit(
            Span span,
            Core scrutinee,
            Split split,
            SortedMap<Long, Branch> branches,
            @Nullable Branch others,
            Type type)
            implements Core {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.caseSplit(this);
        }

        @Override
        public List<Core> parts() {
            List<Core> parts = new ArrayList<>(List.of(scrutinee));
            allBranches().forEach(branch -> parts.add(branch.body()));
            return parts;
        }

        /** The branches by index, then the one for the other parts. */
        public List<Branch> allBranches() {
            return Stream.concat(branches.values().stream(), Stream.ofNullable(others))
                    .toList();
        }
    }

    /** One row of a {@link Match}. */
    record Alternative(List<DataPattern> patterns, Core body) {}

    /** One branch of a {@link CaseSplit}: it binds the part's index, an {@code Int}, and the part, which is linear. */
    record Branch(Binder index, Binder part, Core body) {}
}
