package dev.lpc.formatter;

import dev.lpc.syntax.TokenKind;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Goes through the words once, and gives each its column. */
final class ColumnAssigner {
    private static final int NONE = -1;

    private final List<PlacedToken> words;
    private int next;
    private int lineIndent;
    /** The column of the statement at hand. Its further lines stand right of that, or they would start the next. */
    private int statementColumn = NONE;
    /** The column of the statements that have just ended. The next line stands left of that, or it would join them. */
    private int closedColumn = NONE;

    ColumnAssigner(List<PlacedToken> words) {
        this.words = words;
    }

    /** Places a node's first word, unless that is done, and returns its column. The indent holds if it starts a line. */
    int place(LayoutNode node, int indent) {
        return place(node, indent, indent);
    }

    /** The same, with another indent for the lines of comment above it. */
    int place(LayoutNode node, int indent, int commentIndent) {
        PlacedToken target = node.first();
        if (next == words.size() || words.get(next).token.start() > target.token.start()) return target.column;
        int allowed = allowed(target, indent);
        while (next < words.size() && words.get(next).token.start() <= target.token.start()) {
            PlacedToken word = words.get(next++);
            if (word.previous != null && word.previous.line == word.line) {
                word.column = word.previous.endColumn() + word.gap;
            } else {
                word.column = word.line == target.line || allowed != indent ? allowed : commentIndent;
                lineIndent = word.column;
            }
        }
        if (target.startsLine() || !target.is(TokenKind.SEMICOLON)) closedColumn = NONE;
        return target.column;
    }

    private int allowed(PlacedToken word, int indent) {
        if (word.kind().continues() || word.is(TokenKind.WHERE)) return indent;
        int column = indent <= statementColumn ? statementColumn + Indenter.STEP : indent;
        return closedColumn != NONE && column >= closedColumn ? closedColumn - Indenter.STEP : column;
    }

    /** Places the rest of a statement, whose block stands in this column. */
    void inStatement(int column, Runnable placing) {
        int outer = statementColumn;
        statementColumn = column;
        placing.run();
        statementColumn = outer;
    }

    void closeBlock(int column) {
        closedColumn = column;
    }

    /** The next word of code that starts a line, if only semicolons come before it. */
    Optional<PlacedToken> lineAfter(PlacedToken last) {
        int index = Collections.binarySearch(words, last, Comparator.comparingInt(word -> word.token.start()));
        return words.subList(index + 1, words.size()).stream()
                .filter(word -> !word.isComment() && (word.startsLine() || !word.is(TokenKind.SEMICOLON)))
                .findFirst()
                .filter(PlacedToken::startsLine);
    }

    /** The indent of the line that holds the last word placed. */
    int lineIndent() {
        return lineIndent;
    }
}
