package dev.lpc.cli.repl;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the pieces that a change can affect, with those that they need, so that an entry does not evaluate the whole
 * session. It goes by words, and so may take more pieces than it must.
 */
final class Slice {
    private Slice() {}

    static List<Piece> around(Set<String> changed, List<Piece> all) {
        if (changed.stream().anyMatch(subject -> key(subject).isEmpty())) return all;
        Map<String, Set<String>> users = new HashMap<>();
        Map<String, Set<String>> used = new HashMap<>();
        for (Piece piece : all) {
            String key = key(piece.subject());
            piece.words().forEach(word -> {
                users.computeIfAbsent(word, unused -> new HashSet<>()).add(key);
                used.computeIfAbsent(key, unused -> new HashSet<>()).add(word);
            });
        }
        Set<String> affected = closure(changed.stream().map(Slice::key).toList(), users);
        if (!affected.add("")) return all;
        Set<String> needed = closure(affected, used);
        return all.stream()
                .filter(piece -> needed.contains(key(piece.subject())))
                .toList();
    }

    /** A word that every use of the subject has. It is empty for what is used without one, such as an import. */
    private static String key(String subject) {
        boolean isName = !subject.isEmpty() && Character.isLetter(subject.codePointAt(0)) && !subject.contains(" ");
        return isName ? subject.split("-", 2)[0] : "";
    }

    private static Set<String> closure(Collection<String> start, Map<String, Set<String>> next) {
        Set<String> reached = new HashSet<>(start);
        Deque<String> pending = new ArrayDeque<>(start);
        while (!pending.isEmpty()) {
            for (String word : next.getOrDefault(pending.pop(), Set.of())) {
                if (reached.add(word)) pending.push(word);
            }
        }
        return reached;
    }
}
