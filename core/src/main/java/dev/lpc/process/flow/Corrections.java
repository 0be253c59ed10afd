package dev.lpc.process.flow;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the Paulis that a process lacks at its end. They change only the forms of its flows: a Pauli C adds ω(Q, C) to
 * that of a flow which ends in Q. So each generator of the goal is a linear equation for the powers of each X and Z.
 */
public final class Corrections {
    /** How many word operations may go into trying outcomes as a source of randomness. */
    private static final long SEARCH_WORK = 20_000_000;

    private final QuantumProcess process;
    private final List<OutcomeSum> seen;
    private final Flows goal;
    private final Dimension dimension;
    private final int d;
    private final Flows whole;
    private final List<FlowRow> equations = new ArrayList<>();
    private long triesLeft;

    private Corrections(QuantumProcess process, List<OutcomeSum> seen, Flows goal) {
        this.process = process;
        long outcomes = process.outcomes();
        this.seen = seen.stream().map(sum -> sum.absolute(outcomes)).toList();
        this.goal = goal;
        this.dimension = process.dimension();
        this.d = dimension.value();
        this.whole = Flows.of(process);
        this.triesLeft = Math.max(2, SEARCH_WORK / (whole.work() + 10_000));
    }

    /**
     * Steps after which a process has the flows of a goal: feedback from any outcomes, counted from 0, then Paulis that
     * sweep bits control, and then a fixed Pauli as gates. If a fixed Pauli is enough, there is nothing else.
     *
     * @param seen the sums of outcomes that stand for the goal's seen values
     */
    public static Optional<List<Step>> find(QuantumProcess process, List<OutcomeSum> seen, Flows goal) {
        return new Corrections(process, seen, goal).find();
    }

    /** Why {@link #find} finds nothing: a flow that is left once feedback has mended what it can. The process is first. */
    public static FlowDifference obstacle(QuantumProcess process, List<OutcomeSum> seen, Flows goal) {
        return new Corrections(process, seen, goal).obstacle();
    }

    private Optional<List<Step>> find() {
        return addEquations().isPresent() ? Optional.empty() : solve().flatMap(this::withoutOtherFlows);
    }

    private FlowDifference obstacle() {
        Optional<FlowRow> unreachable = addEquations();
        if (unreachable.isPresent()) return new FlowDifference(unreachable.get().toFlow(dimension), false);
        return corrected(solve().map(this::steps).orElse(List.of()))
                .difference(goal)
                .orElseThrow();
    }

    /** Adds an equation for each flow of the goal, but stops at one that no feedback gives, and returns that. */
    private Optional<FlowRow> addEquations() {
        for (FlowRow wanted : goal.lightRows()) {
            Optional<SparseVector> form = whole.group().formOf(wanted.paulis());
            if (form.isEmpty()) return Optional.of(wanted);
            SparseVector missing =
                    whole.group().checks.remainder(inOutcomes(wanted.form()).plus(form.get(), -1, d));
            SparseVector effects = omega(wanted.paulis());
            if (effects.isZero() && !missing.isZero()) return Optional.of(wanted);
            equations.add(new FlowRow(effects, missing));
        }
        return Optional.empty();
    }

    private Optional<SortedMap<Integer, SparseVector>> solve() {
        return new FeedbackSystem(d, withoutIdle(equations), whole.group().checks).solve();
    }

    /**
     * With these powers the process has every flow of the goal, but it may have more. Such a flow ends if a Pauli that
     * disturbs it, and none of the goal's, is raised to an outcome that is random and forgotten. The search for
     * those is bounded by a count.
     */
    private Optional<List<Step>> withoutOtherFlows(SortedMap<Integer, SparseVector> powers) {
        List<Step> steps = steps(powers);
        FlowGroup flows = corrected(steps).group();
        List<FlowRow> others =
                flows.rows().stream().filter(row -> !goal.group().contains(row)).toList();
        if (others.isEmpty()) return Optional.of(steps);
        Set<OutcomeSum> plain = new HashSet<>(seen);
        for (FlowRow other : others) {
            Optional<SortedMap<Integer, SparseVector>> pauli = disturbing(other);
            if (pauli.isEmpty()) return Optional.empty();
            for (int outcome = (int) process.outcomes() - 1; outcome >= 0; outcome--) {
                if (plain.contains(OutcomeSum.of(outcome))) continue;
                if (triesLeft-- <= 0) return Optional.empty();
                SortedMap<Integer, SparseVector> more = new TreeMap<>(powers);
                for (Map.Entry<Integer, SparseVector> factor : pauli.get().entrySet()) {
                    SparseVector power =
                            SparseVector.of(outcome, factor.getValue().get(FlowRow.CONSTANT));
                    more.merge(factor.getKey(), power, (a, b) -> a.plus(b, 1, d));
                }
                if (corrected(steps(more)).group().order().compareTo(flows.order()) >= 0) continue;
                Optional<List<Step>> found = withoutOtherFlows(more);
                if (found.isPresent()) return found;
            }
        }
        return Optional.empty();
    }

