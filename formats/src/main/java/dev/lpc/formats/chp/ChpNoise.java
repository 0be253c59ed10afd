package dev.lpc.formats.chp;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.PauliMixture;
import dev.lpc.formats.spi.WrittenNumbers;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** sdim's noise: {@code N1} on one qudit, and {@code N2} on two. */
final class ChpNoise {
    private static final double DEFAULT_PROBABILITY = 0.01;

    /** How far from 1 NumPy lets a distribution sum. */
    private static final double TOLERANCE = 1.5e-8;

    /** A channel of shifts has d - 1 cases. */
    private static final int MAX_SHIFTS = 1 << 12;

    /** A {@code prob_dist} has d⁴ entries. */
    private static final int MAX_LISTED = 16;

    private static final Pattern ENTRY = Pattern.compile("[^\\s,\\[\\]]++");

    private ChpNoise() {}

    static Step read(ChpLine line, Dimension dimension) {
        ChpParameters given = line.parameters();
        double probability = given.find("prob").map(ChpNoise::probability).orElse(DEFAULT_PROBABILITY);
        List<Integer> qudits = line.qudits();
        if (qudits.size() == 2) {
            given.allowOnly("prob", "prob_dist");
            Optional<Piece> list = given.find("prob_dist");
            if (list.isPresent()) return new PauliMixture(qudits, listed(list.get(), dimension)).toStep(dimension);
        } else {
            given.allowOnly("prob", "noise_channel", "channel");
            Optional<Piece> kind = given.find("noise_channel").or(() -> given.find("channel"));
            if (kind.isPresent() && !kind.get().is("d")) {
                return new PauliMixture(qudits, shifts(kind.get(), probability, dimension)).toStep(dimension);
            }
        }
        return new NoiseStep.Depolarize(
                probability,
                qudits.stream().map(qudit -> QuditAxes.of(dimension, qudit)).toList());
    }

    private static double probability(Piece text) {
        return WrittenNumbers.probability(WrittenNumbers.value(text), text);
    }

    /** A uniformly random power of X for {@code f}, or of Z for {@code p}. */
    private static Map<Pauli, Double> shifts(Piece kind, double probability, Dimension dimension) {
        if (!kind.is("f") && !kind.is("p")) {
            throw kind.expected("`d`, `f` or `p`", "They are depolarizing, flip and phase noise.");
        }
        int d = dimension.value();
        if (d > MAX_SHIFTS) {
            throw kind.refusal(
                    Kind.LIMIT,
                    "lpc reads flip and phase noise up to dimension " + MAX_SHIFTS,
                    "Depolarizing noise, `d`, has no such limit.");
        }
        Pauli shift = Pauli.basis(dimension, 1, kind.is("f") ? 0 : 1);
        Map<Pauli, Double> errors = new LinkedHashMap<>();
        for (int power = 1; power < d; power++) errors.put(shift.pow(power), probability / (d - 1));
        return errors;
    }

    private static Map<Pauli, Double> listed(Piece list, Dimension dimension) {
        double[] entries = ENTRY.matcher(list.line().text())
                .region(list.start(), list.end())
                .results()
                .mapToDouble(entry -> probability(list.line().piece(entry.start(), entry.end())))
                .toArray();
        if (entries.length != Math.pow(dimension.value(), 4)
                || Math.abs(Arrays.stream(entries).sum() - 1) > TOLERANCE) {
            throw list.refusal(
                    Kind.RANGE,
                    "this is not a distribution over the Paulis on two qudits",
                    "Give d^4 probabilities that add up to 1.");
        }
        Map<Pauli, Double> errors = new LinkedHashMap<>();
        for (int i = 1; i < entries.length; i++) errors.put(listedPauli(i, dimension), entries[i]);
        return errors;
    }

    /** The digits of an index are the powers of X and Z on the first qudit, and then on the second. */
    private static Pauli listedPauli(int index, Dimension dimension) {
        int d = dimension.value();
        return Pauli.builder(dimension, 2)
                .set(0, index / (d * d * d), index / (d * d) % d)
                .set(1, index / d % d, index % d)
                .build();
    }

    /** How to write a step on a register of this width, if it is noise that sdim has. */
    static Optional<Supplier<String>> line(Step step, Dimension dimension, int width) {
        if (step instanceof NoiseStep.Depolarize noise) {
            return PauliMixture.plain(noise.targets())
                    .filter(qudits -> qudits.size() == 1 || qudits.size() == 2)
                    .map(qudits -> () -> line(qudits, "prob=" + WrittenNumbers.text(noise.probability())));
        }
        return PauliMixture.of(step).flatMap(mixture -> {
            List<Integer> qudits = mixture.qudits();
            if (mixture.errors().isEmpty()) return Optional.of(() -> "");
            Optional<String> shifts = qudits.size() == 1 ? asShifts(mixture.errors(), dimension) : Optional.empty();
            if (shifts.isPresent()) return Optional.of(() -> line(qudits, shifts.get()));
            if (qudits.size() > 2 || width < 2 || dimension.value() > MAX_LISTED) return Optional.empty();
            // Only `N2` takes a list, so noise on one qudit names a second that it leaves alone.
            List<Integer> pair = qudits.size() == 2 ? qudits : List.of(qudits.get(0), qudits.get(0) == 0 ? 1 : 0);
            return Optional.of(() -> line(pair, asList(mixture, dimension)));
        });
    }

    private static String line(List<Integer> qudits, String parameters) {
        String second = qudits.size() == 2 ? " " + qudits.get(1) : "";
        return "N" + qudits.size() + " " + qudits.get(0) + second + " " + parameters + "\n";
    }

    private static Optional<String> asShifts(Map<Pauli, Double> errors, Dimension dimension) {
        boolean isFlip = errors.keySet().stream().allMatch(pauli -> pauli.z(0) == 0);
        boolean isPhase = errors.keySet().stream().allMatch(pauli -> pauli.x(0) == 0);
        if (errors.size() != dimension.value() - 1
                || Set.copyOf(errors.values()).size() > 1
                || isFlip == isPhase) {
            return Optional.empty();
        }
        double probability =
                Math.min(1, errors.size() * errors.values().iterator().next());
        return Optional.of("noise_channel=\"" + (isFlip ? "f" : "p") + "\" prob=" + WrittenNumbers.text(probability));
    }

    private static String asList(PauliMixture mixture, Dimension dimension) {
        StringJoiner entries = new StringJoiner(", ", "prob_dist=\"[", "]\"").add(WrittenNumbers.text(mixture.rest()));
        Map<Pauli, Double> errors = new HashMap<>();
        mixture.errors().forEach((pauli, probability) -> errors.put(pauli.resized(2), probability));
        for (int i = 1; i < Math.pow(dimension.value(), 4); i++) {
            entries.add(WrittenNumbers.text(errors.getOrDefault(listedPauli(i, dimension), 0.0)));
        }
        return entries.toString();
    }
}
