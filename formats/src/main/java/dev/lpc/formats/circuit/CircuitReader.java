package dev.lpc.formats.circuit;

import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.DimensionLine;
import dev.lpc.formats.spi.FormatReader;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Lines;
import dev.lpc.formats.text.Piece;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.util.List;

/** Reads the {@code circuit} format. */
public final class CircuitReader implements FormatReader {
    private static final int LINES_TO_JUDGE_BY = 100;

    /** Stim has lines like {@code X 0} too, so without a {@code qudits} line all must be ours and one only ours. */
    @Override
    public boolean recognizes(Text text) {
        boolean sawGate = false;
        boolean onlyOurs = false;
        for (Line line : text.firstLines(LINES_TO_JUDGE_BY)) {
            List<Piece> words = line.words();
            Piece first = words.get(0);
            if (first.is("qudits") && words.size() == 2 && words.get(1).natural() >= 0) {
                return true;
            }
            if (GateNames.find(first) != null && line.code().text().matches("\\w+(\\s*\\^\\s*\\S+)?(\\s+\\d+){1,2}")) {
                sawGate = true;
            } else if (!first.is(DimensionLine.KEYWORD) && !first.is("data")) {
                return false;
            }
            onlyOurs |= !line.code().text().matches("(?i)(X|Z|S|CZ|SWAP)[\\s\\d]+");
        }
        return sawGate && onlyOurs;
    }

    @Override
    public Content read(Text text, ReadOptions options) throws IOException {
        CircuitFile file = new CircuitFile(options);
        Lines lines = text.lines();
        for (Line line = lines.next(); line != null; line = lines.next()) {
            List<Piece> words = line.words();
            if (!words.isEmpty()) {
                file.read(words);
            }
        }
        return Content.of(file.finish(text.start()));
    }
}
