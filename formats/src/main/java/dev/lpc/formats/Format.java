package dev.lpc.formats;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.chp.ChpReader;
import dev.lpc.formats.chp.ChpWriter;
import dev.lpc.formats.circuit.CircuitReader;
import dev.lpc.formats.circuit.CircuitWriter;
import dev.lpc.formats.cirq.CirqReader;
import dev.lpc.formats.cirq.CirqWriter;
import dev.lpc.formats.codes.MatrixReader;
import dev.lpc.formats.ditqasm.DitqasmReader;
import dev.lpc.formats.ditqasm.DitqasmWriter;
import dev.lpc.formats.json.JsonTableauReader;
import dev.lpc.formats.json.JsonTableauWriter;
import dev.lpc.formats.picture.PictureWriter;
import dev.lpc.formats.program.ProgramWriter;
import dev.lpc.formats.qasm.QasmReader;
import dev.lpc.formats.qasm.QasmWriter;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.formats.spi.WriteOptions;
import dev.lpc.formats.stim.StimReader;
import dev.lpc.formats.stim.StimWriter;
import dev.lpc.formats.tableau.TableauReader;
import dev.lpc.formats.tableau.TableauWriter;
import dev.lpc.formats.text.Text;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The file formats, one row each. Where two rows claim an extension or a text, the earlier one wins. */
@SuppressWarnings("ImmutableEnumChecker") // Writers hold no state.
public enum Format {
    TABLEAU(Holds.CLIFFORD, new TableauWriter(), ".tableau"),
    CIRCUIT(Holds.STEPS, new CircuitWriter(), ".circuit"),
    STIM(Holds.STEPS, new StimWriter(), ".stim"),
    QASM2(Holds.STEPS, new QasmWriter(QasmWriter.Major.TWO), ".qasm", ".qasm2"),
    QASM3(Holds.STEPS, new QasmWriter(QasmWriter.Major.THREE), ".qasm3"),
    CHP(Holds.STEPS, new ChpWriter(), ".chp"),
    DITQASM(Holds.STEPS, new DitqasmWriter(), ".ditqasm"),
    CIRQ(Holds.STEPS, new CirqWriter(), ".cirq.json", ".cirq"),
    JSON(Holds.CLIFFORD, new JsonTableauWriter(), ".json"),
    /** A program. Reading one takes the language, which this module does not know. */
    LPC(Holds.CLIFFORD, new ProgramWriter(), ".lpc"),
    /** It has no extension: any format may be kept in a {@code .txt} file, and a diagram cannot be read back. */
    TEXT(Holds.STEPS, PictureWriter.TEXT),
    SVG(Holds.STEPS, PictureWriter.SVG, ".svg"),
    /** It has no extension, since {@code .svg} means the picture with wires. */
    SLICES(Holds.STEPS, PictureWriter.SLICES),
    QUANTIKZ(Holds.STEPS, PictureWriter.QUANTIKZ, ".tex"),
    HTML(Holds.STEPS, PictureWriter.HTML, ".html", ".htm"),
    /** It has no extension and is never recognized, since a check matrix looks the same. */
    MATRIX(Holds.CLIFFORD, FormatWriter.NONE);

    /** The most that a file can say. */
    private enum Holds {
        CLIFFORD,
        STEPS
    }

    private final Holds holds;
    private final FormatWriter writer;
    private final List<String> extensions;

    Format(Holds holds, FormatWriter writer, String... extensions) {
        this.holds = holds;
        this.writer = writer;
        this.extensions = List.of(extensions);
    }

    /** The format with this {@link #id}, in any letter case. */
    public static Optional<Format> named(String id) {
        return first(format -> format.id().equalsIgnoreCase(id));
    }

