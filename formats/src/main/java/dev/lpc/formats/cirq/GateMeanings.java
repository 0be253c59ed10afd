package dev.lpc.formats.cirq;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.cirq.Factors.LocalUnitary;
import dev.lpc.formats.json.JsonNode;
import dev.lpc.formats.numeric.Matrix;
import dev.lpc.formats.numeric.Recognizer;
import dev.lpc.process.Step;
import dev.lpc.synthesis.finish.PauliRotation;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Works out what Cirq's gates do, once for each distinct gate of a file. */
final class GateMeanings {
    /** What a gate does to a circuit. */
    @FunctionalInterface
    interface Effect {
        void apply(CirqCircuit out, int[] qudits, JsonNode at);
    }

    private record GateUse(JsonNode gate, int qudits, SymbolValues scope, boolean inverse) {}

    private static final int MAX_REMEMBERED = 1 << 11;

    private final Dimension dimension;
    private final Recognizer recognizer;
    private final Map<GateUse, Effect> known = new HashMap<>();

    GateMeanings(Dimension dimension) {
        this.dimension = dimension;
        this.recognizer = new Recognizer(dimension);
    }

    /** The meaning of a gate, or of its inverse, on this many qudits. */
    Effect of(JsonNode gate, int qudits, SymbolValues scope, boolean inverse) {
        GateUse use = new GateUse(gate, qudits, scope, inverse);
        Effect meaning = known.get(use);
        if (meaning == null) {
            meaning = find(use, new CirqMatrices(dimension.value(), scope));
            if (known.size() == MAX_REMEMBERED) {
                known.clear();
            }
            known.put(use, meaning);
        }
        return meaning;
    }

    private Effect find(GateUse use, CirqMatrices matrices) {
        JsonNode gate = use.gate();
        int n = use.qudits();
        return switch (CirqObjects.typeOf(gate)) {
            case "IdentityGate", "WaitGate" -> (out, qudits, at) -> {};
            case "ResetChannel" -> irreversible(use, CirqCircuit::reset);
            case "_InverseCompositeGate" -> of(gate.get("original"), n, use.scope(), !use.inverse());
            case "ParallelGate" -> parallel(of(gate.get("sub_gate"), 1, use.scope(), use.inverse()));
            case "_PauliX", "XPowGate" -> pauliPower(Gate.X, use, matrices);
            case "_PauliZ", "ZPowGate" -> pauliPower(Gate.Z, use, matrices);
            case "ControlledGate" -> controlled(use, matrices);
            case "CliffordGate", "SingleQubitCliffordGate" ->
                onQubits(use, matrices, recognizer.circuit(WideGates.tableau(gate, n)));
            case "QubitPermutationGate" -> onQubits(use, matrices, WideGates.permutation(gate, n));
            case "DensePauliString", "MutableDensePauliString" -> pauliString(use, matrices);
            case "PauliStringPhasorGate" -> n == 1 ? byMatrix(use, matrices) : phasor(use, matrices);
            default -> {
                if (CirqObjects.typeOf(gate).endsWith("Channel")) {
                    Step noise = NoiseChannels.read(gate, n, dimension);
                    yield irreversible(use, (out, qudits, at) -> out.noise(noise, qudits, at));
                }
                yield byMatrix(use, matrices);
            }
        };
    }

    private static Effect irreversible(GateUse use, Effect meaning) {
        if (use.inverse()) throw noInverse(use.gate());
        return meaning;
    }

    static DiagnosticException noInverse(JsonNode gate) {
        return gate.refusal(Kind.NOT_CLIFFORD, CirqObjects.quoted(gate) + " has no inverse");
    }

    private static Effect parallel(Effect each) {
        return (out, qudits, at) -> {
            for (int qudit : qudits) {
                each.apply(out, new int[] {qudit}, at);
            }
        };
    }

    /** A whole power of X or Z needs no matrix, so it is read in any dimension. */
    private Effect pauliPower(Gate pauli, GateUse use, CirqMatrices matrices) {
        double exponent = use.scope().real(use.gate(), "exponent", 1);
        if (use.qudits() != 1 || exponent != Math.rint(exponent)) {
            return byMatrix(use, matrices);
        }
        matrices.requireDimension(use.gate(), 1);
        return gates(
                use,
                Circuit.builder(dimension, 1).add(pauli, (long) exponent, 0).build());
    }

