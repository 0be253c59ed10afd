package dev.lpc.formats.cirq;

import dev.lpc.algebra.Clifford;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.json.JsonFile;
import dev.lpc.formats.json.JsonNode;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Steps;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what {@code cirq.to_json} writes for a circuit, one moment at a time. */
public final class CirqReader {
    private final ReadOptions options;
    private @Nullable CircuitExpander expander;

    private CirqReader(ReadOptions options) {
        this.options = options;
    }

    public static boolean recognizes(Text text) {
        return JsonFile.mentions(text, CirqObjects.FIELD);
    }

    public static Content read(Text text, ReadOptions options) throws IOException {
        return new CirqReader(options).content(text);
    }

    /** The first qudit fixes the dimension, and the last one completes the order of qudits. */
    private Content content(Text text) throws IOException {
        JsonNode root = JsonFile.read(text, new StoredObjects()::resolve, Map.of("moments", this::add));
        if (!root.is(JsonNode.JsonType.OBJECT) || root.find(CirqObjects.FIELD).isEmpty()) {
            throw root.refusal(Kind.INPUT, "this JSON is not a Cirq circuit", "Write one circuit with `cirq.to_json`.");
        }
        add(root);
        CirqCircuit circuit =
                (expander == null ? new CircuitExpander(options.defaultDimension(), options, root) : expander).out();
        Content content = circuit.finish();
        List<Qid> sorted = circuit.qids().stream().sorted().toList();
        warnOfGaps(sorted, root);
        int[] places = circuit.qids().stream()
                .mapToInt(qid -> Collections.binarySearch(sorted, qid))
                .toArray();
        Optional<List<Integer>> data = data(root, places.length);
        if (content instanceof Content.OfProcess) {
            List<PlacedStep> steps = Steps.on(content.asProcess().steps(), places);
            return Content.of(new QuantumProcess(content.dimension(), places.length, data, steps));
        }
        return content.asCircuit()
                .map(gates -> gates.on(places, places.length))
                .map(gates -> Content.of(data.map(gates::withData).orElse(gates)))
                .orElseGet(() -> new Content.OfClifford(renumbered(content.clifford(), places), data));
    }

    /** The input qudits, if a tag of the circuit is a {@code data} line. */
    private static Optional<List<Integer>> data(JsonNode root, int qudits) {
        return root.find("tags").map(JsonNode::items).orElse(List.of()).stream()
                .filter(tag -> tag.is(JsonNode.JsonType.STRING))
                .flatMap(tag -> EncoderLines.parseData(tag.string()).stream())
                .filter(inputs -> EncoderLines.fits(inputs, qudits))
                .findFirst();
    }

    private void add(JsonNode node) {
        if (expander == null) {
            Optional<JsonNode> first = CircuitExpander.firstQudit(node);
            if (first.isEmpty()) {
                return;
            }
            JsonNode qudit = first.get();
            expander = new CircuitExpander(options.statedDimension(Qid.dimension(qudit), qudit.span()), options, qudit);
        }
        expander.add(node);
    }

    /** Line qubits look like qudit numbers, so say when they are not. */
    private void warnOfGaps(List<Qid> sorted, JsonNode root) {
        if (!sorted.stream().allMatch(qid -> qid.family() == Qid.Family.LINE)) {
            return;
        }
        for (int i = 0; i < sorted.size(); i++) {
            if (sorted.get(i).column() != i) {
                String message = sorted.get(i).quoted() + " is qudit " + i + ": as in Cirq, unused qudits do not count";
                options.warn(root.span(), message, "To keep an idle qudit, apply an identity gate to it.");
                return;
            }
        }
    }

    private static Clifford renumbered(Clifford clifford, int[] places) {
        return Clifford.identity(clifford.dimension(), places.length).toBuilder()
                .prepend(clifford, places)
                .build();
    }
}
