package dev.lpc.syntax;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Words for the places where the grammar gets stuck: what was expected, and a guess at what was meant. */
final class ParseErrors {
    static final String STRAY_LINE = "A definition is `name = …`. If this line belongs to the one above, indent it.";

    private static final String ARROW =
            "`<-` follows a pattern, in a `do` block or in a comprehension: `[x * x | x <- xs]`.";

    /** How many tokens a guess looks at, so that many errors in a long line stay cheap. */
    private static final int REACH = 200;

    private static final int LONGEST_QUOTE = 40;

    private ParseErrors() {}

    static Diagnostic expected(TokenCursor cursor, String what) {
        Diagnostic error = cursor.error("expected " + what + ", found " + found(cursor));
        String hint = hint(cursor);
        return hint == null ? error : error.withHint(hint);
    }

    private static String found(TokenCursor cursor) {
        if (cursor.at(TokenKind.END)) {
            if (cursor.isInStatement()) return "the end of the statement";
            return cursor.margin() == TokenCursor.NO_MARGIN
                    ? "the end of the expression"
                    : "the end of the declaration";
        }
        if (cursor.at(TokenKind.STRING)) return "a string";
        return (cursor.kind().isKeyword() ? "the keyword " : "")
                + quoted(cursor.here().text());
    }

