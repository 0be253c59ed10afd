package dev.lpc.codes.memory;

import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.syndrome.CssLetters;
import dev.lpc.process.OutcomeSum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a memory experiment measures last. Sums count these outcomes from 0.
 *
 * @param measured Paulis on the code's qudits
 * @param isProduct whether they are one letter on each qudit, and so can be prepared by resets
 */
record Readout(
        List<SparsePauli> measured, boolean isProduct, List<ReadStabilizer> stabilizers, List<OutcomeSum> logicals) {
    /** A stabilizer as a sum of a round's outcomes, and as one of the readout's. */
    record ReadStabilizer(OutcomeSum inRound, OutcomeSum inReadout) {}

    /** Empty if the code has neither logical qudits nor a product basis. */
    static Optional<Readout> of(StabilizerCode code, boolean isZ) {
        Optional<CssLetters> letters = CssLetters.of(code);
        Optional<ProductBasis> own = letters.map(both -> new ProductBasis(code, isZ ? both.z() : both.x()));
        if (!code.isFree()) return own.map(ProductBasis::readingAll);
        List<Pauli> logicals = IntStream.range(0, code.logicalQudits())
                .mapToObj(qudit -> code.logicals().get(2 * qudit + (isZ ? 1 : 0)))
                .toList();
        return own.flatMap(basis -> basis.reading(logicals))
                .or(() -> code.givenLogicals().isEmpty()
                        ? own.map(ProductBasis::readingAll)
                        : letters.flatMap(both -> new ProductBasis(code, isZ ? both.x() : both.z()).reading(logicals)))
                .or(() -> Optional.of(ofWholePaulis(code.generators(), logicals)));
    }

    private static Readout ofWholePaulis(List<Pauli> generators, List<Pauli> logicals) {
        List<Pauli> all = new ArrayList<>(generators);
        all.addAll(logicals);
        List<OutcomeSum> outcomes =
                IntStream.range(0, all.size()).mapToObj(OutcomeSum::of).toList();
        return new Readout(
                all.stream().map(SparsePauli::of).toList(),
                false,
                outcomes.subList(0, generators.size()).stream()
                        .map(outcome -> new ReadStabilizer(outcome, outcome))
                        .toList(),
                outcomes.subList(generators.size(), all.size()));
    }
}
