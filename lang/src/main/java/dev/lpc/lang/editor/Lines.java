package dev.lpc.lang.editor;

/** The edges of the line around an offset. A line ends at LF, CR LF or a lone CR. */
public final class Lines {
    private Lines() {}

    public static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) start--;
        return start;
    }

    /** Where the line ends, before its line break. */
    public static int end(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) end++;
        return end;
    }

    /** The start of the next line, or else the end of the text. */
    public static int next(String text, int offset) {
        int end = end(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
