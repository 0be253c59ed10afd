package dev.lpc.process.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.process.faults.BackwardSweep.Sums;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShotSamplerTest {
    private static final int PROCESSES = 6;
    private static final int SHOTS = 8000;
    private static final Dimension QUBIT = Dimension.QUBIT;
    private static final ShotSampler.MethodChoice FRAMES = (frames, table) -> frames;
    private static final ShotSampler.MethodChoice TABLE = (frames, table) -> table.orElseThrow();
    private static final List<ShotSampler.MethodChoice> BOTH = List.of(FRAMES, TABLE);

    private static List<List<Integer>> shots(ShotSampler sampler, int count, long seed) {
        List<List<Integer>> shots = new ArrayList<>();
        sampler.forEachShot(
                count, seed, shot -> shots.add(Arrays.stream(shot).boxed().toList()));
        return shots;
    }

    private static void assertDistribution(ShotSampler sampler, Map<List<Integer>, Double> exact, Object process) {
        Map<List<Integer>, Integer> counts = new HashMap<>();
        shots(sampler, SHOTS, 1).forEach(shot -> counts.merge(shot, 1, Integer::sum));
        assertThat(exact.keySet().containsAll(counts.keySet()))
                .as("only possible shots of %s", process)
                .isTrue();
        exact.forEach((shot, probability) -> assertCount(counts.getOrDefault(shot, 0), SHOTS * probability, process));
    }

    private static void assertCount(long count, double mean, Object process) {
        assertThat(Math.abs(count - mean))
                .as("%s for %s in %s", count, mean, process)
                .isLessThan(5 * Math.sqrt(mean) + 4);
    }

    private static QuantumProcess unfolded(QuantumProcess process) {
        List<PlacedStep> steps = new ArrayList<>();
        Steps.unfold(process.steps(), Integer.MAX_VALUE, "The test", steps::add);
        return process.with(steps);
    }

    private static QuantumProcess smallProcess(int d, Random random) {
        while (true) {
            QuantumProcess process = RandomProcesses.noisy(Dimension.of(d), d < 4 ? 3 : d < 8 ? 2 : 1, 12, random);
            if (process.outcomes() > 0 && Math.pow(d, process.outcomes()) <= 64) return process;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12})
    void outcomesAreDistributedAsAmplitudesSay(int d) {
        Random random = new Random(d);
        for (int run = 0, fixed = 0; run < PROCESSES || fixed < 2; run++) {
            QuantumProcess process = smallProcess(d, random);
            boolean isFixed = DenseProcess.distribution(process.noiseless()).size() == 1;
            if (run >= PROCESSES && !isFixed) continue;
            Map<List<Integer>, Double> exact = DenseProcess.distribution(process);
            assertDistribution(new ShotSampler(process, Sums.OUTCOMES, FRAMES), exact, process);
            if (isFixed) {
                assertDistribution(new ShotSampler(process, Sums.OUTCOMES, TABLE), exact, process);
                fixed++;
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12})
    void eventsAreDistributedAsAmplitudesSay(int d) {
        Random random = new Random(-d);
        for (int run = 0; run < PROCESSES; ) {
            QuantumProcess process = RandomProcesses.withFixedSums(smallProcess(d, random), random);
            Map<List<Integer>, Double> values = DenseProcess.detectorValues(process);
            if (values.size() == 1) continue;
            run++;
            List<Integer> fixed = DenseProcess.detectorValues(process.noiseless())
                    .keySet()
                    .iterator()
                    .next();
            Map<List<Integer>, Double> exact = new HashMap<>();
            values.forEach((shot, probability) -> exact.put(
                    IntStream.range(0, shot.size())
                            .mapToObj(i -> Math.floorMod(shot.get(i) - fixed.get(i), d))
                            .toList(),
                    probability));
            for (var method : BOTH)
                assertDistribution(new ShotSampler(process, Sums.DETECTORS, method), exact, process);
        }
    }

    /** Qudit i is shifted with a probability of its own, and 1 + i % 7 detectors read it. */
    private static QuantumProcess unevenFaults(Dimension dimension, int count) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            steps.add(new NoiseStep.Fault(
                    unevenProbability(i), SparsePauli.single(dimension, i, -1, 0), NoiseStep.Chain.NONE));
            steps.add(new Step.Measure(dimension, i));
        }
        for (int copy = 0; copy < 7; copy++) {
            for (int i = 0; i < count; i++) {
                steps.add(new Step.Detector(copy <= i % 7 ? OutcomeSum.of(i) : OutcomeSum.ZERO, List.of()));
            }
        }
        return QuantumProcess.of(dimension, count, steps.toArray(Step[]::new));
    }

    private static double unevenProbability(int i) {
        return i % 50 == 0 ? 1 : Math.pow(0.9, i % 50);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 256, 257, 1 << 16, Dimension.MAX})
    void wideShotsHaveEachFaultAtItsRate(int d) {
        int count = 75;
        for (var method : BOTH) {
            int[] hits = new int[count];
            new ShotSampler(unevenFaults(Dimension.of(d), count), Sums.DETECTORS, method)
                    .forEachShot(SHOTS, 3, shot -> {
                        int[] expected = new int[shot.length];
                        for (int i = 0; i < count; i++) {
                            if (shot[i] == 0) continue;
                            hits[i]++;
                            for (int copy = 0; copy <= i % 7; copy++) expected[copy * count + i] = d - 1;
                        }
                        if (!Arrays.equals(shot, expected)) assertThat(shot).isEqualTo(expected);
                    });
            for (int i = 0; i < count; i++) assertCount(hits[i], SHOTS * unevenProbability(i), i);
        }
    }

    /** Enough rounds for the table to hold the faults of one for all, and a few faults that have no copy. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void faultsThatRepeatHaveTheirRateInEveryRound(boolean isFolded) {
        int qudits = 24;
        int rounds = 300;
        List<Step> round = new ArrayList<>();
        for (int i = 0; i < qudits; i++) {
            SparsePauli x = SparsePauli.single(QUBIT, i, 1, 0);
            round.add(new NoiseStep.Fault(0.01 * (i + 1), x, NoiseStep.Chain.NONE));
            round.add(new Step.Measure(SparsePauli.single(QUBIT, i, 0, 1), 0, true, ""));
            round.add(new Step.Detector(OutcomeSum.of(-1), List.of()));
        }
        Step half = Step.Repeat.of(rounds, round.toArray(Step[]::new));
        Step extra = new NoiseStep.Fault(0.4, SparsePauli.single(QUBIT, 0, 1, 0), NoiseStep.Chain.NONE);
        QuantumProcess process = QuantumProcess.of(QUBIT, qudits, half, extra, half);
        int[] hits = new int[2 * rounds * qudits];
        new ShotSampler(isFolded ? process : unfolded(process), Sums.DETECTORS, TABLE).forEachShot(2000, 1, shot -> {
            for (int i = 0; i < shot.length; i++) hits[i] += shot[i];
        });
        for (int i = 0; i < hits.length; i++) {
            assertCount(hits[i], 2000 * (i == rounds * qudits ? 0.402 : 0.01 * (i % qudits + 1)), i);
        }
    }

    /** A repetition code whose first qudit is an observable. Frames follow every round, and the table skips most. */
    @ParameterizedTest
    @CsvSource({"2, 3, 700, NONE", "2, 8, 300, NONE", "3, 2, 300, NONE", "2, 3, 60, FIRST", "2, 8, 60, OTHERWISE"})
    void skippedRoundsHaveTheirFaults(int d, int checks, int rounds, NoiseStep.Chain chain) {
        Dimension dimension = Dimension.of(d);
        List<Step> first = new ArrayList<>();
        List<Step> round = new ArrayList<>();
        round.add(new NoiseStep.Fault(d == 2 ? 0.05 : 0, SparsePauli.single(dimension, 1, 1, 0), chain));
        for (int i = 0; i < checks; i++) {
            round.add(new NoiseStep.Depolarize(i == 0 ? 0.5 / rounds : 0.03 * i, List.of(QuditAxes.of(dimension, i))));
        }
        for (int i = 0; i < checks; i++) {
            first.add(new Step.Measure(dimension, i));
            round.add(new Step.Measure(SparsePauli.single(dimension, i, 0, 1), 0.02, false, ""));
            var change = List.of(new OutcomeSum.Summand(-1, 1), new OutcomeSum.Summand(-1 - checks, d - 1));
            round.add(new Step.Detector(new OutcomeSum(change), List.of()));
        }
        first.add(Step.Repeat.of(rounds, round.toArray(Step[]::new)));
        first.add(new Step.Observable(0, OutcomeSum.ZERO, SparsePauli.single(dimension, 0, 0, 1)));
        QuantumProcess process = QuantumProcess.of(dimension, checks, first.toArray(Step[]::new));
        int[][] hits = new int[2][checks * rounds + 1];
        for (int method = 0; method < 2; method++) {
            int[] counts = hits[method];
            new ShotSampler(process, Sums.DETECTORS, BOTH.get(method)).forEachShot(4000, 1, shot -> {
                for (int i = 0; i < shot.length; i++) counts[i] += Integer.signum(shot[i]);
            });
        }
        for (int i = 0; i < hits[0].length; i++) {
            assertThat((double) Math.abs(hits[0][i] - hits[1][i]))
                    .as("value %s", i)
                    .isLessThan(5 * Math.sqrt(hits[0][i] + hits[1][i]) + 4);
        }
    }

    /** Enough rounds for copies. Detector k reads k times the first qudit less the second, so every amount occurs. */
    @ParameterizedTest
    @CsvSource({"3, true", "6, false", "16, true", "17, true"})
    void depolarizingOfQuditPairsIsUniformInEveryRound(int d, boolean isFolded) {
        Dimension dimension = Dimension.of(d);
        int pairs = 20;
        int rounds = 210;
        int shots = 300;
        List<Step> round = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
            List<QuditAxes> pair = List.of(QuditAxes.of(dimension, 0), QuditAxes.of(dimension, 1));
            round.add(new NoiseStep.Depolarize(0.04 * (i + 1), pair));
            for (int qudit = 0; qudit < 2; qudit++) {
                round.add(new Step.Measure(SparsePauli.single(dimension, qudit, 0, 1), 0, true, ""));
                round.add(new Step.Detector(OutcomeSum.of(-1), List.of()));
            }
            var sum = List.of(new OutcomeSum.Summand(-2, i % (d - 1) + 1), new OutcomeSum.Summand(-1, d - 1));
            round.add(new Step.Detector(new OutcomeSum(sum), List.of()));
        }
        QuantumProcess process = QuantumProcess.of(dimension, 2, Step.Repeat.of(rounds, round.toArray(Step[]::new)));
        int[][] counts = new int[pairs][d * d];
        int[] hitsInRound = new int[rounds];
        new ShotSampler(isFolded ? process : unfolded(process), Sums.DETECTORS, TABLE).forEachShot(shots, 1, shot -> {
            for (int at = 0; at < shot.length; at += 3) {
                int i = at / 3 % pairs;
                int expected = Math.floorMod((i % (d - 1) + 1) * shot[at] - shot[at + 1], d);
                if (shot[at + 2] != expected) assertThat(shot[at + 2]).isEqualTo(expected);
                counts[i][shot[at] * d + shot[at + 1]]++;
                if (shot[at] + shot[at + 1] > 0) hitsInRound[at / 3 / pairs]++;
            }
        });
        double share = d * d / (Math.pow(d, 4) - 1);
        for (int i = 0; i < pairs; i++) {
            for (int k = 1; k < d * d; k++) assertCount(counts[i][k], shots * rounds * 0.04 * (i + 1) * share, i);
        }
        for (int hits : hitsInRound) assertCount(hits, shots * pairs * 0.42 * share * (d * d - 1), "a round");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.2})
    void aChannelOfShiftsKeepsTheOddsOfEach(double last) {
        Dimension d = Dimension.of(4);
        List<NoiseStep.ChannelCase> cases = IntStream.range(1, 4)
                .mapToObj(k -> new NoiseStep.ChannelCase(
                        k < 3 ? 0.1 : last, Pauli.basis(d, 1, 0).pow(k)))
                .toList();
        QuantumProcess process = QuantumProcess.of(
                d, 1, new NoiseStep.Channel(cases, List.of(QuditAxes.of(d, 0)), false), new Step.Measure(d, 0));
        for (var method : BOTH) {
            assertDistribution(
                    new ShotSampler(process, Sums.OUTCOMES, method), DenseProcess.distribution(process), process);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 8, 9, 127, 128, 129, 256})
    void aRandomOutcomeIsUniformInLanesOfEveryWidth(int d) {
        Dimension dimension = Dimension.of(d);
        Step measure = new Step.Measure(SparsePauli.single(dimension, 0, 1, 0));
        int[] counts = new int[d];
        ShotSampler.ofOutcomes(QuantumProcess.of(dimension, 1, measure))
                .forEachShot(500L * d, 1, shot -> counts[shot[0]]++);
        for (int count : counts) assertCount(count, 500, d);
    }

    @Test
    void gapsBetweenFaultsAreExponential() {
        ShotRandom random = new ShotRandom(1, 0);
        int draws = 4_000_000;
        int[] counts = new int[100];
        for (int i = 0; i < draws; i++) counts[Math.min(99, (int) (8 * random.exponential()))]++;
        for (int i = 0; i < 99; i++) assertCount(counts[i], draws * (Math.exp(-i / 8.0) - Math.exp(-(i + 1) / 8.0)), i);
    }

    @Test
    void anObservableSeesTheFaultsBeforeItsPauliTerm() {
        Dimension d = Dimension.of(5);
        QuantumProcess process = QuantumProcess.of(
                d,
                1,
                new UnitaryStep.Gates(List.of(new Operation(Gate.F, 1, 0, Operation.NONE))),
                new NoiseStep.Fault(1, SparsePauli.single(d, 0, 0, 1), NoiseStep.Chain.NONE),
                new Step.Observable(1, OutcomeSum.ZERO, SparsePauli.single(d, 0, 2, 0)),
                new NoiseStep.Depolarize(0.5, List.of(QuditAxes.of(d, 0))));
        for (var method : BOTH) {
            assertThat(shots(new ShotSampler(process, Sums.DETECTORS, method), 50, 0))
                    .containsOnly(List.of(0, 3));
        }
    }

    @Test
    void aSeedGivesTheSameFirstShotsOnAnyThreads() throws Exception {
        for (var method : BOTH) {
            ShotSampler sampler = new ShotSampler(unevenFaults(QUBIT, 150), Sums.DETECTORS, method);
            List<List<Integer>> hashes = new ArrayList<>();
            for (int threads : new int[] {1, 5}) {
                List<Integer> seen = new ArrayList<>();
                ForkJoinPool pool = new ForkJoinPool(threads);
                pool.submit(() ->
                                sampler.forEachShot(20_000 + 999 * threads, 7, shot -> seen.add(Arrays.hashCode(shot))))
                        .get();
                pool.shutdown();
                hashes.add(seen);
            }
            assertThat(hashes.get(1).subList(0, 20_999)).isEqualTo(hashes.get(0));
            assertThat(hashes.get(1).stream().distinct().count()).isGreaterThan(24_900);
            assertThat(shots(sampler, 3, 7)).isNotEqualTo(shots(sampler, 3, 8));
        }
    }

    @Test
    void anExceptionOrAnInterruptionEndsTheRun() {
        ShotSampler sampler = ShotSampler.ofDetectors(unevenFaults(QUBIT, 10));
        assertThatThrownBy(() -> sampler.forEachShot(Long.MAX_VALUE, 0, shot -> {
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("lpc-sampler"));
        assertThatThrownBy(() -> sampler.forEachShot(
                        Long.MAX_VALUE, 0, shot -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void refusesWhatItCannotSample() {
        Step measure = new Step.Measure(SparsePauli.single(QUBIT, 0, 1, 0));
        Step detector = new Step.Detector(OutcomeSum.of(-1), List.of());
        assertThatThrownBy(() -> ShotSampler.ofDetectors(QuantumProcess.of(QUBIT, 1, measure, detector)))
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining("detector 0 is not fixed");
        assertThatThrownBy(() ->
                        ShotSampler.ofOutcomes(QuantumProcess.of(QUBIT, 1, Step.Repeat.of(1_000_000_000, measure))))
                .hasMessageContaining("too long to unfold");
        Step far = new Step.Observable(Integer.MAX_VALUE, OutcomeSum.ZERO, SparsePauli.identity(QUBIT));
        assertThatThrownBy(() -> ShotSampler.ofDetectors(QuantumProcess.of(QUBIT, 1, far)))
                .hasMessageContaining("2,147,483,648 detectors and observables");
    }
}
