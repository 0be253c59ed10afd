package dev.lpc.syntax;

import dev.lpc.diagnostic.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Patterns, classical and linear alike. */
final class PatternParser {
    private final TokenCursor cursor;
    private final InputParser inputs;

    PatternParser(TokenCursor cursor, ExpressionParser expressions) {
        this.cursor = cursor;
        this.inputs = new InputParser(cursor, this, expressions);
    }

    /** {@code pattern = applied {":" applied}} */
    Pattern pattern() {
        List<Token> starts = new ArrayList<>();
        List<Pattern> items = new ArrayList<>();
        do {
            starts.add(cursor.peek());
            items.add(applied());
        } while (cursor.accept(TokenKind.CONS));
        Pattern list = items.get(items.size() - 1);
        for (int i = items.size() - 2; i >= 0; i--) {
            list = new Pattern.Constructor(cursor.from(starts.get(i)), ":", List.of(items.get(i), list));
        }
        return list;
    }

    /** {@code {patternAtom}} */
    List<Pattern> parameters() {
        List<Pattern> parameters = new ArrayList<>();
        while (atAtom()) parameters.add(atom());
        return parameters;
    }

    /** {@code applied = injection | UPPER {patternAtom} | "-" NUMERAL | patternAtom} */
    private Pattern applied() {
        cursor.enter();
        Token first = cursor.peek();
        Pattern pattern;
        if (atInjection()) {
            pattern = injection(() -> atInjection() ? applied() : atom());
        } else if (cursor.accept(TokenKind.UPPER)) {
            List<Pattern> arguments = parameters();
            pattern = new Pattern.Constructor(cursor.from(first), first.text(), arguments);
        } else if (cursor.accept(TokenKind.MINUS)) {
            long value = -cursor.numeral();
            pattern = new Pattern.Numeral(cursor.from(first), value);
        } else {
            pattern = atom();
        }
        cursor.leave();
        return pattern;
    }

    boolean atInjection() {
        return cursor.at(TokenKind.IN1) || cursor.at(TokenKind.IN2) || cursor.at(TokenKind.IN);
    }

    /** {@code injection = ("in1" | "in2" | "in" (LOWER | NUMERAL | "_")) (injection | patternAtom)} */
    Pattern injection(Supplier<Pattern> inner) {
        Token keyword = cursor.next();
        if (!keyword.is(TokenKind.IN)) {
            Pattern part = inner.get();
            return new Pattern.Half(cursor.from(keyword), keyword.is(TokenKind.IN2), part);
        }
        if (!cursor.at(TokenKind.LOWER) && !cursor.at(TokenKind.NUMERAL) && !cursor.at(TokenKind.WILDCARD)) {
            throw cursor.fail(cursor.expected("an index after `in`")
                    .withHint("Match one qudit with `in 0 X`, or all with `in i X` and then test `i` with `if`."));
        }
        Pattern index = atom();
        Pattern part = inner.get();
        return new Pattern.Slot(cursor.from(keyword), index, part);
    }

    boolean atAtom() {
        return switch (cursor.kind()) {
            case WILDCARD, LOWER, UPPER, NUMERAL, OPEN_PAREN, OPEN_BRACKET, OPEN_LIFT -> true;
            default -> false;
        };
    }

    /** {@code patternAtom = "_" | LOWER | UPPER | NUMERAL | "(" items ")" | "[" items "]" | "|^" input "^|"} */
    Pattern atom() {
        if (!atAtom()) throw cursor.fail(ParseErrors.noPattern(cursor));
        Span span = cursor.here();
        if (cursor.at(TokenKind.NUMERAL)) return new Pattern.Numeral(span, cursor.numeral());
        Token first = cursor.next();
        cursor.noteBinder();
        return switch (first.kind()) {
            case WILDCARD -> new Pattern.Wildcard(span);
            case LOWER -> new Pattern.Variable(span, first.text());
            case UPPER -> new Pattern.Constructor(span, first.text(), List.of());
            case OPEN_PAREN -> {
                List<Pattern> items = items(first, TokenKind.CLOSE_PAREN);
                yield items.size() == 1 ? items.get(0) : new Pattern.Tuple(cursor.from(first), items);
            }
            case OPEN_BRACKET -> {
                List<Pattern> items = items(first, TokenKind.CLOSE_BRACKET);
                yield new Pattern.Brackets(cursor.from(first), items);
            }
            default -> {
                Pattern pauli = inputs.input();
                cursor.close(TokenKind.CLOSE_LIFT, first);
                yield new Pattern.Lifted(cursor.from(first), pauli);
            }
        };
    }

    /** {@code items = [pattern {"," pattern}]} */
    private List<Pattern> items(Token open, TokenKind closer) {
        List<Pattern> items = new ArrayList<>();
        if (cursor.accept(closer)) return items;
        do items.add(pattern());
        while (cursor.accept(TokenKind.COMMA));
        close(closer, open);
        return items;
    }

    private void close(TokenKind closer, Token open) {
        if (cursor.kind().operator() != null) {
            String hint = "Match a variable, and compute with it on the right side.";
            throw cursor.fail(
                    cursor.here(), "a pattern cannot hold `" + cursor.peek().text() + "`", hint);
        }
        cursor.close(closer, open);
    }
}
