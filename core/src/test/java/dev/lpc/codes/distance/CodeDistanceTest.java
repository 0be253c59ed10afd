package dev.lpc.codes.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.QuditSubset;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.distance.CodeDistance.Bounds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeDistanceTest {
    private static final long AMPLE = 1_000_000_000;

    @ParameterizedTest
    @CsvSource({"2, 10", "3, 7", "4, 5", "6, 4", "8, 4", "9, 3", "12, 3"})
    void agreesWithBruteForce(int d, int mostQudits) {
        Random random = new Random(d);
        for (int trial = 0; trial < 60; trial++) {
            StabilizerCode code = randomCode(Dimension.of(d), mostQudits - random.nextInt(3), random);
            Predicate<Pauli> counts = countsForDistance(code);
            CodeDistance found = CodeDistance.of(code);
            assertBounds(code, counts, Optional.of(found.bounds()), SectorCode.Exponents.ANY);
            if (code.isCss()) {
                assertBounds(code, counts, found.x(), SectorCode.Exponents.X);
                assertBounds(code, counts, found.z(), SectorCode.Exponents.Z);
            }
            List<Pauli> light = found.lightLogicals();
            for (int row = 0; row < light.size(); row++) {
                Pauli quotient = light.get(row).star(code.logicals().get(row).pow(-1));
                assertEquals(Optional.of(quotient), code.stabilizerLike(quotient));
            }
        }
    }

    /** Each search stands alone here, so that a good upper bound from another cannot hide a word that it misses. */
    @ParameterizedTest
    @CsvSource({"2, 22", "3, 13", "4, 12", "5, 10", "8, 8", "9, 8"})
    void theSearchesAgree(int d, int qudits) {
        Random random = new Random(d);
        for (int trial = 0; trial < 25; trial++) {
            StabilizerCode code = randomCode(Dimension.of(d), qudits, random);
            SectorCode whole = new SectorCode(
                    Kernel.of(d),
                    QuditSubset.first(qudits, qudits),
                    SectorCode.Exponents.ANY,
                    code.generators(),
                    List.of());
            List<Pauli> tests =
                    whole.words.stream().map(word -> whole.toPauli(word, code)).toList();
            for (SectorCode.Exponents type : code.isCss()
                    ? List.of(SectorCode.Exponents.X, SectorCode.Exponents.Z)
                    : List.of(SectorCode.Exponents.ANY)) {
                SectorCode sector =
                        new SectorCode(Kernel.of(d), QuditSubset.first(qudits, qudits), type, code.generators(), tests);
                if (sector.words.stream().anyMatch(sector::isLogical)) assertSearchesAgree(sector);
            }
        }
    }

    private static void assertSearchesAgree(SectorCode sector) {
        int expected = closed(sector, (s, bracket) -> RegionSearch.narrow(s, bracket, AMPLE));
        assertEquals(expected, closed(sector, (s, bracket) -> SparseSearches.narrowByClusters(s, bracket, AMPLE)));
        if (sector.modulus == 2) {
            assertEquals(expected, closed(sector, (s, bracket) -> BrouwerZimmermann.narrow(s, bracket, AMPLE)));
        }
    }

    @Test
    void cyclesAgreeWithRegionsOnRandomGraphs() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int edges = 18;
            List<Pauli.Builder> nodes = Stream.generate(() -> Pauli.builder(Dimension.QUBIT, edges))
                    .limit(14)
                    .toList();
            Pauli.Builder test = Pauli.builder(Dimension.QUBIT, edges);
            for (int edge = 0; edge < edges; edge++) {
                for (int end = 0; end < 2; end++)
                    nodes.get(random.nextInt(nodes.size())).set(edge, 0, 1);
                test.set(edge, 0, random.nextInt(2));
            }
            List<Pauli> checks = nodes.stream().map(Pauli.Builder::build).toList();
            SectorCode sector = new SectorCode(
                    Kernel.of(2),
                    QuditSubset.first(edges, edges),
                    SectorCode.Exponents.X,
                    checks,
                    List.of(test.build()));
            if (sector.words.stream().noneMatch(sector::isLogical)) continue;
            assertEquals(
                    closed(sector, (s, bracket) -> RegionSearch.narrow(s, bracket, AMPLE)),
                    closed(sector, SparseSearches::narrowByCycles));
        }
    }

    @Test
    void aPrimePowerCanHaveLessDistanceThanItsPrime() {
        String[] generators = {
            "X Z Z^-1 X^-1 I I", "I X Z Z^-1 X^-1 I", "X^-1 I X Z Z^-1 I", "Z^-1 X^-1 I X Z I", "Z^2 Z^2 Z^2 Z^2 Z^2 Z"
        };
        assertEquals(3, CodeDistance.of(code(2, generators).build()).bounds().lower());
        assertEquals(1, CodeDistance.of(code(4, generators).build()).bounds().upper());
    }

    @Test
    void givenLogicalsAreKept() {
        Pauli heavy = Pauli.parse(Dimension.QUBIT, "-ZZZZZ");
        StabilizerCode code =
                code(2, "XZZXI", "IXZZX", "XIXZZ", "ZXIXZ").logical(1, heavy).build();
        List<Pauli> light = CodeDistance.of(code).lightLogicals();
        assertEquals(3, light.get(0).weight());
        assertEquals(heavy, light.get(1));
    }

    @Test
    void aSearchThatRunsOutClaimsNoMoreThanItProved() {
        Clifford encoder = Clifford.random(Dimension.QUBIT, 30, new Random(1));
        List<Pauli> checks = new ArrayList<>();
        for (int q = 1; q < 30; q++) checks.add(encoder.image(2 * q + 1));
        SectorCode sector = new SectorCode(
                Kernel.of(2),
                QuditSubset.first(30, 30),
                SectorCode.Exponents.ANY,
                checks,
                List.of(encoder.image(0), encoder.image(1)));
        int exact = closed(sector, (s, bracket) -> BrouwerZimmermann.narrow(s, bracket, AMPLE));
        WeightBounds bracket = new WeightBounds(sector);
        SparseSearches.narrowByClusters(sector, bracket, 20_000);
        RegionSearch.narrow(sector, bracket, 20_000);
        BrouwerZimmermann.narrow(sector, bracket, 6_000);
        assertFalse(bracket.isClosed());
        assertTrue(bracket.lower() <= exact && exact <= bracket.upper());
    }

    private static int closed(SectorCode sector, BiConsumer<SectorCode, WeightBounds> search) {
        WeightBounds bracket = new WeightBounds(sector);
        search.accept(sector, bracket);
        assertTrue(bracket.isClosed());
        return bracket.lower();
    }

    private static StabilizerCode.Builder code(int d, String... generators) {
        Dimension dimension = Dimension.of(d);
        StabilizerCode.Builder code = StabilizerCode.builder(
                dimension, Pauli.parse(dimension, generators[0]).qudits());
        for (String generator : generators) code.generator(Pauli.parse(dimension, generator));
        return code;
    }

    /** CSS or not, with few logical qudits or none, and sometimes with a redundant generator or one of low order. */
    private static StabilizerCode randomCode(Dimension dimension, int qudits, Random random) {
        Clifford encoder = random.nextBoolean()
                ? Clifford.random(dimension, qudits, random)
                : randomSums(dimension, qudits, random);
        StabilizerCode.Builder code = StabilizerCode.builder(dimension, qudits);
        for (int q = random.nextInt(3); q < qudits; q++) {
            Pauli generator = encoder.image(2 * q + q % 2);
            code.generator(random.nextInt(2 * qudits) == 0 ? generator.pow(2 + random.nextInt(2)) : generator);
            if (random.nextInt(qudits) == 0) code.generator(generator.pow(-1));
        }
        return code.build();
    }

    private static Clifford randomSums(Dimension dimension, int qudits, Random random) {
        List<Pauli> images = Stream.of("X X", "Z I", "I X", "Z^-1 Z")
                .map(text -> Pauli.parse(dimension, text))
                .toList();
        Clifford sum = Clifford.of(dimension, 2, images);
        var sums = Clifford.identity(dimension, qudits).toBuilder();
        for (int i = qudits * (qudits - 1); i > 0; i--) {
            int control = random.nextInt(qudits);
            sums.prepend(sum, control, (control + 1 + random.nextInt(qudits - 1)) % qudits);
        }
        return sums.build();
    }

    /** Lists the whole group, so that nothing here depends on linear algebra. */
    private static Predicate<Pauli> countsForDistance(StabilizerCode code) {
        int d = code.dimension().value();
        Set<Pauli> group = new HashSet<>(Set.of(Pauli.identity(code.dimension(), code.qudits())));
        for (Pauli generator : code.generators()) {
            for (Pauli member : List.copyOf(group)) {
                for (int k = 1; k < d; k++)
                    group.add(member.star(generator.pow(k)).withPhase(0));
            }
        }
        if (group.size() == Math.round(Math.pow(d, code.qudits()))) return group::contains;
        return pauli -> !group.contains(pauli) && code.generators().stream().allMatch(g -> g.omega(pauli) == 0);
    }

    private static void assertBounds(
            StabilizerCode code, Predicate<Pauli> counts, Optional<Bounds> found, SectorCode.Exponents type) {
        Pauli identity = Pauli.identity(code.dimension(), code.qudits());
        Optional<Integer> least = Stream.iterate(1, weight -> weight <= code.qudits(), weight -> weight + 1)
                .filter(weight -> exists(identity, 0, weight, type, counts))
                .findFirst();
        assertEquals(least, found.map(Bounds::lower), code.generators()::toString);
        found.ifPresent(bounds -> assertTrue(bounds.isExact() && counts.test(bounds.witness())));
    }

    private static boolean exists(
            Pauli start, int from, int missing, SectorCode.Exponents type, Predicate<Pauli> counts) {
        if (missing == 0) return counts.test(start);
        int d = start.dimension().value();
        for (int q = from; q + missing <= start.qudits(); q++) {
            for (int letter = 1; letter < d * d; letter++) {
                int x = letter / d;
                int z = letter % d;
                if ((type == SectorCode.Exponents.X && z != 0) || (type == SectorCode.Exponents.Z && x != 0)) continue;
                Pauli factor = Pauli.builder(start.dimension(), start.qudits())
                        .set(q, x, z)
                        .build();
                if (exists(start.star(factor), q + 1, missing - 1, type, counts)) return true;
            }
        }
        return false;
    }
}
