package dev.lpc.lang.editor;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.syntax.Parser;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file whose half-typed declarations have been made to parse, so that their variables have scopes and types. It knows
 * no grammar: where the parser gets stuck, it inserts whichever token takes the parser furthest, or else blanks one out.
 */
final class RepairedSource {
    /** The checker lets an unknown name stand anywhere. */
    private static final List<String> FILLERS = List.of(
            " _",
            " hole'",
            " Hole'",
            " )",
            " ]",
            " ^|",
            " }",
            " then",
            " else",
            " of",
            " {",
            " ->",
            " =",
            " in",
            " >",
            " { hole' }",
            "; hole'");

    private static final Set<TokenKind> DECLARATION_STARTS = EnumSet.of(
            TokenKind.LOWER, TokenKind.UPPER, TokenKind.OPEN_PAREN, TokenKind.DATA, TokenKind.ASSERT, TokenKind.IMPORT);
    private static final int MOST_REPAIRS = 32;
    private static final int MOST_CHARACTERS_PARSED = 2_000_000;

    /** Text that the user did not write, by its place in the repaired file. */
    private record Insertion(int start, int length) {}

    private final Source original;
    private final Set<String> specialNames;
    private final List<Insertion> insertions = new ArrayList<>();
    private final Source source;
    private int charactersParsed;

    /** @param specialNames the {@linkplain Parser#isSpecialName special names} that the file can see */
    RepairedSource(Source original, TokenIndex words, Set<String> specialNames) {
        this.original = original;
        this.specialNames = specialNames;
        List<Diagnostic> errors = new ArrayList<>();
        Parser.file(original, specialNames, errors::add);
        this.source = errors.isEmpty() ? original : Source.of(original.name(), repair(words, errors));
    }

    /** The original itself, if that parses. */
    Source source() {
        return source;
    }

    /** Where a part of the repaired text stands in the user's. What was inserted has no width there. */
    Span original(Span repaired) {
        return original.span(original(repaired.start()), original(repaired.end()));
    }

    int original(int offset) {
        int inserted = 0;
        for (Insertion insertion : insertions)
            inserted += Math.max(0, Math.min(offset - insertion.start, insertion.length));
        return offset - inserted;
    }

    private String repair(TokenIndex words, List<Diagnostic> errors) {
        List<Integer> ends = new ArrayList<>();
        for (Token token : words.code()) {
            if (token.startsLine() && token.column() <= words.margin() && DECLARATION_STARTS.contains(token.kind()))
                ends.add(original.lineStart(token.start()));
        }
        ends.add(original.text().length());
        StringBuilder text = new StringBuilder();
        int start = 0;
        int passed = 0;
        for (int end : ends) {
            int earlier = passed;
            while (passed < errors.size()
                    && (offset(errors.get(passed)) < end
                            || end == original.text().length())) passed++;
            String declaration = original.text().substring(start, end);
            text.append(passed > earlier ? repairDeclaration(declaration, text.length()) : declaration);
            start = end;
        }
        return text.toString();
    }

    private String repairDeclaration(String written, int base) {
        String text = written;
        int settled = 0;
        for (int i = 0; i < MOST_REPAIRS && charactersParsed < MOST_CHARACTERS_PARSED; i++) {
            Diagnostic error = firstError(text);
            if (error == null) break;
            TokenIndex words = new TokenIndex(Source.of("", text));
            Optional<Token> previous = words.before(offset(error));
            int gap = previous.map(Token::end).orElse(-1);
            String filler = gap < settled ? null : bestFiller(text, gap, error);
            if (filler != null) {
                insertions.add(new Insertion(base + gap, filler.length()));
                text = text.substring(0, gap) + filler + text.substring(gap);
                settled = gap + filler.length();
                continue;
            }
            Token culprit = words.at(offset(error)).or(() -> previous).orElse(null);
            if (culprit == null) break;
            String blanks = " ".repeat(culprit.end() - culprit.start());
            text = text.substring(0, culprit.start()) + blanks + text.substring(culprit.end());
        }
        return text;
    }

    private @Nullable String bestFiller(String text, int gap, Diagnostic error) {
        String best = null;
        int furthest = -1;
        for (String filler : FILLERS) {
            Diagnostic next = firstError(text.substring(0, gap) + filler + text.substring(gap));
            if (next == null) return filler;
            int gain = offset(next) - filler.length() - offset(error);
            if (gain > furthest && (gain > 0 || !isSameComplaint(error, next))) {
                best = filler;
                furthest = gain;
            }
        }
        return best;
    }

    /** One more argument is accepted almost anywhere, and brings the end no nearer. */
    private static boolean isSameComplaint(Diagnostic one, Diagnostic other) {
        return one.message().equals(other.message()) && Objects.equals(openers(one), openers(other));
    }

    private static List<Integer> openers(Diagnostic error) {
        return error.related().stream().map(label -> label.span().start()).toList();
    }

    private @Nullable Diagnostic firstError(String text) {
        charactersParsed += text.length();
        List<Diagnostic> errors = new ArrayList<>();
        Parser.file(Source.of("", text), specialNames, errors::add);
        return errors.isEmpty() ? null : errors.get(0);
    }

    private static int offset(Diagnostic error) {
        return error.at().span().start();
    }
}
