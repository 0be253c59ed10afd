package dev.lpc.cli.lsp;

import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.lang.editor.Lines;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Between offsets and the protocol's positions, which count lines and UTF-16 units from 0. */
final class Positions {
    private Positions() {}

    static Range range(Span span) {
        return new Range(position(span.source(), span.start()), position(span.source(), span.end()));
    }

    /** A position beyond the end of its line, or of the text, stands for that end. */
    static int offset(String text, Position position) {
        int start = 0;
        for (int line = 0; line < position.getLine() && start < text.length(); line++) start = Lines.next(text, start);
        return start + Math.max(0, Math.min(position.getCharacter(), Lines.end(text, start) - start));
    }

    private static Position position(Source source, int offset) {
        return new Position(source.line(offset) - 1, offset - Lines.start(source.text(), offset));
    }
}
