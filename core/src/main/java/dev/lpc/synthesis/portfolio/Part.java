package dev.lpc.synthesis.portfolio;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.synthesis.symplectic.Coupling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Some qudits on which a Clifford acts independently of the rest. */
final class Part {
    /** In ascending order, so that those with an input come first. */
    private final int[] qudits;

    private Part(List<Integer> qudits) {
        this.qudits = qudits.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The smallest such parts, apart from single qudits, which need no coupling. */
    static List<Part> of(Clifford whole) {
        int[] parents = IntStream.range(0, whole.outputs()).toArray();
        int count = parents.length;
        for (int row = 0; row < 2 * whole.inputs() && count > 1; row++) {
            Pauli image = whole.image(row);
            int home = root(parents, row / 2);
            for (int qudit = image.nextSupport(0); qudit >= 0; qudit = image.nextSupport(qudit + 1)) {
                int other = root(parents, qudit);
                if (other != home) {
                    parents[other] = home;
                    count--;
                }
            }
        }
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int qudit = 0; qudit < parents.length; qudit++) {
            members.computeIfAbsent(root(parents, qudit), root -> new ArrayList<>())
                    .add(qudit);
        }
        return members.values().stream()
                .filter(m -> m.size() > 1)
                .map(Part::new)
                .toList();
    }

    private static int root(int[] parents, int qudit) {
        int at = qudit;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** What the Clifford does here. Phases are dropped where that can make two parts equal. */
    Clifford restrict(Clifford whole) {
        if (qudits.length == whole.outputs()) {
            return whole;
        }
        List<Pauli> images = new ArrayList<>();
        for (int i = 0; i < qudits.length && qudits[i] < whole.inputs(); i++) {
            images.add(restrict(whole.image(2 * qudits[i])));
            images.add(restrict(whole.image(2 * qudits[i] + 1)));
        }
        return Clifford.of(whole.dimension(), qudits.length, images);
    }

    private Pauli restrict(Pauli image) {
        Pauli.Builder here = Pauli.builder(image.dimension(), qudits.length);
        for (int qudit = image.nextSupport(0); qudit >= 0; qudit = image.nextSupport(qudit + 1)) {
            here.set(indexOf(qudit), image.x(qudit), image.z(qudit));
        }
        return here.build();
    }

    /** The qudits, as the whole register numbers them. */
    IntStream qudits() {
        return Arrays.stream(qudits);
    }

    /** A coupling of the whole register, as this part numbers its qudits. */
    Coupling inward(Coupling coupling) {
        return new Coupling(indexOf(coupling.a()), coupling.u(), indexOf(coupling.b()), coupling.v());
    }

    /** The opposite of {@link #inward}. */
    Coupling outward(Coupling coupling) {
        return new Coupling(qudits[coupling.a()], coupling.u(), qudits[coupling.b()], coupling.v());
    }

    private int indexOf(int qudit) {
        return Arrays.binarySearch(qudits, qudit);
    }
}
