package dev.lpc.codes.distance;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.codes.StabilizerCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Multiplies logical operators by stabilizers to lower their weight. Their action on the code, sign included, stays. */
final class LightLogicals {
    private static final long STEPS = 100_000_000;
    private static final int MOST_ROUNDS = 40;
    /** The steps that a product of Paulis takes beyond their length. */
    private static final int PRODUCT_OVERHEAD = 32;

    private final StabilizerCode code;
    private final Dimension dimension;
    private final Set<Integer> given;
    private final List<Pauli> lightest;

    private LightLogicals(StabilizerCode code) {
        this.code = code;
        this.dimension = code.dimension();
        this.given = code.givenLogicals().keySet();
        this.lightest = new ArrayList<>(code.logicals());
    }

    /** The witnesses are light logical operators, on whose qudits the code's own may fit too. */
    static List<Pauli> of(StabilizerCode code, List<Pauli> witnesses) {
        LightLogicals search = new LightLogicals(code);
        if (search.given.size() < search.lightest.size()) search.run(witnesses);
        return List.copyOf(search.lightest);
    }

    private void run(List<Pauli> witnesses) {
        Random random = new Random(0);
        long products = (long) code.basis().size() * (code.basis().size() + lightest.size());
        long affordable = STEPS / (1 + products * (code.qudits() / Integer.SIZE + PRODUCT_OVERHEAD));
        int rounds = witnesses.size() + (int) Math.min(affordable, MOST_ROUNDS);
        for (int round = 0; round < rounds; round++) {
            List<Integer> order = InformationSets.shuffled(code.qudits(), random);
            if (round < witnesses.size()) {
                Pauli witness = witnesses.get(round);
                order.sort(Comparator.comparing(q -> witness.x(q) != 0 || witness.z(q) != 0));
            }
            sweep(order);
        }
    }

    /** Clears the operators from as many of the early qudits as the stabilizers allow. */
    private void sweep(List<Integer> order) {
        List<Pauli> stabilizers = new ArrayList<>(code.basis());
        List<Pauli> logicals = new ArrayList<>(lightest);
        for (int qudit : order) {
            eliminate(stabilizers, logicals, qudit, true);
            eliminate(stabilizers, logicals, qudit, false);
        }
        for (int row = 0; row < logicals.size(); row++) {
            if (given.contains(row)) continue;
            Pauli found = descend(logicals.get(row));
            if (found.weight() < lightest.get(row).weight()) lightest.set(row, found);
        }
    }

    private void eliminate(List<Pauli> stabilizers, List<Pauli> logicals, int qudit, boolean x) {
        for (int i = 0; i < stabilizers.size(); i++) {
            int entry = exponent(stabilizers.get(i), qudit, x);
            if (entry == 0 || !dimension.isUnit(entry)) continue;
            Pauli pivot = stabilizers.remove(i).pow(-dimension.invert(entry));
            for (List<Pauli> paulis : List.of(stabilizers, logicals)) {
                paulis.replaceAll(pauli -> times(pauli, pivot, exponent(pauli, qudit, x)));
            }
            return;
        }
    }

    private static int exponent(Pauli pauli, int qudit, boolean x) {
        return x ? pauli.x(qudit) : pauli.z(qudit);
    }

    private static Pauli times(Pauli pauli, Pauli factor, int power) {
        return power == 0 ? pauli : pauli.star(power == 1 ? factor : factor.pow(power));
    }

    /** Multiplies by one generator or its inverse for as long as that helps. */
    private Pauli descend(Pauli start) {
        Pauli best = start;
        int before;
        do {
            before = best.weight();
            for (Pauli generator : code.generators()) {
                best = lighter(best, best.star(generator));
                if (dimension.value() > 2) best = lighter(best, times(best, generator, -1));
            }
        } while (best.weight() < before);
        return best;
    }

    private static Pauli lighter(Pauli kept, Pauli other) {
        return other.weight() < kept.weight() ? other : kept;
    }
}
