package dev.lpc.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.lpc.diagnostic.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An error underlines an expression with its parentheses, unless it is an atom. */
class ParenthesesTest {
    private static final List<String> ATOMS = List.of(
            "x", "1", "0.5", "\"XZ\"", "load \"a\"", "auto", "in1", "|^ x ^|", "[x]", "[x .. y]", "[x | y]", "(x, y)");
    private static final List<String> OTHERS = List.of(
            "f x",
            "f @2",
            "x + y",
            "-x",
            "<1> x",
            "in 0",
            "\\x -> x",
            "let x = y in x",
            "if x then y else z",
            "case x of { y -> y }",
            "do { x }",
            "x :: Int");

    private static Expr inParentheses(String text) {
        return Parser.expression(Source.of("-e", "(" + text + ")"), error -> fail(error.toString()))
                .orElseThrow();
    }

    @Test
    void everyFormHasAnExample() {
        List<Class<?>> forms = Stream.concat(ATOMS.stream(), OTHERS.stream())
                .<Class<?>>map(text -> inParentheses(text).getClass())
                .toList();
        // No program can put these two in parentheses.
        List<Class<?>> inner = List.of(Expr.Guarded.class, Expr.Generate.class);
        assertThat(Stream.concat(forms.stream(), inner.stream()))
                .containsExactlyInAnyOrderElementsOf(records(Expr.class).toList());
    }

    private static Stream<Class<?>> records(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(ParenthesesTest::records)
                : Stream.of(type);
    }

    @Test
    void onlyAnAtomKeepsItsOwnSpan() {
        assertThat(ATOMS)
                .allSatisfy(
                        text -> assertThat(inParentheses(text).span().text()).isEqualTo(text));
        assertThat(OTHERS)
                .allSatisfy(
                        text -> assertThat(inParentheses(text).span().text()).isEqualTo("(" + text + ")"));
    }
}
