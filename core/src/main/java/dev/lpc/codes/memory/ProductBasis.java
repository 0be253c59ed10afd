package dev.lpc.codes.memory;

import dev.lpc.algebra.Packed;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.linear.HowellForm;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.memory.Readout.ReadStabilizer;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.OutcomeSum.Summand;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the stabilizers and logical operators that can be read by measuring one letter on each qudit. */
final class ProductBasis {
    private final StabilizerCode code;
    private final List<Letter> letters;
    private final Plane plane;
    private final Kernel kernel;
    private final int qudits;
    private final int generators;

    /** The generators by where they clash with the letters. A row carries the power of each generator in it. */
    private final HowellForm clashes;

    private final List<ReadStabilizer> stabilizers = new ArrayList<>();

    ProductBasis(StabilizerCode code, List<Letter> letters) {
        this.code = code;
        this.letters = letters;
        this.plane = new Plane(code.dimension());
        this.kernel = Packed.kernel(code.dimension());
        this.qudits = code.qudits();
        this.generators = code.generators().size();
        this.clashes = new HowellForm(kernel, qudits, generators);
        for (int i = 0; i < generators; i++) {
            long[] row = clashesOf(code.generators().get(i));
            kernel.set(row, qudits + i, 1);
            OutcomeSum powers = sumOf(clashes.insert(row), qudits);
            OutcomeSum read = read(Pauli.identity(code.dimension(), qudits), powers);
            if (!read.terms().isEmpty()) stabilizers.add(new ReadStabilizer(powers, read));
        }
    }

    /** Empty unless a stabilizer brings each of these operators into the basis. */
    Optional<Readout> reading(List<Pauli> logicals) {
        List<OutcomeSum> sums = new ArrayList<>();
        for (Pauli logical : logicals) {
            long[] left = clashes.remainder(clashesOf(logical));
            if (!kernel.isZero(left) && kernel.nextNonZero(left, 0) < qudits) return Optional.empty();
            sums.add(read(logical, sumOf(left, qudits)));
        }
        return Optional.of(readout(sums));
    }

    /** Reads generators of all logical operators that are in the basis. */
    Readout readingAll() {
        HowellForm known = new HowellForm(kernel, qudits, 0);
        stabilizers.forEach(stabilizer -> known.add(rowOf(stabilizer.inReadout())));
        long[][] syndromes = new long[qudits][];
        for (int q = 0; q < qudits; q++) syndromes[q] = kernel.unitRow(generators + qudits, generators + q);
        for (int i = 0; i < generators; i++) {
            for (Summand clash : sumOf(clashesOf(code.generators().get(i)), 0).terms()) {
                kernel.set(syndromes[(int) clash.index()], i, clash.coefficient());
            }
        }
        HowellForm span = new HowellForm(kernel, generators, qudits);
        List<OutcomeSum> sums = new ArrayList<>();
        for (long[] syndrome : syndromes) {
            OutcomeSum commuting = sumOf(span.insert(syndrome), generators);
            if (known.add(rowOf(commuting))) sums.add(commuting);
        }
        return readout(sums);
    }

    private Readout readout(List<OutcomeSum> logicals) {
        List<SparsePauli> measured = IntStream.range(0, qudits)
                .mapToObj(q -> SparsePauli.single(
                        code.dimension(), q, letters.get(q).x(), letters.get(q).z()))
                .toList();
        return new Readout(measured, true, stabilizers, logicals);
    }

    private long[] clashesOf(Pauli pauli) {
        long[] row = kernel.newRow(qudits + generators);
        pauli.support()
                .forEach(q -> kernel.set(row, q, plane.omega(letters.get(q), new Letter(pauli.x(q), pauli.z(q)))));
        return row;
    }

    /** The power of each qudit's letter in a Pauli times some powers of generators. */
    private OutcomeSum read(Pauli start, OutcomeSum powers) {
        Pauli product = start;
        for (Summand power : powers.terms()) {
            product = product.star(code.generators().get((int) power.index()).pow(power.coefficient()));
        }
        return new OutcomeSum(SparsePauli.of(product).factors().stream()
                .map(factor -> new Summand(
                        factor.qudit(),
                        plane.omega(plane.dual(letters.get(factor.qudit())), new Letter(factor.x(), factor.z()))))
                .toList());
    }

    private OutcomeSum sumOf(long[] row, int from) {
        List<Summand> terms = new ArrayList<>();
        for (int lane = kernel.nextNonZero(row, from); lane >= 0; lane = kernel.nextNonZero(row, lane + 1)) {
            terms.add(new Summand(lane - from, kernel.get(row, lane)));
        }
        return new OutcomeSum(terms);
    }

    private long[] rowOf(OutcomeSum sum) {
        long[] row = kernel.newRow(qudits);
        sum.terms().forEach(term -> kernel.set(row, (int) term.index(), term.coefficient()));
        return row;
    }
}