    static String quoted(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) return "`" + text + "`";
        return "`" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…`";
    }

    /** What a token that fits nowhere most likely means. */
    private static @Nullable String hint(TokenCursor cursor) {
        return switch (cursor.kind()) {
            case DEFINES, MULTIPLIES, HAS_TYPE, HAS_LINEAR_TYPE -> definitionHint(cursor);
            case IN -> "Here `in` would close a `let`. An injection as an argument needs parentheses: `f (in 0 X)`.";
            case BACKSLASH, LET, CASE -> "As an argument, this needs parentheses around it.";
            case IF -> "The condition comes first, and as an argument it needs parentheses: `(if c then a else b)`.";
            case WILDCARD -> "`_` stands only in patterns. The identity Pauli is `I`.";
            case OPLUS, LOLLIPOP ->
                "This stands only in types. Put Paulis side by side with `**`, and vectors in `[a, b]`.";
            case ARROW ->
                cursor.previous().is(TokenKind.CLOSE_LIFT)
                        ? "A Clifford without a name starts with a backslash: `\\|^ q ^| -> …`."
                        : "A function is `\\x -> …`, and the alternatives of a `case` have `|` between them.";
            case BAR ->
                cursor.kind(1) != TokenKind.POWER && definingSign(cursor.tokens(), cursor.index()) > cursor.index() + 1
                        ? "Guards stand before the `=` and the `where`: `f x | x > 0 = … | otherwise = …`."
                        : "Logical or is `||`, and the brackets of a Pauli are `|^ … ^|`, with no blank inside them.";
            case DOTS -> "A range stands in square brackets, and has both ends: `[a .. b]`.";
            case LEFT_ARROW -> ARROW;
            case WHERE -> "A `where` block follows the right side of a clause. In an expression, use `let … in …`.";
            case OPEN_BRACE -> "Braces stand only after `do`, `of`, `let` and `where`. Group with parentheses.";
            case COMMA -> "Arguments have blanks between them, `f a b`, and a tuple has parentheses, `(a, b)`.";
            case DATA, IMPORT, ASSERT -> "This keyword starts a declaration, in the first column. It cannot be a name.";
            case END ->
                goesOn(cursor) && !cursor.isInStatement()
                        ? "If the next line belongs to this declaration, indent it."
                        : null;
            default -> null;
        };
    }

    private static String definitionHint(TokenCursor cursor) {
        if (inIndentedDefinition(cursor)) {
            return "This line is indented, so it continues the one above. Line it up with the other definitions.";
        }
        if (cursor.kind().startsType()) return "A signature is `name :: type`. In an expression, write `(e :: type)`.";
        return "To compare, write `==`. To name a value, write `let x = … in …`.";
    }

    /** Whether the declaration is over, but the next line seems to be more of it. */
    static boolean goesOn(TokenCursor cursor) {
        if (!cursor.at(TokenKind.END)) return false;
        Token next = cursor.peek();
        boolean declares = switch (next.kind()) {
            case END, DATA, IMPORT, ASSERT -> true;
            default -> next.isWord("dimension") || startsDefinition(cursor.tokens(), cursor.index());
        };
        return !declares;
    }

    /** Whether the cursor is at the {@code =} or {@code ::} of a line that was meant as a new definition. */
    static boolean inIndentedDefinition(TokenCursor cursor) {
        for (int back = 1;
                back < REACH && back < cursor.index() && !cursor.peek(1 - back).startsLine();
                back++) {
            if (!cursor.peek(-back).startsLine()) continue;
            int start = cursor.index() - back;
            return cursor.kind(-back).isName()
                    && cursor.peek(-back).column() > cursor.margin()
                    && !cursor.peek(-back - 1).is(TokenKind.DEFINES)
                    && definingSign(cursor.tokens(), start) == cursor.index();
        }
        return false;
    }

    /** Whether the line from this token on starts like a clause or a signature. */
    static boolean startsDefinition(List<Token> tokens, int start) {
        return definingSign(tokens, start) > start || reachesGuard(tokens, start);
    }

    private static boolean reachesGuard(List<Token> tokens, int start) {
        int depth = 0;
        for (int i = start; i < Math.min(tokens.size(), start + REACH); i++) {
            TokenKind kind = tokens.get(i).kind();
            if (kind == TokenKind.BAR && depth == 0)
                return tokens.get(start).kind().isName();
            if ((i > start && tokens.get(i).startsLine()) || kind == TokenKind.ARROW) break;
            depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
        }
        return false;
    }

    private static int definingSign(List<Token> tokens, int start) {
        int depth = 0;
        for (int i = start; i < Math.min(tokens.size(), start + REACH); i++) {
            TokenKind kind = tokens.get(i).kind();
            if ((i > start && tokens.get(i).startsLine()) || kind == TokenKind.LET || kind == TokenKind.WHERE) break;
            if (kind == TokenKind.DEFINES || kind == TokenKind.MULTIPLIES) return depth == 0 ? i : -1;
            if (kind.startsType()) return depth == 0 && namesEnd(tokens, start, i) ? i : -1;
            depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
        }
        return -1;
    }

    /** Whether what stands before a {@code ::} ends like the names of a signature. */
    private static boolean namesEnd(List<Token> tokens, int start, int colons) {
        if (colons <= start + 1) return true;
        Token beforeLast = tokens.get(colons - 2);
        boolean isOperatorName =
                beforeLast.kind().operator() != null && tokens.get(colons - 1).is(TokenKind.CLOSE_PAREN);
        return isOperatorName || beforeLast.is(TokenKind.COMMA);
    }

    static Diagnostic unclosed(TokenCursor cursor, TokenKind closer, Token opener) {
        Span open = cursor.span(opener);
        String label = opener.kind().isKeyword() ? "for this `" + open.text() + "`" : "to close this";
        Diagnostic error = cursor.expected("`" + closer.spelling() + "`").withRelated(open, label);
        if (error.hint() != null) return error;
        return switch (closer) {
            case THEN -> error.withHint("Write `if c then a else b`.");
            case ELSE ->
                error.withHint("An `if` always has a value, so it needs both branches: `if c then a else "
                        + (cursor.isInStatement() ? "return ()`." : "b`."));
            case IN -> error.withHint("Write `let x = … in …`.");
            case OF -> error.withHint("Write `case e of { p -> … | p -> … }`.");
            case GREATER -> error.withHint("A phase is `<a> t`.");
            default -> error;
        };
    }

    static Diagnostic chained(TokenCursor cursor, Token earlier) {
        boolean isPhase = earlier.is(TokenKind.LESS) && cursor.at(TokenKind.GREATER);
        if (isPhase) {
            return Diagnostic.error(Kind.SYNTAX, cursor.span(earlier).to(cursor.here()), "a phase cannot stand here")
                    .withHint("As an argument it needs parentheses: `f (<1> X)`.");
        }
        return cursor.error("comparisons do not chain")
                .withRelated(cursor.span(earlier), "the first comparison")
                .withHint("Join them with `&&`: `a < b && b < c`.");
    }

    static Diagnostic noExpression(TokenCursor cursor) {
        Token before = cursor.previous();
        boolean afterSymbol = cursor.index() > 0 && !before.kind().spelling().isEmpty();
        Diagnostic error = cursor.expected("an expression" + (afterSymbol ? " after " + quoted(before.text()) : ""));
        boolean isSection = (before.is(TokenKind.OPEN_PAREN) && cursor.kind().operator() != null)
                || (before.kind().operator() != null && cursor.at(TokenKind.CLOSE_PAREN));
        if (isSection) return error.withHint("An operator needs both operands. For a function, write `\\x -> x + 1`.");
        if (before.is(TokenKind.GREATER) && (cursor.at(TokenKind.GREATER) || cursor.at(TokenKind.AT_LEAST))) {
            Span both = cursor.span(before).to(cursor.here());
            return Diagnostic.error(Kind.SYNTAX, both, quoted(both.text()) + " is not part of the language")
                    .withHint("Put processes in a row with `do { x <- p; q }`.");
        }
        if (cursor.at(TokenKind.COMPOSE) && cursor.kind(1) == TokenKind.NUMERAL)
            return error.withHint("A decimal starts with a digit: `0.5`.");
        if (before.is(TokenKind.COMMA) && cursor.kind().closes()) return error.withHint("Remove the last comma.");
        if (before.is(TokenKind.POWER)) return error.withHint("A power is `f^2`, `f^-1` or `f^(k + 1)`.");
        return error;
    }

    static Diagnostic noType(TokenCursor cursor) {
        if (cursor.previous().is(TokenKind.POWER)) {
            return cursor.expected("a size").withHint("Write `Pauli^3`, `Pauli^n` or `Pauli^(n - 1)`.");
        }
        Diagnostic error = cursor.expected("a type");
        return goesOn(cursor) ? error : error.withHint("Types look like `Int -> Clifford Pauli^2` or `|^ Pauli ^|`.");
    }

    static Diagnostic noPattern(TokenCursor cursor) {
        Diagnostic error = cursor.expected("a pattern");
        if (cursor.at(TokenKind.MINUS) && cursor.previous().is(TokenKind.LESS))
            return error.withHint("A statement with `<-` stands in a `do` block, indented below the `do`.");
        if (cursor.at(TokenKind.STRING))
            return error.withHint("A Pauli string can stand only in a Clifford's input, as in `f |^ \"ZZ\" ^| = …`.");
        return cursor.kind().isKeyword() ? error.withHint("A keyword cannot be a name. Choose another.") : error;
    }

    static Diagnostic noDeclaration(TokenCursor cursor) {
        Diagnostic error = cursor.expected("a declaration");
        if (cursor.at(TokenKind.LET)) return error.withHint("A definition needs no `let`: write `name = …`.");
        if (cursor.kind().isKeyword()
                && (cursor.kind(1) == TokenKind.DEFINES || cursor.kind(1).startsType())) {
            return error.withHint("A keyword cannot be a name. Choose another.");
        }
        return error.withHint(STRAY_LINE);
    }

    /** The left side of a clause is not followed by {@code =}. */
    static Diagnostic noRightSide(TokenCursor cursor) {
        Diagnostic error = cursor.expected("`=`");
        return switch (cursor.kind()) {
            case IN, IN1, IN2 ->
                error.withHint(
                        "A Clifford's pattern has brackets, `f |^ in1 X ^| = …`, and any other has parentheses.");
            case MINUS -> error.withHint("A negative pattern needs parentheses: `f (-1) = …`.");
            case AT -> error.withHint("A pattern has no `@`. The sizes that the signature names are already in scope.");
            case HAS_TYPE, HAS_LINEAR_TYPE -> error.withHint("A signature has no parameters: `f :: Int -> Int`.");
            case BAR -> error;
            case DATA, LOAD, AUTO, OF -> error.withHint("A keyword cannot be a name. Choose another.");
            case CONS, ARROW, EQUAL -> error.withHint("A function is defined as `f a b = …`.");
            default ->
                error.withHint("A file holds definitions, such as `main = …`. `lpc eval -e` evaluates an expression.");
        };
    }

    /** Stops at the starts of declarations that would otherwise be read as a clause with an odd name. */
    static void rejectForeignDeclaration(TokenCursor cursor) {
        if (!cursor.kind().isName()) return;
        Token first = cursor.peek();
        Token second = cursor.peek(1);
        if (cursor.kind(1) == TokenKind.CONS) {
            String hint = "Write `" + first.text() + " :: …`. A single `:` puts an item before a list.";
            throw cursor.fail(cursor.span(second), "a signature has two colons", hint);
        }
        if (second.is(TokenKind.MINUS) && first.touches(second) && second.touches(cursor.peek(2))) {
            Span name = cursor.span(first).to(cursor.span(cursor.peek(2)));
            String hint = "Declare `" + name.text() + " :: …`, or use `_` in place of the hyphen.";
            throw cursor.fail(name, "a name with a hyphen needs a signature", hint);
        }
        if (cursor.kind(1) == TokenKind.UPPER) {
            Optional<String> hint = ForeignSyntaxHints.forHaskellDeclaration(first.text());
            if (hint.isPresent()) throw cursor.fail(cursor.here(), "there is no `" + first.text() + "`", hint.get());
        }
    }

    /**
     * Words such as {@code def} and {@code and} are names here, so the parser gets stuck only after them. If the
     * declaration that starts at this index holds one, it is the likely cause.
     */
    static Diagnostic withHabits(Diagnostic error, TokenCursor cursor, int start) {
        if (error.kind() != Kind.SYNTAX) return error;
        for (int i = Math.max(start, cursor.index() - REACH); i < cursor.index(); i++) {
            Token token = cursor.tokens().get(i);
            // Each statement of a block has had its own look.
            if (token.is(TokenKind.DO)) break;
            Optional<String> hint =
                    token.is(TokenKind.LOWER) ? ForeignSyntaxHints.forKeyword(token.text()) : Optional.empty();
            if (hint.isEmpty()) continue;
            String claim = "`" + token.text() + "` is not a keyword";
            if (i == start)
                return Diagnostic.error(Kind.SYNTAX, cursor.span(token), claim).withHint(hint.get());
            return error.withRelated(cursor.span(token), claim).withHint(hint.get());
        }
        return error;
    }
}
