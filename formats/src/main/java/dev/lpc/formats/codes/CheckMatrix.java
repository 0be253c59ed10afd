package dev.lpc.formats.codes;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A matrix of whole numbers as a file holds it, before its columns have a meaning or its entries a modulus. */
public final class CheckMatrix {
    /** Where a qudit's X and Z powers stand, if the matrix is a whole code. */
    enum Layout {
        HALVES("The left half of each row is read as X, and the right half as Z."),
        Z_FIRST("As the header says, the left half of each row is read as Z, and the right half as X."),
        INTERLEAVED("The columns are read as x1 z1 x2 z2 …"),
        COMPLEX("Each entry is read as row, qudit, X power, Z power.");

        final String reading;

        Layout(String reading) {
            this.reading = reading;
        }
    }

    /** A dimension that the file itself gives. */
    record Stated(Dimension dimension, Span place) {}

    /** The entries of a row that are not zero. */
    static final class Check {
        private static final int NO_BAR = -1;

        final Span place;
        int bar = NO_BAR;
        private int[] entries = new int[8];
        private int size;

        Check(Span place) {
            this.place = place;
        }

        void add(int column, int value) {
            if (value == 0) return;
            if (2 * size == entries.length) entries = Arrays.copyOf(entries, 2 * entries.length);
            entries[2 * size] = column;
            entries[2 * size + 1] = value;
            size++;
        }

        boolean hasBar() {
            return bar != NO_BAR;
        }

        int[] dense(int columns) {
            int[] values = new int[columns];
            for (int i = 0; i < size; i++) values[entries[2 * i]] = entries[2 * i + 1];
            return values;
        }
    }

    final Span origin;
    final int columns;
    final List<Check> rows;
    final Layout layout;
    final @Nullable Stated stated;

    /** The other way to read an alist file, whose writers disagree on whether rows or columns come first. */
    final @Nullable CheckMatrix transposed;

    CheckMatrix(Span origin, int columns, List<Check> rows, Layout layout, @Nullable Stated stated) {
        this(origin, columns, rows, layout, stated, null);
    }

    private CheckMatrix(
            Span origin,
            int columns,
            List<Check> rows,
            Layout layout,
            @Nullable Stated stated,
            @Nullable CheckMatrix transposed) {
        if (columns == 0) {
            throw new DiagnosticException(Diagnostic.error(Kind.INPUT, origin, "this matrix has no columns"));
        }
        this.origin = origin;
        this.columns = columns;
        this.rows = rows;
        this.layout = layout;
        this.stated = stated;
        this.transposed = transposed;
    }

    CheckMatrix orElse(CheckMatrix other) {
        return new CheckMatrix(origin, columns, rows, layout, stated, other);
    }
}
