package dev.lpc.process.errors;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.errors.ErrorModel.ErrorMechanism;
import dev.lpc.process.faults.NoiseEffects.Effect;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayList;
import java.util.List;

/** The mechanisms at d = 2, where each is a set of flips. */
final class QubitMechanisms extends MechanismTable {
    /** The order of a span of 16 flips, which depolarizing on 8 qubits can have. */
    private static final int MAX_ORDER = 1 << 16;

    /** Splitting within a step takes the square of its span's order. */
    private static final int MAX_SPLIT_ORDER = 1 << 8;

    /** What rounding can take from a probability of 0. */
    private static final double ROUNDING = 1e-14;

    private final long detectors;
    private final boolean decomposes;
    private FlipTally tally = new FlipTally();

    QubitMechanisms(long detectors, boolean decomposes) {
        this.detectors = detectors;
        this.decomposes = decomposes;
    }

    @Override
    public void single(Effect effect) {
        add(effect.placed(), effect.probability(), effect.shifts(), List.of(effect.shifts()));
    }

    @Override
    public void uniform(PlacedStep placed, double probability, Shifts[] generators) {
        if (probability == 0) return;
        FlipSpan span = new FlipSpan(generators, MAX_ORDER);
        if (span.order() > MAX_ORDER) throw tooWide(placed);
        double mixing = probability / (1 - Math.scalb(1.0, -generators.length));
        if (mixing > 1) {
            // No independent flips mix more than fully.
            List<Effect> cases = new ArrayList<>();
            for (int i = 1; i < span.order(); i++)
                cases.add(new Effect(placed, mixing / span.order(), span.element(i)));
            addAll(asIndependent(cases), generators);
            return;
        }
        // Each pass takes the square root of 1 - mixing, in a way that keeps the digits of a small one.
        for (int order = span.order(); order > 2; order /= 2) mixing /= 1 + Math.sqrt(1 - mixing);
        int[] weights = decomposes && span.order() <= MAX_SPLIT_ORDER ? span.weights(detectors) : null;
        for (int i = 1; i < span.order(); i++) {
            Shifts flips = span.element(i);
            add(placed, mixing / 2, flips, weights == null ? List.of(flips) : span.split(i, weights));
        }
    }

    @Override
    public void oneOf(List<Effect> cases, Shifts[] generators) {
        if (!(cases.get(0).placed().step() instanceof NoiseStep.Channel channel)) {
            asIndependent(cases).forEach(this::single);
            return;
        }
        boolean isOnOneQubit = channel.targets().size() == 1 && !channel.isHeralded();
        List<Effect> exact = isOnOneQubit ? exactlyIndependent(cases.get(0).placed(), channel, generators) : List.of();
        addAll(exact.isEmpty() ? asIndependent(distinct(cases)) : exact, generators);
    }

    /** Independent X, Z and Y faults that are the same as a channel on one qubit, or none if there are no such. */
    private static List<Effect> exactlyIndependent(PlacedStep placed, NoiseStep.Channel channel, Shifts[] axes) {
        double[] given = {1, 0, 0, 0};
        for (NoiseStep.ChannelCase each : channel.cases()) {
            given[each.pauli().x(0) + 2 * each.pauli().z(0)] += each.probability();
            given[0] -= each.probability();
        }
        // Take the likeliest Pauli as certain, and solve for what is left.
        int likeliest = 0;
        for (int i = 1; i < 4; i++) {
            if (given[i] > given[likeliest]) likeliest = i;
        }
        // The logarithm of the factor by which the channel shrinks each Pauli. Fault i shrinks the other two by 1 - 2q.
        double[] shrinks = new double[4];
        for (int i = 1; i < 4; i++) {
            shrinks[i] = Math.log1p(-2 * (given[(i % 3 + 1) ^ likeliest] + given[((i + 1) % 3 + 1) ^ likeliest]));
        }
        boolean mixesFully = given[likeliest] == 0.25;
        Shifts[] flips = {axes[0], axes[1], axes[0].plus(axes[1], 1, Dimension.QUBIT)};
        List<Effect> faults = new ArrayList<>();
        for (int i = 1; i < 4; i++) {
            double others = shrinks[i % 3 + 1] + shrinks[(i + 1) % 3 + 1];
            double q = mixesFully ? 0.5 : -Math.expm1((others - shrinks[i]) / 2) / 2;
            if (!(q > -ROUNDING)) return List.of();
            if (q < ROUNDING && (q < given[i ^ likeliest] / 2 || given[i ^ likeliest] == 0)) q = 0;
            faults.add(new Effect(placed, i == likeliest ? 1 - q : q, flips[i - 1]));
        }
        return faults;
    }

    private void addAll(List<Effect> effects, Shifts[] generators) {
        FlipSpan span = decomposes ? new FlipSpan(generators, MAX_SPLIT_ORDER) : null;
        if (span == null || span.order() > MAX_SPLIT_ORDER) {
            effects.forEach(this::single);
            return;
        }
        int[] weights = span.weights(detectors);
        for (Effect each : effects) {
            add(each.placed(), each.probability(), each.shifts(), span.split(span.indexOf(each.shifts()), weights));
        }
    }

    private void add(PlacedStep cause, double probability, Shifts flips, List<Shifts> parts) {
        if (probability == 0 || flips.isEmpty()) return;
        work += flips.size();
        tally.add(cause, probability, parts);
    }

    @Override
    List<ErrorMechanism> drain() {
        List<ErrorMechanism> mechanisms = tally.finish();
        tally = new FlipTally();
        return mechanisms;
    }

    private static DiagnosticException tooWide(PlacedStep placed) {
        return new DiagnosticException(
                Diagnostic.error(Kind.LIMIT, placed.span(), "this noise has too many effects to list")
                        .withNote("On qubits, a model has one error for each effect, and a step may have 65,535.")
                        .withHint("Depolarize at most 8 qubits together."));
    }
}
