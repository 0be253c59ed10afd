package dev.lpc.formats.stim;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.NoiseStep.Chain;
import dev.lpc.process.NoiseStep.Channel;
import dev.lpc.process.NoiseStep.ChannelCase;
import dev.lpc.process.NoiseStep.Depolarize;
import dev.lpc.process.NoiseStep.Fault;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.synthesis.finish.PauliGathering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Rewrites the noise that Stim has no instruction for as equal noise that it has. */
final class StimNoise {
    private static final Dimension QUBIT = Dimension.QUBIT;

    /** Depolarizing takes 4^n - 1 lines on n qubits. */
    private static final int MAX_DEPOLARIZED = 6;

    /** Stim has only one chain, so a new one may start only where the process never goes back to an older one. */
    private final boolean canStartChain;

    StimNoise(List<PlacedStep> process) {
        this.canStartChain = !resumesChain(process);
    }

    private static boolean resumesChain(List<PlacedStep> steps) {
        Chain previous = Chain.NONE;
        for (PlacedStep placed : steps) {
            Chain chain = placed.step() instanceof Fault fault ? fault.chain() : Chain.NONE;
            if (chain == Chain.OTHERWISE && previous == Chain.NONE) return true;
            if (placed.step() instanceof Step.Repeat repeat && resumesChain(repeat.body())) return true;
            previous = chain;
        }
        return false;
    }

    /** The place of a Pauli among a channel's arguments: I, X, Y, Z, with the first qubit as the high digit. */
    static int caseIndex(Pauli pauli) {
        int index = 0;
        for (int i = 0; i < pauli.qudits(); i++) index = 4 * index + 2 * pauli.z(i) + (pauli.x(i) ^ pauli.z(i));
        return index;
    }

    /** The inverse of {@link #caseIndex}. */
    static Pauli casePauli(int index, int qubits) {
        Pauli.Builder pauli = Pauli.builder(QUBIT, qubits);
        for (int i = 0; i < qubits; i++) {
            SparsePauli.OnQudit factor = SparsePauli.OnQudit.ofLetter(i, (index >> (2 * (qubits - 1 - i))) & 3);
            pauli.set(i, factor.x(), factor.z());
        }
        return pauli.build();
    }

    static boolean isOneInstruction(NoiseStep step) {
        if (step instanceof Fault fault)
            return fault.chain() != Chain.NONE || fault.pauli().factors().size() == 1;
        if (step instanceof Channel channel) return arePlain(channel.targets(), channel.isHeralded() ? 1 : 2);
        return arePlain(((Depolarize) step).targets(), 2);
    }

    private static boolean arePlain(List<QuditAxes> targets, int most) {
        for (QuditAxes target : targets) {
            if (!target.isPlain()) return false;
        }
        return !targets.isEmpty() && targets.size() <= most;
    }

    /** Hands on steps that do the same, or else gives the reason why there are none. */
    Optional<String> rewrite(NoiseStep step, Consumer<Step> out) {
        if (step instanceof Fault fault) {
            fault(fault, out);
            return Optional.empty();
        }
        return step instanceof Channel channel ? channel(channel, out) : depolarize((Depolarize) step, out);
    }

    private void fault(Fault fault, Consumer<Step> out) {
        if (fault.pauli().factors().isEmpty()) return;
        if (canStartChain) {
            out.accept(new Fault(fault.probability(), fault.pauli(), Chain.FIRST));
            return;
        }
        PauliGathering.Gathered z = PauliGathering.intoZ(fault.pauli()).orElseThrow();
        out.accept(new UnitaryStep.Gates(z.gates().gates()));
        out.accept(new Fault(fault.probability(), SparsePauli.single(QUBIT, z.qudit(), 0, 1), Chain.NONE));
        out.accept(new UnitaryStep.Gates(z.gates().inverse().gates()));
    }

    private Optional<String> depolarize(Depolarize step, Consumer<Step> out) {
        int width = step.targets().size();
        int[] qubits = step.qudits().distinct().toArray();
        if (qubits.length == width && (width == 1 || width == 2)) {
            out.accept(new Depolarize(step.probability(), plain(qubits)));
            return Optional.empty();
        }
        if (width > MAX_DEPOLARIZED) {
            return Optional.of(
                    "Stim needs a line for each Pauli, which lpc writes for up to " + MAX_DEPOLARIZED + " qubits");
        }
        int paulis = (1 << (2 * width)) - 1;
        List<ChannelCase> cases = IntStream.rangeClosed(1, paulis)
                .mapToObj(index -> new ChannelCase(step.probability() / paulis, casePauli(index, width)))
                .toList();
        return channel(new Channel(cases, step.targets(), false), out);
    }

    private Optional<String> channel(Channel channel, Consumer<Step> out) {
        int[] qubits = channel.qudits().distinct().sorted().toArray();
        List<ChannelCase> cases = new ArrayList<>();
        for (ChannelCase each : channel.cases()) {
            cases.add(new ChannelCase(each.probability(), physical(each.pauli(), channel.targets(), qubits)));
        }
        if (qubits.length == 1 || (qubits.length == 2 && !channel.isHeralded())) {
            out.accept(new Channel(cases, plain(qubits), channel.isHeralded()));
        } else if (channel.isHeralded()) {
            return Optional.of("Stim has heralds only for noise on one qubit");
        } else if (canStartChain) {
            chain(cases, qubits, out);
        } else {
            return Optional.of("Stim needs a chain of faults for it, and other steps lie inside a chain already");
        }
        return Optional.empty();
    }

    /** Each fault has the probability of its case, given that no earlier one has occurred. */
    private static void chain(List<ChannelCase> cases, int[] qubits, Consumer<Step> out) {
        double left = 1;
        Chain chain = Chain.FIRST;
        for (ChannelCase each : cases) {
            double given = each.probability() < left ? each.probability() / left : 1;
            out.accept(new Fault(given, SparsePauli.of(each.pauli()).on(qubits), chain));
            left -= each.probability();
            chain = Chain.OTHERWISE;
        }
    }

    /** What a Pauli on the targets is on the qubits that they lie on, up to a phase. */
    private static Pauli physical(Pauli logical, List<QuditAxes> targets, int[] qubits) {
        int[] x = new int[qubits.length];
        int[] z = new int[qubits.length];
        List<SparsePauli.OnQudit> factors = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            if (logical.x(i) == 1) factors.addAll(targets.get(i).x().factors());
            if (logical.z(i) == 1) factors.addAll(targets.get(i).z().factors());
        }
        Pauli.Builder product = Pauli.builder(QUBIT, qubits.length);
        for (SparsePauli.OnQudit factor : factors) {
            int at = Arrays.binarySearch(qubits, factor.qudit());
            x[at] ^= factor.x();
            z[at] ^= factor.z();
            product.set(at, x[at], z[at]);
        }
        return product.build();
    }

    private static List<QuditAxes> plain(int[] qubits) {
        return Arrays.stream(qubits)
                .mapToObj(qubit -> QuditAxes.of(QUBIT, qubit))
                .toList();
    }
}
