package dev.lpc.testing;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.process.NamedGate;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Random processes for property tests. Their Paulis often have a low order or a phase, where the traps are. */
public final class RandomProcesses {
    private final Dimension dimension;
    private final int qudits;
    private final RandomGenerator random;
    private long recorded;

    private RandomProcesses(Dimension dimension, int qudits, RandomGenerator random) {
        this.dimension = dimension;
        this.qudits = qudits;
        this.random = random;
    }

    /** About {@code size} of: gates, resets, measurements, feedback, ticks and short repeats. */
    public static QuantumProcess noiseless(Dimension dimension, int qudits, int size, RandomGenerator random) {
        return new RandomProcesses(dimension, qudits, random).process(size, 10);
    }

    /** The same, with noise of every kind. */
    public static QuantumProcess noisy(Dimension dimension, int qudits, int size, RandomGenerator random) {
        return new RandomProcesses(dimension, qudits, random).process(size, 14);
    }

    /** The same, with sweeps, remarks, and detectors and observables that need not be fixed. */
    public static QuantumProcess annotated(Dimension dimension, int qudits, int size, RandomGenerator random) {
        return new RandomProcesses(dimension, qudits, random).process(size, 20);
    }

    /** The process, followed by detectors and an observable on some fixed sums of its outcomes. */
    public static QuantumProcess withFixedSums(QuantumProcess process, RandomGenerator random) {
        Dimension dimension = process.dimension();
        List<List<Integer>> records =
                List.copyOf(DenseProcess.distribution(process.noiseless()).keySet());
        List<PlacedStep> steps = new ArrayList<>(process.steps());
        for (int attempt = 0, found = 0; attempt < 200 && found < 3; attempt++) {
            int[] factors =
                    random.ints(process.outcomes(), 0, dimension.value()).toArray();
            long values = records.stream()
                    .map(record -> dimension.reduce(IntStream.range(0, factors.length)
                            .map(i -> factors[i] * record.get(i))
                            .sum()))
                    .distinct()
                    .count();
            if (values > 1 || Arrays.stream(factors).sum() == 0) continue;
            OutcomeSum sum = new OutcomeSum(IntStream.range(0, factors.length)
                    .mapToObj(i -> new OutcomeSum.Summand(i - i % 2 * factors.length, factors[i]))
                    .toList());
            steps.add(new PlacedStep(
                    found++ == 1
                            ? new Step.Observable(1, sum, SparsePauli.identity(dimension))
                            : new Step.Detector(sum, List.of())));
        }
        return process.with(steps);
    }

    public static SparsePauli pauli(Dimension dimension, int qudits, RandomGenerator random) {
        return new RandomProcesses(dimension, qudits, random).pauli();
    }

    private QuantumProcess process(int size, int kinds) {
        return QuantumProcess.of(dimension, qudits, steps(size, kinds));
    }

