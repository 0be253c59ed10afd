package dev.lpc.api;

import dev.lpc.formats.Format;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A format that lpc reads, writes, or both. There is one instance of each. Later releases may add formats. */
public final class FileFormat {
    private static final List<FileFormat> ALL =
            Arrays.stream(Format.values()).map(FileFormat::new).toList();

    /** The images of the basis Paulis, one a line. */
    public static final FileFormat TABLEAU = of(Format.TABLEAU);

    /** lpc's own circuit files, for any dimension. */
    public static final FileFormat CIRCUIT = of(Format.CIRCUIT);

    /** Stim circuits, for qubits. */
    public static final FileFormat STIM = of(Format.STIM);

    /** OpenQASM 2, for qubits. */
    public static final FileFormat QASM2 = of(Format.QASM2);

    /** OpenQASM 3, for qubits. */
    public static final FileFormat QASM3 = of(Format.QASM3);

    /** sdim's circuits. */
    public static final FileFormat CHP = of(Format.CHP);

    /** The circuits of MQT Qudits. */
    public static final FileFormat DITQASM = of(Format.DITQASM);

    /** Cirq's circuits as JSON. */
    public static final FileFormat CIRQ = of(Format.CIRQ);

    /** A tableau as JSON. */
    public static final FileFormat JSON = of(Format.JSON);

    /** A LambdaPC program that defines {@code main}. */
    public static final FileFormat LPC = of(Format.LPC);

    /** A circuit drawn with characters. It is only written. */
    public static final FileFormat TEXT = of(Format.TEXT);

    /** A circuit drawn as SVG. It is only written. */
    public static final FileFormat SVG = of(Format.SVG);

    /** A circuit drawn as SVG, with a panel for each layer and the qudits at their coordinates. It is only written. */
    public static final FileFormat SLICES = of(Format.SLICES);

    /** A circuit drawn in LaTeX, with quantikz. It is only written. */
    public static final FileFormat QUANTIKZ = of(Format.QUANTIKZ);

    /** A web page with the source, the tableau, the circuit and its counts. It is only written. */
    public static final FileFormat HTML = of(Format.HTML);

    /** A bare symplectic matrix, as text or as a NumPy array. It is only read, so it is not in {@link #all()}. */
    public static final FileFormat MATRIX = of(Format.MATRIX);

    private final Format row;

    private FileFormat(Format row) {
        this.row = row;
    }

    private static FileFormat of(Format row) {
        return ALL.get(row.ordinal());
    }

    /** Every format that this release writes. */
    public static List<FileFormat> all() {
        return ALL.stream().filter(format -> format.row.canWrite()).toList();
    }

    /** The format with this {@link #id()}, in any letter case. */
    public static Optional<FileFormat> named(String id) {
        return Format.named(id).map(FileFormat::of);
    }

    /** The name that {@code --from} and {@code --to} take, such as {@code qasm2}. */
    public String id() {
        return row.id();
    }

    /** The extensions with their dots, the usual one first. There may be none, as for {@link #TEXT}. */
    public List<String> extensions() {
        return row.extensions();
    }

    /** Whether lpc reads this format. */
    public boolean canRead() {
        return !row.isPicture();
    }

    Format row() {
        return row;
    }

    /** The {@link #id()}. */
    @Override
    public String toString() {
        return id();
    }
}
