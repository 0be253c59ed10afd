package dev.lpc.formats.chp;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.DimensionLine;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads sdim's format: free text, a line {@code #}, an optional {@code d D}, and one gate a line. */
public final class ChpReader {
    private static final int LINES_TO_JUDGE_BY = 100;
    private static final String LAYOUT =
            "A `.chp` file has free text, a line with only `#`, a line like `d 3`, and then one gate a line.";

    private final ReadOptions options;
    private final Span start;
    private final Set<String> warned = new HashSet<>();
    private String dataLine = "";
    private int width;
    private @Nullable Line gateInHeader;
    private @Nullable Line marker;
    private @Nullable Dimension dimension;
    private @Nullable ChpCircuit circuit;

    private ChpReader(ReadOptions options, Span start) {
        this.options = options;
        this.start = start;
    }

    /** A lone {@code #} is a comment elsewhere, so it takes a {@code d} line below it or prose above it. */
    public static boolean recognizes(Text text) {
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
        List<Piece> first = body.get(0);
        if (isDimension(first.stream()
                .filter(word -> !word.text().startsWith("qudits="))
                .toList())) {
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

    public static Content read(Text text, ReadOptions options) throws IOException {
        ChpReader reader = new ChpReader(options, text.start());
        text.forEachLine(reader::read);
        return reader.finish();
    }

    private void read(Line line) {
        if (marker == null) {
            readHeader(line, line.words());
            return;
        }
        ChpParameters parameters = new ChpParameters(line);
        List<Piece> words = parameters.words();
        if (parameters.comment() >= 0) {
            warnOnce(
                    line.piece(parameters.comment(), line.text().length()),
                    "sdim has no comments below the line `#`",
                    "lpc skips them, but sdim fails or takes a number in one for a qudit.");
        }
        if (words.isEmpty()) {
            if (parameters.isEmpty()) return;
            throw ChpGate.unknown(line.firstWord());
        }
        // Further down, `D` is a detector.
        if (words.get(0).is("d") && (words.size() > 1 || parameters.find("expr").isEmpty())) {
            readDimension(words);
            parameters.find("qudits").ifPresent(count -> readWidth(count, Objects.requireNonNull(marker)));
            return;
        }
        if (words.get(0).is("R")) {
            warnOnce(
                    words.get(0),
                    "`R` is read as the Fourier gate, as in sdim",
                    "It is a reset in Stim, and a development version of sdim lists it as both. Write `H` or `RESET`.");
        }
        ChpLine operation = ChpLine.parse(parameters, width);
        circuit(marker).add(operation);
    }

    private Content finish() {
        if (marker == null) {
            Span at = gateInHeader == null ? start : gateInHeader.span();
            throw at.refusal(Kind.SYNTAX, "the line `#` that starts the circuit is missing", LAYOUT);
        }
        if (circuit == null) {
            throw marker.span()
                    .refusal(
                            Kind.INPUT,
                            "no gate follows this line",
                            "The file may be cut off. For idle qudits, write `I` on the last of them.");
        }
        return circuit.finish();
    }

    private void readHeader(Line line, List<Piece> words) {
        if (line.text().strip().equals("#")) {
            marker = line;
            if (gateInHeader != null) {
                warnOnce(gateInHeader.code(), "this line is above the line `#`, so it is only text", LAYOUT);
            }
        } else if (dataLine.isEmpty() && EncoderLines.parseData(line.text()).isPresent()) {
            dataLine = line.text();
        } else if (gateInHeader == null && (ChpLine.isPlain(words) || isDimension(words))) {
            gateInHeader = line;
        }
    }

    private static boolean isDimension(List<Piece> words) {
        return words.size() == 2 && words.get(0).is("d") && words.get(1).natural() >= 0;
    }

    private void readDimension(List<Piece> words) {
        if (dimension != null || circuit != null) {
            throw words.get(0)
                    .refusal(Kind.SYNTAX, "`d` comes too late", "State the dimension once, right below the line `#`.");
        }
        Piece value = DimensionLine.onlyNumber(words, "a dimension", "Write the line like `d 3`.");
        dimension = options.statedDimension(value.natural(), value.span());
    }

    private void readWidth(Piece count, Line markerLine) {
        width = count.natural();
        if (width < 0) throw count.expected("the number of qudits", "Write the line like `d 3 qudits=5`.");
        circuit(markerLine).widen(count);
    }

    private ChpCircuit circuit(Line markerLine) {
        if (circuit == null) {
            // To sdim a file without `d` holds qubits, whatever was asked for.
            Dimension stated = dimension == null ? options.statedDimension(2, markerLine.span()) : dimension;
            circuit = new ChpCircuit(stated, options, start, dataLine);
        }
        return circuit;
    }

    private void warnOnce(Piece place, String message, String note) {
        if (warned.add(message)) {
            options.warnings()
                    .accept(Diagnostic.warning(Kind.INPUT, place.span(), message)
                            .withNote(note));
        }
    }
}
