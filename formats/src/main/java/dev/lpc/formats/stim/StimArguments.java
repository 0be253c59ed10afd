package dev.lpc.formats.stim;

import dev.lpc.English;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.WrittenNumbers;
import dev.lpc.formats.text.Piece;
import java.util.List;

/**
 * The numbers in brackets after an instruction's name.
 *
 * @param place the brackets and what is in them, which is empty if there are none
 * @param numbers decimals, or empty pieces, which Stim takes for 0
 */
record StimArguments(Piece name, Piece place, List<Piece> numbers) {
    /** Stim's own limit on the numbers in targets. */
    static final int MAX_INDEX = (1 << 24) - 1;

    static StimArguments none(Piece name) {
        return new StimArguments(name, name.after(), List.of());
    }

    void requireNone(String hint) {
        if (!place.isEmpty()) throw place.refusal(Kind.SYNTAX, name.quoted() + " takes no arguments", hint);
    }

    List<Double> values() {
        Double[] values = new Double[numbers.size()];
        for (int i = 0; i < values.length; i++) values[i] = value(numbers.get(i));
        return List.of(values);
    }

    private static double value(Piece number) {
        return number.isEmpty() ? 0 : WrittenNumbers.value(number);
    }

    /** The probabilities of any number of cases that exclude each other. */
    List<Double> probabilities() {
        List<Double> values = values();
        double total = 0;
        for (int i = 0; i < values.size(); i++) total += WrittenNumbers.probability(values.get(i), numbers.get(i));
        WrittenNumbers.requireTotal(total, place);
        return values;
    }

    /** @param cases what the probabilities are of, for a hint */
    List<Double> probabilities(int count, String cases) {
        requireCount(count, "Give the probabilities of " + cases + ".");
        return probabilities();
    }

    double probability() {
        requireCount(1, "Give it one probability, as in `" + name.text() + "(0.01)`.");
        return probabilities().get(0);
    }

    /** The probability that a measurement records the wrong outcome. */
    double misread() {
        return numbers.isEmpty() ? 0 : probability();
    }

    int observableIndex() {
        String hint = "Give the observable's number, as in `OBSERVABLE_INCLUDE(0) rec[-1]`.";
        requireCount(1, hint);
        double index = value(numbers.get(0));
        if (index >= 0 && index <= MAX_INDEX && index == (int) index) return (int) index;
        throw numbers.get(0).refusal(Kind.RANGE, "an observable's number is an integer from 0 to " + MAX_INDEX, hint);
    }

    private void requireCount(int count, String hint) {
        if (numbers.size() == count) return;
        String message = name.quoted() + " takes " + English.count(count, "argument") + ", not " + numbers.size();
        throw (place.isEmpty() ? name : place).refusal(Kind.SYNTAX, message, hint);
    }
}
