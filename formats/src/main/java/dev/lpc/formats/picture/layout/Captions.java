package dev.lpc.formats.picture.layout;

import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/** The phrases that pictures have in common. */
public final class Captions {
    private static final MathContext DIGITS = new MathContext(4);

    private Captions() {}

    public static String number(Number whole) {
        return String.format(Locale.ROOT, "%,d", whole);
    }

    /** A probability to four digits, such as 0.0001 or 3.333e-7. */
    public static String decimal(double value) {
        return BigDecimal.valueOf(value)
                .round(DIGITS)
                .stripTrailingZeros()
                .toString()
                .replace('E', 'e');
    }

    /** Such as "1 gate" or "1,200 gates". */
    public static String count(Number whole, String noun) {
        String number = number(whole);
        return number + " " + noun + (number.equals("1") ? "" : "s");
    }

    public static String qudit(QuantumProcess process) {
        return process.dimension().value() == 2 ? "qubit" : "qudit";
    }

    /** Such as "Encoder with 12 gates on 5 qudits of dimension 3". */
    public static String summary(QuantumProcess process) {
        int d = process.dimension().value();
        BigInteger outcomes = total(process.steps(), Step::outcomes);
        return (process.data().isPresent() ? "Encoder" : "Circuit") + " with " + count(gates(process), "gate")
                + (outcomes.signum() == 0 ? "" : " and " + count(outcomes, "outcome")) + " on "
                + count(process.qudits(), qudit(process)) + (d == 2 ? "" : " of dimension " + d);
    }

    /** The line that states the dimension, which is empty for qubits, or says that there is nothing to draw. */
    public static String dimension(QuantumProcess process) {
        int d = process.dimension().value();
        if (process.qudits() == 0) return d == 2 ? "no qubits" : "dimension " + d + ", no qudits";
        return d == 2 ? "" : "dimension " + d;
    }

    /** How many gates run. One that has a name counts once. */
    public static BigInteger gates(QuantumProcess process) {
        return total(
                process.steps(),
                step -> step instanceof UnitaryStep.Gates run
                        ? run.gates().size()
                        : step instanceof UnitaryStep ? 1 : 0);
    }

    /** Sums a count over the steps as they run. Unlike {@code Steps.total}, it is exact past any long. */
    public static BigInteger total(List<PlacedStep> steps, ToLongFunction<Step> count) {
        BigInteger total = BigInteger.ZERO;
        for (PlacedStep placed : steps) {
            total = total.add(
                    placed.step() instanceof Step.Repeat repeat
                            ? total(repeat.body(), count).multiply(BigInteger.valueOf(repeat.count()))
                            : BigInteger.valueOf(count.applyAsLong(placed.step())));
        }
        return total;
    }

    /** Breaks at a blank if the second half of the line has one, so that a qudit's item stays whole. */
    public static List<String> wrapped(String note, int width) {
        List<String> lines = new ArrayList<>();
        int room = Math.max(width, 1);
        int start = 0;
        while (note.length() - start > room) {
            int blank = note.substring(start, start + room + 1).lastIndexOf(' ');
            boolean atBlank = blank > room / 2;
            int end = start + (atBlank ? blank : room);
            if (Character.isLowSurrogate(note.charAt(end))) end++;
            lines.add(note.substring(start, end));
            start = atBlank ? end + 1 : end;
        }
        lines.add(note.substring(start));
        return lines;
    }
}