    private Step[] steps(int size, int kinds) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            long before = recorded;
            Step step = step(random.nextInt(kinds), size / 3, kinds);
            recorded = before + step.outcomes();
            steps.add(step);
        }
        return steps.toArray(Step[]::new);
    }

    private Step step(int kind, int bodySize, int kinds) {
        return switch (kind) {
            case 0, 1, 2 -> gate();
            case 3 -> new Step.Reset(axes());
            case 4 -> new Step.Measure(pauli());
            case 5 -> basisMeasurement(0);
            case 6, 7 -> recorded == 0 ? gate() : new Step.Correct(pauli(), sum());
            case 8 -> random.nextBoolean() ? Step.Tick.ALL : gate();
            case 9 -> bodySize == 0 ? gate() : Step.Repeat.of(2, steps(Math.min(bodySize, 3), kinds));
            case 10 -> new NoiseStep.Fault(probability(), pauli(), pick(NoiseStep.Chain.values()));
            case 11 -> new NoiseStep.Depolarize(probability(), targets());
            case 12 -> channel();
            case 13 -> basisMeasurement(probability());
            case 14 -> new Step.Detector(sum(), coordinates());
            case 15 -> new Step.Observable(random.nextInt(2), sum(), SparsePauli.identity(dimension));
            case 16 -> new Step.Sweep(SparsePauli.single(dimension, qudit(), 1, 0), random.nextInt(3));
            case 17 -> new Remark.Position(qudit(), coordinates());
            case 18 -> new Remark.Shift(coordinates());
            default -> new Remark.ForeignNoise(List.of(probability()), List.of(qudit()));
        };
    }

    private Step gate() {
        int first = qudit();
        if (random.nextInt(8) == 0) return new UnitaryStep.PauliPhase(pauli(), random.nextBoolean() ? 1 : -1);
        if (dimension.value() == 2 && qudits > 1 && random.nextInt(4) == 0) {
            NamedGate gate = pick(new NamedGate[] {NamedGate.SQRT_X, NamedGate.Y, NamedGate.ISWAP, NamedGate.CY});
            return new UnitaryStep.Named(gate, List.of(first, other(first)).subList(0, gate.circuit.qudits()));
        }
        List<Operation> gates = List.of();
        while (gates.isEmpty())
            gates = Circuits.random(dimension, qudits, 1, random).gates();
        return new UnitaryStep.Gates(gates);
    }

    private Step basisMeasurement(double misread) {
        SparsePauli basis = pick(ResetState.values()).axes(dimension, qudit()).z();
        return new Step.Measure(basis.withPhase(random.nextInt(4) == 0 ? 1 : 0), misread, random.nextInt(3) == 0, "");
    }

    private Step channel() {
        List<QuditAxes> targets = targets();
        List<NoiseStep.ChannelCase> cases = IntStream.range(0, random.nextInt(1, 4))
                .mapToObj(i -> Samples.pauli(dimension, targets.size(), random).withPhase(0))
                .distinct()
                .map(pauli -> new NoiseStep.ChannelCase(probability() / 4, pauli))
                .toList();
        return new NoiseStep.Channel(cases, targets, random.nextBoolean());
    }

    private SparsePauli pauli() {
        int d = dimension.value();
        int divisor = random.nextInt(2, 7);
        int scale = d % divisor == 0 && divisor < d ? divisor : 1;
        List<SparsePauli.OnQudit> factors = IntStream.range(0, qudits)
                .filter(qudit -> random.nextInt(qudits + 1) < 2)
                .mapToObj(qudit -> new SparsePauli.OnQudit(
                        qudit, scale * random.nextInt(d / scale), scale * random.nextInt(d / scale)))
                .toList();
        SparsePauli pauli = new SparsePauli(dimension, random.nextInt(3) == 0 ? random.nextInt(d) : 0, factors);
        return pauli.factors().isEmpty() && random.nextInt(10) > 0 ? pauli() : pauli;
    }

    private QuditAxes axes() {
        if (random.nextInt(4) > 0) return pick(ResetState.values()).axes(dimension, qudit());
        Clifford basis = Clifford.random(dimension, Math.min(qudits, 3), random);
        return new QuditAxes(SparsePauli.of(basis.image(0)), SparsePauli.of(basis.image(1)));
    }

    /** Two qudits only where the oracle can follow every case. */
    private List<QuditAxes> targets() {
        int first = qudit();
        if (qudits == 1 || dimension.value() > 3 || random.nextBoolean())
            return List.of(QuditAxes.of(dimension, first));
        return List.of(QuditAxes.of(dimension, first), QuditAxes.of(dimension, other(first)));
    }

    private OutcomeSum sum() {
        List<OutcomeSum.Summand> terms = new ArrayList<>();
        for (int i = recorded == 0 ? 0 : random.nextInt(1, 3); i > 0; i--) {
            long index = random.nextLong(recorded);
            terms.add(new OutcomeSum.Summand(
                    random.nextInt(4) == 0 ? index : index - recorded, random.nextInt(1, dimension.value())));
        }
        return new OutcomeSum(terms);
    }

    private List<Double> coordinates() {
        return random.ints(random.nextInt(1, 4), -4, 9)
                .mapToObj(half -> half / 2.0)
                .toList();
    }

    private double probability() {
        return random.nextInt(1, 9) / 10.0;
    }

    private int qudit() {
        return random.nextInt(qudits);
    }

    private int other(int qudit) {
        return (qudit + random.nextInt(1, qudits)) % qudits;
    }

    private <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