    /** The powers of a fixed Pauli that changes a flow by as small a divisor of d as it can, and none of the goal's. */
    private Optional<SortedMap<Integer, SparseVector>> disturbing(FlowRow flow) {
        return IntStream.rangeClosed(1, (int) Math.sqrt(d))
                .filter(divisor -> d % divisor == 0)
                .flatMap(divisor -> IntStream.of(divisor, d / divisor))
                .filter(divisor -> divisor < d)
                .sorted()
                .mapToObj(divisor -> {
                    List<FlowRow> system = new ArrayList<>();
                    for (FlowRow equation : equations) system.add(new FlowRow(equation.paulis(), SparseVector.ZERO));
                    system.add(new FlowRow(omega(flow.paulis()), SparseVector.of(FlowRow.CONSTANT, divisor)));
                    return new FeedbackSystem(d, withoutIdle(system), new CheckBasis(d)).solve();
                })
                .flatMap(Optional::stream)
                .findFirst();
    }

    private SparseVector inOutcomes(SparseVector form) {
        SortedMap<Integer, Integer> terms = new TreeMap<>();
        for (int i = 0; i < form.size(); i++) {
            if (form.key(i) < 0) {
                terms.put(form.key(i), form.value(i));
                continue;
            }
            for (OutcomeSum.Summand term : seen.get(form.key(i)).terms()) {
                int value = dimension.reduce((long) form.value(i) * term.coefficient());
                terms.merge((int) term.index(), value, (a, b) -> (a + b) % d);
            }
        }
        return SparseVector.of(terms);
    }

    /** What each X and Z at the end adds to the form of a flow with these Paulis. */
    private SparseVector omega(SparseVector paulis) {
        SparseVector.Builder omega = new SparseVector.Builder(paulis.size());
        for (int i = paulis.countBelow(0); i < paulis.size(); i++) {
            int x = paulis.key(i) & ~1;
            if (i > 0 && paulis.key(i - 1) == x) continue;
            omega.add(x, paulis.get(x + 1));
            omega.add(x + 1, dimension.reduce(-paulis.get(x)));
        }
        return omega.build();
    }

    /** Leaves out the equations that ask for nothing, and share no unknown with another. */
    private static List<FlowRow> withoutIdle(List<FlowRow> equations) {
        Map<Integer, Integer> uses = new HashMap<>();
        for (FlowRow equation : equations) {
            for (int i = 0; i < equation.paulis().size(); i++)
                uses.merge(equation.paulis().key(i), 1, Integer::sum);
        }
        return equations.stream()
                .filter(row -> !row.form().isZero()
                        || row.paulis().size() > 1
                        || (row.paulis().size() == 1
                                && uses.getOrDefault(row.paulis().key(0), 0) > 1))
                .toList();
    }

    private List<Step> steps(SortedMap<Integer, SparseVector> powers) {
        Map<OutcomeSum, SparseVector> feedback = new LinkedHashMap<>();
        SortedMap<Integer, SparseVector> bySweepBit = new TreeMap<>();
        List<Operation> gates = new ArrayList<>();
        UnaryOperator<SparseVector> shortener = whole.shortener();
        powers.forEach((key, form) -> {
            Flow power = FlowRow.check(shortener.apply(form)).toFlow(dimension);
            if (!power.sum().terms().isEmpty()) {
                int unit = CheckBasis.normalizer(power.sum().terms().get(0).coefficient(), d);
                SparseVector pauli = SparseVector.of(key, dimension.invert(unit));
                feedback.merge(power.sum().times(unit, dimension), pauli, (a, b) -> a.plus(b, 1, d));
            }
            for (OutcomeSum.Summand bit : power.sweeps().terms()) {
                bySweepBit.merge((int) bit.index(), SparseVector.of(key, bit.coefficient()), (a, b) -> a.plus(b, 1, d));
            }
            if (power.constant() != 0) {
                gates.add(new Operation(key % 2 == 0 ? Gate.X : Gate.Z, power.constant(), key / 2, Operation.NONE));
            }
        });
        List<Step> steps = new ArrayList<>();
        feedback.forEach((sum, pauli) -> steps.add(new Step.Correct(pauli(pauli), sum)));
        bySweepBit.forEach((bit, pauli) -> steps.add(new Step.Sweep(pauli(pauli), bit)));
        if (!gates.isEmpty()) steps.add(new UnitaryStep.Gates(List.copyOf(gates)));
        return steps;
    }

    private SparsePauli pauli(SparseVector paulis) {
        return new FlowRow(paulis, SparseVector.ZERO).toFlow(dimension).after();
    }

    private Flows corrected(List<Step> steps) {
        List<PlacedStep> all = new ArrayList<>(process.steps());
        for (Step step : steps) all.add(new PlacedStep(step));
        return Flows.of(process.with(all), seen);
    }
}
