package dev.lpc.term;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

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
                Type.Sum,
                Type.Linear,
                Type.Vector,
                Type.Qudit,
                Type.Tensor,
                Type.Power {

    /** {@code Int}, {@code Bool}, a list, a tuple or a declared type. */
    record Data(DataType type, List<Type> arguments) implements Type {
        public static final Data INT = new Data(DataType.INT, List.of());
        public static final Data BOOL = new Data(DataType.BOOL, List.of());

        public static Data list(Type item) {
            return new Data(DataType.LIST, List.of(item));
        }

        public static Data tuple(List<Type> items) {
            return new Data(DataType.tuple(items.size()), items);
        }

        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Data(type, arguments.stream().map(change).toList());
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
    record Sum(Type first, Type second) implements Type {
        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Sum(change.apply(first), change.apply(second));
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
    record Qudit() implements Type {}

    /** The shape {@code first ** second}. */
    record Tensor(Type first, Type second) implements Type {
        @Override
        public Type map(UnaryOperator<Type> change) {
            return new Tensor(change.apply(first), change.apply(second));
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

    /** This type with every solved unknown replaced. */
    default Type solved() {
        return head().map(Type::solved);
    }

    /** This type with each of the variables replaced by the argument in the same position. */
    default Type substitute(List<Variable> variables, List<? extends Type> arguments) {
        if (head() instanceof Variable variable) {
            int position = variables.indexOf(variable);
            return position < 0 ? variable : arguments.get(position);
        }
        return head().map(part -> part.substitute(variables, arguments));
    }

    /** The parameters and unsolved unknowns in this type, from left to right. */
    default Set<Variable> variables() {
        Set<Variable> found = new LinkedHashSet<>();
        collectVariables(this, found);
        return found;
    }

    private static void collectVariables(Type type, Set<Variable> found) {
        if (type.head() instanceof Variable variable) found.add(variable);
        for (Type part : type.head().parts()) collectVariables(part, found);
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
        if (type instanceof Sum || type instanceof Tensor) {
            return type.parts().get(0).measure().plus(type.parts().get(1).measure());
        }
        if (type instanceof Linear || type instanceof Power) {
            return type.parts().get(0).measure().times(type.parts().get(1).measure());
        }
        throw new IllegalStateException(TypePrinter.print(type) + " has no measure");
    }
}
