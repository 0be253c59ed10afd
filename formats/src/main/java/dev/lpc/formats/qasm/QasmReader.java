package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads OpenQASM 2 and 3, one top-level statement at a time. */
public final class QasmReader {
    private static final String START =
            "(?is)(openqasm\\s+\\d|include\\s+\"[^\"]*\\.inc\"|qreg\\s+\\w+\\s*\\[\\s*\\d+\\s*]\\s*;|qubit(\\s*\\[[^]]*]\\s*|\\s+)\\w+\\s*;).*";
    private static final int LINES_TO_JUDGE_BY = 100;

    private QasmReader() {}

    public static boolean recognizes(Text text) {
        for (Line line : text.firstLines(LINES_TO_JUDGE_BY)) {
            String code = line.code().text();
            if (code.regionMatches(true, 0, "ditqasm", 0, "ditqasm".length())) return false;
            if (code.matches(START)) return true;
        }
        return false;
    }

    public static Content read(Text text, ReadOptions options) throws IOException {
        Recorder recorder = Recorder.ofQubits(options, text.start());
        QasmWarnings warnings = new QasmWarnings(options.warnings());
        QasmQubits device = new QasmQubits(recorder, warnings, options.keepsSteps());
        QasmBudget budget = new QasmBudget();
        QasmInterpreter interpreter = new QasmInterpreter(device, budget, warnings);
        // The parser looks ahead, so a comment waits until the statement above it has been run.
        List<String> comments = new ArrayList<>();
        try {
            QasmParser parser = new QasmParser(new QasmLexer(text, comment -> comments.add(comment.text())), budget);
            flush(comments, recorder);
            for (QasmStatement statement = parser.next(); statement != null; statement = parser.next()) {
                interpreter.run(statement);
                flush(comments, recorder);
            }
            if (recorder.qudits() == 0) complainOfNoQubits(text.start(), parser.hasHeader(), options);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return device.finish();
    }

    private static void flush(List<String> comments, Recorder recorder) {
        comments.forEach(recorder::comment);
        comments.clear();
    }

    /** A header alone is how the circuit on no qubits is written, but it is also how a cut-off file looks. */
    private static void complainOfNoQubits(Span start, boolean hasHeader, ReadOptions options) {
        String hint = "A circuit has a line like `qreg q[2];` or `qubit[2] q;`. The file may have been cut off.";
        if (!hasHeader) {
            throw start.refusal(Kind.INPUT, "this file holds no circuit", hint);
        }
        options.warn(start, "this file has no qubits", hint);
    }
}
