package dev.lpc.formatter;

import dev.lpc.syntax.PhraseKind;
import dev.lpc.syntax.TokenKind;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lines up the {@code =}, {@code *=}, {@code ::} or {@code ->} of neighbouring clauses, by their right ends. */
final class SignAlignment {
    /** @param length how many words and brackets stand before the sign */
    private record Head(TokenGroup clause, PlacedToken sign, int length) {
        int width() {
            int width = clause.first().width();
            for (PlacedToken word = sign; !word.equals(clause.first()); word = Objects.requireNonNull(word.previous)) {
                width += word.gap + word.width();
            }
            return width;
        }

        boolean isSignature() {
            return sign.kind().startsType();
        }
    }

    private SignAlignment() {}

    /** @param clauses those of one block, in order, that start in its column */
    static void align(List<TokenGroup> clauses) {
        AlignmentRun run = new AlignmentRun();
        Head above = null;
        for (TokenGroup clause : clauses) {
            Head head = head(clause);
            if (head == null || above == null || !belongTogether(above, head)) run.end();
            if (head != null) {
                int width = head.width();
                run.add(width, common -> head.sign().gap += common - width);
            }
            above = head;
        }
        run.end();
    }

    static boolean isSignature(LayoutNode node) {
        Head head = node instanceof TokenGroup group ? head(group) : null;
        return head != null && head.isSignature();
    }

    /** The alternatives of a case, guards, the clauses of one name, or one-liners of the same shape. */
    private static boolean belongTogether(Head above, Head below) {
        PlacedToken first = above.clause().first();
        PlacedToken second = below.clause().first();
        if (above.clause().last().paragraph != second.paragraph) return false;
        if ((above.isSignature() || below.isSignature())
                && !above.sign().is(below.sign().kind())) return false;
        if (above.clause().is(PhraseKind.ALTERNATIVE) || first.text.equals(second.text)) return true;
        return below.clause().last().line == first.line + 1
                && (above.isSignature() || above.length() == below.length());
    }

    /** The part of a clause's first line up to its sign, if the sign is there. */
    private static @Nullable Head head(TokenGroup clause) {
        if (clause.first().is(TokenKind.ASSERT) || clause.is(PhraseKind.STATEMENT)) return null;
        List<LayoutNode> parts = withSoleGuard(clause.parts());
        for (int i = 1; i < parts.size(); i++) {
            if (parts.get(i) instanceof PlacedToken word && word.line == clause.first().line && isSign(word.kind())) {
                return new Head(clause, word, i);
            }
        }
        return null;
    }

    /** A clause with just one guard has that guard's sign. */
    private static List<LayoutNode> withSoleGuard(List<LayoutNode> parts) {
        return parts.stream()
                .flatMap(part -> part instanceof TokenGroup guards
                                && guards.is(PhraseKind.GUARDS)
                                && guards.parts().size() == 1
                        ? ((TokenGroup) guards.parts().get(0)).parts().stream()
                        : Stream.of(part))
                .toList();
    }

    private static boolean isSign(TokenKind kind) {
        return kind == TokenKind.DEFINES
                || kind == TokenKind.MULTIPLIES
                || kind == TokenKind.ARROW
                || kind.startsType();
    }
}
