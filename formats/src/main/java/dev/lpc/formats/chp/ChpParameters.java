package dev.lpc.formats.chp;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words {@code key=value} and {@code key="some text"} of a line. */
final class ChpParameters {
    private static final Pattern PARAMETER =
            Pattern.compile("(?<!\\S)(\\w++)=(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|'([^']*+)'|([^\\s#]++))");

    private final Map<String, Piece> values = new HashMap<>();
    private final Map<String, Piece> keys = new LinkedHashMap<>();
    private final List<Piece> words = new ArrayList<>();
    private final int comment;

    ChpParameters(Line line) {
        char[] rest = line.text().toCharArray();
        int hash = line.text().indexOf('#');
        Matcher match = PARAMETER.matcher(line.text());
        while (line.text().indexOf('=') >= 0 && match.find() && (hash < 0 || match.start() < hash)) {
            int group = match.start(2) >= 0 ? 2 : match.start(3) >= 0 ? 3 : 4;
            keys.put(match.group(1), line.piece(match.start(1), match.end(1)));
            values.put(match.group(1), line.piece(match.start(group), match.end(group)));
            Arrays.fill(rest, match.start(), match.end(), ' ');
            if (hash >= 0 && hash < match.end()) hash = line.text().indexOf('#', match.end());
        }
        comment = hash;
        for (Piece word : new Line(line.file(), line.number(), new String(rest)).words()) {
            words.add(line.piece(word.start(), word.end()));
        }
    }

    /** The other words of the line. */
    List<Piece> words() {
        return words;
    }

    /** Where a {@code #} outside quotes is, or -1. */
    int comment() {
        return comment;
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    Optional<Piece> find(String key) {
        return Optional.ofNullable(values.get(key)).filter(value -> !value.is("None"));
    }

    void allowOnly(String... known) {
        keys.forEach((name, key) -> {
            if (!List.of(known).contains(name)) {
                throw key.refusal(
                        Kind.NAME,
                        "unknown parameter " + key.quoted(),
                        "This line may have `" + String.join("` and `", known) + "`.");
            }
        });
    }
}
