package dev.lpc.lang.editor;

import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.syntax.Lexer;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import dev.lpc.types.NameInfo;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The tokens of a text, by their offsets. They are there whether or not it parses. */
public final class TokenIndex {
    private final Source source;
    private final List<Token> all;
    private final List<Token> code;

    public TokenIndex(Source source) {
        this.source = source;
        this.all = Lexer.tokens(source);
        this.code = all.stream()
                .filter(token -> !isComment(token) && token.kind() != TokenKind.END)
                .toList();
    }

    /** All but the comments. */
    List<Token> code() {
        return code;
    }

    /** The token or comment that holds the character at an offset. */
    Optional<Token> at(int offset) {
        return last(all, token -> token.start() <= offset).filter(token -> offset < token.end());
    }

    /** The last token of code that ends at or before an offset. */
    Optional<Token> before(int offset) {
        return last(code, token -> token.end() <= offset);
    }

    /**
     * The part of a word that has been typed before an offset. {@code control-p} is the start of one word if one of
     * the names starts that way, and otherwise a difference.
     */
    public Span stem(int offset, Collection<NameInfo> names) {
        int start = at(offset - 1).filter(TokenIndex::isWord).map(Token::start).orElse(offset);
        Span longest = source.span(start, offset);
        while (source.text().startsWith("-", start - 1)) {
            Token part = at(start - 2).filter(TokenIndex::isWord).orElse(null);
            if (part == null) break;
            start = part.start();
            Span longer = source.span(start, offset);
            if (names.stream().anyMatch(name -> name.text().startsWith(longer.text()))) longest = longer;
        }
        return longest;
    }

    /** Whether an offset lies in the indent of a line, below a {@code do} of the same declaration. */
    boolean mayStartStatement(int offset) {
        String indent = source.text().substring(source.lineStart(offset), offset);
        if (!indent.isBlank()
                || Lexer.columnAfter(indent, 0) <= margin()
                || at(offset).isPresent()) return false;
        Optional<Token> token = before(offset);
        while (token.isPresent() && !isDo(token.get()) && token.get().column() > margin())
            token = before(token.get().start());
        return token.filter(TokenIndex::isDo).isPresent();
    }

    /** The column in which declarations start. */
    int margin() {
        return code.isEmpty() ? 0 : code.get(0).column();
    }

    /** Whether it is a name or a keyword. */
    static boolean isWord(Token token) {
        return token.kind() == TokenKind.LOWER
                || token.kind() == TokenKind.UPPER
                || token.kind().isKeyword();
    }

    /** Whether it is the word {@code do}, which the lexer takes for a name. */
    static boolean isDo(Token token) {
        return token.kind() == TokenKind.LOWER && token.text().equals(TokenKind.DO.spelling());
    }

    static boolean isComment(Token token) {
        return token.kind() == TokenKind.COMMENT || token.kind() == TokenKind.FOREIGN_COMMENT;
    }

    /** The test holds for the first tokens, and for none after one for which it fails. */
    private static Optional<Token> last(List<Token> tokens, Predicate<Token> test) {
        int passed = 0;
        for (int failed = tokens.size(); passed < failed; ) {
            int middle = (passed + failed) >>> 1;
            if (test.test(tokens.get(middle))) passed = middle + 1;
            else failed = middle;
        }
        return passed == 0 ? Optional.empty() : Optional.of(tokens.get(passed - 1));
    }
}
