package dev.lpc.process.errors;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.linear.HowellForm;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.errors.ErrorModel.ErrorMechanism;
import dev.lpc.process.faults.NoiseEffects.Effect;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The mechanisms above d = 2: subgroups, which merge, and single shifts, which do so only if they have order 2. */
final class QuditMechanisms extends MechanismTable {
    /** @param generators its Howell form */
    private record Subgroup(List<Shifts> generators, double order) {}

    private record TaggedSubgroup(Subgroup subgroup, String tag) {}

    /** @param probability that of a uniform element, 0 included. It exceeds 1 if the noise mixes more than fully. */
    private record Mixing(double probability, PlacedStep cause) {
        Mixing and(Mixing other) {
            return new Mixing(probability + other.probability * (1 - probability), cause);
        }
    }

    private final Dimension dimension;
    private final Kernel kernel;
    private Map<TaggedSubgroup, Mixing> subgroups = new LinkedHashMap<>();
    private List<ErrorMechanism> singles = new ArrayList<>();

    QuditMechanisms(Dimension dimension) {
        this.dimension = dimension;
        this.kernel = Kernel.of(dimension.value());
    }

    @Override
    public void single(Effect effect) {
        Shifts shifts = effect.shifts();
        if (effect.probability() == 0 || shifts.isEmpty()) return;
        work += shifts.size();
        if (shifts.plus(shifts, 1, dimension).isEmpty()) {
            add(effect.placed(), 2 * effect.probability(), new Subgroup(List.of(shifts), 2));
        } else {
            singles.add(new ErrorMechanism(effect.probability(), List.of(shifts), false, effect.placed()));
        }
    }

    @Override
    public void uniform(PlacedStep placed, double probability, Shifts[] generators) {
        add(placed, probability / (1 - Math.pow(dimension.value(), -generators.length)), span(generators));
    }

    /** Equally likely cases that fill a subgroup are exact. */
    @Override
    public void oneOf(List<Effect> cases, Shifts[] generators) {
        String tag = cases.get(0).placed().tag();
        if (cases.stream().anyMatch(each -> !each.placed().tag().equals(tag))) {
            asIndependent(cases).forEach(this::single);
            return;
        }
        List<Effect> distinct = distinct(cases);
        if (distinct.isEmpty()) return;
        Subgroup subgroup = span(distinct.stream().map(Effect::shifts).toArray(Shifts[]::new));
        double first = distinct.get(0).probability();
        if (subgroup.order == distinct.size() + 1
                && distinct.stream().allMatch(each -> Math.abs(each.probability() - first) <= 1e-12 * first)) {
            add(distinct.get(0).placed(), first * subgroup.order, subgroup);
        } else {
            asIndependent(distinct).forEach(this::single);
        }
    }

    private void add(PlacedStep cause, double mixing, Subgroup subgroup) {
        if (subgroup.order == 1) return;
        subgroups.merge(new TaggedSubgroup(subgroup, cause.tag()), new Mixing(mixing, cause), Mixing::and);
    }

    private Subgroup span(Shifts[] generators) {
        long[] sums = Arrays.stream(generators)
                .flatMapToLong(shifts -> IntStream.range(0, shifts.size()).mapToLong(shifts::sum))
                .sorted()
                .distinct()
                .toArray();
        work += (long) sums.length * generators.length;
        HowellForm form = new HowellForm(kernel, sums.length, 0);
        for (Shifts generator : generators) {
            long[] row = kernel.newRow(sums.length);
            for (int i = 0; i < generator.size(); i++) {
                kernel.set(row, Arrays.binarySearch(sums, generator.sum(i)), generator.amount(i));
            }
            form.insert(row);
        }
        List<Shifts> rows = new ArrayList<>();
        double order = 1;
        for (int column = 0; column < sums.length; column++) {
            int lead = kernel.get(form.pivot(column), column);
            if (lead == 0) continue;
            order *= (double) dimension.value() / lead;
            long[] tail = form.pivot(column).clone();
            kernel.set(tail, column, 0);
            long[] row = form.remainder(tail);
            kernel.set(row, column, lead);
            rows.add(Shifts.of(sums, lane -> kernel.get(row, lane)));
        }
        return new Subgroup(List.copyOf(rows), order);
    }

    @Override
    List<ErrorMechanism> drain() {
        List<ErrorMechanism> mechanisms = singles;
        subgroups.forEach((key, mixing) -> {
            double order = key.subgroup.order;
            double probability = Math.min(1, mixing.probability * (1 - 1 / order));
            if (probability > 0) {
                mechanisms.add(new ErrorMechanism(probability, key.subgroup.generators, order > 2, mixing.cause));
            }
        });
        mechanisms.sort((a, b) -> compare(a.parts().get(0), b.parts().get(0)));
        singles = new ArrayList<>();
        subgroups = new LinkedHashMap<>();
        return mechanisms;
    }
}
