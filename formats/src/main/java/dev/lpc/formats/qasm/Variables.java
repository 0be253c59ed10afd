package dev.lpc.formats.qasm;

import dev.lpc.English;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.Indexing.Selection;
import dev.lpc.formats.qasm.QasmExpr.WrittenType;
import dev.lpc.formats.qasm.QasmScope.NamedValue;
import dev.lpc.formats.qasm.QasmStatement.Parameter;
import dev.lpc.formats.qasm.QasmValue.Qubits;
import dev.lpc.formats.qasm.QasmValue.Unknown;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes variables of their declared types, and assigns to them. */
record Variables(QasmEvaluator evaluator, QasmQubits device, QasmBudget budget, QasmWarnings warnings) {
    /**
     * What can be assigned to: a variable, a part of an array, or some bits of either.
     *
     * @param keys the name of each bit, for bits of the top level
     */
    private record Assignable(
            ValueType type,
            Supplier<QasmValue> reader,
            Consumer<QasmValue> writer,
            @Nullable IntFunction<String> keys) {}

    /** The variable that a declaration makes: an alias, new qubits or a classical value. */
    NamedValue declared(QasmStatement.Declare declare, QasmScope scope) {
        QasmToken at = declare.at();
        WrittenType written = declare.type();
        QasmExpr given = declare.value();
        if (written == null) return alias(Objects.requireNonNull(given), scope);
        ValueType type = evaluator.type(written, scope);
        if (type.scalar() == ScalarType.QUBIT) {
            scope.requireGlobal(at);
            boolean isRegister = written.size() != null;
            return new NamedValue(
                    type, true, new Qubits(device.allocate(isRegister ? type.width() : 1, at), isRegister));
        }
        QasmValue unset = type.scalar() == ScalarType.BIT && !written.isArray() ? QasmValue.of(0) : Unknown.UNSET;
        if (written.size() != null && type.equals(ValueType.bits(0))) {
            unset = new Unknown("a register of no bits", false);
        }
        if (device.keepsSteps
                && type.scalar() == ScalarType.BIT
                && type.width() > QasmValue.MAX_BITS
                && !written.isArray()) {
            budget.spend(type.width(), at); // Too long for an integer, but it can take outcomes.
            unset = MeasuredBits.of(type, type.width(), i -> BitFunction.ZERO);
        }
        QasmValue value = given == null ? unset : evaluator.evaluateFor(type, given, scope);
        IntFunction<String> keys = scope.isTopLevel() && !written.isArray() ? keys(type, at) : null;
        if (given != null) nameOutcomes(type, keys, given, value);
        // Bits that are given a value are a variable of the program's, and no place for outcomes.
        if (keys != null && (given == null || given instanceof QasmExpr.Measure) && !(value instanceof Unknown))
            device.declareBits(keys.apply(type.width() - 1));
        return new NamedValue(type, declare.isConstant(), copy(written, type, value, scope, at));
    }

    private NamedValue alias(QasmExpr aliased, QasmScope scope) {
        QasmValue value = evaluator.evaluate(aliased, scope);
        if (!(value instanceof Qubits qubits)) {
            throw aliased.refusal(Kind.INPUT, "lpc reads `let` only for qubits", "Use the classical variable itself.");
        }
        budget.spend(qubits.numbers().size(), aliased.at());
        return new NamedValue(ValueType.QUBIT, true, value);
    }

    /** A result or a loop's variable, which holds a value as a type does. */
    NamedValue holding(WrittenType written, QasmScope scope, QasmValue value, QasmToken at) {
        ValueType type = evaluator.type(written, scope);
        return new NamedValue(type, false, copy(written, type, value, scope, at));
    }

    /** The variable of a parameter. An array is passed by reference. */
    NamedValue passed(Parameter parameter, QasmExpr argument, QasmScope caller, QasmScope scope) {
        QasmToken at = argument.at();
        WrittenType written = parameter.type();
        ValueType type = evaluator.type(written, scope);
        QasmValue value = evaluator.evaluateFor(type, argument, caller);
        ArrayView array = value.array();
        boolean shared = written.isArray()
                && array != null
                && array.type().equals(type)
                && array.shape().equals(shape(written, value, scope));
        if (parameter.isMutable()) {
            if (!shared) {
                throw at.refusal(
                        Kind.TYPE,
                        "this is not an array of the type and shape of "
                                + parameter.name().quoted(),
                        "A `mutable` argument is changed in place, so both must be the same.");
            }
            variable(at, caller).requireChangeable(at);
        }
        boolean isConstant = written.isArray() && !parameter.isMutable();
        return new NamedValue(type, isConstant, shared ? value : copy(written, type, value, scope, at));
    }

