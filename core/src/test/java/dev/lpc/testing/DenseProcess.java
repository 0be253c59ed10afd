package dev.lpc.testing;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The oracle for processes: follows every branch of a run as a vector of amplitudes, and knows no rule of stabilizers.
 * It ignores {@link QuantumProcess#data}, and sweep bits are 0. Keep d^n below about 150, and the branches to thousands.
 */
public final class DenseProcess implements Step.Visitor<RuntimeException> {
    private static final double TOLERANCE = 1e-9;

    private record Branch(double probability, List<Integer> outcomes, boolean hasChainFired, DenseState state) {
        Branch with(double share, DenseState next) {
            return new Branch(probability * share, outcomes, hasChainFired, next);
        }

        Branch recording(int outcome) {
            List<Integer> longer =
                    Stream.concat(outcomes.stream(), Stream.of(outcome)).toList();
            return new Branch(probability, longer, hasChainFired, state);
        }

        Branch fired(boolean hasFired) {
            return new Branch(probability, outcomes, hasFired, state);
        }
    }

    private final Dimension dimension;
    private final int d;
    private final List<DenseState> probes;
    private final List<OutcomeSum> detectors = new ArrayList<>();
    private final Map<Integer, OutcomeSum> observables = new TreeMap<>();
    private List<Branch> branches;

    private DenseProcess(QuantumProcess process, DenseState start) {
        dimension = process.dimension();
        d = dimension.value();
        probes = List.of(DenseState.generic(d, process.qudits(), 1), DenseState.generic(d, process.qudits(), 2));
        branches = List.of(new Branch(1, List.of(), false, start));
        process.steps().forEach(placed -> placed.step().accept(this));
    }

    private static DenseProcess fromZero(QuantumProcess process) {
        return new DenseProcess(process, DenseState.zero(process.dimension().value(), process.qudits()));
    }

    private static DenseProcess fromGenericState(QuantumProcess process) {
        return new DenseProcess(process, DenseState.generic(process.dimension().value(), process.qudits(), 3));
    }

    /** The probability of each possible record, from |0…0>. */
    public static Map<List<Integer>, Double> distribution(QuantumProcess process) {
        DenseProcess run = fromZero(process);
        return run.totals(everyOutcome(process), Branch::probability);
    }

    /** The same for the values of the detectors and then of the observables, which have no Pauli terms. */
    public static Map<List<Integer>, Double> detectorValues(QuantumProcess process) {
        DenseProcess run = fromZero(process);
        List<OutcomeSum> sums = new ArrayList<>(run.detectors);
        int count = run.observables.keySet().stream().max(Integer::compare).orElse(-1) + 1;
        for (int index = 0; index < count; index++) sums.add(run.observables.getOrDefault(index, OutcomeSum.ZERO));
        return run.totals(sums, Branch::probability);
    }

    /** The records that some input state can give. */
    public static Set<List<Integer>> possibleRecords(QuantumProcess process) {
        return fromGenericState(process)
                .totals(everyOutcome(process), Branch::probability)
                .keySet();
    }

    /** Whether, if {@code before} was ζ^a, {@code after} is always ζ^(a + sum + constant). The sum counts from 0. */
    public static boolean hasFlow(
            QuantumProcess process, SparsePauli before, SparsePauli after, OutcomeSum sum, int constant) {
        DenseProcess run = fromGenericState(process.with(List.of()));
        List<Branch> starts = new ArrayList<>();
        run.split(run.branches.get(0), before, starts::add);
        return starts.stream().allMatch(start -> {
            DenseProcess rest = new DenseProcess(process, start.state);
            return rest.branches.stream().allMatch(end -> {
                int expected = start.outcomes.get(0) + rest.value(sum, end) + constant;
                return end.state.parts(after)[rest.dimension.reduce(expected)].weight() > 1 - TOLERANCE;
            });
        });
    }

    /** Whether two processes on one register are the same instrument, outcome by outcome. */
    public static boolean same(QuantumProcess first, QuantumProcess second) {
        return same(first, everyOutcome(first), second, everyOutcome(second));
    }

    /**
     * The same, where only some sums are seen. For each value of those, the overlap of the output with a fixed state is a
     * polynomial in that state and the input, and it determines the map. So generic states tell two instruments apart.
     */
    public static boolean same(
            QuantumProcess first, List<OutcomeSum> seenInFirst, QuantumProcess second, List<OutcomeSum> seenInSecond) {
        DenseProcess one = fromGenericState(first);
        DenseProcess other = fromGenericState(second);
        return one.probes.stream().allMatch(probe -> {
            Function<Branch, Double> overlap = branch -> branch.probability * branch.state.overlap(probe);
            Map<List<Integer>, Double> these = one.totals(seenInFirst, overlap);
            Map<List<Integer>, Double> those = other.totals(seenInSecond, overlap);
            return these.keySet().equals(those.keySet())
                    && these.keySet().stream().allMatch(key -> Math.abs(these.get(key) / those.get(key) - 1) < 1e-6);
        });
    }

    public static List<OutcomeSum> everyOutcome(QuantumProcess process) {
        return LongStream.range(0, process.outcomes()).mapToObj(OutcomeSum::of).toList();
    }

    private Map<List<Integer>, Double> totals(List<OutcomeSum> seen, Function<Branch, Double> amount) {
        Map<List<Integer>, Double> totals = new HashMap<>();
        for (Branch branch : branches) {
            totals.merge(seen.stream().map(sum -> value(sum, branch)).toList(), amount.apply(branch), Double::sum);
        }
        return totals;
    }

    private int value(OutcomeSum sum, Branch branch) {
        long value = 0;
        for (OutcomeSum.Summand term : sum.terms()) {
            value += (long) term.coefficient() * branch.outcomes.get((int) term.absolute(branch.outcomes.size()));
        }
        return dimension.reduce(value);
    }

    private interface Branching {
        void follow(Branch branch, Consumer<Branch> out);
    }

    /** Replaces each branch. Those with one record and one state are added, which only saves time. */
    private void branch(Branching branching) {
        Map<List<Object>, Branch> merged = new LinkedHashMap<>();
        for (Branch branch : branches) {
            branching.follow(branch, next -> {
                if (next.probability <= 0) return;
                List<Long> overlaps = probes.stream()
                        .map(probe -> Math.round(next.state.overlap(probe) / TOLERANCE))
                        .toList();
                merged.merge(
                        List.of(next.outcomes, next.hasChainFired, overlaps),
                        next,
                        (one, other) -> one.with(1 + other.probability / one.probability, one.state));
            });
        }
        branches = List.copyOf(merged.values());
    }

    private void split(Branch branch, SparsePauli pauli, Consumer<Branch> out) {
        DenseState[] parts = branch.state.parts(pauli);
        for (int k = 0; k < d; k++) {
            double weight = parts[k].weight();
            if (weight > TOLERANCE)
                out.accept(branch.with(weight, parts[k].normalized()).recording(k));
        }
    }

    @Override
    public void unitary(UnitaryStep step) {
        for (Operation gate : step.gates()) {
            branch((branch, out) -> out.accept(branch.with(1, branch.state.after(gate))));
        }
    }

    @Override
    public void reset(Step.Reset step) {
        branch((branch, out) -> split(branch, step.target().z(), part -> {
            int outcome = part.outcomes.get(branch.outcomes.size());
            DenseState shifted = part.state.afterPower(step.target().x(), -outcome);
            out.accept(branch.with(part.probability / branch.probability, shifted));
        }));
    }

    @Override
    public void measure(Step.Measure step) {
        branch((branch, out) -> split(branch, step.pauli(), part -> {
            int outcome = part.outcomes.get(branch.outcomes.size());
            for (int shift = 0; shift < d; shift++) {
                double share = shift == 0 ? 1 - step.misread() : step.misread() / (d - 1);
                out.accept(branch.with(share * part.probability / branch.probability, part.state)
                        .recording((outcome + shift) % d));
            }
        }));
        if (step.resets()) reset(step.reset());
    }

    @Override
    public void correct(Step.Correct step) {
        branch((branch, out) ->
                out.accept(branch.with(1, branch.state.afterPower(step.pauli(), value(step.power(), branch)))));
    }

    @Override
    public void sweep(Step.Sweep step) {}

    @Override
    public void noise(NoiseStep step) {
        if (step instanceof NoiseStep.Fault fault) branch((branch, out) -> fault(fault, branch, out));
        else if (step instanceof NoiseStep.Depolarize noise) branch((branch, out) -> depolarize(noise, branch, out));
        else branch((branch, out) -> channel((NoiseStep.Channel) step, branch, out));
    }

    private void fault(NoiseStep.Fault step, Branch branch, Consumer<Branch> out) {
        if (step.chain() == NoiseStep.Chain.OTHERWISE && branch.hasChainFired) {
            out.accept(branch);
            return;
        }
        boolean isChained = step.chain() != NoiseStep.Chain.NONE;
        out.accept(branch.with(1 - step.probability(), branch.state).fired(!isChained && branch.hasChainFired));
        out.accept(branch.with(step.probability(), branch.state.after(step.pauli()))
                .fired(isChained || branch.hasChainFired));
    }

    private void depolarize(NoiseStep.Depolarize step, Branch branch, Consumer<Branch> out) {
        int count = (int) Math.round(Math.pow(d, 2 * step.targets().size()));
        for (int code = 0; code < count; code++) {
            DenseState state = branch.state;
            int rest = code;
            for (QuditAxes target : step.targets()) {
                state = state.afterPower(target.x(), rest % d).afterPower(target.z(), rest / d % d);
                rest /= d * d;
            }
            out.accept(branch.with(code == 0 ? 1 - step.probability() : step.probability() / (count - 1), state));
        }
    }

    private void channel(NoiseStep.Channel step, Branch branch, Consumer<Branch> out) {
        double rest = 1;
        for (NoiseStep.ChannelCase each : step.cases()) {
            DenseState state = branch.state;
            for (int i = 0; i < step.targets().size(); i++) {
                QuditAxes target = step.targets().get(i);
                state = state.afterPower(target.x(), each.pauli().x(i))
                        .afterPower(target.z(), each.pauli().z(i));
            }
            Branch hit = branch.with(each.probability(), state);
            out.accept(step.isHeralded() ? hit.recording(1) : hit);
            rest -= each.probability();
        }
        Branch spared = branch.with(rest > TOLERANCE ? rest : 0, branch.state);
        out.accept(step.isHeralded() ? spared.recording(0) : spared);
    }

    @Override
    public void detector(Step.Detector step) {
        detectors.add(step.sum().absolute(branches.get(0).outcomes.size()));
    }

    @Override
    public void observable(Step.Observable step) {
        observables.merge(
                step.index(), step.sum().absolute(branches.get(0).outcomes.size()), OutcomeSum::plus);
    }

    @Override
    public void tick(Step.Tick step) {}

    @Override
    public void remark(Remark step) {}

    @Override
    public void repeat(Step.Repeat step) {
        for (long round = 0; round < step.count(); round++) {
            step.body().forEach(placed -> placed.step().accept(this));
        }
    }
}
