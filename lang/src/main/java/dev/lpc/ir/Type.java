package dev.lpc.ir;

import dev.lpc.diagnostic.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A type of any layer, a shape or a size. {@link TypePrinter} writes it as users do. */
public sealed interface Type
        permits Variable,
                Size,
                Type.Data,
                Type.Function,
                Type.Nat,
                Type.Pauli,
                Type.Clifford,
                Type.Unit,
                JoinedType,
                Type.Linear,
                Type.Vector,
                Type.Qudit,
                Type.Power {

    /** {@code Int}, {@code Bool}, a list, a tuple or a declared type. */
    record Data(DataType type, List<Type> arguments) implements Type {
        public static final Data INT = new Data(DataType.INT, List.of());
        public static final Data BOOL = new Data(DataType.BOOL, List.of());
        public static final Data REAL = new Data(DataType.REAL, List.of());
        public static final Data OUTCOME = new Data(DataType.OUTCOME, List.of());
        public static final Data NOTHING = tuple(List.of());

        public static Data process(Type shape, Type result) {
            return new Data(DataType.PROCESS, List.of(shape, result));
        }

        public static Data list(Type item) {
            return new Data(DataType.LIST, List.of(item));
        }

        public static Data tuple(List<Type> items) {
            return new Data(DataType.tuple(items.size()), items);
        }

        @Override
        public Type map(UnaryOperator<Type> change) {
            if (arguments.isEmpty()) return this;
            Type[] changed = new Type[arguments.size()];
            for (int i = 0; i < changed.length; i++) changed[i] = change.apply(arguments.get(i));
            return new Data(type, List.of(changed));
        }

        @Override
        public List<Type> parts() {
            TypeWorkLimit.spend(1);
            return arguments;
        }
    }

    /** {@code a -> b}. */
    record Function(Type parameter, Type result) implements Type {
        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Function(change.apply(parameter), change.apply(result));
        }
    }

    /** The numbers below a size. They are {@code Int}s when evaluated. */
    record Nat(Size bound) implements Type {
        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Nat(Size.of(change.apply(bound)));
        }
    }

    /** {@code |^ shape ^|}. */
    record Pauli(Type shape) implements Type {
        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Pauli(change.apply(shape));
        }
    }

    /** {@code |^ input -o output ^|}, between two shapes. */
    record Clifford(Type input, Type output) implements Type {
        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Clifford(change.apply(input), change.apply(output));
        }
    }

    /** The scalars, Z_d. */
    record Unit() implements Type {}

    /** {@code a oplus b}. */
    final class Sum extends JoinedType {
        private final @Nullable Span presumedAt;

        public Sum(Type first, Type second) {
            this(first, second, null);
        }

        public Sum(Type first, Type second, @Nullable Span presumedAt) {
            super(first, second);
            this.presumedAt = presumedAt;
        }

        /** The brackets that got this type for want of another, and might be a list. It plays no part in equality. */
        public Optional<Span> presumedAt() {
            return Optional.ofNullable(presumedAt);
        }

        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Sum(change.apply(first()), change.apply(second()), presumedAt);
        }
    }

    /** {@code a -o b}, between two linear types. */
    record Linear(Type input, Type output) implements Type {
        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Linear(change.apply(input), change.apply(output));
        }
    }

    /** The linear type of a shape's vectors: {@code Unit oplus Unit} for each qudit. */
    record Vector(Type shape) implements Type {
        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Vector(change.apply(shape));
        }
    }

    /** The shape of one qudit, written {@code Pauli}. */
    record Qudit() implements Type {
        @Override
        public List<Type> parts() {
            return List.of();
        }
    }

    /** The shape {@code first ** second}. */
    final class Tensor extends JoinedType {
        public Tensor(Type first, Type second) {
            super(first, second);
        }

        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Tensor(change.apply(first()), change.apply(second()));
        }
    }

    /** The shape {@code base^count}. */
    record Power(Type base, Size count) implements Type {
        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Power(change.apply(base), Size.of(change.apply(count)));
        }
    }

    /** This type with each of its immediate parts changed. */
    default Type map(UnaryOperator<Type> change) {
        return this;
    }

    /** The immediate parts. */
    default List<Type> parts() {
        TypeWorkLimit.spend(1);
        List<Type> parts = new ArrayList<>();
        map(part -> {
            parts.add(part);
            return part;
        });
        return parts;
    }

    /** This type, or its solution if it is a solved unknown. */
    default Type head() {
        return this;
    }

    /** Whether nothing is known of this type yet. */
    default boolean isUnknown() {
        return false;
    }

    /** Whether it is known to be this data type, with any arguments. */
    default boolean is(DataType named) {
        return head() instanceof Data data && data.type.equals(named);
    }

    /** Whether it is {@code Int} or a {@code Nat}. */
    default boolean isInteger() {
        return head() instanceof Nat || head().equals(Data.INT);
    }

    /** Whether it is a list or a tuple, the data in which an {@code Int} converts to a {@code Nat}. */
    default boolean isContainer() {
        return head() instanceof Data data && (data.type.isTuple() || data.type.equals(DataType.LIST));
    }

    /** Whether it is a {@code Nat}, or has one in its lists and tuples. */
    default boolean holdsNat() {
        if (!isContainer()) return head() instanceof Nat;
        for (Type part : head().parts()) {
            if (part.holdsNat()) return true;
        }
        return false;
    }

    /** This type with every solved unknown replaced. */
    default Type solved() {
        TypeWorkLimit.spend(1);
        return head() == this ? map(Type::solved) : head().solved();
    }

    /** Whether it is known to hold no variables. This is quick, and a long chain may not know until it has been walked. */
    default boolean isClosed() {
        if (head() != this) return head().isClosed();
        if (this instanceof Variable) return false;
        for (Type part : parts()) {
            if (!part.isClosed()) return false;
        }
        return true;
    }

    /** This type with each of the variables replaced by the argument in the same position. */
    default Type substitute(List<Variable> variables, List<? extends Type> arguments) {
        TypeWorkLimit.spend(1);
        if (head() != this) return head().substitute(variables, arguments);
        if (this instanceof Variable variable) {
            int position = variables.indexOf(variable);
            return position < 0 ? variable : arguments.get(position);
        }
        return map(part -> part.substitute(variables, arguments));
    }

    /** The parameters and unsolved unknowns in this type, from left to right. */
    default Set<Variable> variables() {
        Set<Variable> found = new LinkedHashSet<>();
        addVariablesTo(found);
        return found;
    }

    /** Whether {@link #variables} has this one. */
    default boolean mentions(Variable variable) {
        if (head() != this) return head().mentions(variable);
        for (Type part : parts()) {
            if (part.mentions(variable)) return true;
        }
        return this == variable;
    }

    /** Adds {@link #variables} to a set. */
    default void addVariablesTo(Set<Variable> found) {
        if (head() != this) head().addVariablesTo(found);
        else if (this instanceof Variable variable) found.add(variable);
        else for (Type part : parts()) part.addVariablesTo(found);
    }

    /**
     * The number that evaluation needs of this type: a size's value, a shape's qudits, or a linear or Pauli type's
     * rank. In the result, each variable stands for its own measure.
     */
    default Size measure() {
        Type type = head();
        if (type instanceof Variable || type instanceof Size) return Size.of(type.solved());
        if (type instanceof Unit || type instanceof Qudit) return Size.ONE;
        if (type instanceof Pauli || type instanceof Vector) {
            return type.parts().get(0).measure().times(Size.of(2));
        }
        if (type instanceof JoinedType joined) return joined.measure();
        if (type instanceof Linear || type instanceof Power) {
            return type.parts().get(0).measure().times(type.parts().get(1).measure());
        }
        throw new IllegalStateException(TypePrinter.print(type) + " has no measure");
    }
}
