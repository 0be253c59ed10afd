package dev.lpc.codes.distance;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Packed;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.QuditSubset;
import dev.lpc.algebra.linear.LocalRing;
import dev.lpc.codes.StabilizerCode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The distance of a code: the least weight of a Pauli that commutes with the stabilizers and is not
 * one of them up to a phase. If the code space has a single state, it is the least weight of a stabilizer other than I.
 *
 * <p>The searches are bounded by counts of steps, so a code gets the same answer on every machine.
 */
public final class CodeDistance {
    /** Which search suits a code is hard to foresee, so each gets a turn before any gets ten times the steps. */
    private static final long FIRST_STEPS = 30_000;

    private static final long LAST_STEPS = 300_000_000;

    /**
     * What is proved about a least weight.
     *
     * @param lower no such operator is lighter
     * @param witness the lightest one found, up to a phase
     */
    public record Bounds(int lower, Pauli witness) {
        /** The witness's weight. */
        public int upper() {
            return witness.weight();
        }

        /** Whether the bounds meet. */
        public boolean isExact() {
            return lower == upper();
        }
    }

    private final StabilizerCode code;
    private final QuditSubset searched;
    private final @Nullable Bounds x;
    private final @Nullable Bounds z;
    private final Bounds bounds;

    private CodeDistance(StabilizerCode code) {
        this.code = code;
        this.searched = searchedQudits(code);
        List<Pauli> tests = tests();
        boolean css = code.isCss();
        this.x = css ? search(SectorCode.Exponents.X, tests).orElse(null) : null;
        this.z = css ? search(SectorCode.Exponents.Z, tests).orElse(null) : null;
        this.bounds = (css ? least(Stream.concat(x().stream(), z().stream())) : search(SectorCode.Exponents.ANY, tests))
                .orElseThrow();
    }

    /** Searches for the distance of a code, which may take a few seconds. */
    public static CodeDistance of(StabilizerCode code) {
        return new CodeDistance(code);
    }

    /** Bounds on the distance. */
    public Bounds bounds() {
        return bounds;
    }

    /** Bounds for the operators made of X alone, if the code is CSS and has any. */
    public Optional<Bounds> x() {
        return Optional.ofNullable(x);
    }

    /** Bounds for the operators made of Z alone, if the code is CSS and has any. */
    public Optional<Bounds> z() {
        return Optional.ofNullable(z);
    }

    /**
     * The code's {@link StabilizerCode#logicals}, each times a stabilizer that makes it light, except that given ones
     * are kept. The list is empty if the group is not free.
     */
    public List<Pauli> lightLogicals() {
        if (!code.isFree()) return List.of();
        Stream<Bounds> found = code.isCss() ? Stream.concat(x().stream(), z().stream()) : Stream.of(bounds);
        return LightLogicals.of(code, found.map(Bounds::witness).toList());
    }

    /** The qudits that the generators touch, and one more if there is one: each of the others would do just as it does. */
    private static QuditSubset searchedQudits(StabilizerCode code) {
        BitSet qudits = new BitSet();
        code.generators().forEach(generator -> generator.support().forEach(qudits::set));
        if (qudits.cardinality() < code.qudits()) qudits.set(qudits.nextClearBit(0));
        return new QuditSubset(code.qudits(), qudits.stream());
    }

    private List<SectorCode> sectors(SectorCode.Exponents type, List<Pauli> tests) {
        return LocalRing.factors(Packed.kernel(code.dimension())).stream()
                .map(ring -> new SectorCode(ring.kernel(), searched, type, code.generators(), tests))
                .toList();
    }

    /** Paulis such that a word counts for the distance exactly if it does not commute with one of them. */
    private List<Pauli> tests() {
        Dimension dimension = code.dimension();
        if (code.codeSpaceSize().equals(BigInteger.ONE)) {
            return IntStream.range(0, 2 * code.qudits())
                    .mapToObj(row -> Pauli.basis(dimension, code.qudits(), row))
                    .toList();
        }
        if (code.isFree()) {
            return code.logicals().stream()
                    .filter(logical -> logical.support().anyMatch(searched::contains))
                    .toList();
        }
        return sectors(SectorCode.Exponents.ANY, List.of()).stream()
                .flatMap(sector -> sector.words.stream().map(word -> sector.toPauli(word, code)))
                .toList();
    }

    /** The part of a logical operator in some prime-power factor of d is logical too, and no heavier. */
    private Optional<Bounds> search(SectorCode.Exponents type, List<Pauli> tests) {
        List<SectorCode> sectors = sectors(type, tests);
        List<Bounds> found = new ArrayList<>();
        for (SectorCode sector : sectors) {
            if (sector.words.stream().noneMatch(sector::isLogical)) continue;
            WeightBounds known = narrowed(sector, LAST_STEPS / sectors.size());
            found.add(new Bounds(known.lower(), sector.toPauli(known.witness(), code)));
        }
        return least(found.stream());
    }

    private static WeightBounds narrowed(SectorCode sector, long mostSteps) {
        WeightBounds known = new WeightBounds(sector);
        Random random = new Random(0);
        SparseSearches.narrowByCycles(sector, known);
        for (long share = LAST_STEPS / FIRST_STEPS; share >= 1 && !known.isClosed(); share /= 10) {
            long steps = mostSteps / share;
            InformationSets.narrow(sector, known, steps / 4, random);
            if (sector.modulus == 2) BrouwerZimmermann.narrow(sector, known, steps);
            else RegionSearch.narrow(sector, known, steps);
            SparseSearches.narrowByClusters(sector, known, steps);
        }
        return known;
    }

    private static Optional<Bounds> least(Stream<Bounds> parts) {
        return parts.reduce(
                (a, b) -> new Bounds(Math.min(a.lower(), b.lower()), (a.upper() <= b.upper() ? a : b).witness()));
    }
}
