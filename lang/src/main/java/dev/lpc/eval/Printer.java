package dev.lpc.eval;

import dev.lpc.English;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.PauliString;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Type;
import dev.lpc.ir.TypePrinter;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Writes values for users. Only vectors need their type, for its brackets; without it they nest to the right. */
final class Printer {
    static final int BRIEF = 100;
    private static final int LONGEST = 1 << 26;
    private static final int WIDEST_DENSE = 24;

    private final CallMachine machine;
    private final boolean brief;
    private final StringBuilder text = new StringBuilder();

    private Printer(CallMachine machine, boolean brief) {
        this.machine = machine;
        this.brief = brief;
    }

    /** The whole value. A Clifford takes the lines of its tableau. */
    static String full(CallMachine machine, RuntimeValue value, Type type) {
        Printer printer = new Printer(machine, false);
        if (value instanceof CliffordValue clifford) {
            printer.reserve(2L * clifford.inputs() * clifford.outputs());
            return clifford.tableau().toString();
        }
        if (value instanceof ProcessValue process) {
            ProcessValue.Recording recording = process.recording(machine);
            String result = brief(machine, recording.result());
            return ProcessText.of(recording.process(), result.equals("()") ? null : result);
        }
        printer.write(value, type.solved());
        return printer.text.toString();
    }

    /** The value of a term, on one short line for a message. */
    static String brief(CallMachine machine, RuntimeValue value, Core term) {
        return brief(machine, value, evidentType(term));
    }

    static String brief(CallMachine machine, RuntimeValue value) {
        return brief(machine, value, (Type) null);
    }

    private static String brief(CallMachine machine, RuntimeValue value, @Nullable Type type) {
        Printer printer = new Printer(machine, true);
        printer.write(value, type);
        return cut(printer.text.toString());
    }

    static String brief(Pauli pauli) {
        return cut(pauli.qudits() <= WIDEST_DENSE ? pauli.toString() : PauliString.sparse(pauli));
    }

    static String cut(String text) {
        return text.length() <= BRIEF ? text : text.substring(0, BRIEF) + "…";
    }

    /** The type of a term, where the term shows it. */
    private static @Nullable Type evidentType(Core term) {
        if (term instanceof Core.Local local) return local.binder().type();
        if (term instanceof Core.Pair pair) return pair.type().solved();
        if (term instanceof Core.Zero zero) return zero.type().solved();
        if (term instanceof Core.Inject inject) return inject.split().whole().solved();
        if (term instanceof Core.LinearLambda lambda) return lambda.type().solved();
        if (term instanceof Core.LinearApply apply) return apply.type().output().solved();
        if (term instanceof Core.Add add) return evidentType(add.left());
        if (term instanceof Core.Scale scale) return evidentType(scale.vector());
        if (term instanceof Core.Apply apply && evidentType(apply.function()) instanceof Type.Function function) {
            return function.result();
        }
        if (!(term instanceof Core.Reference reference)) return null;
        return reference
                .definition()
                .meaning()
                .map(meaning -> meaning.typeAt(reference.arguments()).solved())
                .orElse(null);
    }

    /** Fails unless at least so many more characters may be written. */
    private void reserve(long characters) {
        if (brief || text.length() + characters <= LONGEST) return;
        throw machine.limit(
                "this value is too long to print: it has more than " + CallMachine.grouped(LONGEST) + " characters",
                "Print a part of it. `lpc compile --to tableau` writes a Clifford of any size.");
    }

    private boolean hasRoom() {
        machine.spend(4);
        reserve(0);
        return !brief || text.length() <= BRIEF;
    }

    private void write(RuntimeValue value, @Nullable Type type) {
        if (!hasRoom()) return;
        if (value instanceof RuntimeValue.Int number) text.append(number.value());
        else if (value instanceof RuntimeValue.Data data) data(data, type);
        else if (value instanceof CliffordValue clifford) clifford(clifford);
        else if (value instanceof Sparse pauli && pauli.isPauli()) pauli(pauli.toPauli(machine.dimension()));
        else if (value instanceof Sparse vector) linear(vector, type);
        else if (value instanceof RealValue real) text.append(real);
        else if (value instanceof OutcomeValue outcome) text.append(outcome.sum());
        else if (value instanceof ProcessValue process)
            text.append("<process on " + English.count(process.qudits, "qudit") + ">");
        else text.append(type == null ? "<function>" : "<function :: " + TypePrinter.print(type) + ">");
    }

    private void pauli(Pauli pauli) {
        reserve(pauli.qudits());
        text.append(brief ? brief(pauli) : pauli.toString());
    }

