package dev.lpc.formats.cirq;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.json.JsonNode;
import dev.lpc.formats.spi.PauliMixture;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads Cirq's Pauli channels, which are all on qubits. */
final class NoiseChannels {
    /** How far from 1 Cirq lets the probabilities of a channel sum. */
    private static final double TOLERANCE = 1e-8;

    private NoiseChannels() {}

    /** The noise on qubits 0, 1… */
    static Step read(JsonNode gate, int qudits, Dimension dimension) {
        List<Integer> targets = IntStream.range(0, qudits).boxed().toList();
        Step noise = switch (CirqObjects.typeOf(gate)) {
            case "BitFlipChannel" -> mixture(gate, Map.of("X", gate.get("p")), targets);
            case "PhaseFlipChannel" -> mixture(gate, Map.of("Z", gate.get("p")), targets);
            case "AsymmetricDepolarizingChannel" -> mixture(gate, errors(gate), targets);
            case "DepolarizingChannel" ->
                new NoiseStep.Depolarize(
                        probability(gate.get("p")),
                        targets.stream()
                                .map(qubit -> QuditAxes.of(dimension, qubit))
                                .toList());
            default ->
                throw gate.refusal(
                        Kind.NOT_CLIFFORD,
                        CirqObjects.quoted(gate) + " is not a unitary gate",
                        "Of Cirq's noise, lpc reads `bit_flip`, `phase_flip`, `depolarize` and `asymmetric_depolarize`.");
        };
        if (dimension.value() != 2 || qudits == 0) {
            throw gate.refusal(Kind.INPUT, CirqObjects.quoted(gate) + " acts on qubits");
        }
        return noise;
    }

    static double probability(JsonNode number) {
        double probability = number.real();
        if (!(probability >= 0 && probability <= 1)) {
            throw number.refusal(Kind.RANGE, "expected a probability from 0 to 1");
        }
        return probability;
    }

    private static Map<String, JsonNode> errors(JsonNode gate) {
        if (gate.find("error_probabilities").isPresent())
            return gate.get("error_probabilities").fields();
        return new TreeMap<>(Map.of("X", gate.get("p_x"), "Y", gate.get("p_y"), "Z", gate.get("p_z")));
    }

    private static Step mixture(JsonNode gate, Map<String, JsonNode> probabilities, List<Integer> qubits) {
        Map<Pauli, Double> errors = new LinkedHashMap<>();
        probabilities.forEach((letters, probability) -> {
            if (letters.length() != qubits.size() || !letters.matches("[IXYZ]+")) {
                throw gate.refusal(
                        Kind.INPUT, CirqObjects.quote(letters) + " is not one of I, X, Y and Z for each qubit here");
            }
            errors.put(Pauli.parse(Dimension.QUBIT, letters), probability(probability));
        });
        if (errors.values().stream().mapToDouble(Double::doubleValue).sum() > 1 + TOLERANCE) {
            throw gate.refusal(Kind.RANGE, "the probabilities of this channel add up to more than 1");
        }
        return new PauliMixture(qubits, errors).toStep(Dimension.QUBIT);
    }
}
