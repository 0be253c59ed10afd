package dev.lpc.cli.lsp;

import dev.lpc.diagnostic.Source;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;

/** Changes to a text, in both directions. */
final class Edits {
    private Edits() {}

    /** The server asks for whole texts, but takes ranges too. */
    static Source apply(Source source, List<TextDocumentContentChangeEvent> changes) {
        Source result = source;
        for (TextDocumentContentChangeEvent change : changes) result = Source.of(source.name(), apply(result, change));
        return result;
    }

    private static String apply(Source source, TextDocumentContentChangeEvent change) {
        Range range = change.getRange();
        if (range == null) return change.getText();
        int one = Positions.offset(source, range.getStart());
        int other = Positions.offset(source, range.getEnd());
        String text = source.text();
        return text.substring(0, Math.min(one, other)) + change.getText() + text.substring(Math.max(one, other));
    }

    /** An edit for each run of blanks that differs, so that cursors and marks stay on their words. */
    static List<TextEdit> between(Source source, String after) {
        String before = source.text();
        List<TextEdit> edits = new ArrayList<>();
        for (int from = 0, to = 0; from < before.length() || to < after.length(); ) {
            int fromEnd = blanksEnd(before, from);
            int toEnd = blanksEnd(after, to);
            // Where more than blanks differ, the rest is replaced as a whole.
            if (!before.regionMatches(fromEnd, after, toEnd, 1)) {
                fromEnd = before.length();
                toEnd = after.length();
            }
            String replacement = after.substring(to, toEnd);
            if (!replacement.equals(before.substring(from, fromEnd)))
                edits.add(new TextEdit(Positions.range(source.span(from, fromEnd)), replacement));
            from = fromEnd + 1;
            to = toEnd + 1;
        }
        return edits;
    }

    private static int blanksEnd(String text, int start) {
        int end = start;
        while (end < text.length()
                && (Character.isWhitespace(text.charAt(end)) || Character.isSpaceChar(text.charAt(end)))) end++;
        return end;
    }
}
