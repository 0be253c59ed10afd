package dev.lpc;

import java.util.List;
import java.util.function.Function;

/** Counts and lists as messages word them. */
public final class English {
    private static final int LONGEST_LIST = 6;

    private English() {}

    /** {@code 1 qudit}, {@code 2 qudits}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** {@code a, b and c}, for one item or more. A long list names its first few, and ends like {@code and 4 more}. */
    public static <T> String list(List<T> items, Function<T, String> name) {
        int before = Math.min(items.size(), LONGEST_LIST) - 1;
        List<String> first = items.stream().limit(before).map(name).toList();
        String last = items.size() > LONGEST_LIST ? (items.size() - before) + " more" : name.apply(items.get(before));
        return first.isEmpty() ? last : String.join(", ", first) + " and " + last;
    }
}
