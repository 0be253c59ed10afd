package dev.lpc.formats.ditqasm;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads DITQASM. What MQT Qudits would drop or misread in silence is refused, since the file then has two meanings. */
public final class DitqasmReader {
    private final ReadOptions options;
    private final Span start;
    private final DitqasmComments comments = new DitqasmComments(this::warnOfHash);
    private final Registers registers;
    private String dataLine = "";
    private boolean sawHash;
    private @Nullable DitqasmOperations operations;

    private DitqasmReader(ReadOptions options, Span start) {
        this.options = options;
        this.start = start;
        this.registers = new Registers(options);
    }

    public static boolean recognizes(Text text) {
        DitqasmComments comments = new DitqasmComments(hash -> {});
        return text.head()
                .lines()
                .map(line -> comments.code(new Line(text.name(), 1, line)))
                .filter(code -> !code.isEmpty())
                .findFirst()
                .filter(code -> code.text().matches("(?i)DITQASM\\s+\\d.*"))
                .isPresent();
    }

    public static Content read(Text text, ReadOptions options) throws IOException {
        DitqasmReader reader = new DitqasmReader(options, text.start());
        text.forEachLine(reader::read);
        return reader.finish();
    }

    private void read(Line line) {
        boolean isComment = !comments.isOpen() && line.text().strip().startsWith("//");
        Piece code = comments.code(line);
        if (!code.isEmpty()) {
            read(new DitqasmStatement(code));
        } else if (isComment && operations == null && dataLine.isEmpty()) {
            String comment = line.text().strip().substring(2);
            dataLine = EncoderLines.parseData(comment).isPresent() ? comment : "";
        }
    }

    private Content finish() {
        comments.requireClosed();
        if (operations == null) {
            throw start.refusal(Kind.INPUT, "this file declares no qudits", Registers.EXAMPLE);
        }
        return operations.finish();
    }

    private void warnOfHash(Piece comment) {
        if (!sawHash) {
            sawHash = true;
            options.warnings()
                    .accept(Diagnostic.warning(
                                    Kind.INPUT, comment.span(), "lines that start with `#` are read as comments")
                            .withNote(
                                    "MQT Qudits applies a gate that it finds on such a line, and fails if there is none.")
                            .withHint("Start a comment with `//`. To apply the gate, remove the `#`."));
        }
    }

    private void read(DitqasmStatement statement) {
        Piece name = statement.name("a statement", "A comment starts with `//`.");
        if (name.is("DITQASM") || name.is("creg") || name.is("barrier") || name.is("include")) {
            statement.skipTo(";");
            statement.end();
            if (name.is("barrier") && operations != null) operations.barrier(statement);
        } else if (name.text().equals("qreg")) {
            declare(statement);
        } else if (!DitqasmOperations.knows(name)) {
            throw DitqasmNames.unknown(name);
        } else if (operations == null) {
            throw name.refusal(Kind.NAME, "no qudits are declared above this line", Registers.EXAMPLE);
        } else {
            operations.read(name, statement);
        }
    }

    private void declare(DitqasmStatement statement) {
        String name = statement.peek().text();
        Dimension dimension = registers.declare(statement);
        if (operations == null) {
            Recorder recorder = new Recorder(dimension, options, start);
            recorder.comment(dataLine);
            operations = new DitqasmOperations(recorder, registers, options);
        }
        operations.register(name);
    }
}
