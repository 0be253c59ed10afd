package dev.lpc.types;

import dev.lpc.ir.DataType;
import dev.lpc.ir.Size;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.ir.TypePrinter;
import dev.lpc.ir.TypeWorkLimit;
import dev.lpc.ir.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Questions about a type, as far as it is known. */
final class Types {
    static final Type UNIT = new Type.Unit();
    static final Type QUDIT = new Type.Qudit();

    private Types() {}

    static boolean isLinear(Type type) {
        Type head = type.head();
        return head instanceof Type.Unit
                || head instanceof Type.Sum
                || head instanceof Type.Linear
                || head instanceof Type.Vector
                || (head instanceof Variable variable && variable.sort() == Sort.LINEAR);
    }

    /** Whether it is a Pauli type or a linear one, the two that a linear variable can have. */
    static boolean isLinearOrPauli(Type type) {
        return isLinear(type) || type.head() instanceof Type.Pauli;
    }

    /** Whether not even its layer is known. */
    static boolean isOpen(Type type) {
        return type.isUnknown() && !isLinear(type);
    }

    /** Whether it is a process, once it has all of its arguments. */
    static boolean givesProcess(Type type) {
        return type.head() instanceof Type.Function function
                ? givesProcess(function.result())
                : type.is(DataType.PROCESS);
    }

    static List<Variable> unknowns(Type type) {
        return type.variables().stream().filter(Variable::isUnknown).toList();
    }

    static boolean hasUnknowns(Type type) {
        return !unknowns(type).isEmpty();
    }

    static boolean contains(Type type, Predicate<Type> test) {
        return test.test(type.head()) || type.head().parts().stream().anyMatch(part -> contains(part, test));
    }

    static Type qudits(long count) {
        return count == 1 ? QUDIT : new Type.Power(QUDIT, Size.of(count));
    }

    /** The shape whose vectors have this linear type, if there is one. */
    static Optional<Type> shapeOf(Type linear) {
        TypeWorkLimit.spend(1);
        if (linear.head() instanceof Type.Vector vector) return Optional.of(vector.shape());
        if (!(linear.head() instanceof Type.Sum sum)) return Optional.empty();
        if (sum.first().head().equals(UNIT) && sum.second().head().equals(UNIT)) return Optional.of(QUDIT);
        return shapeOf(sum.first())
                .flatMap(first -> shapeOf(sum.second()).map(second -> new Type.Tensor(first, second)));
    }

    /** The vectors of a Pauli type; any other type as it is. */
    static Type withoutPhase(Type type) {
        return type.head() instanceof Type.Pauli pauli ? new Type.Vector(pauli.shape()) : type.head();
    }

    /** The type in backquotes, for a message. */
    static String quoted(Type type) {
        return "`" + TypePrinter.print(type) + "`";
    }
}
