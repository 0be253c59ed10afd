package dev.lpc.fuzz;

import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Lexer;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Changes programs by whole tokens, so that most still parse and reach the checker, as few changed bytes do. */
final class Mutator {
    private static final String PROMPT = "-- $ eval ";
    private static final List<String> NUMERALS =
            List.of("0", "1", "2", "3", "(-1)", "d", "33", "2147483648", "9223372036854775807");
    private static final List<String> FORMS = List.of(
            "(@ ** @)",
            "(@ *.* @)",
            "(@ + @)",
            "(@ * @)",
            "(@ . @)",
            "(@ == @)",
            "(@ .* @)",
            "(-@)",
            "(@^@)",
            "(@^0)",
            "(@^-1)",
            "(@ @)",
            "[@, @]",
            "[@]",
            "(@, @)",
            "(<@> @)",
            "(in1 @)",
            "(in2 @)",
            "(in @ @)",
            "(omega @ @)",
            "(\\q -> @)",
            "(\\|^q^| -> @)",
            "(let q = @ in @)",
            "(if True then @ else @)",
            "(star 2 (\\i -> @))",
            "(case @ of { X -> @ | Z -> @ })",
            "(case @ of { in1 q -> @ | in2 q -> @ })",
            "(case @ of { in i q -> @ })",
            "(@ :: Unit)",
            "(@ :: Unit oplus Unit)",
            "(@ :: |^ Pauli^0 ^|)",
            "(@ :: Nat _)",
            "(@ :: _ -o _)",
            "(@ oplus @)",
            "(@ -o @)",
            "I",
            "0",
            "_",
            "id",
            "X");

    /** A token with the blanks before it. */
    private record Word(String blanks, TokenKind kind, String text) {
        boolean isAtom() {
            return List.of(TokenKind.LOWER, TokenKind.UPPER, TokenKind.NUMERAL, TokenKind.STRING)
                    .contains(kind);
        }

        Word spelled(String other) {
            return new Word(blanks, kind, other);
        }
    }

    private final List<String> seeds;
    private final Random random;

    Mutator(List<String> seeds, Random random) {
        this.seeds = seeds;
        this.random = random;
    }

    String next() {
        List<Word> words = words(withExpression(pick(seeds)));
        List<Word> donor = random.nextInt(4) == 0 ? words(pick(seeds)) : List.copyOf(words);
        do change(words, donor);
        while (random.nextBoolean());
        String dimension = pick(List.of("", "", "", "", "", "", "dimension 3\n", "dimension 4\n"));
        return dimension + words.stream().map(word -> word.blanks + word.text).collect(Collectors.joining());
    }

    /** Test programs keep their expressions in comments. One of them becomes {@code main}. */
    private String withExpression(String seed) {
        List<String> commands =
                seed.lines().filter(line -> line.startsWith(PROMPT)).toList();
        return commands.isEmpty() ? seed : seed + "\nmain = " + pick(commands).substring(PROMPT.length());
    }

    private void change(List<Word> words, List<Word> donor) {
        int at = random.nextInt(words.size());
        Word word = words.get(at);
        switch (random.nextInt(12)) {
            case 0 -> words.set(at, word.spelled(""));
            case 1 -> words.set(at, word.spelled(pick(donor).text));
            case 2 -> {
                int from = random.nextInt(donor.size());
                words.addAll(at, donor.subList(from, Math.min(donor.size(), from + 1 + random.nextInt(12))));
            }
            default -> {
                while (at < words.size() - 1 && !words.get(at).isAtom()) at++;
                words.set(at, words.get(at).spelled(replacement(words.get(at), donor)));
            }
        }
    }

    private String replacement(Word atom, List<Word> donor) {
        if (atom.kind == TokenKind.NUMERAL && random.nextBoolean()) return pick(NUMERALS);
        List<Word> atoms = donor.stream().filter(Word::isAtom).toList();
        if (atoms.isEmpty()) return atom.text;
        if (random.nextInt(3) == 0) return pick(atoms).text;
        StringBuilder text = new StringBuilder();
        for (char c : pick(FORMS).toCharArray()) {
            text.append(c != '@' ? String.valueOf(c) : random.nextInt(3) == 0 ? pick(atoms).text : atom.text);
        }
        return text.toString();
    }

    /** The last word is the end of the text, so there is always one. */
    private static List<Word> words(String text) {
        List<Word> words = new ArrayList<>();
        int end = 0;
        for (Token token : Lexer.tokens(Source.of("seed", text))) {
            if (token.kind() != TokenKind.COMMENT) {
                words.add(new Word(
                        text.substring(end, token.start()), token.kind(), text.substring(token.start(), token.end())));
            }
            end = token.end();
        }
        return words;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
