package dev.lpc.formats.codes;

import dev.lpc.algebra.Pauli;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Lines;
import dev.lpc.formats.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The ways in for a stabilizer code. Every fault is a {@link DiagnosticException}, and the caller closes streams. */
public final class CodeReader {
    private CodeReader() {}

    /** Reads a whole code: Pauli strings, or a check matrix in any of its forms. */
    public static CodeFile read(String name, InputStream bytes, ReadOptions options) throws IOException {
        return open(
                name,
                bytes,
                options,
                matrix -> Checks.whole(matrix, options),
                page -> page.holdsPaulis() ? PauliList.read(page) : Checks.whole(MatrixText.read(page), options));
    }

    /** Reads Hx or Hz. */
    public static CheckMatrix matrix(String name, InputStream bytes, ReadOptions options) throws IOException {
        return open(name, bytes, options, matrix -> matrix, page -> {
            if (page.holdsPaulis()) {
                throw new DiagnosticException(
                        Diagnostic.error(Kind.INPUT, page.origin(), "this file holds Pauli strings, not a matrix")
                                .withHint("Put all the generators in one file, and name it without `--hx` or `--hz`."));
            }
            return MatrixText.read(page);
        });
    }

    /** The CSS code with an X generator for each row of {@code hx}, and then a Z generator for each of {@code hz}. */
    public static CodeFile css(CheckMatrix hx, CheckMatrix hz, ReadOptions options) {
        return Checks.css(hx, hz, options);
    }

    /** The code of generators that were computed at one place. There must be at least one. */
    public static CodeFile of(List<Pauli> generators, Span place) {
        Pauli first = generators.get(0);
        Assembly assembly = new Assembly(first.dimension(), first.qudits(), generators.size(), place);
        generators.forEach(generator -> assembly.generator(generator, place));
        return assembly.build();
    }

    private static <T> T open(
            String name,
            InputStream bytes,
            ReadOptions options,
            Function<CheckMatrix, T> fromMatrix,
            Function<Page, T> fromPage)
            throws IOException {
        byte[] start = bytes.readNBytes(Npy.MAGIC.length());
        if (Npy.MAGIC.equals(new String(start, StandardCharsets.ISO_8859_1))) {
            return fromMatrix.apply(Npy.read(name, bytes));
        }
        InputStream all = new ByteArrayInputStream(start);
        // A terminal gives its end of input only once, so do not ask again.
        if (start.length == Npy.MAGIC.length()) all = new SequenceInputStream(all, unclosed(bytes));
        List<Line> lines = lines(Text.open(name, all));
        if (MatrixMarket.recognizes(lines)) return fromMatrix.apply(MatrixMarket.read(lines, options));
        if (Alist.recognizes(lines)) return fromMatrix.apply(Alist.read(lines));
        return fromPage.apply(new Page(lines, options));
    }

    private static InputStream unclosed(InputStream bytes) {
        return new PushbackInputStream(bytes) {
            @Override
            public void close() {}
        };
    }

    /** The lines that are not blank, of which there is at least one. */
    private static List<Line> lines(Text text) throws IOException {
        List<Line> kept = new ArrayList<>();
        long characters = 0;
        Lines lines = text.lines();
        for (Line line = lines.next(); line != null; line = lines.next()) {
            characters += line.text().length() + 1;
            Bounds.requireText(characters, kept.size(), text);
            if (!line.text().isBlank()) kept.add(line);
        }
        if (kept.isEmpty()) throw Page.empty(text.start());
        return kept;
    }
}
