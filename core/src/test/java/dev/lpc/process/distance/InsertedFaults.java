package dev.lpc.process.distance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.NoiseStep.Chain;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.sample.ShotSampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An oracle that puts faults into a process and samples it. Its noisy measurements must be of Z on one qudit. */
final class InsertedFaults {
    private record Case(int time, SparsePauli pauli, int outcomeShift) {}

    private final QuantumProcess process;
    private final Dimension dimension;
    private final SparsePauli identity;
    private final List<Step> steps = new ArrayList<>();
    private final int detectors;

    InsertedFaults(QuantumProcess process) {
        this.process = process;
        this.dimension = process.dimension();
        this.identity = SparsePauli.identity(dimension);
        Steps.unfold(process.steps(), Long.MAX_VALUE, "", placed -> steps.add(placed.step()));
        this.detectors =
                (int) steps.stream().filter(Step.Detector.class::isInstance).count();
    }

    /** Goes through the choices, and keeps the fewest faults for each total of the events. */
    int distance() {
        Map<List<Integer>, Integer> fewest = Map.of(events(List.of()), 0);
        for (List<Case> choice : choices()) {
            Map<List<Integer>, Integer> next = new HashMap<>(fewest);
            for (List<Integer> more :
                    choice.stream().map(one -> events(List.of(one))).distinct().toList()) {
                fewest.forEach((events, count) -> next.merge(plus(events, more), count + 1, Math::min));
            }
            fewest = next;
        }
        return fewest.entrySet().stream()
                .filter(entry -> isUndetected(entry.getKey()))
                .mapToInt(Map.Entry::getValue)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** The faults can happen together, and then change just the observables that are claimed. */
    void assertUndetected(CircuitDistance found) {
        List<Case> cases = found.faults().stream()
                .map(fault -> new Case((int) fault.site().time(), fault.pauli(), fault.outcomeShift()))
                .toList();
        if (dimension.value() <= 4) {
            List<Long> taken = choices().stream()
                    .map(choice -> cases.stream().filter(choice::contains).count())
                    .filter(count -> count > 0)
                    .toList();
            assertThat(taken).hasSameSizeAs(cases).containsOnly(1L);
        }
        List<Integer> events = events(cases);
        assertThat(isUndetected(events)).isTrue();
        for (int i = 0; i < found.observables().size(); i++) {
            assertThat(events.get(detectors + (int) found.observables().sum(i)))
                    .isEqualTo(found.observables().amount(i));
        }
    }

    private boolean isUndetected(List<Integer> events) {
        return events.stream().limit(detectors).allMatch(event -> event == 0)
                && events.stream().anyMatch(event -> event != 0);
    }

    private List<Integer> plus(List<Integer> a, List<Integer> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> dimension.reduce(a.get(i) + b.get(i)))
                .toList();
    }

    /** Lists of cases that exclude each other. */
    private List<List<Case>> choices() {
        List<List<Case>> choices = new ArrayList<>();
        List<Case> chain = new ArrayList<>();
        choices.add(chain);
        boolean isChainOver = false;
        for (int time = 0; time < steps.size(); time++) {
            if (!(steps.get(time) instanceof NoiseStep.Fault fault) || fault.chain() == Chain.NONE) {
                choices.add(cases(time));
                continue;
            }
            if (fault.chain() == Chain.FIRST) {
                chain = new ArrayList<>();
                choices.add(chain);
                isChainOver = false;
            }
            if (!isChainOver) chain.addAll(cases(time));
            isChainOver |= fault.probability() == 1;
        }
        return choices;
    }

    private List<Case> cases(int time) {
        Step step = steps.get(time);
        int d = dimension.value();
        List<Case> cases = new ArrayList<>();
        if (step instanceof Step.Measure measure && measure.misread() > 0) {
            for (int shift = 1; shift < d; shift++) cases.add(new Case(time, identity, shift));
        } else if (step instanceof NoiseStep.Fault fault && fault.probability() > 0) {
            cases.add(new Case(time, fault.pauli().withPhase(0), 0));
        } else if (step instanceof NoiseStep.Channel channel) {
            for (NoiseStep.ChannelCase one : channel.cases()) {
                cases.add(new Case(time, placed(one.pauli(), channel.targets()), (int) channel.outcomes()));
            }
        } else if (step instanceof NoiseStep.Depolarize noise) {
            int size = noise.targets().size();
            for (int code = 1; code < Math.pow(d, 2 * size); code++) {
                Pauli.Builder pauli = Pauli.builder(dimension, size);
                for (int i = 0, rest = code; i < size; i++, rest /= d * d) pauli.set(i, rest % d, rest / d % d);
                cases.add(new Case(time, placed(pauli.build(), noise.targets()), 0));
            }
        }
        return cases;
    }

    private static SparsePauli placed(Pauli pauli, List<QuditAxes> plainTargets) {
        return SparsePauli.of(pauli)
                .on(plainTargets.stream().mapToInt(QuditAxes::lastQudit).toArray());
    }

    private List<Integer> events(List<Case> cases) {
        List<PlacedStep> changed = new ArrayList<>();
        for (int time = 0; time < steps.size(); time++) {
            int now = time;
            Case here = cases.stream().filter(one -> one.time == now).findAny().orElse(new Case(time, identity, 0));
            insert(steps.get(time), here).forEach(step -> changed.add(new PlacedStep(step)));
        }
        List<Integer> events = new ArrayList<>();
        ShotSampler.ofDetectors(process.with(changed))
                .forEachShot(1, 0, shot -> Arrays.stream(shot).forEach(events::add));
        return events;
    }

    private List<Step> insert(Step step, Case fault) {
        if (step instanceof Step.Measure measure) {
            SparsePauli shift = SparsePauli.single(dimension, measure.pauli().minQudits() - 1, fault.outcomeShift, 0);
            Step exact = new Step.Measure(measure.pauli(), 0, measure.resets(), "");
            return List.of(certain(shift), exact, certain(measure.resets() ? identity : shift.pow(-1)));
        }
        if (!(step instanceof NoiseStep)) return List.of(step);
        if (step.outcomes() == 0) return List.of(certain(fault.pauli));
        NoiseStep.ChannelCase herald = new NoiseStep.ChannelCase(fault.outcomeShift, Pauli.identity(dimension, 1));
        return List.of(
                certain(fault.pauli),
                new NoiseStep.Channel(List.of(herald), List.of(QuditAxes.of(dimension, 0)), true));
    }

    private static Step certain(SparsePauli pauli) {
        return new NoiseStep.Fault(1, pauli, Chain.NONE);
    }
}
