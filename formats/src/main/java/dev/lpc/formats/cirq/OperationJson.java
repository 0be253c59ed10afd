package dev.lpc.formats.cirq;

import com.google.gson.JsonPrimitive;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.numeric.Complex;
import dev.lpc.formats.numeric.GateMatrices;
import dev.lpc.formats.numeric.Matrix;
import dev.lpc.formats.spi.PauliMixture;
import dev.lpc.formats.spi.QubitGate;
import dev.lpc.formats.spi.Swaps;
import dev.lpc.formats.spi.WrittenNumbers;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells the gates of one circuit as Cirq's operations. A long spelling is stored at its first use. */
final class OperationJson {
    /** Above this dimension a two-qudit gate is a subcircuit of controlled gates, not a matrix of d⁴ entries. */
    private static final int MAX_DENSE = 8;

    private final Dimension dimension;
    private final int d;
    private final Map<String, Integer> keys = new HashMap<>();

    OperationJson(Dimension dimension) {
        this.dimension = dimension;
        this.d = dimension.value();
    }

    /** A gate as gates that have a spelling. */
    List<Operation> split(Operation gate) {
        return gate.gate() == Gate.SWAP && d > MAX_DENSE ? Swaps.asSums(gate, dimension) : List.of(gate);
    }

    /** The JSON of an operation. Ask in the order of the file. The power 0 gives an identity gate. */
    String json(Operation operation) {
        if (operation.second() == Operation.NONE) {
            return apply(gate(operation), qid(operation.first()));
        }
        if (d <= MAX_DENSE) {
            return apply(gate(operation), qid(operation.first()) + "," + qid(operation.second()));
        }
        return object(
                "CircuitOperation",
                "'circuit':%s,'repetitions':1,'qubit_map':[[%s,%s],[%s,%s]],'measurement_key_map':{},"
                        + "'param_resolver':null,'repetition_ids':null,'use_repetition_ids':false",
                stored(operation, () -> controlledGates(operation)),
                qid(0),
                qid(operation.first()),
                qid(1),
                qid(operation.second()));
    }

    String reset(int qudit) {
        return apply(object("ResetChannel", "'dimension':%s", d), qid(qudit));
    }

    String measurement(int qudit, String key, double misread) {
        String fields = "'num_qubits':1,'key':%s,'invert_mask':[],'qid_shape':[%s]";
        if (misread > 0) fields += ",'confusion_map':[[[0]," + confusion(misread) + "]]";
        return apply(object("MeasurementGate", fields, new JsonPrimitive(key), d), qid(qudit));
    }

    private String confusion(double misread) {
        StringJoiner rows = new StringJoiner(",", "[", "]");
        for (int row = 0; row < d; row++) {
            List<String> entries = new ArrayList<>(Collections.nCopies(d, WrittenNumbers.text(misread / (d - 1))));
            entries.set(row, WrittenNumbers.text(1 - misread));
            rows.add("[" + String.join(",", entries) + "]");
        }
        return rows.toString();
    }

    /** A key as a condition means "not 0", so above d = 2 each value of the outcome gets an operation of its own. */
    List<String> feedback(Operation pauli, String key) {
        List<String> operations = new ArrayList<>();
        for (int value = 1; value < d; value++) {
            int power = value * pauli.power() % d;
            if (power == 0) continue;
            operations.add(object(
                    "ClassicallyControlledOperation",
                    "'conditions':[%s],'sub_operation':%s",
                    d == 2 ? isSet(key) : hasValue(key, value),
                    json(new Operation(pauli.gate(), power, pauli.first(), Operation.NONE))));
        }
        return operations;
    }

    private static String isSet(String key) {
        List<JsonPrimitive> parts =
                Stream.of(key.split(":", -1)).map(JsonPrimitive::new).toList();
        int last = parts.size() - 1;
        return object(
                "KeyCondition",
                "'key':%s",
                object("MeasurementKey", "'name':%s,'path':%s", parts.get(last), parts.subList(0, last)));
    }

    private static String hasValue(String key, int value) {
        String symbol = object("sympy.Symbol", "'name':%s", new JsonPrimitive(key));
        String equality = object("sympy.Equality", "'args':[%s,%s]", symbol, object("sympy.Integer", "'i':%s", value));
        return object("SympyCondition", "'expr':%s", equality);
    }

    /** Depolarizing noise on plain qubits, or a {@link PauliMixture} on qubits. */
    String noise(Step step) {
        if (step instanceof NoiseStep.Depolarize noise) {
            List<Integer> qubits = PauliMixture.plain(noise.targets()).orElseThrow();
            String fields = "'p':%s,'n_qubits':%s";
            return apply(
                    object("DepolarizingChannel", fields, WrittenNumbers.text(noise.probability()), qubits.size()),
                    qids(qubits));
        }
        PauliMixture mixture = PauliMixture.of(step).orElseThrow();
        Map<String, String> errors = new LinkedHashMap<>();
        mixture.errors()
                .forEach((pauli, chance) -> errors.put(pauli.toString().substring(1), WrittenNumbers.text(chance)));
        String only = errors.size() == 1 ? errors.keySet().iterator().next() : "";
        if (only.equals("X") || only.equals("Z")) {
            String type = only.equals("X") ? "BitFlipChannel" : "PhaseFlipChannel";
            return apply(object(type, "'p':%s", errors.values().iterator().next()), qids(mixture.qudits()));
        }
        errors.put("I".repeat(mixture.qudits().size()), WrittenNumbers.text(mixture.rest()));
        StringJoiner entries = new StringJoiner(",");
        errors.forEach((letters, chance) -> entries.add("\"" + letters + "\":" + chance));
        return apply(
                object("AsymmetricDepolarizingChannel", "'error_probabilities':{%s}", entries), qids(mixture.qudits()));
    }