    private QasmValue copy(WrittenType written, ValueType type, QasmValue value, QasmScope scope, QasmToken at) {
        if (!written.isArray()) return type.convert(value, at);
        ArrayView array = ArrayView.unset(type, shape(written, value, scope));
        if (!(value instanceof Unknown)) array.assign(value, budget, at);
        return array.value();
    }

    /** The lengths in an array's type. {@code #dim} leaves them to the value. */
    private List<Integer> shape(WrittenType written, QasmValue value, QasmScope scope) {
        QasmExpr rank = written.rank();
        if (rank == null) {
            return written.lengths().stream()
                    .map(length -> length(length, scope))
                    .toList();
        }
        int dimensions = evaluator.size(rank, scope);
        if (dimensions != value.shape().size() || dimensions == 0) {
            throw rank.refusal(
                    Kind.TYPE,
                    "expected an array of " + English.count(dimensions, "dimension") + ", found "
                            + value.shape().size(),
                    "`#dim` is the number of dimensions of an argument.");
        }
        return value.shape();
    }

    private int length(QasmExpr length, QasmScope scope) {
        int count = evaluator.size(length, scope);
        if (count == Integer.MAX_VALUE) {
            throw length.refusal(Kind.LIMIT, "the length of an array must be below 2^31 - 1", "Use a shorter one.");
        }
        return count;
    }

    void assign(QasmStatement.Assign assign, QasmScope scope) {
        Assignable place = place(assign.target(), scope);
        QasmToken sign = assign.sign();
        QasmExpr value = assign.value();
        if (sign != null) {
            String operator = sign.text().substring(0, sign.text().length() - 1);
            value = new QasmExpr.Binary(
                    sign,
                    operator,
                    new QasmExpr.Literal(assign.at(), place.reader().get()),
                    value);
        }
        QasmValue result = evaluator.evaluateFor(place.type(), value, scope);
        device.requireUnconditional("an assignment", assign.at());
        nameOutcomes(place.type(), place.keys(), value, result);
        place.writer().accept(result);
    }

    private static @Nullable IntFunction<String> keys(ValueType type, QasmToken name) {
        if (type.scalar() != ScalarType.BIT) return null;
        return bit -> type.width() == 0 ? name.text() : name.text() + "[" + bit + "]";
    }

    private void nameOutcomes(ValueType type, @Nullable IntFunction<String> keys, QasmExpr given, QasmValue value) {
        if (keys == null || !(value instanceof MeasuredBits measured)) return;
        int width = Math.max(1, type.width());
        if (given instanceof QasmExpr.Measure && measured.type().width() != width)
            warnings.unequalMeasurement(given.at());
        for (int i = 0; i < Math.min(width, measured.bits().size()); i++) {
            BitFunction bit = measured.bit(i);
            boolean isOutcome = bit.terms().size() == 1 && bit.isAffine() && !bit.isConstant();
            if (isOutcome && device.held.name(bit.sum().terms().get(0).index(), keys.apply(i))) continue;
            if (!bit.isConstant()) warnings.computedBit(given.at());
        }
    }

    private Assignable place(QasmExpr target, QasmScope scope) {
        QasmToken at = target.at();
        if (!(target instanceof QasmExpr.Index index)) {
            NamedValue variable = variable(at, scope);
            variable.requireChangeable(at);
            ArrayView array = variable.value.array();
            return array == null
                    ? new Assignable(
                            variable.type,
                            () -> variable.value,
                            value -> variable.set(value, at),
                            scope.isGlobal(at) ? keys(variable.type, at) : null)
                    : place(array, at);
        }
        budget.enter(at);
        Assignable outer = place(index.target(), scope);
        budget.leave();
        QasmValue whole = outer.reader().get();
        List<Selection> selections = evaluator.selections(index, whole, scope);
        ArrayView array = whole.array();
        return array == null ? bits(outer, selections.get(0), at) : place(array.select(selections), at);
    }

    private Assignable place(ArrayView array, QasmToken at) {
        return new Assignable(array.type(), array::value, value -> array.assign(value, budget, at), null);
    }

    private static Assignable bits(Assignable outer, Selection selection, QasmToken at) {
        List<Integer> positions = selection.positions();
        ValueType type = ValueType.bits(selection.isSlice() ? positions.size() : 0);
        IntFunction<String> keys = outer.keys();
        return new Assignable(
                type,
                () -> Indexing.get(outer.reader().get(), List.of(selection), at),
                value -> outer.writer()
                        .accept(Indexing.withBits(outer.reader().get(), positions, type.convert(value, at), at)),
                keys == null || positions.isEmpty() ? null : bit -> keys.apply(positions.get(bit)));
    }

    private static NamedValue variable(QasmToken name, QasmScope scope) {
        NamedValue variable = scope.find(name);
        if (variable == null) throw scope.unknown(name);
        return variable;
    }
}
