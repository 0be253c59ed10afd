package dev.lpc.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.PartialClifford.Constraint;
import dev.lpc.algebra.violation.Violation;
import dev.lpc.testing.Golden;
import dev.lpc.testing.Samples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartialCliffordTest {
    private final Random random = new Random(6);

    private static PartialClifford partial(Dimension d, int inputs, int outputs, List<Constraint> constraints) {
        PartialClifford.Builder builder = PartialClifford.builder(d, inputs, outputs);
        constraints.forEach(constraint -> builder.map(constraint.from(), constraint.to()));
        return builder.build();
    }

    /** Completes, and checks that the result is a Clifford that meets the constraints. */
    private static Clifford complete(Dimension d, int inputs, int outputs, List<Constraint> constraints) {
        String written = constraints.toString();
        Clifford result = partial(d, inputs, outputs, constraints).complete();
        assertThat(constraints).as("rows are shared, and must not change").hasToString(written);
        assertThat(Clifford.of(d, outputs, CliffordTest.images(result))).isEqualTo(result);
        constraints.forEach(each -> assertThat(result.apply(each.from())).isEqualTo(each.to()));
        return result;
    }

    /** Basis Paulis, general ones and their powers, which for composite d may have a low order. */
    private Pauli source(Dimension d, int qudits) {
        Pauli pauli = random.nextBoolean()
                ? Pauli.basis(d, qudits, random.nextInt(2 * qudits))
                : Samples.pauli(d, qudits, random);
        return random.nextBoolean() ? pauli : pauli.pow(random.nextInt(1, 10));
    }

    private List<Constraint> restriction(Clifford clifford) {
        return Stream.generate(() -> source(clifford.dimension(), clifford.inputs()))
                .limit(random.nextInt(2 * clifford.inputs() + 3))
                .map(from -> new Constraint(from, clifford.apply(from)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 8, 9, 12, 16, 72, 210, 1_073_741_823, Dimension.MAX})
    void partOfACliffordCompletesTheSameInAnyOrder(int value) {
        Dimension d = Dimension.of(value);
        for (int trial = 0; trial < 150; trial++) {
            int outputs = trial == 0 ? 33 : random.nextInt(1, 5);
            int inputs = random.nextBoolean() ? outputs : random.nextInt(1, outputs + 1);
            List<Pauli> images = CliffordTest.images(Clifford.random(d, outputs, random));
            List<Constraint> constraints =
                    new ArrayList<>(restriction(Clifford.of(d, outputs, images.subList(0, 2 * inputs))));
            Clifford result = complete(d, inputs, outputs, constraints);
            Collections.shuffle(constraints, random);
            assertThat(complete(d, inputs, outputs, constraints)).isEqualTo(result);
            assertThat(CliffordTest.images(result.extended()).subList(0, 2 * inputs))
                    .isEqualTo(CliffordTest.images(result));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 6})
    void otherGeneratorsOfTheSameGroupGiveTheSameCompletion(int value) {
        Dimension d = Dimension.of(value);
        for (int trial = 0; trial < 50; trial++) {
            List<Constraint> constraints = new ArrayList<>(restriction(Clifford.random(d, 4, random)));
            Clifford result = complete(d, 4, 4, constraints);
            for (int i = 1; i < constraints.size(); i++) {
                Pauli product =
                        constraints.get(i).from().star(constraints.get(i - 1).from());
                constraints.set(i, new Constraint(product, result.apply(product)));
            }
            assertThat(complete(d, 4, 4, constraints)).isEqualTo(result);
        }
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void partOfTheIdentityCompletesToTheIdentity(Dimension d) {
        Clifford identity = Clifford.identity(d, 4);
        for (int trial = 0; trial < 100; trial++) {
            assertThat(complete(d, 4, 4, restriction(identity))).isEqualTo(identity);
        }
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void unmentionedQuditsAreLeftAlone(Dimension d) {
        Pauli idle = Pauli.identity(d, 2);
        for (int trial = 0; trial < 30; trial++) {
            List<Constraint> small = restriction(Clifford.random(d, 3, random));
            List<Constraint> padded = small.stream()
                    .map(each -> new Constraint(idle.tensor(each.from()), idle.tensor(each.to())))
                    .toList();
            assertThat(complete(d, 5, 5, padded))
                    .isEqualTo(Clifford.identity(d, 2).tensor(complete(d, 3, 3, small)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void theStabilizersOfAGraphStateGetItsUsualDestabilizers(int value) {
        Dimension d = Dimension.of(value);
        int n = 300;
        PartialClifford.Builder ring = PartialClifford.builder(d, n, n);
        for (int i = 0; i < n; i++) {
            Pauli.Builder stabilizer = Pauli.builder(d, n).set(i, 1, 0);
            ring.image(
                    2 * i + 1,
                    stabilizer.set((i + 1) % n, 0, 1).set((i + n - 1) % n, 0, 1).build());
        }
        Clifford result = ring.build().complete();
        for (int i = 0; i < n; i++) {
            assertThat(result.image(2 * i))
                    .isEqualTo(Pauli.basis(d, n, 2 * i + 1).pow(-1));
        }
    }

    /** Compares with a search through the whole group, which sampling finds many times over. */
    @ParameterizedTest
    @CsvSource({"2,2,11520", "4,1,768", "6,1,5184", "8,1,24576"})
    void aViolationIsReportedExactlyWhenNoCliffordFits(int value, int qudits, int groupOrder) {
        Dimension d = Dimension.of(value);
        Set<Clifford> group = new HashSet<>();
        while (group.size() < groupOrder) {
            group.add(Clifford.random(d, qudits, random));
        }
        for (int trial = 0; trial < 150; trial++) {
            List<Constraint> constraints = nearMiss(d, qudits);
            try {
                complete(d, qudits, qudits, constraints);
            } catch (NotSymplecticException e) {
                List<Constraint> blamed = e.violation() instanceof Violation.Root
                        ? constraints
                        : e.violation().constraints().stream()
                                .map(constraints::get)
                                .toList();
                assertThat(group.stream().filter(clifford -> meets(clifford, blamed)))
                        .as("%s: %s", constraints, e.violation())
                        .isEmpty();
            }
        }
    }

    private static boolean meets(Clifford clifford, List<Constraint> constraints) {
        return constraints.stream().allMatch(each -> clifford.apply(each.from()).equals(each.to()));
    }

    /** Part of a Clifford and one more constraint, with any image or only a doubtful phase. */
    private List<Constraint> nearMiss(Dimension d, int qudits) {
        Clifford clifford = Clifford.random(d, qudits, random);
        List<Constraint> constraints = new ArrayList<>(restriction(clifford));
        Pauli from = source(d, qudits);
        Pauli to =
                random.nextBoolean() ? source(d, qudits) : clifford.apply(from).withPhase(random.nextInt());
        constraints.add(random.nextInt(constraints.size() + 1), new Constraint(from, to));
        return constraints;
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 9, 12, 16, 72})
    void doubtfulImagesCompleteOrAreExplainedInAnyOrder(int value) {
        Dimension d = Dimension.of(value);
        for (int trial = 0; trial < 500; trial++) {
            List<Constraint> constraints = nearMiss(d, 2);
            boolean completes = completes(d, constraints);
            Collections.reverse(constraints);
            assertThat(completes(d, constraints)).isEqualTo(completes);
        }
    }

    private static boolean completes(Dimension d, List<Constraint> constraints) {
        try {
            complete(d, 2, 2, constraints);
            return true;
        } catch (NotSymplecticException e) {
            assertThat(e.violation().constraints()).isNotEmpty().isSorted();
            return false;
        }
    }

    static List<Path> goldenCases() {
        return Golden.files(Golden.resource("algebra/completion"), ".partial");
    }

    /**
     * A case starts with d, inputs and outputs, and then has one constraint a line. The completions are promised to
     * stay the same in every release, so a change to one of their files is a bug.
     */
    @ParameterizedTest
    @MethodSource("goldenCases")
    void completionsAndMessagesArePinned(Path file) {
        List<String> lines = Golden.read(file).lines().toList();
        int[] shape = Stream.of(lines.get(0).split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        Dimension d = Dimension.of(shape[0]);
        List<Constraint> constraints = IntStream.range(1, lines.size())
                .mapToObj(i -> lines.get(i).split("->", -1))
                .map(sides -> new Constraint(
                        PauliString.parse(d, sides[0]).toPauli(shape[1]),
                        PauliString.parse(d, sides[1]).toPauli(shape[2])))
                .toList();
        String result;
        try {
            result = complete(d, shape[1], shape[2], constraints).extended().toString();
        } catch (NotSymplecticException e) {
            result = e.violation() + "\n"
                    + e.violation()
                            .explain(i -> PauliString.sparse(constraints.get(i).from()));
        }
        Golden.assertMatches(Path.of(file.toString().replace(".partial", ".expected")), result + "\n");
    }
}
