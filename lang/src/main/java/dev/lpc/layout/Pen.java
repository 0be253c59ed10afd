package dev.lpc.layout;

import java.util.List;

/** Goes through the words once, and gives each its column. */
final class Pen {
    private final List<Word> words;
    private int next;
    private int lineIndent;

    Pen(List<Word> words) {
        this.words = words;
    }

    /** Places a node's first word, unless that is done, and returns its column. The indent holds if it starts a line. */
    int place(Node node, int indent) {
        return place(node, indent, indent);
    }

    /** The same, with another indent for the lines of comment above it. */
    int place(Node node, int indent, int commentIndent) {
        Word target = node.first();
        while (next < words.size() && words.get(next).token.start() <= target.token.start()) {
            Word word = words.get(next++);
            if (word.previous != null && word.previous.line == word.line) {
                word.column = word.previous.endColumn() + word.gap;
            } else {
                word.column = word.line == target.line ? indent : commentIndent;
                lineIndent = word.column;
            }
        }
        return target.column;
    }

    /** The indent of the line that holds the last word placed. */
    int lineIndent() {
        return lineIndent;
    }
}
