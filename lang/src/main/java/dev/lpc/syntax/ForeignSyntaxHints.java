package dev.lpc.syntax;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What to write here for the words and symbols of Python, Haskell and typeset mathematics. */
public final class ForeignSyntaxHints {
    private static final String COMMENTS = "A comment is `-- …` or `{- … -}`.";

    private ForeignSyntaxHints() {}

    /**
     * A hint for another language's keyword. Such a word is an ordinary name here, so {@code a and b} parses, and this
     * belongs on the error that the name is unknown.
     */
    public static Optional<String> forKeyword(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "def", "fun", "function" -> "A function is defined as `f a b = …`.";
                    case "lambda" -> "A function without a name is `\\x -> …`.";
                    case "and" -> "Write `a && b`.";
                    case "or" -> "Write `a || b`.";
                    case "elif" -> "Write `else if`.";
                    case "for", "while" ->
                        "Use `sequence n (\\i -> …)` for gates, `forEach xs (\\x -> …)` for a process, or `[f x | x <- xs]` for a list.";
                    case "from" -> "Write `import \"codes.lpc\"`, which brings in all names of that file.";
                    case "print" -> "To see a value, run `lpc eval FILE -e EXPRESSION`.";
                    case "match" -> "Write `case e of { p -> … | p -> … }`.";
                    case "forall" -> "Leave it out: the lower-case names of a signature are quantified already.";
                    case "in0", "in3", "in4" ->
                        "`in1` and `in2` are the sides of `**`. Qudit 3 is `in 3 X`, with a blank.";
                    default -> null;
                });
    }

    static Optional<String> forHaskellDeclaration(String word) {
        return Optional.ofNullable(
                switch (word) {
                    case "module" -> "Leave this line out. Another file can use this one with `import \"file.lpc\"`.";
                    case "type" -> "Write the type out where it is used, or declare a new one with `data`.";
                    case "newtype" -> "Declare the type with `data`.";
                    case "class", "instance" -> "Declare a type with `data`, and pass its operations as functions.";
                    default -> null;
                });
    }

    static Diagnostic comment(Span comment) {
        boolean isHash = comment.text().startsWith("#");
        Span marker = start(comment, isHash ? 1 : 2);
        return error(marker, "`" + marker.text() + "` does not start a comment")
                .withHint(isHash ? COMMENTS : COMMENTS + " To divide, write `div a b`.");
    }

    /** Why this text is no token. */
    static Diagnostic invalid(Span span) {
        String text = span.text();
        if (text.startsWith("{-")) {
            return error(start(span, 2), "this comment is never closed")
                    .withHint("End it with `-}`. Comments nest, so each `{-` needs its own.");
        }
        if (text.startsWith("\"")) {
            return error(span, "this string is never closed").withHint("End it with `\"` on the same line.");
        }
        if (Lexer.isDigit(text.charAt(0))) return number(span);
        String hint = forSymbol(text);
        Diagnostic error = error(span, described(text) + " is not part of the language");
        return hint == null ? error : error.withHint(hint);
    }

    private static Diagnostic number(Span span) {
        String quoted = ParseErrors.quoted(span.text());
        return error(span, quoted + " is neither a number nor a name")
                .withHint(
                        "A number looks like `12`, `0.5` or `1e-3`, and a name starts with a letter. A product is `2 * n`.");
    }

    private static @Nullable String forSymbol(String symbol) {
        return switch (symbol) {
            case "!=", "≠" -> "Write `/=`.";
            case "===", "≡" -> "Write `==`.";
            case "≤" -> "Write `<=`.";
            case "≥" -> "Write `>=`.";
            case "!", "~", "¬" -> "Write `not b`.";
            case "&", "∧" -> "Write `a && b`.";
            case "∨" -> "Write `a || b`.";
            case "%" -> "Write `mod a b`.";
            case "÷" -> "Write `a / b`, or `div a b` to round down.";
            case "×" -> "Write `*` for a product, or `**` for a tensor product.";
            case "⋅", "•" -> "Write `.*` to scale a vector, or `.` to compose.";
            case "$" -> "Use parentheses: `f (g x)`. A `do` needs none as the last argument: `repeat 3 do`.";
            case "`" -> "A function stands before its arguments: `mod a b`.";
            case "!!" -> "Item `i` of a list is `at xs i`.";
            case "...", "…" -> "The numbers from `a` to `b` are `[a .. b]`.";
            case "∈" -> "Write `x <- xs` in a comprehension, or `elem x xs` as a test.";
            case "=>", "⇒", "↦" -> "A function is `\\x -> …`, and a type has no constraints.";
            case ":=" -> "Write `=`.";
            case "+=" -> "A value never changes. Give the new one a name with `let`.";
            case "?" -> "Write `if c then a else b`.";
            case "/*" -> COMMENTS;
            case "'" -> "A string has double quotes: `\"XZ\"`. A single Pauli needs none: `X`.";
            case "“", "”", "„", "‘", "’" -> "A string has straight double quotes: `\"XZ\"`.";
            case "−", "–", "—" -> "Write the plain minus `-`, or `--` for a comment.";
            case "†" -> "The inverse of `f` is `f^-1`.";
            case "⁻", "¹", "²", "³" -> "Write a power with `^`, as in `f^-1` or `Z^2`.";
            default -> null;
        };
    }

    /** A character that may not show, or may look like another, is given by its number. */
    private static String described(String text) {
        if (text.equals("`")) return "a backtick";
        int c = text.codePointAt(0);
        if (c > ' ' && c <= '~') return "`" + text + "`";
        String number = String.format(Locale.ROOT, "U+%04X", c);
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.UNASSIGNED,
                    Character.NON_SPACING_MARK -> "the character " + number;
            default -> "`" + text + "` (" + number + ")";
        };
    }

    private static Span start(Span span, int length) {
        return span.source().span(span.start(), span.start() + length);
    }

    private static Diagnostic error(Span span, String message) {
        return Diagnostic.error(Kind.SYNTAX, span, message);
    }
}
