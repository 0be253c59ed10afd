package dev.lpc.formats.chp;

import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.FormatReader;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Lines;
import dev.lpc.formats.text.Piece;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.util.List;

/** Reads sdim's format: free text, a line {@code #}, an optional {@code d D}, and one gate a line. */
public final class ChpReader implements FormatReader {
    private static final int LINES_TO_JUDGE_BY = 100;

    /** A lone {@code #} is a comment elsewhere, so it takes a {@code d} line below it or prose above it. */
    @Override
    public boolean recognizes(Text text) {
        List<String> head = text.head().lines().map(String::strip).toList();
        int marker = head.indexOf("#");
        if (marker < 0) {
            return false;
        }
        List<List<Piece>> body = head.stream()
                .skip(marker + 1L)
                .map(line -> new Line(text.name(), 1, line).words())
                .filter(words -> !words.isEmpty())
                .limit(LINES_TO_JUDGE_BY)
                .toList();
        if (body.isEmpty()) {
            return false;
        }
        if (ChpFile.isDimension(body.get(0))) {
            return true;
        }
        List<String> header = head.subList(0, marker);
        return header.stream().anyMatch(ChpReader::isProse)
                && header.stream().allMatch(line -> line.isEmpty() || line.startsWith("#") || isProse(line))
                && body.stream().allMatch(ChpLine::isPlain);
    }

    /** Two words of letters in a row start no line of a circuit. */
    private static boolean isProse(String line) {
        return line.matches("\\p{L}+[,:]? \\p{L}{2,}+(?!\\d).*");
    }

    @Override
    public Content read(Text text, ReadOptions options) throws IOException {
        ChpFile file = new ChpFile(options, text.start());
        Lines lines = text.lines();
        for (Line line = lines.next(); line != null; line = lines.next()) {
            file.read(line);
        }
        return file.finish();
    }
}
