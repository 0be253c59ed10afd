package dev.lpc.formats.codes;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.codes.CheckMatrix.Check;
import dev.lpc.formats.codes.CheckMatrix.Layout;
import dev.lpc.formats.text.Line;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads NumPy's binary {@code .npy} format. It has no lines, so messages show row i as if it were line i. */
final class Npy {
    static final String MAGIC = "\u0093NUMPY";

    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(b1|[iu][1248]|f[248])['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE =
            Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(\\s*(\\d{1,18})L?\\s*,\\s*(?:(\\d{1,18})L?\\s*,?\\s*)?\\)");
    private static final String SAVE =
            "Save a matrix of numbers, as with `numpy.save(name, numpy.array(h, dtype=int))`.";
    private static final int LONGEST_HEADER = 1 << 16;
    private static final int SHOWN_COLUMNS = 40;

    private final String name;
    private final InputStream in;
    private Span origin;

    private Npy(String name, InputStream in) {
        this.name = name;
        this.in = in;
        this.origin = Source.of(name, "").span(0, 0);
    }

    /** Reads what follows {@link #MAGIC}. */
    static CheckMatrix read(String name, InputStream in) throws IOException {
        return new Npy(name, in).matrix();
    }

    private CheckMatrix matrix() throws IOException {
        String header = header();
        origin = Source.of(name, header).span(0, header.length());
        Matcher type = find(TYPE, header, "this array does not hold integers, truth values or real numbers");
        Matcher shape = find(SHAPE, header, "this array is not a matrix");
        boolean byColumns =
                find(ORDER, header, "this array's header is damaged").group(1).equals("True");
        long rows = shape.group(2) == null ? 1 : Long.parseLong(shape.group(1));
        long columns = Long.parseLong(shape.group(shape.group(2) == null ? 1 : 2));
        Bounds.requireMatrix(rows, columns, origin);
        Bounds.require(
                rows * columns <= Bounds.MAX_ENTRIES, origin, "an array may have " + Bounds.MAX_ENTRIES + " entries");
        int[][] values = entries(type, (int) rows, (int) columns, byColumns);
        if (in.read() >= 0)
            throw refusal("there is more after the end of the array", "Save each matrix in its own file.");
        List<Check> checks = IntStream.range(0, values.length)
                .mapToObj(row -> check(values[row], row))
                .toList();
        return new CheckMatrix(origin, (int) columns, checks, Layout.HALVES, null);
    }

    private String header() throws IOException {
        int version = bytes(2).get();
        if (version < 1 || version > 3)
            throw refusal("version " + version + " of the `.npy` format is not known", SAVE);
        int length = version == 1 ? Short.toUnsignedInt(bytes(2).getShort()) : bytes(4).getInt();
        if (length < 0 || length > LONGEST_HEADER) throw refusal("this array's header is damaged", SAVE);
        return StandardCharsets.ISO_8859_1
                .decode(bytes(length))
                .toString()
                .strip()
                .replaceAll("[^ -~]", "?");
    }

    private int[][] entries(Matcher type, int rows, int columns, boolean byColumns) throws IOException {
        char kind = type.group(2).charAt(0);
        int size = type.group(2).charAt(1) - '0';
        ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        int runs = byColumns ? columns : rows;
        int length = byColumns ? rows : columns;
        int[][] values = new int[rows][columns];
        for (int run = 0; run < runs; run++) {
            ByteBuffer bytes = bytes(length * size).order(order);
            for (int i = 0; i < length; i++) {
                int row = byColumns ? i : run;
                int column = byColumns ? run : i;
                double value = kind == 'f' ? real(bytes, size) : integer(bytes, size, kind == 'i');
                if (value != Math.rint(value) || Math.abs(value) > Dimension.MAX) {
                    throw refusal(
                            "the entry [" + row + ", " + column + "] is " + value + ", not a whole number up to 2^30",
                            "The entries of a check matrix are powers of X and Z.");
                }
                values[row][column] = (int) value;
            }
        }
        return values;
    }

    private static double integer(ByteBuffer bytes, int size, boolean signed) {
        long value = switch (size) {
            case 1 -> bytes.get();
            case 2 -> bytes.getShort();
            case 4 -> bytes.getInt();
            default -> bytes.getLong();
        };
        return signed || value >= 0 ? (double) value : (double) value + Math.scalb(1.0, Byte.SIZE * size);
    }

    private static double real(ByteBuffer bytes, int size) {
        if (size > 2) return size == 4 ? bytes.getFloat() : bytes.getDouble();
        // Half precision has a sign, 5 bits of exponent and 10 of fraction.
        short bits = bytes.getShort();
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        if (exponent == 0x1f) return Double.NaN;
        double magnitude =
                exponent == 0 ? Math.scalb((double) fraction, -24) : Math.scalb(1024.0 + fraction, exponent - 25);
        return bits < 0 ? -magnitude : magnitude;
    }

    private Check check(int[] values, int row) {
        StringJoiner shown = new StringJoiner(" ", "[", values.length > SHOWN_COLUMNS ? " ...]" : "]");
        Arrays.stream(values).limit(SHOWN_COLUMNS).forEach(value -> shown.add(String.valueOf(value)));
        Check check = new Check(new Line(name, row + 1, shown.toString()).span());
        for (int column = 0; column < values.length; column++) check.add(column, values[column]);
        return check;
    }

    private ByteBuffer bytes(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) throw refusal("the file ends before its array does", "Check that it is not cut off.");
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Matcher find(Pattern pattern, String header, String otherwise) {
        Matcher found = pattern.matcher(header);
        if (!found.find()) throw refusal(otherwise, SAVE);
        return found;
    }

    private DiagnosticException refusal(String message, String hint) {
        return new DiagnosticException(
                Diagnostic.error(Kind.INPUT, origin, message).withHint(hint));
    }
}
