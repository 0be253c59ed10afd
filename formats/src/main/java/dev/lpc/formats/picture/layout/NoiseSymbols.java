package dev.lpc.formats.picture.layout;

import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.formats.picture.layout.WireMark.Shape;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.NoiseStep.ChannelCase;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The symbol of each kind of noise. */
final class NoiseSymbols {
    private NoiseSymbols() {}

    /** @param spare the wire for noise that has no qudit */
    static StepSymbol of(NoiseStep step, int spare) {
        if (step instanceof NoiseStep.Fault fault) return fault(fault, spare);
        if (step instanceof NoiseStep.Channel channel) return channel(channel, spare);
        NoiseStep.Depolarize noise = (NoiseStep.Depolarize) step;
        String name = "depolarize"
                + (noise.targets().size() == 1 ? "" : noise.targets().size());
        return noise(name, marks(step, "DEP", false, spare))
                .saying(axes(noise.targets()))
                .withOdds(Captions.decimal(noise.probability()), noise.probability());
    }

    static StepSymbol of(Remark.ForeignNoise noise, int spare) {
        List<Double> all = noise.probabilities();
        return noise("other noise", marks(noise, "?", false, spare))
                .withOdds(
                        all.stream().map(Captions::decimal).collect(Collectors.joining(", ")),
                        all.stream().mapToDouble(Double::doubleValue).sum());
    }

    private static StepSymbol fault(NoiseStep.Fault fault, int spare) {
        List<WireMark> marks = WireMark.of(fault.pauli(), Shape.NOISE);
        if (marks.isEmpty()) marks = marks(fault, "I", false, spare);
        String condition = fault.chain() == NoiseStep.Chain.OTHERWISE ? "else " : "";
        return noise(condition + (marks.size() == 1 ? marks.get(0).spelling() : "Pauli") + " error", marks)
                .withOdds(condition + Captions.decimal(fault.probability()), fault.probability());
    }

    /** The marks are numbered, since the order of the targets says which letter of a case is whose. */
    private static StepSymbol channel(NoiseStep.Channel channel, int spare) {
        String cases = channel.cases().stream()
                .filter(each -> each.probability() > 0)
                .map(each -> letters(each.pauli()) + " " + Captions.decimal(each.probability()))
                .collect(Collectors.joining(", "));
        boolean isNumbered =
                channel.targets().size() > 1 && axes(channel.targets()).isEmpty();
        return noise(channel.isHeralded() ? "heralded channel" : "channel", marks(channel, "CH", isNumbered, spare))
                .saying(axes(channel.targets()))
                .withOdds(
                        cases.isEmpty() ? "0" : cases,
                        channel.cases().stream()
                                .mapToDouble(ChannelCase::probability)
                                .sum());
    }

    private static String letters(Pauli pauli) {
        return SparsePauli.of(pauli)
                .withPhase(0)
                .toPauli(pauli.qudits())
                .toString()
                .replace("+", "");
    }

    /** The X and Z of each target, unless all are plain qudits. */
    static String axes(List<QuditAxes> targets) {
        if (targets.stream().allMatch(QuditAxes::isPlain)) return "";
        return targets.stream().map(axes -> "X=" + axes.x() + " Z=" + axes.z()).collect(Collectors.joining("; "));
    }

    private static List<WireMark> marks(Step step, String letter, boolean isNumbered, int spare) {
        IntStream wires = step.qudits().findAny().isPresent() ? step.qudits().distinct() : IntStream.of(spare);
        List<WireMark> marks = new ArrayList<>();
        wires.forEach(wire ->
                marks.add(new WireMark(wire, Shape.NOISE, letter + (isNumbered ? marks.size() + 1 : ""))));
        return marks;
    }

    private static StepSymbol noise(String name, List<WireMark> marks) {
        return new StepSymbol(Role.NOISE, name, marks);
    }
}