    /** The format that a file name's extension stands for, in any letter case. */
    public static Optional<Format> ofFileName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return first(format -> format.extensions.stream().anyMatch(name::endsWith));
    }

    /** The format of a text by its extension, else by how it starts. The text is not consumed. */
    public static Optional<Format> detect(Text text) {
        return ofFileName(text.name())
                // MQT Qudits gives its files OpenQASM's extension.
                .map(format -> format == QASM2 && DITQASM.recognizes(text) ? DITQASM : format)
                // Cirq's users call their files `.json` too.
                .map(format -> format == JSON && CIRQ.recognizes(text) ? CIRQ : format)
                .or(() -> first(format -> format.recognizes(text)));
    }

    /** Whether a text starts as this format does. Only its head is looked at. */
    private boolean recognizes(Text text) {
        return switch (this) {
            case TABLEAU -> TableauReader.recognizes(text);
            case CIRCUIT -> CircuitReader.recognizes(text);
            case STIM -> StimReader.recognizes(text);
            case QASM2, QASM3 -> QasmReader.recognizes(text);
            case CHP -> ChpReader.recognizes(text);
            case DITQASM -> DitqasmReader.recognizes(text);
            case CIRQ -> CirqReader.recognizes(text);
            case JSON -> JsonTableauReader.recognizes(text);
            case TEXT, SVG, SLICES, QUANTIKZ, HTML -> ((PictureWriter) writer).recognizes(text);
            case LPC, MATRIX -> false;
        };
    }

    /** The ids of the formats that pass a test, such as {@code Format::canRead}. */
    public static List<String> ids(Predicate<Format> test) {
        return Arrays.stream(values()).filter(test).map(Format::id).toList();
    }

    private static Optional<Format> first(Predicate<Format> test) {
        return Arrays.stream(values()).filter(test).findFirst();
    }

    /** The name that users give this format. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The extensions with their dots, the usual one first. */
    public List<String> extensions() {
        return extensions;
    }

    public boolean canRead() {
        return this != LPC && !isPicture();
    }

    /** Whether a file says how wide its register is. If not, it is only as wide as its gates, and fits a wider one. */
    public boolean statesWidth() {
        return this != STIM && this != CHP;
    }

    /** Whether this format is for people to look at, and is never read. */
    public boolean isPicture() {
        return writer instanceof PictureWriter;
    }

    /** The error for a picture in this format that is given as an input. */
    public DiagnosticException notAnInput(Text text) {
        String message = "this is a picture in the `" + id() + "` format, which lpc writes but cannot read";
        return text.refusal(
                message, "Give the file that it was drawn from. To keep a circuit, write it with `--to circuit`.");
    }

    /**
     * Reads a text to its end.
     *
     * @throws DiagnosticException at the first mistake, or if this format is only written
     */
    public Content read(Text text, ReadOptions options) throws IOException {
        return switch (this) {
            case TABLEAU -> TableauReader.read(text, options);
            case CIRCUIT -> CircuitReader.read(text, options);
            case STIM -> StimReader.read(text, options);
            case QASM2, QASM3 -> QasmReader.read(text, options);
            case CHP -> ChpReader.read(text, options);
            case DITQASM -> DitqasmReader.read(text, options);
            case CIRQ -> CirqReader.read(text, options);
            case JSON -> JsonTableauReader.read(text, options);
            case MATRIX -> MatrixReader.read(text, options);
            case TEXT, SVG, SLICES, QUANTIKZ, HTML -> throw notAnInput(text);
            case LPC ->
                throw text.refusal(
                        "lpc writes the `lpc` format but cannot read it",
                        "It reads " + quoted(ids(Format::canRead)) + ".");
        };
    }

    /** Whether a file of this format is no text, so that it takes {@link #readBinary}. */
    public boolean isBinary(String fileName) {
        return this == MATRIX && fileName.toLowerCase(Locale.ROOT).endsWith(".npy");
    }

    /** Reads a file that {@link #isBinary}. */
    public Content readBinary(String name, InputStream bytes, ReadOptions options) throws IOException {
        return MatrixReader.read(name, bytes, options);
    }

    /** Whether {@link #write} must be given a circuit or a process. Otherwise any content will do. */
    public boolean needsCircuit() {
        return holds != Holds.CLIFFORD;
    }

    public boolean canWrite() {
        return !writer.equals(FormatWriter.NONE);
    }

    public boolean canWrite(Dimension dimension) {
        return writer.obstacle(dimension).isEmpty();
    }

    public boolean canWrite(Circuit circuit) {
        return canWrite(circuit.dimension()) && writer.obstacle(circuit).isEmpty();
    }

    public boolean canWrite(QuantumProcess process) {
        return needsCircuit()
                && canWrite(process.dimension())
                && writer.obstacle(process).isEmpty();
    }

    /**
     * Refuses a dimension that this format cannot express, and names the formats that can. Call it before the work of
     * synthesis.
     *
     * @param at the place to blame: where the Clifford comes from
     */
    public void requireWritable(Dimension dimension, Span at) {
        requireWritable(dimension, at, format -> format.canWrite(dimension));
    }

    private void requireWritable(Dimension dimension, Span at, Predicate<Format> isAble) {
        Optional<String> obstacle = writer.obstacle(dimension);
        if (obstacle.isPresent()) throw unwritable("dimension " + dimension.value(), obstacle.get(), at, isAble);
    }

    /** Refuses a circuit that this format cannot express, and names the formats that can. */
    public void requireWritable(Circuit circuit, Span at) {
        requireWritable(circuit.dimension(), at);
        Optional<String> obstacle = writer.obstacle(circuit);
        if (obstacle.isPresent()) {
            throw unwritable("this circuit", obstacle.get(), at, format -> format.canWrite(circuit));
        }
    }

    /**
     * Refuses a step that this format cannot express, and warns of what it leaves out.
     *
     * @param whole the place to blame where a step has none
     */
    public void requireWritable(QuantumProcess process, Span whole, Consumer<Diagnostic> warnings) {
        requireWritable(process.dimension(), whole, format -> format.canWrite(process));
        Optional<StepObstacle> obstacle = writer.obstacle(process);
        if (obstacle.isPresent()) {
            PlacedStep step = obstacle.get().step();
            DiagnosticException refusal = unwritable(
                    step.step().description(),
                    obstacle.get().reason(),
                    step.spanOr(whole),
                    format -> format.canWrite(process));
            throw flagsToFit(process)
                    .map(flags -> new DiagnosticException(refusal.diagnostic()
                            .withNote("With `" + flags + "`, the rest can be written as `" + id() + "`.")))
                    .orElse(refusal);
        }
        for (StepObstacle omitted : writer.omissions(process)) {
            warnings.accept(Diagnostic.warning(Kind.INPUT, omitted.step().spanOr(whole), omitted.reason())
                    .withHint("The `circuit` format keeps everything."));
        }
    }

    private Optional<String> flagsToFit(QuantumProcess process) {
        if (canWrite(process.noiseless())) return Optional.of("--noiseless");
        QuantumProcess bare = process.withoutDetectors();
        if (canWrite(bare)) return Optional.of("--no-detectors");
        return canWrite(bare.noiseless()) ? Optional.of("--noiseless --no-detectors") : Optional.empty();
    }

    private DiagnosticException unwritable(String what, String obstacle, Span at, Predicate<Format> isAble) {
        List<String> able = ids(format ->
                format.needsCircuit() == needsCircuit() && format.isPicture() == isPicture() && isAble.test(format));
        return at.refusal(
                Kind.INPUT,
                "cannot write " + what + " as `" + id() + "`: " + obstacle,
                "Choose a format that can hold it: " + quoted(able) + ".");
    }

    /**
     * Writes whole lines, each ended by {@code \n}.
     *
     * @throws IllegalArgumentException if the content does not meet {@link #needsCircuit} and {@link #canWrite}
     */
    public void write(Content content, Appendable out) throws IOException {
        write(content, WriteOptions.DEFAULT, out);
    }

    /** The same, with the width of a text diagram and the sources that a page shows. */
    public void write(Content content, WriteOptions options, Appendable out) throws IOException {
        boolean isWritable = content instanceof Content.OfProcess
                ? canWrite(content.asProcess())
                : content.asCircuit().map(this::canWrite).orElseGet(() -> canWrite(content.dimension()));
        if (!isWritable) throw new IllegalArgumentException(id() + " cannot hold this content");
        writer.write(content, options, out);
    }

    private static String quoted(List<String> ids) {
        return "`" + String.join("`, `", ids) + "`";
    }
}
