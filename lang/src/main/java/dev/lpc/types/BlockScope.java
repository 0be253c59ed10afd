package dev.lpc.types;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The scopes between the statements of a {@code do}. Each is one level deep, so a long block finds a name at once. */
final class BlockScope {
    private final TypingScope outer;
    private final List<Map.Entry<String, Referent>> bound = new ArrayList<>();

    /** Each name's meanings, by their place in {@link #bound}. */
    private final Map<String, TreeMap<Integer, Referent>> meanings = new HashMap<>();

    private TypingScope current;

    BlockScope(TypingScope outer) {
        this.outer = outer;
        this.current = outer;
    }

    /** The scope of the next statement. */
    TypingScope current() {
        return current;
    }

    /** Takes up the variables of a statement's pattern, which was checked in the current scope. */
    void add(Patterns patterns) {
        if (patterns.bindsNothing()) return;
        patterns.scope().values().forEach((name, referent) -> {
            meanings.computeIfAbsent(name, unused -> new TreeMap<>()).put(bound.size(), referent);
            bound.add(Map.entry(name, referent));
        });
        current = new TypingScope(outer.namespace(), outer, new BoundSoFar(bound.size()), List.of(), null);
    }

    /** The first so many variables. Its entries include the shadowed ones, as {@link TypingScope#locals} needs. */
    private final class BoundSoFar extends AbstractMap<String, Referent> {
        private final int count;

        BoundSoFar(int count) {
            this.count = count;
        }

        @Override
        public @Nullable Referent get(Object name) {
            TreeMap<Integer, Referent> all = meanings.get(name);
            Map.Entry<Integer, Referent> latest = all == null ? null : all.lowerEntry(count);
            return latest == null ? null : latest.getValue();
        }

        @Override
        public boolean containsKey(Object name) {
            return get(name) != null;
        }

        @Override
        public Set<Map.Entry<String, Referent>> entrySet() {
            return new LinkedHashSet<>(bound.subList(0, count));
        }
    }
}
