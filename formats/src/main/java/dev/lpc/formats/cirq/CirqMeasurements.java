package dev.lpc.formats.cirq;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.json.JsonNode;
import dev.lpc.process.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads {@code MeasurementGate} and {@code PauliMeasurementGate}. */
final class CirqMeasurements {
    /** How far two entries of a confusion matrix may differ and still be the same. */
    private static final double TOLERANCE = 1e-12;

    private CirqMeasurements() {}

    static boolean isMeasurement(JsonNode gate) {
        String type = CirqObjects.typeOf(gate);
        return type.equals("MeasurementGate") || type.equals("PauliMeasurementGate");
    }

    /** The Paulis that a gate measures on qudits 0, 1…, before any outcome is inverted. */
    static List<SparsePauli> paulis(JsonNode gate, int qudits, Dimension dimension, SymbolValues scope) {
        if (CirqObjects.typeOf(gate).equals("MeasurementGate")) {
            return IntStream.range(0, qudits)
                    .mapToObj(qudit -> SparsePauli.single(dimension, qudit, 0, 1))
                    .toList();
        }
        JsonNode string = gate.get("observable");
        // Older versions of Cirq write a list of Paulis, with no sign.
        if (string.is(JsonNode.JsonType.LIST)) {
            int[] letters = string.items(qudits).stream()
                    .mapToInt(QubitMatrices::letter)
                    .toArray();
            return List.of(WideGates.pauli(letters, false));
        }
        boolean isNegated = scope.complex(string.get("coefficient")).re() < 0;
        return List.of(WideGates.pauli(QubitMatrices.letters(string, qudits), isNegated));
    }

    /** The steps that measure these Paulis. Several under one key are {@code key[0]}, {@code key[1]}… */
    static List<Step.Measure> steps(JsonNode gate, List<SparsePauli> paulis, String key, Dimension dimension) {
        List<JsonNode> mask = gate.find("invert_mask").map(JsonNode::items).orElse(List.of());
        double[] misreads = misreads(gate, paulis.size(), dimension.value());
        List<Step.Measure> steps = new ArrayList<>();
        for (int i = 0; i < paulis.size(); i++) {
            SparsePauli pauli = paulis.get(i);
            if (!pauli.dimension().equals(dimension)) {
                throw gate.refusal(Kind.INPUT, CirqObjects.quoted(gate) + " is only for qubits");
            }
            if (i < mask.size() && mask.get(i).isTrue()) pauli = inverted(pauli, mask.get(i));
            steps.add(new Step.Measure(pauli, misreads[i], false, paulis.size() == 1 ? key : key + "[" + i + "]"));
        }
        return steps;
    }

    /** Cirq exchanges the outcomes 0 and 1, which is k → 1 - k only up to d = 3. */
    private static SparsePauli inverted(SparsePauli pauli, JsonNode at) {
        if (pauli.dimension().value() > 3) {
            throw at.refusal(
                    Kind.INPUT,
                    "`invert_mask` exchanges only the outcomes 0 and 1, which no Pauli does at this dimension",
                    "Remove the mask.");
        }
        SparsePauli inverse = pauli.pow(-1);
        return inverse.withPhase(inverse.phase() + 1);
    }

    private static double[] misreads(JsonNode gate, int outcomes, int d) {
        double[] misreads = new double[outcomes];
        if (gate.find("confusion_matrix").isPresent()) {
            misreads[0] = misread(gate.get("confusion_matrix"), d);
        }
        for (JsonNode entry : gate.find("confusion_map").map(JsonNode::items).orElse(List.of())) {
            List<JsonNode> places = entry.items(2).get(0).items();
            if (places.size() != 1) throw uneven(entry);
            misreads[(int) places.get(0).integer(0, outcomes - 1L)] =
                    misread(entry.items().get(1), d);
        }
        return misreads;
    }

    private static double misread(JsonNode matrix, int d) {
        List<JsonNode> rows = matrix.items(d);
        double wrong = NoiseChannels.probability(rows.get(0).items(d).get(1));
        double misread = Math.min(1, wrong * (d - 1));
        for (int row = 0; row < d; row++) {
            for (int column = 0; column < d; column++) {
                double entry = rows.get(row).items(d).get(column).real();
                if (Math.abs(entry - (row == column ? 1 - misread : wrong)) > TOLERANCE) throw uneven(matrix);
            }
        }
        return misread;
    }

    private static DiagnosticException uneven(JsonNode at) {
        return at.refusal(
                Kind.INPUT,
                "lpc cannot read this `confusion_map`",
                "Give each qudit a matrix of its own, in which all wrong outcomes are equally likely.");
    }
}
