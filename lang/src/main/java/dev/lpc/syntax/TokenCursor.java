package dev.lpc.syntax;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.runtime.Cancellation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * A place in the tokens, and the layout rule: a line that starts at or left of the margin is no part of the
 * declaration being read, so the grammar sees {@code END} there.
 */
final class TokenCursor {
    private static final int TOKENS_BETWEEN_POLLS = 1 << 15;

    private static final int LONGEST_DECIMAL = 400;

    /** The margin of text that is one expression. */
    static final int NO_MARGIN = -1;

    private final Source source;
    private final List<Token> tokens;
    private final List<Phrase> phrases = new ArrayList<>();
    private final List<Diagnostic> deferred = new ArrayList<>();
    private final BitSet doBinders = new BitSet();
    private final boolean keepsPhrases;
    private int index;
    private int margin = NO_MARGIN;
    private int declarationStart;
    private int depth;
    private boolean inStatement;

    TokenCursor(Source source, List<Token> tokens, boolean keepsPhrases) {
        this.source = source;
        this.tokens = tokens;
        this.keepsPhrases = keepsPhrases;
    }

    /** The next token's kind, or {@code END} if the declaration is over. */
    TokenKind kind() {
        return kind(0);
    }

    TokenKind kind(int ahead) {
        Token token = peek(ahead);
        return index + ahead != declarationStart && isOutside(token, margin) ? TokenKind.END : token.kind();
    }

    static boolean isOutside(Token token, int margin) {
        if (!token.startsLine() || token.kind().continues()) return false;
        return token.is(TokenKind.WHERE) ? token.column() < margin : token.column() <= margin;
    }

    boolean at(TokenKind kind) {
        return kind() == kind;
    }

