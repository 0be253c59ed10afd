package dev.lpc.codes.syndrome;

import dev.lpc.DisjointSets;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Plane;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The letters that play X and Z on each qudit, for a code that is CSS up to one-qudit gates, as XZZX codes are. */
public record CssLetters(List<Letter> x, List<Letter> z) {
    /** Empty unless the code is CSS, or its generators as given split into two such kinds. */
    public static Optional<CssLetters> of(StabilizerCode code) {
        if (code.isCss()) {
            return Optional.of(new CssLetters(
                    Collections.nCopies(code.qudits(), Letter.X), Collections.nCopies(code.qudits(), Letter.Z)));
        }
        TannerGraph graph = new TannerGraph(code);
        BitSet playsZ = kindOfZ(graph);
        Plane plane = graph.plane;
        List<Letter> xs = new ArrayList<>();
        List<Letter> zs = new ArrayList<>();
        for (List<Edge> edges : graph.ofQudit) {
            Optional<Letter> seenX = letter(edges, playsZ, false);
            Letter z = letter(edges, playsZ, true)
                    .orElseGet(() -> seenX.map(plane::dual).orElse(Letter.Z));
            Letter x = seenX.orElseGet(() -> plane.dual(z));
            if (plane.content(plane.omega(z, x)) != 1
                    || edges.stream()
                            .anyMatch(edge -> plane.omega(edge.letter(), playsZ.get(edge.generator()) ? z : x) != 0)) {
                return Optional.empty();
            }
            xs.add(plain(x));
            zs.add(plain(z));
        }
        return Optional.of(new CssLetters(xs, zs));
    }

    /** Generators are of one kind where their letters commute. Of two linked kinds, that with more Z plays Z. */
    private static BitSet kindOfZ(TannerGraph graph) {
        // Element 2g says that generator g plays Z, and 2g + 1 that it plays X.
        DisjointSets claims = new DisjointSets(2 * graph.ofGenerator.size());
        for (Edge edge : graph.edges) {
            Edge first = graph.ofQudit.get(edge.qudit()).get(0);
            int differs = graph.omega(first, edge) == 0 ? 0 : 1;
            claims.join(2 * first.generator(), 2 * edge.generator() + differs);
            claims.join(2 * first.generator() + 1, 2 * edge.generator() + 1 - differs);
        }
        BitSet playsZ = new BitSet();
        for (int[] group : claims.groups()) {
            long support = 0;
            for (int claim : group) {
                for (Edge edge : graph.ofGenerator.get(claim / 2)) {
                    int lean = Integer.signum(edge.letter().z())
                            - Integer.signum(edge.letter().x());
                    support += claim % 2 == 0 ? lean : -lean;
                }
            }
            if (support < 0 || (support == 0 && group[0] % 2 == 1)) continue;
            for (int claim : group) playsZ.set(claim / 2, claim % 2 == 0);
        }
        return playsZ;
    }

    private static Optional<Letter> letter(List<Edge> edges, BitSet playsZ, boolean isZ) {
        return edges.stream()
                .filter(edge -> playsZ.get(edge.generator()) == isZ)
                .map(Edge::letter)
                .findFirst();
    }

    /** X, Y or Z in place of a power of it. */
    private static Letter plain(Letter letter) {
        boolean isPower = letter.x() == 0 || letter.z() == 0 || letter.x() == letter.z();
        return isPower ? new Letter(Integer.signum(letter.x()), Integer.signum(letter.z())) : letter;
    }
}
