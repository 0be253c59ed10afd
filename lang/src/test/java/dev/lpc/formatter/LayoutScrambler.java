package dev.lpc.formatter;

import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Lexer;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import java.util.List;
import java.util.Random;

/** Makes untidy texts. Some of them do not parse, or mean something else than the text that they came from. */
record LayoutScrambler(Random random) {
    private static final List<String> NOISE = List.of(
            "", " ", "   ", "\t", " {- c -} ", "{-\tc-}", " -- c\n", "\n-- c\n", "\n\n\n", "\n", " {- a\n b -}");

    /** Changes about one gap in so many to other blanks, line breaks or comments. */
    String disturb(String text, int rarity) {
        StringBuilder result = new StringBuilder();
        int end = 0;
        for (Token token : Lexer.tokens(Source.of("text", text))) {
            String gap = text.substring(end, token.start());
            if (random.nextInt(rarity) == 0) result.append(noise());
            if (gap.contains("\n") || random.nextInt(4 * rarity) > 0) result.append(gap);
            result.append(text, token.start(), token.end());
            end = token.end();
        }
        return result.toString();
    }

    private String noise() {
        String noise = pick(NOISE);
        return noise.endsWith("\n") ? noise + " ".repeat(random.nextInt(30)) : noise;
    }

    /** Widens the gaps inside lines, except where a column counts, and pads the ends of lines. */
    String widen(String text) {
        StringBuilder result = new StringBuilder();
        Token last = null;
        for (Token token : Lexer.tokens(Source.of("text", text))) {
            String gap = text.substring(last == null ? 0 : last.end(), token.start());
            boolean isHyphen = gap.isEmpty()
                    && (token.kind() == TokenKind.MINUS || (last != null && last.kind() == TokenKind.MINUS));
            boolean isFixed = last == null || isHyphen || (!gap.contains("\n") && columnCounts(text, token));
            if (!isFixed) result.append(pick(List.of("", " ", "   ", "\t")));
            result.append(gap).append(text, token.start(), token.end());
            last = token;
        }
        return result.toString();
    }

    private static boolean columnCounts(String text, Token token) {
        int end = text.indexOf('\n', token.start());
        String line = text.substring(text.lastIndexOf('\n', token.start()) + 1, end < 0 ? text.length() : end);
        return List.of("let", "where", "--", "{-").stream().anyMatch(line::contains);
    }

    /** A few declarations that nest every form of the grammar, with blocks that line up. */
    String program() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            expand(pick(List.of("D", "D", "D", "assert E", "data T a = A | B a")), 4, text);
            text.append(pick(List.of("\n", "\n", "\n\n", "; ")));
        }
        return text.toString();
    }

    /** D, E, P and Y stand for a definition, expression, pattern and type. ¶ goes back to the column of §, ↑ to one before, and ↓ to a new one. */
    private void expand(String form, int depth, StringBuilder text) {
        int column = 0;
        for (char c : form.toCharArray()) {
            switch (c) {
                case 'D', 'E', 'P', 'Y' -> {
                    List<String> forms = forms(c);
                    expand(depth <= 0 ? forms.get(0) : pick(forms), depth - 1 - random.nextInt(2), text);
                }
                case '§' -> column = text.length() - text.lastIndexOf("\n") - 1;
                case '↓' ->
                    text.append('\n').append(" ".repeat(text.length() - text.lastIndexOf("\n", text.length() - 2)));
                case '↑' -> text.append('\n').append(" ".repeat(column - 1));
                case '¶' -> text.append('\n').append(" ".repeat(column));
                default -> text.append(c);
            }
        }
    }

    private static List<String> forms(char symbol) {
        String forms = switch (symbol) {
            case 'D' -> """
                    f = x#f P = E#long P P *= E#f :: Y#a-b :: Y#f = E where §D¶D#g P = E where D; D\
                    #f P | E = E | E, E *= E where D#§f¶  | E = E¶  | E = E\
                    #f = E where { D; D }#P . P = E#f = E :: Y#f = E where §; D¶; D""";
            case 'E' -> """
                    x#E + E#E *.* E#E . E#-E#<E> E#f (E) y#f^-1 @2#[E, E]#(E :: Y)#|^ E ^|#pow(E, E)#a-b#in i X#"\t"\
                    #\\P -> E#if E then E else E#let §a = E¶_ = E¶b P = E in E#let a = E; b = E in E\
                    #[E .. E]#[E, E..E] ++ E#[E | P <- E, E]#[E §| P<-E¶, let a = E; b = E¶, E]#let a | E = E | E = E in E\
                    #do { E; P <- E; let a = E; E }#f do↓§E¶P <- E¶let a = E¶E#(do↓§P<-E; E;¶E)#do↓§E¶E¶; E#1.5e-3 / E\
                    #do↓§let a = E; E¶let b = E in E#do↓§E¶E↑ == E#do { §E¶; E¶}\
                    #case E of { P | E -> E | otherwise -> E; P -> E }\
                    #let { §a = E¶b = E; } in E#case E of { P -> E | P -> E }#case E of { | P -> E; -1 -> E; }""";
            case 'P' -> "q#_#(P : P)#|^ in1 P ^|#[P, P]#(A P)";
            default -> "Int#Y -> Y#Y -o Y#|^ Y ^|#(Y, Y)#t^(n - o)";
        };
        return List.of(forms.split("#"));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
