package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Noise as other tools state it: the probability of each Pauli on some plain qudits.
 *
 * @param errors Paulis with one factor for each of the qudits and no phase; the identity takes what is left
 */
public record PauliMixture(List<Integer> qudits, Map<Pauli, Double> errors) {
    /** Empty unless the step is an independent fault, or a channel on plain qudits with no herald. */
    public static Optional<PauliMixture> of(Step step) {
        Map<Pauli, Double> errors = new LinkedHashMap<>();
        if (step instanceof NoiseStep.Fault fault && fault.chain() != NoiseStep.Chain.OTHERWISE) {
            List<SparsePauli.OnQudit> factors = fault.pauli().factors();
            Pauli.Builder pauli = Pauli.builder(fault.pauli().dimension(), factors.size());
            for (int i = 0; i < factors.size(); i++)
                pauli.set(i, factors.get(i).x(), factors.get(i).z());
            if (!factors.isEmpty()) errors.put(pauli.build(), fault.probability());
            return Optional.of(new PauliMixture(fault.qudits().boxed().toList(), errors));
        }
        if (!(step instanceof NoiseStep.Channel channel) || channel.isHeralded()) return Optional.empty();
        for (NoiseStep.ChannelCase error : channel.cases()) {
            if (error.pauli().weight() > 0) errors.merge(error.pauli().withPhase(0), error.probability(), Double::sum);
        }
        return plain(channel.targets()).map(qudits -> new PauliMixture(qudits, errors));
    }

    /** The qudits of the targets, if all are plain. */
    public static Optional<List<Integer>> plain(List<QuditAxes> targets) {
        return targets.stream().allMatch(QuditAxes::isPlain)
                ? Optional.of(targets.stream().map(QuditAxes::lastQudit).toList())
                : Optional.empty();
    }

    /** The probability of the identity. */
    public double rest() {
        return Math.max(
                0, 1 - errors.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    /** A fault if there is one error, and else a channel. */
    public Step toStep(Dimension dimension) {
        List<NoiseStep.ChannelCase> cases = errors.entrySet().stream()
                .filter(error -> error.getValue() > 0 && error.getKey().weight() > 0)
                .map(error -> new NoiseStep.ChannelCase(error.getValue(), error.getKey()))
                .toList();
        if (cases.size() != 1) {
            return new NoiseStep.Channel(
                    cases,
                    qudits.stream().map(qudit -> QuditAxes.of(dimension, qudit)).toList(),
                    false);
        }
        SparsePauli only = SparsePauli.of(cases.get(0).pauli());
        int[] places = qudits.stream().mapToInt(Integer::intValue).toArray();
        return new NoiseStep.Fault(cases.get(0).probability(), only.on(places), NoiseStep.Chain.NONE);
    }
}
