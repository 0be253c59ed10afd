package dev.lpc.formats.picture.layout;

import dev.lpc.diagnostic.Glyphs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts a sign such as {@code *1} in the place of each label that is too long. What it returns is safe in a terminal. */
public final class Footnotes {
    private final int longest;
    private final Map<String, String> signs = new HashMap<>();

    public Footnotes(int longest) {
        this.longest = longest;
    }

    /** The label or its sign. */
    public String shown(String label) {
        if (label.isEmpty()) return label;
        if (Glyphs.width(label) <= longest) return Glyphs.visible(label);
        return signs.computeIfAbsent(label, unused -> "*" + (signs.size() + 1));
    }

    /** What the signs for some labels stand for, in lines of at most {@code width} characters. */
    public List<String> lines(Stream<String> labels, int width) {
        return labels.filter(signs::containsKey)
                .distinct()
                .flatMap(label -> Captions.wrapped(shown(label) + ": " + Glyphs.visible(label), width).stream())
                .toList();
    }
}
