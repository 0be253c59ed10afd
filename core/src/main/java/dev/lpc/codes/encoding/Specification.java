package dev.lpc.codes.encoding;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Packed;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.encoding.general.Ending;
import dev.lpc.codes.encoding.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an encoder must do, phases included. A circuit may be wider than the code, and then returns its other qudits to
 * {@code |0>}.
 *
 * @param logicals the operators that must be kept, by their rows
 * @param dataQudits how many qudits the stabilizers leave
 */
record Specification(
        Dimension dimension, int qudits, List<Pauli> stabilizers, SortedMap<Integer, Pauli> logicals, int dataQudits) {

    static Specification of(StabilizerCode code, State state) {
        List<Pauli> stabilizers = new ArrayList<>(code.generators());
        SortedMap<Integer, Pauli> kept = new TreeMap<>();
        if (state != State.DATA) {
            List<Pauli> all = code.logicals();
            for (int row = state == State.PLUS ? 0 : 1; row < all.size(); row += 2) {
                stabilizers.add(all.get(row));
            }
        } else if (!code.givenLogicals().isEmpty()) {
            List<Pauli> all = code.logicals();
            for (int row : code.givenLogicals().keySet()) {
                kept.put(row, all.get(row));
                kept.put(row ^ 1, all.get(row ^ 1));
            }
        }
        int data = state == State.DATA ? code.logicalQudits() : 0;
        return new Specification(code.dimension(), code.qudits(), stabilizers, kept, data);
    }

    Problem problem() {
        return new Problem(dimension, qudits, stabilizers, List.copyOf(logicals.values()));
    }

    /** The data qudits in logical order: each kept pair where it ended, and the free ones in rising order. */
    int[] data(Ending ending) {
        Iterator<Integer> kept = ending.kept().iterator();
        Iterator<Integer> free = IntStream.range(0, qudits)
                .filter(qudit -> !ending.ancillas().get(qudit) && !ending.kept().contains(qudit))
                .iterator();
        if (qudits - ending.ancillas().cardinality() != dataQudits) {
            throw new IllegalStateException("a search left a stabilizer on several qudits");
        }
        return IntStream.range(0, dataQudits)
                .map(i -> (isKept(i) ? kept : free).next())
                .toArray();
    }

    boolean isKept(int logicalQudit) {
        return logicals.containsKey(2 * logicalQudit);
    }

    /** An encoder that is right up to signs, after the Paulis that make it right. */
    Circuit signed(Circuit body) {
        Clifford actual = body.toClifford();
        Clifford inverse = actual.inverse();
        PartialClifford.Builder demands = PartialClifford.builder(dimension, body.qudits(), body.qudits());
        Stream.concat(stabilizers(body), logicals.values().stream().map(logical -> padded(logical, body)))
                .forEach(pauli -> demands.map(inverse.apply(pauli).withPhase(0), pauli));
        Clifford wanted = Packed.withPhasesOf(demands.build(), actual);
        Circuit.Builder circuit = Circuit.builder(dimension, body.qudits());
        for (int qudit = 0; qudit < body.qudits(); qudit++) {
            int index = body.data().indexOf(qudit);
            // Placed first, X^k changes the phase of the image of Z by -k, and Z^k that of X by k.
            if (index < 0 || isKept(index)) circuit.add(Gate.X, -missing(wanted, actual, 2 * qudit + 1), qudit);
            if (index >= 0 && isKept(index)) circuit.add(Gate.Z, missing(wanted, actual, 2 * qudit), qudit);
        }
        body.gates().forEach(circuit::add);
        return circuit.data(body.data().stream().mapToInt(Integer::intValue).toArray())
                .build();
    }

    private static long missing(Clifford wanted, Clifford actual, int row) {
        return (long) wanted.image(row).phase() - actual.image(row).phase();
    }

    /**
     * Simulates an encoder, and returns the logical operators that it implements.
     *
     * @throws IllegalStateException if it misses a stabilizer, a kept operator or a phase
     */
    List<Pauli> verify(Circuit circuit) {
        Clifford actual = circuit.toClifford();
        Clifford inverse = actual.inverse();
        BitSet data = new BitSet();
        circuit.data().forEach(data::set);
        // A free group within that of the ancillas' Zs, and of the same rank, is that group.
        if (data.cardinality() != dataQudits
                || !stabilizers(circuit).allMatch(s -> fixesStart(inverse.apply(s), data))) {
            throw new IllegalStateException("the encoder misses the code space");
        }
        List<Pauli> implemented = new ArrayList<>();
        for (int row = 0; row < 2 * dataQudits; row++) {
            Pauli image = actual.image(2 * circuit.data().get(row / 2) + row % 2);
            Pauli logical = logicals.getOrDefault(row, narrowed(image));
            if (!fixesStart(inverse.apply(padded(logical, circuit).star(image.pow(-1))), data)) {
                throw new IllegalStateException("the encoder misses the logical operator " + logical);
            }
            implemented.add(logical);
        }
        return implemented;
    }

    /** Whether a Pauli is a product of Zs on ancillas, with no phase. */
    private static boolean fixesStart(Pauli pauli, BitSet data) {
        for (int qudit = pauli.nextSupport(0); qudit >= 0; qudit = pauli.nextSupport(qudit + 1)) {
            if (pauli.x(qudit) != 0 || data.get(qudit)) return false;
        }
        return pauli.phase() == 0;
    }

    private Stream<Pauli> stabilizers(Circuit circuit) {
        return Stream.concat(
                stabilizers.stream().map(stabilizer -> padded(stabilizer, circuit)),
                IntStream.range(qudits, circuit.qudits())
                        .mapToObj(spare -> Pauli.basis(dimension, circuit.qudits(), 2 * spare + 1)));
    }

    private Pauli padded(Pauli pauli, Circuit circuit) {
        return pauli.tensor(Pauli.identity(dimension, circuit.qudits() - qudits));
    }

    /** Without the Zs on spare qudits, which are stabilizers. */
    private Pauli narrowed(Pauli pauli) {
        Pauli.Builder narrow = Pauli.builder(dimension, qudits).phase(pauli.phase());
        for (int qudit = pauli.nextSupport(0); qudit >= 0 && qudit < qudits; qudit = pauli.nextSupport(qudit + 1)) {
            narrow.set(qudit, pauli.x(qudit), pauli.z(qudit));
        }
        return narrow.build();
    }
}
