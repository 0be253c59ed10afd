package dev.lpc.cli.repl;

import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Keywords;
import dev.lpc.syntax.Lexer;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the tokens of a text show before it is parsed. */
final class EntryTokens {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_'-]*|\\( ?[^\\p{L}\\d\\s()\"]+ ?\\)");

    private EntryTokens() {}

    /** Without comments, and without a token for the end. */
    static List<Token> of(String text) {
        return Lexer.tokens(Source.of("", text)).stream()
                .filter(token -> token.kind() != TokenKind.COMMENT && token.kind() != TokenKind.END)
                .toList();
    }

    /** The files that are named after {@code import} or {@code load}. */
    static Stream<String> paths(List<Token> tokens) {
        return IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i - 1).kind() == TokenKind.IMPORT
                        || tokens.get(i - 1).kind() == TokenKind.LOAD)
                .mapToObj(i -> tokens.get(i).text());
    }

    static boolean startWith(String text, TokenKind kind) {
        return text.contains(kind.spelling()) && of(text).stream().limit(1).anyMatch(first -> first.kind() == kind);
    }

    /** Whether a text starts with an operator that needs a left operand, unlike a sign, a phase or a command. */
    static boolean startWithInfix(String text) {
        return of(text).stream().limit(1).map(Token::kind).anyMatch(kind -> switch (kind) {
            case MINUS, LESS, CONS -> false;
            default -> kind.operator() != null;
        });
    }

    static boolean endInComment(List<Token> tokens) {
        if (tokens.isEmpty()) return false;
        Token last = tokens.get(tokens.size() - 1);
        return last.kind() == TokenKind.INVALID && last.text().startsWith("{-");
    }

    /** Whether they hold a {@code do} at a line's end that no bracket has closed, so that a statement may follow. */
    static boolean endInBlock(List<Token> tokens) {
        int closed = 0;
        for (int i = tokens.size() - 1; i >= 0; i--) {
            TokenKind kind = tokens.get(i).kind();
            closed = Math.max(0, closed + (kind.closes() ? 1 : kind.opens() ? -1 : 0));
            if (closed > 0 || !isDo(tokens.get(i))) continue;
            if (i == tokens.size() - 1) return true;
            if (tokens.get(i + 1).startsLine() && tokens.get(i + 1).kind() != TokenKind.OPEN_BRACE) return true;
        }
        return false;
    }

    static boolean isDo(Token token) {
        return token.kind() == TokenKind.LOWER && token.text().equals(TokenKind.DO.spelling());
    }

    /** Whether a line that starts with this token goes on with one whose first token is in the given column. */
    static boolean goesOn(Token first, int margin) {
        return first.kind().continues() || first.kind() == TokenKind.WHERE || first.column() > margin;
    }

    /** Whether these are a declaration rather than an expression. */
    static boolean areDeclaration(List<Token> tokens) {
        return !tokens.isEmpty() && (Keywords.opensDeclaration(tokens.get(0)) || haveDefiningSign(tokens));
    }

    private static boolean haveDefiningSign(List<Token> tokens) {
        int depth = 0;
        boolean inGuard = false;
        for (int i = 0; i < tokens.size(); i++) {
            TokenKind kind = tokens.get(i).kind();
            depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
            inGuard |= kind == TokenKind.BAR && depth == 0;
            if (!inGuard && (kind == TokenKind.LET || kind == TokenKind.WHERE || kind == TokenKind.BACKSLASH))
                return false;
            if (kind == TokenKind.DEFINES || kind == TokenKind.MULTIPLIES || kind == TokenKind.HAS_LINEAR_TYPE)
                return true;
            if (kind == TokenKind.HAS_TYPE && areNames(tokens.subList(0, i))) return true;
        }
        return false;
    }

    /** Tells {@code f, g :: T} and {@code (.) :: T} from {@code f x :: T}. */
    private static boolean areNames(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        int end = -1;
        for (Token token : tokens) {
            text.append(token.start() == end ? "" : " ").append(token.kind() == TokenKind.STRING ? "\"" : token.text());
            end = token.end();
        }
        return Arrays.stream(text.toString().split(",", -1))
                .allMatch(name -> NAME.matcher(name.strip()).matches());
    }
}