    /** The next token, whatever the layout. */
    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
    }

    Token previous() {
        return peek(-1);
    }

    Token next() {
        Token token = peek();
        if (!token.is(TokenKind.END)) index++;
        pollAt(index);
        return token;
    }

    /** Looks for an interruption, but only far into a text: the prelude must be read to its end. */
    static void pollAt(int tokens) {
        if (tokens > 0 && tokens % TOKENS_BETWEEN_POLLS == 0) Cancellation.check();
    }

    boolean accept(TokenKind kind) {
        if (!at(kind)) return false;
        next();
        return true;
    }

    Token expect(TokenKind kind, String what) {
        if (!at(kind)) throw fail(expected(what));
        return next();
    }

    /** Takes the token that belongs to an earlier one: a closing bracket, or the {@code else} of an {@code if}. */
    void close(TokenKind kind, Token opener) {
        if (!accept(kind)) throw fail(ParseErrors.unclosed(this, kind, opener));
    }

    /** Whether a trial reading gets through and says yes. The cursor stays where it is. */
    boolean foresees(BooleanSupplier trial) {
        Runnable back = bookmark();
        try {
            return trial.getAsBoolean();
        } catch (DiagnosticException e) {
            return false;
        } finally {
            back.run();
        }
    }

    long numeral() {
        Token token = expect(TokenKind.NUMERAL, "a whole number");
        try {
            return Long.parseLong(token.text());
        } catch (NumberFormatException e) {
            throw new DiagnosticException(Diagnostic.error(Kind.RANGE, span(token), "this number is too large")
                    .withNote("An `Int` has 64 bits, so the largest is " + Long.MAX_VALUE + "."));
        }
    }

    BigDecimal decimal() {
        Token token = next();
        String text = token.text();
        String digits = text.split("[eE]", 2)[0];
        if (text.length() > LONGEST_DECIMAL) {
            throw new DiagnosticException(Diagnostic.error(Kind.RANGE, span(token), "this number has too many digits")
                    .withNote("A decimal has at most " + LONGEST_DECIMAL + " characters."));
        }
        if (new BigDecimal(digits).signum() == 0) return BigDecimal.ZERO;
        double size = Double.parseDouble(text);
        if (size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE) return new BigDecimal(text);
        throw new DiagnosticException(
                Diagnostic.error(Kind.RANGE, span(token), "this number is too " + (size < 1 ? "small" : "large"))
                        .withNote("A decimal other than 0 lies between about 1e-307 and 1e308."));
    }

    /** Notes that the token just taken introduces its name, and does not use it. */
    void noteBinder() {
        if (previous().isWord(DoKeyword.WORD)) doBinders.set(index - 1);
    }

    /** Whether {@code do} was introduced as a name at this index or later. */
    boolean bindsDo(int start) {
        return doBinders.nextSetBit(start) >= 0;
    }

    int index() {
        return index;
    }

    List<Token> tokens() {
        return tokens;
    }

    int margin() {
        return margin;
    }

    /** The next token starts a declaration, which goes on over the lines right of this margin. */
    void startDeclaration(int newMargin) {
        margin = newMargin;
        declarationStart = index;
    }

    boolean isInStatement() {
        return inStatement;
    }

    /** Reads a statement of a {@code do}. */
    <T> T inStatement(Supplier<T> rule) {
        boolean outer = inStatement;
        inStatement = true;
        try {
            return rule.get();
        } finally {
            inStatement = outer;
        }
    }

    /** Goes back to the margin of the declaration around a block. */
    void restoreMargin(int outer) {
        margin = outer;
        declarationStart = -1;
    }

    /** Skips what is left of the declaration that starts at this index, and forgets its nesting. */
    void skipDeclaration(int start, int outerMargin) {
        index = Math.max(index, start + 1);
        depth = 0;
        restoreMargin(outerMargin);
        while (!at(TokenKind.END)) next();
    }

    /** Skips what is left of the statement that starts at this index, if another starts in the same column. */
    boolean skipToLine(int start, int column, int outerDepth) {
        int next = Math.max(index, start + 1);
        for (; next < tokens.size() - 1 && !isOutside(tokens.get(next), column); next++) {
            if (tokens.get(next).is(TokenKind.WHERE)) return false;
        }
        if (next >= tokens.size() - 1 || tokens.get(next).column() != column) return false;
        index = next;
        depth = outerDepth;
        return true;
    }

    /** Keeps an error after which the reading goes on, only to find more. */
    void defer(Diagnostic error) {
        deferred.add(error);
    }

    /** Hands over the errors that were kept. If there are any, what was read is not to be used. */
    List<Diagnostic> takeDeferred() {
        List<Diagnostic> errors = List.copyOf(deferred);
        deferred.clear();
        return errors;
    }

    /** An action that goes back to this place, for a second reading of what follows. */
    Runnable bookmark() {
        int markedIndex = index;
        int markedDepth = depth;
        int markedPhrases = phrases.size();
        int markedErrors = deferred.size();
        return () -> {
            deferred.subList(markedErrors, deferred.size()).clear();
            index = markedIndex;
            depth = markedDepth;
            doBinders.clear(markedIndex, tokens.size());
            phrases.subList(markedPhrases, phrases.size()).clear();
        };
    }

    /** Every rule that can reach itself calls this, and then {@link #leave}. */
    void enter() {
        if (depth++ <= Parser.MAX_NESTING) return;
        String message = "this is nested more than " + Parser.MAX_NESTING + " levels deep";
        throw new DiagnosticException(
                Diagnostic.error(Kind.LIMIT, here(), message).withHint("Give some of the inner parts names."));
    }

    int depth() {
        return depth;
    }

    void leave() {
        depth--;
    }

    Span span(Token token) {
        return source.span(token.start(), token.end());
    }

    /** From this token to the last one taken. */
    Span from(Token first) {
        return source.span(first.start(), previous().end());
    }

    /** Notes for a {@link ParsedFile} that the tokens from this one to the last one taken belong together. */
    void note(PhraseKind form, Token first) {
        if (keepsPhrases) phrases.add(new Phrase(form, first.start(), previous().end()));
    }

    List<Phrase> phrases() {
        return phrases;
    }

    /** The next token, or the place just after a declaration that is over. */
    Span here() {
        return at(TokenKind.END) ? after(previous()) : span(peek());
    }

    Span after(Token token) {
        return source.span(token.end(), token.end());
    }

    Diagnostic error(String message) {
        return Diagnostic.error(Kind.SYNTAX, here(), message);
    }

    Diagnostic expected(String what) {
        return ParseErrors.expected(this, what);
    }

    /** Gives up on the declaration. If the next thing is no token at all, that is the better thing to report. */
    DiagnosticException fail(Diagnostic diagnostic) {
        return new DiagnosticException(at(TokenKind.INVALID) ? ForeignSyntaxHints.invalid(span(peek())) : diagnostic);
    }

    DiagnosticException fail(Span span, String message, String hint) {
        return new DiagnosticException(
                Diagnostic.error(Kind.SYNTAX, span, message).withHint(hint));
    }
}