    private Effect controlled(GateUse use, CirqMatrices matrices) {
        Controls controls = Controls.of(use.gate().get("control_values"));
        if (controls.count() == 0 || controls.count() > use.qudits()) {
            return byMatrix(use, matrices);
        }
        Factors body = new Factors(dimension, use.gate());
        List<Integer> targets =
                IntStream.range(controls.count(), use.qudits()).boxed().toList();
        body.add(use.gate().get("sub_gate"), targets, use.scope(), use.inverse());
        return controlled(controls, body, use.gate());
    }

    /** The meaning of a body under controls. The controls are qudits 0, 1, …, and the body is on later ones. */
    Effect controlled(Controls controls, Factors body, JsonNode gate) {
        body.splitPaulis();
        List<LocalUnitary> factors = body.all();
        if (controls.count() != 1
                || factors.stream().anyMatch(factor -> factor.qudits().size() > 1)) {
            LocalUnitary whole = body.controlled(controls);
            Circuit circuit = recognizer.circuit(whole.matrix()).orElseThrow(() -> notClifford(gate));
            return (out, qudits, at) -> out.gates(
                    circuit, whole.qudits().stream().mapToInt(i -> qudits[i]).toArray(), at);
        }
        if (factors.isEmpty()) {
            Matrix phases = body.controlled(controls).matrix();
            return (out, qudits, at) -> out.phases(phases, qudits[0], at);
        }
        BitSet levels = controls.activeStates(dimension.value());
        Matrix first = factors.get(0).matrix().times(body.phase());
        return (out, qudits, at) -> {
            for (int i = 0; i < factors.size(); i++) {
                int target = qudits[factors.get(i).qudits().get(0)];
                out.controlled(levels, i == 0 ? first : factors.get(i).matrix(), qudits[0], target, at);
            }
        };
    }

    private Effect pauliString(GateUse use, CirqMatrices matrices) {
        if (Math.abs(use.scope().complex(use.gate().get("coefficient")).norm() - 1) > Recognizer.TOLERANCE) {
            throw use.gate().refusal(Kind.NOT_CLIFFORD, "this Pauli string is not unitary");
        }
        return onQubits(use, matrices, WideGates.pauliString(QubitMatrices.letters(use.gate(), use.qudits())));
    }

    private Effect phasor(GateUse use, CirqMatrices matrices) {
        JsonNode string = QubitMatrices.axis(use.gate(), use.qudits());
        SymbolValues scope = use.scope();
        double halfTurns = scope.real(use.gate().get("exponent_neg"))
                - scope.real(use.gate().get("exponent_pos"));
        double quarterTurns =
                2 * halfTurns * scope.complex(string.get("coefficient")).re();
        if (Math.abs(quarterTurns - Math.rint(quarterTurns)) * Math.PI / 2 > Recognizer.TOLERANCE) {
            throw notClifford(use.gate());
        }
        int[] letters = QubitMatrices.letters(string, use.qudits());
        return onQubits(
                use, matrices, PauliRotation.circuit(WideGates.pauli(letters, false), Math.round(quarterTurns)));
    }

    private Effect byMatrix(GateUse use, CirqMatrices matrices) {
        Matrix matrix = matrices.of(use.gate(), use.qudits());
        Optional<Circuit> circuit = recognizer.circuit(matrix);
        // What seems to do nothing may be a slight rotation, and those must add up in a run.
        if (use.qudits() == 1 && circuit.filter(found -> found.size() > 0).isEmpty()) {
            Matrix directed = use.inverse() ? matrix.adjoint() : matrix;
            return (out, qudits, at) -> out.single(directed, qudits[0], at);
        }
        return gates(use, circuit.orElseThrow(() -> notClifford(use.gate())));
    }

    private static Effect onQubits(GateUse use, CirqMatrices matrices, Circuit circuit) {
        if (matrices.d() != 2) {
            throw matrices.wrongQudits(use.gate(), use.qudits());
        }
        return gates(use, circuit);
    }

    private static Effect gates(GateUse use, Circuit circuit) {
        Circuit directed = use.inverse() ? circuit.inverse() : circuit;
        return (out, qudits, at) -> out.gates(directed, qudits, at);
    }

    private static DiagnosticException notClifford(JsonNode gate) {
        return CirqCircuit.notClifford(gate, "this " + CirqObjects.quoted(gate) + " is not a Clifford");
    }
}