    private String qids(List<Integer> qudits) {
        return qudits.stream().map(this::qid).collect(Collectors.joining(","));
    }

    private String gate(Operation operation) {
        if (operation.power() == 0) {
            return object("IdentityGate", "'num_qubits':1,'qid_shape':[%s]", d);
        }
        if (d == 2) {
            return qubitGate(QubitGate.of(operation));
        }
        return operation.gate() == Gate.X || operation.gate() == Gate.Z
                ? pauliPower(operation.gate(), operation.power())
                : stored(operation, () -> matrixGate(operation));
    }

    private static String qubitGate(QubitGate gate) {
        return switch (gate) {
            case X -> power("_PauliX", "1.0");
            case Z -> power("_PauliZ", "1.0");
            case H -> power("HPowGate", "1.0");
            case S -> power("ZPowGate", "0.5");
            case S_DAG -> power("ZPowGate", "-0.5");
            case CX -> power("CXPowGate", "1.0");
            case CZ -> power("CZPowGate", "1.0");
            case SWAP -> power("SwapPowGate", "1.0");
        };
    }

    private static String power(String type, String exponent) {
        return "{\"cirq_type\":\"" + type + "\",\"exponent\":" + exponent + ",\"global_shift\":0.0}";
    }

    private String pauliPower(Gate pauli, int power) {
        return object(pauli + "PowGate", "'exponent':%s,'dimension':%s", power, d);
    }

    private String matrixGate(Operation operation) {
        Matrix matrix = GateMatrices.of(operation.gate(), operation.power(), dimension);
        StringJoiner rows = new StringJoiner(",");
        for (int row = 0; row < matrix.size(); row++) {
            StringJoiner entries = new StringJoiner(",", "[", "]");
            for (int column = 0; column < matrix.size(); column++) {
                Complex entry = matrix.at(row, column);
                entries.add(
                        entry.im() == 0
                                ? number(entry.re())
                                : object("complex", "'real':%s,'imag':%s", number(entry.re()), number(entry.im())));
            }
            rows.add(entries.toString());
        }
        String shape = operation.gate().arity() == 1 ? Integer.toString(d) : d + "," + d;
        return object("MatrixGate", "'name':'%s','qid_shape':[%s],'matrix':[%s]", name(operation), shape, rows);
    }

    /** A power of SUM or CZ on qudits 0 and 1, as one controlled gate for each level of the control. */
    private String controlledGates(Operation operation) {
        Gate pauli = switch (operation.gate()) {
            case SUM -> Gate.X;
            case CZ -> Gate.Z;
            case X, Z, F, S, SWAP -> throw new IllegalArgumentException(operation + " is not a controlled Pauli");
        };
        StringJoiner moments = new StringJoiner(",");
        for (int level = 1; level < d; level++) {
            String gate = object(
                    "ControlledGate",
                    "'control_values':[[%s]],'control_qid_shape':[%s],'sub_gate':%s",
                    level,
                    d,
                    pauliPower(pauli, level * operation.power() % d));
            moments.add(object("Moment", "'operations':[%s]", apply(gate, qid(0) + "," + qid(1))));
        }
        return object("FrozenCircuit", "'moments':[%s]", moments);
    }

    private String stored(Operation operation, Supplier<String> value) {
        Integer key = keys.putIfAbsent(name(operation), keys.size());
        return key == null
                ? object("VAL", "'key':%s,'val':%s", keys.size() - 1, value.get())
                : "{\"cirq_type\":\"REF\",\"key\":" + key + "}";
    }

    private static String name(Operation operation) {
        return operation.gate() + (operation.power() == 1 ? "" : "^" + operation.power());
    }

    private static String apply(String gate, String qids) {
        return "{\"cirq_type\":\"GateOperation\",\"gate\":" + gate + ",\"qubits\":[" + qids + "]}";
    }

    private String qid(int qudit) {
        return d == 2
                ? "{\"cirq_type\":\"LineQubit\",\"x\":" + qudit + "}"
                : "{\"cirq_type\":\"LineQid\",\"x\":" + qudit + ",\"dimension\":" + d + "}";
    }

    /** Sixteen digits, which unlike {@code Double.toString} are the same on every JDK. */
    private static String number(double value) {
        return new BigDecimal(value)
                .round(MathContext.DECIMAL64)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** An object whose other fields are a format string, with single quotes for double ones. */
    private static String object(String type, String fields, Object... values) {
        return "{\"cirq_type\":\"" + type + "\"," + fields.replace('\'', '"').formatted(values) + "}";
    }
}
