package dev.lpc.synthesis.insertion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

import static dev.lpc.synthesis.insertion.Vectors.X;
import static dev.lpc.synthesis.insertion.Vectors.Y;
import static dev.lpc.synthesis.insertion.Vectors.Z;

/**
 * One try at adding a qubit to a circuit. A gate between the new qubit and a letter anywhere in the circuit controls
 * the Pauli that this letter has become by the end. The gates before a cut must multiply to the peel's first Pauli,
 * and those after it to the second.
 */
final class Attempt {
    /** A letter on a qubit, just before the gate at a position. */
    private record Site(int position, int qubit, int letter, long atTheEnd) {}

    private final Peel peel;
    private final boolean css;
    private final List<Link> circuit;
    private final List<Site> early = new ArrayList<>();
    private final List<Site> late = new ArrayList<>();

    Attempt(List<Link> start, Peel peel, boolean css, SplittableRandom random) {
        this.peel = peel;
        this.css = css;
        this.circuit = shuffled(start, random);
        int first = Vectors.weight(peel.first());
        int second = Vectors.weight(peel.second());
        double share = first == 0 ? 0 : second == 0 ? 1 : 0.25 + (random.nextDouble() + random.nextDouble()) / 4;
        findSites((int) Math.round(share * circuit.size()));
    }

    /** The same circuit with commuting gates in another order, which offers other sites. */
    private static List<Link> shuffled(List<Link> circuit, SplittableRandom random) {
        int[] letters = new int[Vectors.MOST_QUBITS];
        int[] runStart = new int[Vectors.MOST_QUBITS];
        int[] runEnd = new int[Vectors.MOST_QUBITS];
        long[] timed = new long[circuit.size()];
        for (int i = 0; i < timed.length; i++) {
            Link link = circuit.get(i);
            if (letters[link.a()] != link.u()) runStart[link.a()] = runEnd[link.a()];
            if (letters[link.b()] != link.v()) runStart[link.b()] = runEnd[link.b()];
            letters[link.a()] = link.u();
            letters[link.b()] = link.v();
            int time = Math.max(runStart[link.a()], runStart[link.b()]) + 1 + random.nextInt(1 << random.nextInt(12));
            runEnd[link.a()] = Math.max(runEnd[link.a()], time);
            runEnd[link.b()] = Math.max(runEnd[link.b()], time);
            timed[i] = (long) time << Integer.SIZE | i;
        }
        Arrays.sort(timed);
        List<Link> order = new ArrayList<>(timed.length);
        for (long entry : timed) order.add(circuit.get((int) entry));
        return order;
    }

    /** Walks back from the end. Passing a gate changes what two letters on each of its qubits become. */
    private void findSites(int cut) {
        long[] becomes = new long[2 * Vectors.MOST_QUBITS];
        Arrays.setAll(becomes, row -> 1L << row);
        int position = circuit.size();
        offerAll(late, position, becomes, peel.second());
        while (position > cut) passBack(--position, becomes, late, peel.second());
        offerAll(early, position, becomes, peel.first());
        while (position > 0) passBack(--position, becomes, early, peel.first());
    }

    private void offerAll(List<Site> sites, int position, long[] becomes, long wanted) {
        for (long bits = peel.others(); bits != 0; bits &= bits - 1) {
            offer(sites, position, Long.numberOfTrailingZeros(bits), 0, becomes, wanted);
        }
    }

    private void passBack(int position, long[] becomes, List<Site> sites, long wanted) {
        Link link = circuit.get(position);
        long onA = Vectors.image(becomes, link.a(), link.u());
        long onB = Vectors.image(becomes, link.b(), link.v());
        if (link.u() != X) becomes[2 * link.a()] ^= onB;
        if (link.u() != Z) becomes[2 * link.a() + 1] ^= onB;
        if (link.v() != X) becomes[2 * link.b()] ^= onA;
        if (link.v() != Z) becomes[2 * link.b() + 1] ^= onA;
        offer(sites, position, link.a(), link.u(), becomes, wanted);
        offer(sites, position, link.b(), link.v(), becomes, wanted);
    }

    /** A circuit of CNOTs stays one if only letters of the wanted kind are used, and its searches are half as wide. */
    private void offer(List<Site> sites, int position, int qubit, int unchanged, long[] becomes, long wanted) {
        for (int letter = X; letter <= Y; letter++) {
            if (letter == unchanged || (css && letter != Vectors.kind(wanted))) continue;
            sites.add(new Site(position, qubit, letter, Vectors.image(becomes, qubit, letter)));
        }
    }

    /** Chooses the sites for the first Pauli or the second. */
    Decoder.Solution decode(boolean second, long budget, SplittableRandom random) {
        long[] vectors = (second ? late : early).stream().mapToLong(Site::atTheEnd).toArray();
        return Decoder.solve(vectors, second ? peel.second() : peel.first(), budget, random);
    }

    List<Link> circuitWith(Decoder.Solution first, Decoder.Solution second) {
        List<Site> before = first.chosen().stream().map(early::get).toList();
        List<Site> after = second.chosen().stream().map(late::get).toList();
        // Controlling two anticommuting Paulis also turns the control, and that turn moves back past the early gates.
        int earlyLetter = peel.firstLetter() ^ (hasOddAnticommutingPairs(after) ? peel.secondLetter() : 0);
        List<Link> grown = new ArrayList<>(circuit);
        insert(grown, after, peel.secondLetter());
        insert(grown, before, earlyLetter);
        grown.addAll(peel.repair());
        return grown;
    }

    private void insert(List<Link> into, List<Site> sites, int control) {
        sites.stream()
                .sorted(Comparator.comparingInt(Site::position).reversed())
                .forEachOrdered(site -> into.add(site.position, new Link(peel.qubit(), control, site.qubit, site.letter)));
    }

    private static boolean hasOddAnticommutingPairs(List<Site> sites) {
        boolean odd = false;
        long earlier = 0;
        for (Site site : sites) {
            odd ^= Vectors.anticommute(earlier, site.atTheEnd);
            earlier ^= site.atTheEnd;
        }
        return odd;
    }
}
