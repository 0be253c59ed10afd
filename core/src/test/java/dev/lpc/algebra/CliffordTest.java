package dev.lpc.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lpc.algebra.violation.Violation;
import dev.lpc.testing.Dense;
import dev.lpc.testing.Matrix;
import dev.lpc.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CliffordTest {
    private final Random random = new Random(3);

    static List<Pauli> images(Clifford clifford) {
        return IntStream.range(0, 2 * clifford.inputs())
                .mapToObj(clifford::image)
                .toList();
    }

    private static Clifford parse(Dimension d, String... images) {
        List<Pauli> paulis = Stream.of(images).map(text -> Pauli.parse(d, text)).toList();
        return Clifford.of(d, paulis.get(0).qudits(), paulis);
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void operationsAgreeWithMatrices(Dimension d) {
        int qudits = d.value() <= 4 ? 3 : 2;
        Dense dense = new Dense(d, qudits);
        for (int trial = 0; trial < (d.value() <= 6 ? 4 : 1); trial++) {
            Matrix u = Samples.unitary(d, qudits, random);
            Matrix v = Samples.unitary(d, qudits, random);
            Clifford clifford = dense.clifford(u);
            assertThat(clifford.then(dense.clifford(v))).isEqualTo(dense.clifford(v.times(u)));
            assertThat(clifford.inverse()).isEqualTo(dense.clifford(u.adjoint()));
            assertThat(clifford.pow(-3)).isEqualTo(dense.clifford(u.power(-3)));
            for (int i = 0; i < 20; i++) {
                Pauli pauli = Samples.pauli(d, qudits, random);
                assertThat(clifford.apply(pauli)).isEqualTo(dense.conjugate(u, pauli));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void placementAgreesWithMatrices(Dimension d) {
        Dense one = new Dense(d, 1);
        Dense two = new Dense(d, 2);
        Matrix u = Samples.unitary(d, 1, random);
        Matrix v = Samples.unitary(d, 1, random);
        Matrix w = Samples.unitary(d, 2, random);
        Clifford sideBySide = one.clifford(u).tensor(one.clifford(v));
        assertThat(sideBySide).isEqualTo(two.clifford(u.tensor(v)));
        assertThat(sideBySide.toBuilder().prepend(two.clifford(w), 1, 0).build())
                .isEqualTo(two.clifford(u.tensor(v).times(two.on(w, 1, 0))));
    }

    @ParameterizedTest
    @CsvSource({
        "2,0",
        "2,1",
        "2,31",
        "2,32",
        "2,33",
        "2,63",
        "2,64",
        "2,65",
        "2,300",
        "3,63",
        "4,64",
        "6,65",
        "6,200",
        "8,65",
        "9,63",
        "12,64",
        "128,33",
        "210,20",
        "65536,17",
        "1073741789,9",
        "1073741822,9",
        "1073741823,9",
        "1073741824,65"
    })
    void groupLawsHold(int value, int qudits) {
        Dimension d = Dimension.of(value);
        Clifford f = Clifford.random(d, qudits, random);
        Clifford g = Clifford.random(d, qudits, random);
        Clifford fg = f.then(g);
        Clifford inverse = f.inverse();
        Pauli p = Samples.pauli(d, qudits, random);
        Pauli q = Samples.pauli(d, qudits, random);

        assertThat(Clifford.of(d, qudits, images(fg))).isEqualTo(fg).hasSameHashCodeAs(fg);
        assertThat(f.then(inverse)).isEqualTo(Clifford.identity(d, qudits));
        assertThat(inverse.then(fg)).isEqualTo(g);
        assertThat(fg.apply(p)).isEqualTo(g.apply(f.apply(p)));
        assertThat(f.apply(p.star(q))).isEqualTo(f.apply(p).star(f.apply(q)));
        assertThat(f.apply(p).omega(f.apply(q))).isEqualTo(p.omega(q));
        assertThat(f.tensor(g).apply(p.tensor(q))).isEqualTo(f.apply(p).tensor(g.apply(q)));
    }

    @ParameterizedTest
    @CsvSource({"2,70", "6,20", "1000,5"})
    void prependIsCompositionWithAPlacedGate(int value, int qudits) {
        Dimension d = Dimension.of(value);
        Clifford start = Clifford.random(d, qudits, random);
        List<Pauli> before = images(start);
        Clifford gate = Clifford.random(d, 2, random);
        Clifford placed = Clifford.identity(d, qudits - 3).tensor(gate).tensor(Clifford.identity(d, 1));

        Clifford.Builder builder = start.toBuilder().prepend(gate, qudits - 3, qudits - 2);
        Clifford once = builder.build();
        assertThat(builder.prepend(gate.inverse(), qudits - 3, qudits - 2).build())
                .isEqualTo(start);
        assertThat(once).isEqualTo(placed.then(start));
        assertThat(images(start)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"2,40", "4,9", "6,9", "1073741824,3"})
    void theCheckNamesTheFirstBrokenPair(int value, int qudits) {
        Dimension d = Dimension.of(value);
        for (int trial = 0; trial < 20; trial++) {
            List<Pauli> images = new ArrayList<>(images(Clifford.random(d, qudits, random)));
            int changed = random.nextInt(2 * qudits);
            int added = ((changed | 1) + 1 + random.nextInt(2 * qudits - 2)) % (2 * qudits);
            images.set(changed, images.get(changed).star(images.get(added)));
            int first = Math.min(changed, added ^ 1);
            int second = Math.max(changed, added ^ 1);

            assertThat(catchThrowableOfType(NotSymplecticException.class, () -> Clifford.of(d, qudits, images))
                            .violation())
                    .isEqualTo(new Violation.Commutation(
                            first, second, images.get(first).omega(images.get(second)), 0));
        }
    }

    @Test
    void theSignBetweenQuditsIsKept() {
        Clifford cnot = parse(Dimension.QUBIT, "XX", "ZI", "IX", "ZZ");
        assertThat(cnot.apply(Pauli.parse(Dimension.QUBIT, "XZ"))).hasToString("-YY");
    }

    @Test
    void thePhaseGateHasOrderTwiceAnEvenDimension() {
        Dimension d = Dimension.of(Dimension.MAX);
        Clifford phase = parse(d, "Y", "Z");
        assertThat(phase.pow(Dimension.MAX)).hasToString("dimension 1073741824\nX0 -> <536870912> X\nZ0 -> Z");
        assertThat(List.of(phase.pow(2L * Dimension.MAX), phase.pow(0), phase.pow(Long.MIN_VALUE)))
                .containsOnly(Clifford.identity(d, 1));
        assertThat(phase.pow(Long.MAX_VALUE)).isEqualTo(phase.inverse());
    }

    @Test
    void aMapIntoMoreQuditsComposesButHasNoInverse() {
        Clifford repetition = parse(Dimension.QUBIT, "XXX", "ZII");
        assertThat(repetition.apply(Pauli.parse(Dimension.QUBIT, "Y"))).hasToString("+YXX");
        assertThat(parse(Dimension.QUBIT, "Z", "X").then(repetition)).hasToString("X0 -> +ZII\nZ0 -> +XXX");
        assertThat(repetition.tensor(parse(Dimension.QUBIT, "X", "Z")).image(2)).hasToString("+IIIX");
        assertThatIllegalStateException().isThrownBy(repetition::inverse);
        assertThatIllegalArgumentException().isThrownBy(() -> repetition.then(repetition));
    }

    @Test
    void aGateNeedsDistinctQudits() {
        Clifford identity = Clifford.identity(Dimension.QUBIT, 2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> identity.toBuilder().prepend(identity, 1, 1))
                .withMessage("qudit 1 is given twice");
    }
}