    private void clifford(CliffordValue clifford) {
        text.append('{');
        for (int row = 0; row < 2 * clifford.inputs() && hasRoom(); row++) {
            text.append(row == 0 ? "" : ", ").append(Clifford.rowName(row)).append(" -> ");
            pauli(clifford.tableau().image(row));
        }
        text.append('}');
    }

    private void data(RuntimeValue.Data data, @Nullable Type type) {
        List<Type> types = type instanceof Type.Data known ? data.constructor.fieldsAt(known.arguments()) : List.of();
        DataType owner = data.constructor.owner();
        if (owner.equals(DataType.LIST)) {
            list(data.items(), types.isEmpty() ? null : types.get(0));
            return;
        }
        text.append(owner.isTuple() ? "(" : data.constructor.name());
        for (int i = 0; i < data.fields.length; i++) {
            text.append(!owner.isTuple() ? " " : i == 0 ? "" : ", ");
            boolean wrapped = !owner.isTuple() && needsParentheses(data.fields[i]);
            if (wrapped) text.append('(');
            write(data.fields[i], types.isEmpty() ? null : types.get(i));
            if (wrapped) text.append(')');
        }
        if (owner.isTuple()) text.append(')');
    }

    private static boolean needsParentheses(RuntimeValue field) {
        if (field instanceof RuntimeValue.Int number) return number.value() < 0;
        if (field instanceof Sparse sparse) return sparse.isPauli();
        if (field instanceof RealValue real) return !real.toString().matches("[\\w.]+");
        if (field instanceof OutcomeValue outcome)
            return !outcome.sum().toString().matches("\\w+");
        return field instanceof RuntimeValue.Data data
                && data.fields.length > 0
                && !data.constructor.owner().isTuple()
                && !data.constructor.owner().equals(DataType.LIST);
    }

    private void list(List<RuntimeValue> items, @Nullable Type type) {
        text.append('[');
        for (int i = 0; i < items.size() && hasRoom(); i++) {
            if (i > 0) text.append(", ");
            write(items.get(i), type);
        }
        text.append(']');
    }

    private void linear(Sparse vector, @Nullable Type type) {
        reserve(2 * vector.rank());
        OptionalLong first = firstRank(type);
        if (type instanceof Type.Vector of && of.shape() instanceof Type.Tensor tensor) {
            linear(vector, new Type.Sum(new Type.Vector(tensor.first()), new Type.Vector(tensor.second())));
        } else if (first.isEmpty()) {
            nested(vector, 1, new Type.Unit());
        } else if (type instanceof Type.Sum sum) {
            text.append('[');
            write(vector.part(0, first.getAsLong()), sum.first());
            text.append(',');
            write(vector.part(first.getAsLong(), vector.rank() - first.getAsLong()), sum.second());
            text.append(']');
        } else if (type instanceof Type.Linear function) {
            function(vector, first.getAsLong(), function);
        } else if (type instanceof Type.Vector of && of.shape() instanceof Type.Power power) {
            nested(vector, first.getAsLong(), new Type.Vector(power.base()));
        }
    }

    /** The rank of the first part of a sum or a power, or of a function's input, if it is known. */
    private static OptionalLong firstRank(@Nullable Type type) {
        if (type instanceof Type.Sum || type instanceof Type.Linear) {
            return type.parts().get(0).measure().constant();
        }
        if (type instanceof Type.Vector of && of.shape() instanceof Type.Power power) {
            return new Type.Vector(power.base()).measure().constant();
        }
        return OptionalLong.empty();
    }

    /** Equal parts, as {@code [a,[b,c]]}. */
    private void nested(Sparse vector, long partRank, Type part) {
        if (vector.rank() <= 1) {
            text.append(vector.scalar());
            return;
        }
        int open = 0;
        for (long offset = 0; offset < vector.rank() && hasRoom(); offset += partRank) {
            boolean more = offset + partRank < vector.rank();
            if (more) text.append('[');
            write(vector.part(offset, partRank), part);
            if (more) text.append(',');
            if (more) open++;
        }
        text.append("]".repeat(open));
    }

    /** A linear function by its images of the basis, as {@code {[1,0] -> 1, [0,1] -> 0}}. */
    private void function(Sparse matrix, long columns, Type.Linear type) {
        text.append('{');
        for (long column = 0; column < columns && hasRoom(); column++) {
            long rows = matrix.rank() / columns;
            if (column > 0) text.append(", ");
            write(Sparse.basis(columns, false, column), type.input());
            text.append(" -> ");
            write(matrix.part(column * rows, rows), type.output());
        }
        text.append('}');
    }
}
