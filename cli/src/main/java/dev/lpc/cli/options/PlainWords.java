package dev.lpc.cli.options;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A command line that is read without picocli, whose start takes longer than a small job. A command takes its most
 * common options from it, each with its value as the next word. If anything is left, picocli reads the whole line, so
 * all other spellings and all mistakes are picocli's.
 */
public final class PlainWords {
    private final List<String> words;
    private final BitSet taken = new BitSet();

    public PlainWords(List<String> words) {
        this.words = words;
    }

    public boolean flag(String name) {
        int at = words.indexOf(name);
        if (at >= 0) taken.set(at);
        return at >= 0;
    }

    /** The word after the option's first use. */
    public Optional<String> value(String name) {
        int at = words.indexOf(name);
        if (at < 0 || !isOperand(at + 1)) return Optional.empty();
        taken.set(at, at + 2);
        return Optional.of(words.get(at + 1));
    }

    /** The next word that belongs to no option. Options must be taken first. */
    public Optional<String> operand() {
        int at = taken.nextClearBit(0);
        if (!isOperand(at)) return Optional.empty();
        taken.set(at);
        return Optional.of(words.get(at));
    }

    public List<String> operands() {
        List<String> all = new ArrayList<>();
        for (Optional<String> next = operand(); next.isPresent(); next = operand()) all.add(next.get());
        return all;
    }

    public boolean isUsedUp() {
        return taken.cardinality() == words.size();
    }

    private boolean isOperand(int at) {
        return at < words.size()
                && (!words.get(at).startsWith("-") || words.get(at).equals("-"));
    }
}
