package dev.lpc.process.distance;

import dev.lpc.DisjointSets;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.faults.BackwardSweep;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** The faults that a process can have, and which detectors and observables they link. */
final class FaultModel implements BackwardSweep.Listener {
    private static final long MOST_STEPS = 2_000_000;
    private static final long MOST_WORK = 100_000_000;

    /** The cases at a site: the span of some generators, or else one case. */
    record Cases(List<CircuitFault> generators, boolean isSpan) {}

    private record Link(double probability, CircuitFault.Site site, SparsePauli pauli, Shifts shifts) {}

    final Dimension dimension;
    final int detectors;
    /** In time order. */
    final List<Cases> cases = new ArrayList<>();

    private final long[] observableSums;
    private final DisjointSets linked;
    private final BackwardSweep sweep;
    private final Deque<Link> chain = new ArrayDeque<>();
    private List<Long> rounds = List.of();
    private long time;
    private long outcomesBefore;
    private int choices;

    FaultModel(QuantumProcess process) {
        Steps.requireUnfoldable(process.steps(), MOST_STEPS, "The search for the distance");
        this.dimension = process.dimension();
        this.detectors = Math.toIntExact(BackwardSweep.detectors(process.steps()));
        this.observableSums = Steps.written(process.steps())
                .map(PlacedStep::step)
                .filter(Step.Observable.class::isInstance)
                .mapToLong(step -> (long) detectors + ((Step.Observable) step).index())
                .distinct()
                .sorted()
                .toArray();
        this.linked = new DisjointSets(sums());
        this.time = Steps.total(process.steps(), step -> 1);
        this.outcomesBefore = process.outcomes();
        this.sweep = new BackwardSweep(process, BackwardSweep.Sums.DETECTORS, this);
        sweep.run();
        endChain();
        Collections.reverse(cases);
    }

    /** How many detectors and observables there are. */
    int sums() {
        return detectors + observableSums.length;
    }

    /** Numbers the sums without the gaps that the indices of observables may have. */
    int position(long sum) {
        return sum < detectors ? (int) sum : detectors + Arrays.binarySearch(observableSums, sum);
    }

    /** The positions of the sums in each sector. */
    List<int[]> sectors() {
        return linked.groups();
    }

    @Override
    public void reach(PlacedStep placed) {
        if (placed.step() instanceof Step.Repeat) return;
        time--;
        outcomesBefore -= placed.step().outcomes();
        if (sweep.work() > MOST_WORK) {
            throw placed.span()
                    .refusal(
                            Kind.LIMIT,
                            String.format(
                                    Locale.ROOT,
                                    "the search for the distance may take %,d operations to list the faults",
                                    MOST_WORK),
                            "Use fewer rounds, or detectors that compare each round with the one before.");
        }
    }

    @Override
    public void repeat(PlacedStep placed, Step.Repeat repeat, BackwardSweep unused) {
        if (Steps.total(repeat.body(), step -> 1) == 0) return;
        List<Long> outer = rounds;
        for (long round = repeat.count(); round > 0; round--) {
            List<Long> inner = new ArrayList<>(outer);
            inner.add(round);
            rounds = List.copyOf(inner);
            sweep.undo(repeat.body());
        }
        rounds = outer;
    }

    @Override
    public void randomAfter(PlacedStep placed, Shifts shifts) {}

    @Override
    public void randomAtStart(int qudit, Shifts shifts) {}

    @Override
    public void misread(PlacedStep placed, double probability, Shifts shifts) {
        link(shifts);
        add(List.of(new CircuitFault(newSite(placed), SparsePauli.identity(dimension), 1, shifts)), true);
    }

