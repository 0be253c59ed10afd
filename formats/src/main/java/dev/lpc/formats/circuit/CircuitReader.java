package dev.lpc.formats.circuit;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.DimensionLine;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the {@code circuit} format. */
public final class CircuitReader {
    private static final int LINES_TO_JUDGE_BY = 100;

    private static final String GATE = "\\w+(\\s*\\^\\s*\\S+)?(\\s+\\d+){1,2}(\\s+(?i:if)\\s.*)?";

    /** A keyword, and then the start of a number, a Pauli string or an outcome. Prose seldom goes on like that. */
    private static final String STEP =
            "(?i)GATE\\s+\\w+[\\s\\d]+|\\w+(\\^\\S+)?(\\s+([-+<\\[.\\d]|[IXYZ_]++(\\b|\\d)|m[\\d\\[]).*)?";

    /** A line that starts with one of Stim's names, and has no power, condition or outcome of ours. */
    private static final String ALSO_STIM = "(?i)REPEAT.*|(X|Z|S|CZ|SWAP|M|MR|R|TICK|DETECTOR)([\\s\\d!}]*)";

    private final ReadOptions options;
    private final DimensionLine dimension;
    private @Nullable Piece statedWidth;
    private List<Piece> dataLine = List.of();
    private @Nullable CircuitBody body;

    private CircuitReader(ReadOptions options) {
        this.options = options;
        this.dimension = new DimensionLine(options);
    }

    /** Stim has lines like {@code X 0} too, so without a {@code qudits} line all must be ours and one only ours. */
    public static boolean recognizes(Text text) {
        boolean sawStep = false;
        boolean onlyOurs = false;
        for (Line line : text.firstLines(LINES_TO_JUDGE_BY)) {
            List<Piece> words = line.words();
            Piece first = words.get(0);
            String code = line.code().text();
            if (first.is("qudits") && words.size() == 2 && words.get(1).natural() >= 0) return true;
            if (code.equals("}")) continue;
            if (GateNames.find(first) != null
                    ? code.matches(GATE)
                    : StepKeyword.find(first) != null && code.matches(STEP)) {
                sawStep = true;
            } else if (!first.is(DimensionLine.KEYWORD) && !first.is("data")) {
                return false;
            }
            onlyOurs |= !code.matches(ALSO_STIM);
        }
        return sawStep && onlyOurs;
    }

    public static Content read(Text text, ReadOptions options) throws IOException {
        CircuitReader reader = new CircuitReader(options);
        text.forEachLine(reader::read);
        return reader.finish(text);
    }

    private void read(Line line) {
        int start = line.skip(0, Line::isBlank);
        if (start == line.text().length() || line.text().charAt(start) == '#') return;
        Piece first = line.piece(start, line.skip(start + 1, c -> !Line.isBlank(c) && c != '^' && c != '#'));
        if (first.is(DimensionLine.KEYWORD)) {
            dimension.read(line.words());
        } else if (first.is("qudits")) {
            readWidth(line.words());
        } else if (first.is("data")) {
            if (!dataLine.isEmpty()) throw DimensionLine.repeated(first, dataLine.get(0));
            dataLine = line.words();
        } else {
            body().read(first);
        }
    }

    private Content finish(Text text) {
        if (body == null && statedWidth == null) {
            throw text.refusal(
                    "this file holds no circuit",
                    "A circuit has a line like `qudits 2`, then one gate a line, like `SUM 0 1`.");
        }
        return body().finish(dataLine);
    }

    private void readWidth(List<Piece> words) {
        Piece keyword = words.get(0);
        if (statedWidth != null) {
            throw DimensionLine.repeated(keyword, statedWidth);
        }
        if (body != null) {
            throw keyword.refusal(Kind.SYNTAX, "`qudits` comes too late", "Move this line above the first gate.");
        }
        statedWidth = DimensionLine.onlyNumber(words, "the number of qudits", "Write the line like `qudits 2`.");
    }

    private CircuitBody body() {
        if (body == null) body = new CircuitBody(dimension.settle(), statedWidth, options);
        return body;
    }
}
