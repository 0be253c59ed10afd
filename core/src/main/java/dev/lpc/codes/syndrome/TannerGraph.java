package dev.lpc.codes.syndrome;

import dev.lpc.algebra.Pauli;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Joins each generator to the qudits that it acts on. Each edge is one gate of the syndrome circuit. */
public final class TannerGraph {
    public record Edge(int index, int generator, int qudit, Letter letter) {}

    /** The edges of two generators at one qudit, where their letters do not commute. */
    record Clash(Edge first, Edge second, int omega) {}

    final Plane plane;
    final List<Edge> edges = new ArrayList<>();
    final List<List<Edge>> ofGenerator = new ArrayList<>();
    final List<List<Edge>> ofQudit = new ArrayList<>();

    TannerGraph(StabilizerCode code) {
        plane = new Plane(code.dimension());
        for (int qudit = 0; qudit < code.qudits(); qudit++) {
            ofQudit.add(new ArrayList<>());
        }
        for (Pauli generator : code.generators()) {
            List<Edge> own = new ArrayList<>();
            for (int qudit : generator.support().toArray()) {
                Letter letter = new Letter(generator.x(qudit), generator.z(qudit));
                Edge edge = new Edge(edges.size(), ofGenerator.size(), qudit, letter);
                edges.add(edge);
                own.add(edge);
                ofQudit.get(qudit).add(edge);
            }
            ofGenerator.add(own);
        }
    }

    /** The edges at each ancilla and at each qudit. */
    Stream<List<Edge>> nodes() {
        return Stream.concat(ofGenerator.stream(), ofQudit.stream());
    }

    /** The clashes of each pair of generators that has any. */
    List<List<Clash>> clashes() {
        List<List<Clash>> all = new ArrayList<>();
        for (List<Edge> own : ofGenerator) {
            Map<Integer, List<Clash>> byRival = new TreeMap<>();
            for (Edge edge : own) {
                for (Edge other : ofQudit.get(edge.qudit())) {
                    int omega = other.generator() > edge.generator() ? omega(edge, other) : 0;
                    if (omega == 0) continue;
                    byRival.computeIfAbsent(other.generator(), unused -> new ArrayList<>())
                            .add(new Clash(edge, other, omega));
                }
            }
            all.addAll(byRival.values());
        }
        return all;
    }

    /** The most edges at one node, which no schedule's depth is below. */
    int degree() {
        return nodes().mapToInt(List::size).max().orElse(0);
    }

    /** Exchanging the gates of two edges at one qudit leaves this power of a gate between their ancillas. */
    int omega(Edge first, Edge second) {
        return plane.omega(first.letter(), second.letter());
    }
}
