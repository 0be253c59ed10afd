package dev.lpc.formats.cirq;

import dev.lpc.algebra.Clifford;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.json.JsonFile;
import dev.lpc.formats.json.Node;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.DataLine;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The reading of one file: its first qudit fixes the dimension, and its last one completes the order of qudits. */
final class CirqFile {
    private final ReadOptions options;
    private @Nullable Walk walk;

    CirqFile(ReadOptions options) {
        this.options = options;
    }

    Content read(Text text) throws IOException {
        Node root = JsonFile.read(text, new References()::resolve, Map.of("moments", this::add));
        if (!root.is(Node.Sort.OBJECT) || root.find(Typed.FIELD).isEmpty()) {
            throw root.refusal(Kind.INPUT, "this JSON is not a Cirq circuit", "Write one circuit with `cirq.to_json`.");
        }
        add(root);
        Track track = (walk == null ? new Walk(options.defaultDimension(), options, root) : walk).track();
        Content content = track.finish();
        List<Qid> sorted = track.qids().stream().sorted().toList();
        warnOfGaps(sorted, root);
        int[] places = track.qids().stream()
                .mapToInt(qid -> Collections.binarySearch(sorted, qid))
                .toArray();
        return content.asCircuit()
                .map(circuit -> Content.of(renumbered(circuit, places, root)))
                .orElseGet(() -> Content.of(renumbered(content.clifford(), places)));
    }

    private void add(Node node) {
        if (walk == null) {
            Optional<Node> first = Walk.firstQudit(node);
            if (first.isEmpty()) {
                return;
            }
            Node qudit = first.get();
            walk = new Walk(
                    options.statedDimension(Qid.dimension(qudit), qudit.place().span()), options, qudit);
        }
        walk.add(node);
    }

    /** Line qubits look like qudit numbers, so say when they are not. */
    private void warnOfGaps(List<Qid> sorted, Node root) {
        if (!sorted.stream().allMatch(qid -> qid.family() == Qid.Family.LINE)) {
            return;
        }
        for (int i = 0; i < sorted.size(); i++) {
            if (sorted.get(i).column() != i) {
                String message = sorted.get(i).quoted() + " is qudit " + i + ": as in Cirq, unused qudits do not count";
                options.warnings()
                        .accept(Diagnostic.warning(Kind.INPUT, root.place().span(), message)
                                .withHint("To keep an idle qudit, apply an identity gate to it."));
                return;
            }
        }
    }

    private static Circuit renumbered(Circuit circuit, int[] places, Node root) {
        Circuit.Builder ordered = Circuit.builder(circuit.dimension(), places.length);
        for (Operation gate : circuit.gates()) {
            ordered.add(gate.on(places));
        }
        for (Node tag : root.find("tags").map(Node::items).orElse(List.of())) {
            if (tag.is(Node.Sort.STRING)) {
                DataLine.parse(tag.string())
                        .filter(data -> DataLine.fits(data, places.length))
                        .ifPresent(ordered::data);
            }
        }
        return ordered.build();
    }

    private static Clifford renumbered(Clifford clifford, int[] places) {
        Clifford move = WideGates.swaps(clifford.dimension(), places).toClifford();
        return move.inverse().then(clifford).then(move);
    }
}
