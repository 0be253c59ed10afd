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
        int named = items.size() > LONGEST_LIST ? LONGEST_LIST - 1 : items.size();
        return and(items.stream().limit(named).map(name).toList(), items.size() - named);
    }

    /** {@code a, b and c}, or {@code a, b, c and 4 more} if some others go unnamed. */
    public static String and(List<String> names, int others) {
        if (others > 0) return String.join(", ", names) + " and " + others + " more";
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
