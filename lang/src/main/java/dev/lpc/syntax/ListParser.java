package dev.lpc.syntax;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.syntax.Expr.Qualifier;
import dev.lpc.syntax.Expr.QualifierKind;
import java.util.ArrayList;
import java.util.List;

/** What stands in square brackets: items, a range or a comprehension. */
final class ListParser {
    private final TokenCursor cursor;
    private final ExpressionParser expressions;
    private final BinderParser binders;
    private final PatternParser patterns;

    ListParser(TokenCursor cursor, ExpressionParser expressions, BinderParser binders) {
        this.cursor = cursor;
        this.expressions = expressions;
        this.binders = binders;
        this.patterns = new PatternParser(cursor, expressions);
    }

    /** {@code list = "[" (items | range | comprehension) "]"} */
    Expr list(Token open) {
        if (cursor.at(TokenKind.BAR) && cursor.kind(1) != TokenKind.POWER) throw expected("an item before the `|`");
        List<Expr> items = expressions.items(TokenKind.CLOSE_BRACKET);
        if (cursor.at(TokenKind.DOTS)) return range(open, items);
        if (cursor.at(TokenKind.BAR)) return comprehension(open, items);
        cursor.close(TokenKind.CLOSE_BRACKET, open);
        return new Expr.Brackets(cursor.from(open), items);
    }

    /** {@code range = annotated ["," annotated] ".." annotated} */
    private Expr range(Token open, List<Expr> starts) {
        if (starts.size() > 2) {
            throw cursor.fail(
                    starts.get(2).span(),
                    "a range starts with one number or two",
                    "Write `[1 .. 9]`, or `[1, 3 .. 9]` for steps of 2. Join lists with `++`.");
        }
        Token dots = cursor.next();
        if (cursor.at(TokenKind.CLOSE_BRACKET)) {
            throw cursor.fail(cursor.span(dots), "this range has no end", "Lists are finite. Write `[a .. b]`.");
        }
        List<Expr> numbers = new ArrayList<>(starts);
        numbers.add(expressions.bracketed());
        if (cursor.at(TokenKind.COMMA) || cursor.at(TokenKind.DOTS)) {
            throw cursor.fail(
                    cursor.here(), "a range ends with one number", "Join lists with `++`: `[1 .. 3] ++ [7 .. 9]`.");
        }
        cursor.close(TokenKind.CLOSE_BRACKET, open);
        return new Expr.NumberRange(cursor.from(open), numbers);
    }

    /** {@code comprehension = annotated "|" qualifier {"," qualifier}} */
    private Expr comprehension(Token open, List<Expr> items) {
        if (items.size() > 1) {
            throw cursor.fail(
                    items.get(1).span(),
                    "a comprehension has one item before its `|`",
                    "A pair has parentheses: `[(a, b) | …]`.");
        }
        Token bar = cursor.next();
        List<Qualifier> qualifiers = new ArrayList<>();
        do qualifiers.addAll(qualifier());
        while (cursor.accept(TokenKind.COMMA));
        cursor.note(PhraseKind.QUALIFIERS, bar);
        if (!cursor.at(TokenKind.END) && !cursor.kind().closes()) {
            throw expected("`,` or `]`");
        }
        cursor.close(TokenKind.CLOSE_BRACKET, open);
        return new Expr.Comprehension(cursor.from(open), items.get(0), qualifiers);
    }

    /** {@code qualifier = pattern "<-" annotated | "let" bindings | annotated} */
    private List<Qualifier> qualifier() {
        if (cursor.at(TokenKind.CLOSE_BRACKET)) throw expected("a generator or a condition");
        if (cursor.at(TokenKind.LET)) return expressions.shielded(binders::qualifiers);
        if (!atGenerator()) return List.of(condition(expressions.bracketed()));
        Pattern pattern = patterns.pattern();
        skipArrow(cursor);
        if (cursor.kind().continues() || cursor.at(TokenKind.END)) throw expected("a list after `<-`");
        return List.of(new Qualifier(QualifierKind.GENERATOR, pattern, expressions.bracketed()));
    }

    private DiagnosticException expected(String what) {
        return cursor.fail(
                cursor.expected(what).withHint("A comprehension is `[x + y | x <- xs, x > 0, let y = x * x]`."));
    }

    static Qualifier condition(Expr test) {
        return new Qualifier(QualifierKind.CONDITION, new Pattern.Wildcard(test.span()), test);
    }

    /** Whether a pattern and {@code <-} come next. No list starts with a numeral, so {@code x<-1} is a comparison. */
    private boolean atGenerator() {
        return cursor.foresees(() -> {
            patterns.pattern();
            boolean negates = (cursor.kind(2) == TokenKind.NUMERAL || cursor.kind(2) == TokenKind.DECIMAL)
                    && cursor.peek(1).touches(cursor.peek(2));
            return cursor.at(TokenKind.LEFT_ARROW) || (atArrow(cursor) && !negates);
        });
    }

    static void skipArrow(TokenCursor cursor) {
        if (cursor.accept(TokenKind.LEFT_ARROW)) return;
        Token arrow = cursor.next();
        cursor.next();
        cursor.note(PhraseKind.LEFT_ARROW, arrow);
    }

    static boolean atArrow(TokenCursor cursor) {
        return cursor.at(TokenKind.LESS)
                && cursor.kind(1) == TokenKind.MINUS
                && cursor.peek().touches(cursor.peek(1));
    }
}
