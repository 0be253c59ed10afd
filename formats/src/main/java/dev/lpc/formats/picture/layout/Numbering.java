package dev.lpc.formats.picture.layout;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Names outcomes, or detectors, while repeats stay folded: {@code m3} outside them, and {@code m[3+2i]} in round i of
 * one that records two. Nested repeats can count past any long.
 */
final class Numbering {
    /** @param term what its rounds add to a number, such as {@code +2i} */
    private record Rounds(BigInteger start, BigInteger each, String term) {}

    private final String letter;
    private final Deque<Rounds> open = new ArrayDeque<>();

    /** The symbol of each number of a first round. */
    private final NavigableMap<BigInteger, Integer> symbols = new TreeMap<>();

    /** The repeats that have ended, by the first number of their second round. */
    private final NavigableMap<BigInteger, Rounds> ended = new TreeMap<>();

    private BigInteger next = BigInteger.ZERO;

    Numbering(String letter) {
        this.letter = letter;
    }

    /** Gives the next number to the symbol with this index, and returns its name. */
    String take(int symbol) {
        symbols.put(next, symbol);
        next = next.add(BigInteger.ONE);
        return name(-1);
    }

    /** @param index counts from 0, or back from -1 */
    String name(long index) {
        StringBuilder terms = new StringBuilder();
        if (index < 0) open.forEach(rounds -> terms.append(rounds.term));
        BigInteger first = absolute(index);
        if (terms.isEmpty()) return letter + first;
        return letter + "[" + (first.signum() == 0 ? terms.substring(1) : first.toString() + terms) + "]";
    }

    /** The index of the symbol that took a number, in whichever round. */
    int symbol(long index) {
        BigInteger number = absolute(index);
        while (!symbols.containsKey(number)) {
            Map.Entry<BigInteger, Rounds> repeat = ended.floorEntry(number);
            if (repeat == null) throw new IllegalArgumentException(letter + number + " does not exist yet");
            Rounds rounds = repeat.getValue();
            number = rounds.start.add(number.subtract(rounds.start).mod(rounds.each));
        }
        return symbols.getOrDefault(number, 0);
    }

    private BigInteger absolute(long index) {
        return index < 0 ? next.add(BigInteger.valueOf(index)) : BigInteger.valueOf(index);
    }

    /** @param each how many numbers one round takes */
    void beginRepeat(BigInteger each, String variable) {
        String term = "+" + (each.equals(BigInteger.ONE) ? "" : each) + variable;
        open.addLast(new Rounds(next, each, each.signum() == 0 ? "" : term));
    }

    void endRepeat(long count) {
        Rounds rounds = open.removeLast();
        if (count > 1 && rounds.each.signum() > 0) ended.put(next, rounds);
        next = rounds.start.add(rounds.each.multiply(BigInteger.valueOf(count)));
    }
}