    @Override
    public void noise(PlacedStep placed, NoiseStep noise, Shifts herald) {
        CircuitFault.Site site = newSite(placed);
        if (noise instanceof NoiseStep.Depolarize depolarize) {
            if (depolarize.probability() == 0) return;
            List<CircuitFault> generators = new ArrayList<>();
            for (QuditAxes target : depolarize.targets()) generators.addAll(linkedAxes(site, target));
            add(generators, true);
        } else if (noise instanceof NoiseStep.Channel channel) {
            link(herald);
            for (QuditAxes target : channel.targets()) linkedAxes(site, target);
            for (NoiseStep.ChannelCase option : channel.cases()) {
                if (option.probability() == 0) continue;
                CircuitFault none =
                        new CircuitFault(site, SparsePauli.identity(dimension), (int) channel.outcomes(), herald);
                add(List.of(applied(none, option.pauli(), channel.targets())), false);
            }
        } else if (noise instanceof NoiseStep.Fault fault) {
            fault.qudits().forEach(qudit -> linkedAxes(site, QuditAxes.of(dimension, qudit)));
            if (fault.chain() != NoiseStep.Chain.NONE) {
                chain.addFirst(new Link(fault.probability(), site, fault.pauli(), sweep.by(fault.pauli())));
                if (fault.chain() == NoiseStep.Chain.FIRST) endChain();
            } else if (fault.probability() > 0) {
                add(List.of(fault(site, fault.pauli())), false);
            }
        }
    }

    private void endChain() {
        int choice = choices++;
        for (Link link : chain) {
            CircuitFault.Site site = link.site.withChoice(choice);
            if (link.probability > 0) add(List.of(new CircuitFault(site, link.pauli, 0, link.shifts)), false);
            if (link.probability == 1) break;
        }
        chain.clear();
    }

    private CircuitFault.Site newSite(PlacedStep placed) {
        return new CircuitFault.Site(placed, rounds, time, outcomesBefore, choices++);
    }

    private CircuitFault fault(CircuitFault.Site site, SparsePauli pauli) {
        return new CircuitFault(site, pauli, 0, sweep.by(pauli));
    }

    private CircuitFault applied(CircuitFault start, Pauli pauli, List<QuditAxes> targets) {
        CircuitFault total = start;
        for (int i = pauli.nextSupport(0); i >= 0; i = pauli.nextSupport(i + 1)) {
            if (pauli.x(i) != 0)
                total = total.plus(fault(start.site(), targets.get(i).x()), pauli.x(i));
            if (pauli.z(i) != 0)
                total = total.plus(fault(start.site(), targets.get(i).z()), pauli.z(i));
        }
        return total;
    }

    /** Two Paulis that generate a qudit's and shift little, so that each stays in one sector in whatever basis the qudit is. */
    private List<CircuitFault> linkedAxes(CircuitFault.Site site, QuditAxes target) {
        CircuitFault a = fault(site, target.x());
        CircuitFault b = fault(site, target.z());
        for (int turn = 0; turn < 3; turn++) {
            CircuitFault lighter = lightened(a, b);
            a = b;
            b = lighter;
        }
        link(a.shifts());
        link(b.shifts());
        return List.of(b, a);
    }

    /** Cancels the first sum that both shift, if the fault then shifts fewer. */
    private CircuitFault lightened(CircuitFault fault, CircuitFault by) {
        Shifts own = fault.shifts();
        Shifts other = by.shifts();
        int j = 0;
        for (int i = 0; i < own.size(); i++) {
            while (j < other.size() && other.sum(j) < own.sum(i)) j++;
            if (j < other.size() && other.sum(j) == own.sum(i) && dimension.isUnit(other.amount(j))) {
                int factor = dimension.reduce(-(long) own.amount(i) * dimension.invert(other.amount(j)));
                return own.plus(other, factor, dimension).size() < own.size() ? fault.plus(by, factor) : fault;
            }
        }
        return fault;
    }

    private void link(Shifts shifts) {
        for (int i = 1; i < shifts.size(); i++) linked.join(position(shifts.sum(0)), position(shifts.sum(i)));
    }

    private void add(List<CircuitFault> generators, boolean isSpan) {
        List<CircuitFault> felt = new ArrayList<>(generators);
        felt.removeIf(generator -> generator.shifts().isEmpty());
        if (!felt.isEmpty()) cases.add(new Cases(felt, isSpan));
    }
}
