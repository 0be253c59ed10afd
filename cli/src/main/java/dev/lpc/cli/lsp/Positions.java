package dev.lpc.cli.lsp;

import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Between offsets and the protocol's positions, which count lines and UTF-16 units from 0. */
final class Positions {
    private Positions() {}

    static Range range(Span span) {
        return new Range(position(span.source(), span.start()), position(span.source(), span.end()));
    }

    /** A position beyond the end of its line, or of the text, stands for that end. */
    static int offset(Source source, Position position) {
        int start = source.startOfLine(Math.min(position.getLine(), Integer.MAX_VALUE - 1) + 1);
        return start + Math.max(0, Math.min(position.getCharacter(), source.lineEnd(start) - start));
    }

    private static Position position(Source source, int offset) {
        return new Position(source.line(offset) - 1, offset - source.lineStart(offset));
    }
}
