package dev.lpc.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Decides which {@code do} is a keyword. Before a brace it always is. Elsewhere it stays a name where the program has one
 * of that spelling: throughout a file that defines or imports it, and within a declaration that binds it.
 */
final class DoKeyword {
    static final String WORD = TokenKind.DO.spelling();

    private DoKeyword() {}

    /**
     * The tokens with their keywords marked.
     *
     * @param scopes reads tokens in which {@code do} is a name, and gives the indices at which it is bound
     */
    static List<Token> mark(List<Token> tokens, Function<List<Token>, BitSet> scopes) {
        if (tokens.stream().noneMatch(token -> token.isWord(WORD))) return tokens;
        List<Token> marked = new ArrayList<>(tokens);
        BitSet undecided = new BitSet();
        for (int i = 0; i < tokens.size(); i++) {
            if (!tokens.get(i).isWord(WORD)) continue;
            if (tokens.get(i + 1).is(TokenKind.OPEN_BRACE)) marked.set(i, keyword(tokens.get(i)));
            else undecided.set(i);
        }
        if (!undecided.isEmpty()) undecided.andNot(scopes.apply(marked));
        undecided.stream().forEach(i -> marked.set(i, keyword(tokens.get(i))));
        return marked;
    }

    static Set<String> withName(Set<String> names) {
        Set<String> more = new HashSet<>(names);
        more.add(WORD);
        return more;
    }

    private static Token keyword(Token name) {
        return new Token(TokenKind.DO, name.start(), name.end(), name.text(), name.column(), name.startsLine());
    }
}
