package dev.lpc.process.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small random processes against dense matrices, and long ones against laws. */
class FlowPropertiesTest {
    private static final int TRIES = 20;

    private final SplittableRandom random = new SplittableRandom(15);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12})
    void generatorsAndTheirProductsAreTrue(int d) {
        for (int i = 0; i < TRIES; i++) {
            QuantumProcess process = small(d);
            List<OutcomeSum> seen = seen(process);
            Flows flows = Flows.of(process, seen);
            SparsePauli before = SparsePauli.identity(process.dimension());
            SparsePauli after = before;
            for (Flow flow : flows.generators()) {
                assertThat(holds(flow, process, seen))
                        .as("%s of %s", flow, process)
                        .isTrue();
                int power = random.nextInt(d);
                before = product(before, flow.before().pow(power), process).withPhase(random.nextInt(d));
                after = product(after, flow.after().pow(power), process).withPhase(random.nextInt(d));
            }
            assertThat(holds(flows.find(before, after).orElseThrow(), process, seen))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12})
    void aNearMissHasAWitnessUnlessItIsTheSame(int d) {
        int equal = 0;
        for (int i = 0; i < 2 * TRIES; i++) {
            QuantumProcess first = small(d);
            QuantumProcess second = changed(first);
            List<OutcomeSum> seen = seen(first);
            Optional<FlowDifference> difference = Flows.of(first, seen).difference(Flows.of(second, seen));
            assertThat(difference.isEmpty()).isEqualTo(DenseProcess.same(first, seen, second, seen));
            if (difference.isEmpty()) {
                equal++;
                assertThat(Flows.of(first, seen).generators())
                        .isEqualTo(Flows.of(second, seen).generators());
            } else {
                assertThat(holds(difference.get().flow(), first, seen))
                        .isEqualTo(difference.get().isOfFirst());
                assertThat(holds(difference.get().flow(), second, seen))
                        .isNotEqualTo(difference.get().isOfFirst());
            }
        }
        assertThat(equal).isStrictlyBetween(0, 2 * TRIES);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12})
    void correctionsAreFoundAndMend(int d) {
        for (int i = 0; i < TRIES; i++) {
            QuantumProcess goal = small(d);
            QuantumProcess spoilt = spoilt(goal);
            List<OutcomeSum> seen = seen(goal);
            List<Step> steps =
                    Corrections.find(spoilt, seen, Flows.of(goal, seen)).orElseThrow();
            assertThat(DenseProcess.same(followed(spoilt, steps), seen, goal, seen))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12})
    void aReferenceShotIsPossible(int d) {
        for (int i = 0; i < TRIES; i++) {
            QuantumProcess process = small(d);
            assertThat(DenseProcess.distribution(process))
                    .containsKey(
                            Arrays.stream(ReferenceShot.of(process)).boxed().toList());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 12, 1 << 30, 1_073_741_789, 223_092_870})
    void longProcessesObeyTheLaws(int d) {
        Dimension dimension = Dimension.of(d);
        for (int i = 0; i < 2; i++) {
            QuantumProcess process = RandomProcesses.noiseless(dimension, 2 + random.nextInt(20), 300, random);
            List<OutcomeSum> all = DenseProcess.everyOutcome(process);
            Clifford clifford = Clifford.random(dimension, 2, random);
            QuantumProcess byImages = followed(process, List.of(new UnitaryStep.ByImages(clifford, List.of(1, 0))));
            assertThat(Flows.of(byImages).generators())
                    .isEqualTo(Flows.of(byImages.inGates(), all).generators());
            assertThat(Corrections.find(spoilt(process), all, Flows.of(process)))
                    .isPresent();

            List<OutcomeSum> negated =
                    all.stream().map(sum -> sum.times(-1, dimension)).toList();
            int[] shot = ReferenceShot.of(process);
            QuantumProcess fromZero =
                    new QuantumProcess(dimension, process.qudits(), Optional.of(List.of()), process.steps());
            for (Flow flow : Flows.of(fromZero, negated).generators()) {
                if (!flow.after().factors().isEmpty()) continue;
                long value = flow.constant();
                for (OutcomeSum.Summand term : flow.sum().terms()) {
                    value = dimension.reduce(value - (long) term.coefficient() * shot[(int) term.index()]);
                }
                assertThat(value).isZero();
            }
        }
    }

    /** A process with few enough branches for dense matrices. */
    private QuantumProcess small(int d) {
        int qudits = 1 + random.nextInt(d <= 3 ? 3 : 2);
        QuantumProcess process = RandomProcesses.noiseless(Dimension.of(d), qudits, 2 + random.nextInt(10), random);
        long splits = Steps.total(process.steps(), step -> step instanceof Step.Reset ? 1 : step.outcomes());
        return Math.pow(d, splits + qudits) <= 2_500 ? process : small(d);
    }

    /** All outcomes, none, or some sums. */
    private List<OutcomeSum> seen(QuantumProcess process) {
        if (random.nextInt(3) == 0 || process.outcomes() == 0) return DenseProcess.everyOutcome(process);
        return IntStream.range(0, random.nextInt(3)).mapToObj(i -> sum(process)).toList();
    }

    private OutcomeSum sum(QuantumProcess process) {
        OutcomeSum sum = OutcomeSum.ZERO;
        for (int i = process.outcomes() == 0 ? 0 : 1 + random.nextInt(2); i > 0; i--) {
            OutcomeSum outcome = OutcomeSum.of(random.nextLong(process.outcomes()));
            sum = sum.plus(outcome.times(random.nextBoolean() ? 1 : random.nextInt(), process.dimension()));
        }
        return sum;
    }

    /** The process with one step less or more, and the same number of outcomes. */
    private QuantumProcess changed(QuantumProcess process) {
        List<PlacedStep> steps = new ArrayList<>(process.steps());
        int position = random.nextInt(steps.size());
        if (steps.get(position).step().outcomes() == 0) steps.remove(position);
        else steps.add(position + random.nextInt(2), new PlacedStep(new UnitaryStep.PauliPhase(pauli(process), 2)));
        return process.with(steps);
    }

    private QuantumProcess spoilt(QuantumProcess process) {
        return followed(
                process,
                List.of(
                        new Step.Correct(pauli(process), sum(process)),
                        new Step.Correct(pauli(process), sum(process)),
                        new UnitaryStep.PauliPhase(
                                pauli(process), process.dimension().value())));
    }

    private SparsePauli pauli(QuantumProcess process) {
        return RandomProcesses.pauli(process.dimension(), process.qudits(), random);
    }

    private static SparsePauli product(SparsePauli a, SparsePauli b, QuantumProcess process) {
        return SparsePauli.of(a.toPauli(process.qudits()).star(b.toPauli(process.qudits())));
    }

    private static QuantumProcess followed(QuantumProcess process, List<Step> more) {
        List<PlacedStep> steps = new ArrayList<>(process.steps());
        more.forEach(step -> steps.add(new PlacedStep(step)));
        return process.with(steps);
    }

    private static boolean holds(Flow flow, QuantumProcess process, List<OutcomeSum> seen) {
        OutcomeSum sum = flow.sum().terms().stream()
                .map(term -> seen.get((int) term.index()).times(term.coefficient(), process.dimension()))
                .reduce(OutcomeSum.ZERO, OutcomeSum::plus);
        return DenseProcess.hasFlow(process, flow.before(), flow.after(), sum, flow.constant());
    }
}
