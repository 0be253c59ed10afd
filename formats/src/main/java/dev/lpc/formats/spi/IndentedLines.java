package dev.lpc.formats.spi;

import java.io.IOException;

/** Collects the lines of a circuit, indented by the depth of its repeats, and hands them on in large pieces. */
public final class IndentedLines {
    private static final int CHUNK = 1 << 14;

    private final Appendable out;
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private boolean isInLine;

    public IndentedLines(Appendable out) {
        this.out = out;
    }

    /** Ends the current line, and gives the text to which the next one is appended. */
    public StringBuilder next() throws IOException {
        if (isInLine) text.append('\n');
        isInLine = true;
        if (text.length() >= CHUNK) flush();
        for (int i = 0; i < depth; i++) text.append("    ");
        return text;
    }

    /** The text to which the current line is appended. */
    public StringBuilder current() {
        return text;
    }

    public boolean isEmpty() {
        return !isInLine;
    }

    /** Ends the current line with the count of a repeat, and indents those that follow. */
    public void openBlock(long count) {
        text.append(' ').append(count).append(" {");
        depth++;
    }

    public void closeBlock() throws IOException {
        depth--;
        next().append('}');
    }

    public void finish() throws IOException {
        if (isInLine) text.append('\n');
        flush();
    }

    private void flush() throws IOException {
        out.append(text);
        text.setLength(0);
    }
}
