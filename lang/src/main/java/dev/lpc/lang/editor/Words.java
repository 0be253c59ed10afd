package dev.lpc.lang.editor;

import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Lexer;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The tokens of a text, by their offsets. They are there whether or not it parses. */
final class Words {
    private final List<Token> all;
    private final List<Token> code;

    Words(Source source) {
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
