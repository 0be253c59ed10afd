package dev.lpc.codes.memory;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.algebra.kernel.Integers;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.memory.Readout.ReadStabilizer;
import dev.lpc.codes.syndrome.SyndromeSchedule;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.OutcomeSum.Summand;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.faults.FixedValues;
import dev.lpc.process.noise.NoiseModel;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A code's memory experiment, for any number of rounds. A detector's coordinates are its generator and its round. */
public final class MemoryExperiment {
    private final Dimension dimension;
    private final int ancillas;
    private final int qudits;
    private final Readout readout;
    private final List<SparsePauli> measured;
    private final List<List<Edge>> layers;
    private final SyndromeRound round;

    private MemoryExperiment(StabilizerCode code, Readout readout, Synthesizer synthesizer) {
        this.dimension = code.dimension();
        this.ancillas = code.generators().size();
        this.qudits = ancillas + code.qudits();
        this.readout = readout;
        int[] places = IntStream.range(ancillas, qudits).toArray();
        this.measured =
                readout.measured().stream().map(pauli -> pauli.on(places)).toList();
        this.layers = SyndromeSchedule.layers(code, synthesizer.search());
        this.round = new SyndromeRound(code, layers, synthesizer.entangler());
    }

    /**
     * The experiment that keeps the logical Z operators, or else the X operators. It is empty if the group is not free
     * and no product basis shows one.
     */
    public static Optional<MemoryExperiment> of(StabilizerCode code, boolean isZ, Synthesizer synthesizer) {
        return Readout.of(code, isZ)
                .filter(readout -> !readout.logicals().isEmpty())
                .map(readout -> new MemoryExperiment(code, readout, synthesizer));
    }

    /** The two-qudit layers of a round. */
    public int layers() {
        return layers.size();
    }

    /** The two-qudit gates of a round. */
    public long gates() {
        return layers.stream().mapToLong(List::size).sum();
    }

    /** Whether whole Paulis are measured before and after the rounds, for lack of a product basis. */
    public boolean hasNoiselessEnds() {
        return !readout.isProduct();
    }

    /** The steps without noise, whose detectors and observables have been found fixed. */
    public QuantumProcess process(long rounds) {
        List<Step> steps = new ArrayList<>(round.resets());
        if (readout.isProduct()) measured.forEach(letter -> steps.add(reset(letter)));
        steps.add(Step.Tick.ALL);
        steps.addAll(round(firstDetectors()));
        if (rounds > 2)
            steps.add(Step.Repeat.of(rounds - 1, round(laterDetectors()).toArray(Step[]::new)));
        else if (rounds == 2) steps.addAll(round(laterDetectors()));
        if (readout.isProduct()) steps.addAll(end());
        QuantumProcess process = QuantumProcess.of(dimension, qudits, steps.toArray(Step[]::new));
        if (hasNoiselessEnds()) {
            List<PlacedStep> all = new ArrayList<>(tagged(noiselessStart()));
            all.addAll(process.steps());
            all.addAll(tagged(end()));
            process = process.with(all);
        }
        FixedValues.require(process);
        return process;
    }

    private Step reset(SparsePauli basis) {
        Plane plane = new Plane(dimension);
        SparsePauli.OnQudit only = basis.factors().get(0);
        Letter shift = plane.frame(new Letter(only.x(), only.z())).ofX();
        return new Step.Reset(new QuditAxes(SparsePauli.single(dimension, only.qudit(), shift.x(), shift.z()), basis));
    }

    private List<Step> noiselessStart() {
        List<Step> steps = new ArrayList<>();
        measured.forEach(pauli -> steps.add(new Step.Measure(pauli)));
        addObservables(steps, -1);
        steps.add(Step.Tick.ALL);
        return steps;
    }

    private List<Step> round(List<Step> detectors) {
        List<Step> steps = new ArrayList<>(round.steps());
        steps.addAll(detectors);
        steps.add(new Remark.Shift(List.of(0.0, 1.0)));
        steps.add(Step.Tick.ALL);
        return steps;
    }

    private List<Step> firstDetectors() {
        List<Step> steps = new ArrayList<>();
        for (ReadStabilizer stabilizer : readout.stabilizers()) {
            OutcomeSum before = readout.isProduct()
                    ? OutcomeSum.ZERO
                    : back(stabilizer.inReadout(), measured.size() + ancillas, -1);
            steps.add(detector(
                    stabilizer.inRound(),
                    back(stabilizer.inRound(), ancillas, 1).plus(before)));
        }
        return steps;
    }

    private List<Step> laterDetectors() {
        return IntStream.range(0, ancillas)
                .mapToObj(OutcomeSum::of)
                .map(own -> detector(own, back(own, ancillas, 1).plus(back(own, 2 * ancillas, -1))))
                .toList();
    }

    private List<Step> end() {
        List<Step> steps = new ArrayList<>();
        measured.forEach(pauli -> steps.add(new Step.Measure(pauli)));
        for (ReadStabilizer stabilizer : readout.stabilizers()) {
            OutcomeSum before = back(stabilizer.inRound(), ancillas + measured.size(), -1);
            steps.add(detector(
                    stabilizer.inRound(),
                    back(stabilizer.inReadout(), measured.size(), 1).plus(before)));
        }
        addObservables(steps, 1);
        return steps;
    }

    private void addObservables(List<Step> steps, int sign) {
        for (int i = 0; i < readout.logicals().size(); i++) {
            OutcomeSum sum = back(readout.logicals().get(i), measured.size(), sign);
            steps.add(new Step.Observable(i, sum, SparsePauli.identity(dimension)));
        }
    }

    /** A product of generators goes by the last of them. */
    private static Step detector(OutcomeSum generators, OutcomeSum sum) {
        double last =
                (double) generators.terms().get(generators.terms().size() - 1).index();
        return new Step.Detector(sum, List.of(last, 0.0));
    }

    /** A sum of some outcomes that began this many outcomes ago, with a sign and the coefficients nearest to zero. */
    private OutcomeSum back(OutcomeSum sum, int ago, int sign) {
        int d = dimension.value();
        return new OutcomeSum(sum.relative(ago).times(sign, dimension).terms().stream()
                .map(term -> new Summand(term.index(), (int) Integers.nearestZero(term.coefficient(), d)))
                .toList());
    }

    private static List<PlacedStep> tagged(List<Step> steps) {
        return steps.stream()
                .map(step ->
                        new PlacedStep(step, step instanceof Step.Measure ? NoiseModel.SPARED : "", () -> Span.NOWHERE))
                .toList();
    }
}
