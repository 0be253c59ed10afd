package dev.lpc.codes;

import static dev.lpc.codes.SampleCodes.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.testing.Dense;
import dev.lpc.testing.Matrix;
import dev.lpc.testing.Samples;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StabilizerCodeTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 12})
    void agreesWithTheGroupWrittenOut(int d) {
        Dimension dimension = Dimension.of(d);
        for (int trial = 0; trial < 60; trial++) {
            List<Pauli> generators = commuting(dimension);
            StabilizerCode.Builder builder = StabilizerCode.builder(dimension, 2);
            generators.forEach(builder::generator);
            Set<Pauli> group = closure(dimension, generators);
            if (group.stream().anyMatch(element -> element.weight() == 0 && element.phase() != 0)) {
                assertThatThrownBy(builder::build).isInstanceOf(InvalidCodeException.class);
            } else {
                compare(builder.build(), group);
            }
        }
    }

    private static void compare(StabilizerCode code, Set<Pauli> group) {
        Dimension dimension = code.dimension();
        int d = dimension.value();
        assertThat(code.codeSpaceSize()).isEqualTo(BigInteger.valueOf(d * d / group.size()));
        group.forEach(
                element -> assertThat(code.stabilizerLike(element.withPhase(1))).contains(element));
        code.redundant().forEach((index, others) -> {
            assertThat(others)
                    .doesNotContain(index)
                    .noneMatch(other -> code.redundant().containsKey(other));
            assertThat(closure(
                            dimension,
                            others.stream().map(code.generators()::get).toList()))
                    .contains(code.generators().get(index));
        });
        List<Pauli> pure = group.stream()
                .filter(element -> element.x(0) + element.x(1) == 0 || element.z(0) + element.z(1) == 0)
                .toList();
        assertThat(code.isCss()).isEqualTo(closure(dimension, pure).equals(group));
        // A free group of rank r has m^r elements whose order divides m, for each divisor m of d.
        boolean free = true;
        for (int divisor = 2; divisor <= d; divisor++) {
            int power = divisor;
            long killed = group.stream()
                    .filter(element -> element.pow(power).weight() == 0)
                    .count();
            free &= d % divisor != 0
                    || killed == Math.round(Math.pow(divisor, Math.rint(Math.log(group.size()) / Math.log(d))));
        }
        assertThat(code.isFree()).isEqualTo(free);
        if (free) {
            assertThat(closure(dimension, code.basis())).isEqualTo(group);
            assertThat(code.action(Clifford.identity(dimension, 2)))
                    .isEqualTo(Clifford.identity(dimension, code.logicalQudits()));
        }
    }

    private List<Pauli> commuting(Dimension dimension) {
        List<Pauli> generators = new ArrayList<>();
        for (int tries = random.nextInt(1, 12); tries > 0; tries--) {
            Pauli next = Samples.pauli(dimension, 2, random).pow(random.nextInt(dimension.value()));
            if (generators.stream().allMatch(other -> other.omega(next) == 0)) {
                generators.add(next);
            }
        }
        return generators;
    }

    private static Set<Pauli> closure(Dimension dimension, List<Pauli> generators) {
        Set<Pauli> group = new HashSet<>(Set.of(Pauli.identity(dimension, 2)));
        for (Pauli generator : generators) {
            boolean grew = true;
            while (grew) {
                grew = group.addAll(group.stream().map(generator::star).toList());
            }
        }
        return group;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | ZI, YY, YX | | the generators `+ZI` and `+YY` do not commute | [0, 1] | []
            2 | XXI, IIZ, ZZI, YYI | | `+XXI`, `+ZZI` and `+YYI` is -1 times the identity | [0, 2, 3] | []
            4 | <1> Z^2 | | `<1> Z^2` to the power 2 is -1 times | [0] | []
            2 | ZZZZ, XXXX | ZIII | X0 = `+ZIII` does not commute with the generator `+XXXX` | [1] | [0]
            2 | ZZZZ, XXXX | -YYYY | is a stabilizer up to a phase | [] | [0]
            2 | ZZZZ, XXXX | XXII;ZZII | must anticommute, but commute | [] | [0, 1]
            3 | ZI | IX;I Z^2 | must have ω = 1, but have ω = 2 | [] | [0, 1]
            2 | ZZZZ, XXXX | XXII;ZIZI;XXII | must commute | [] | [1, 2]
            2 | ZI | IX;IZ;II | the code has 1 logical qudit | [] | [2]
            4 | ZI | Z X^2 | has an order below d | [] | [0]
            """)
    void namesTheCulprits(int d, String generators, String logicals, String message, String lines, String rows) {
        String[] operators = logicals == null ? new String[0] : logicals.split(";", -1);
        assertThatThrownBy(() -> parse(d, generators, operators))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(InvalidCodeException.class, e -> {
                    assertThat(e.generators()).hasToString(lines);
                    assertThat(e.logicalRows()).hasToString(rows);
                });
    }

    @Test
    void lowOrdersMayOrMayNotMakeAFreeGroup() {
        assertThat(parse(6, "Z^2, Z^3").logicalQudits()).isZero();
        assertThatThrownBy(parse(4, "X^2, Z^2")::basis).hasMessageContaining("`X^2` has order 2");
    }

    @Test
    void looksAtTheGroupAndNotItsGenerators() {
        StabilizerCode code = parse(2, "XXXX, YYYY, ZZZZ");
        assertThat(code.redundant()).isEqualTo(Map.of(2, List.of(0, 1)));
        for (int row = 0; row < 4; row++) {
            assertThat(code.logicals().get(row).toString()).matches(row % 2 == 0 ? "\\+[IX]+" : "\\+[IZ]+");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void readsTheActionOfAnEncodedMatrix(int d) {
        Dimension dimension = Dimension.of(d);
        Dense dense = new Dense(dimension, 2);
        for (int trial = 0; trial < 4; trial++) {
            Matrix encoder = Samples.unitary(dimension, 2, random);
            Matrix gate = Samples.unitary(dimension, 1, random);
            // Gates that the ancilla controls do nothing while it is |0>.
            Matrix plain = dense.gate("CZ", 1, 1, 0).times(dense.on(gate, 0)).times(dense.gate("SUM", 1, 1, 0));
            StabilizerCode code = SampleCodes.of(dense.clifford(encoder), 1);
            assertThat(code.action(dense.clifford(encoder.conjugate(plain))))
                    .isEqualTo(new Dense(dimension, 1).clifford(gate));
            Clifford flip = dense.clifford(encoder.conjugate(dense.gate("X", 1, 1)));
            assertThatThrownBy(() -> code.action(flip)).isInstanceOf(NotLogicalException.class);
        }
    }
}
