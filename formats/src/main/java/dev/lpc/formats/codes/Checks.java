package dev.lpc.formats.codes;

import dev.lpc.English;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.codes.CheckMatrix.Check;
import dev.lpc.formats.codes.CheckMatrix.Layout;
import dev.lpc.formats.codes.CheckMatrix.Stated;
import dev.lpc.formats.spi.ReadOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns check matrices into codes. A row stands for the Pauli with those powers and the phase 1. */
final class Checks {
    private static final String PAIR = "A CSS code's Hx and Hz go in two files, named by `--hx` and `--hz`.";

    private Checks() {}

    static CodeFile whole(CheckMatrix matrix, ReadOptions options) {
        if (matrix.columns % 2 != 0) {
            String message = "a check matrix has two columns a qudit, but this one has " + matrix.columns;
            Span at = matrix.rows.isEmpty() || matrix.layout == Layout.INTERLEAVED
                    ? matrix.origin
                    : matrix.rows.get(0).place;
            throw new DiagnosticException(Diagnostic.error(Kind.INPUT, at, message)
                    .withHint(PAIR + " Signs need Pauli strings, such as `-XZ`."));
        }
        Dimension dimension = matrix.stated == null ? options.defaultDimension() : matrix.stated.dimension();
        int qudits = matrix.columns / 2;
        Assembly assembly = new Assembly(dimension, qudits, matrix.rows.size(), matrix.origin);
        for (Check row : matrix.rows) {
            requireBarInTheMiddle(row, matrix.columns);
            int[] values = values(row, matrix.columns, dimension);
            Pauli.Builder pauli = Pauli.builder(dimension, qudits);
            for (int qudit = 0; qudit < qudits; qudit++) {
                switch (matrix.layout) {
                    case HALVES -> pauli.set(qudit, values[qudit], values[qudits + qudit]);
                    case Z_FIRST -> pauli.set(qudit, values[qudits + qudit], values[qudit]);
                    case INTERLEAVED, COMPLEX -> pauli.set(qudit, values[2 * qudit], values[2 * qudit + 1]);
                }
            }
            assembly.generator(pauli.build(), row.place);
        }
        assembly.note(matrix.layout.reading);
        if (matrix.layout != Layout.COMPLEX && matrix.rows.stream().noneMatch(Check::hasBar)) assembly.note(PAIR);
        return assembly.build();
    }

    private static void requireBarInTheMiddle(Check row, int columns) {
        if (row.hasBar() && 2 * row.bar != columns) {
            String message = "this row has " + English.count(row.bar, "column") + " before `|` and "
                    + (columns - row.bar) + " after it";
            throw new DiagnosticException(Diagnostic.error(Kind.INPUT, row.place, message)
                    .withHint("The X half and the Z half have one column a qudit each."));
        }
    }

    static CodeFile css(CheckMatrix hx, CheckMatrix hz, ReadOptions options) {
        try {
            return pair(hx, hz, options);
        } catch (DiagnosticException asWritten) {
            return transposedPair(hx, hz, options).orElseThrow(() -> asWritten);
        }
    }

    private static Optional<CodeFile> transposedPair(CheckMatrix hx, CheckMatrix hz, ReadOptions options) {
        if (hx.transposed == null || hz.transposed == null) return Optional.empty();
        try {
            CodeFile file = pair(hx.transposed, hz.transposed, options);
            String message = "these alist files give a code only with their rows first, so they are read that way";
            options.warnings().accept(Diagnostic.warning(Kind.INPUT, hx.origin, message));
            return Optional.of(file);
        } catch (DiagnosticException e) {
            return Optional.empty();
        }
    }

    private static CodeFile pair(CheckMatrix hx, CheckMatrix hz, ReadOptions options) {
        requireOneColumnAQudit(hx);
        requireOneColumnAQudit(hz);
        if (hx.columns != hz.columns) {
            String message = "Hz has " + English.count(hz.columns, "column") + ", but Hx has " + hx.columns;
            throw new DiagnosticException(Diagnostic.error(Kind.INPUT, hz.origin, message)
                    .withRelated(hx.origin, "Hx is here")
                    .withHint("Both need one column a qudit, and one row a check."));
        }
        Dimension dimension = dimension(hx.stated, hz.stated, options);
        Assembly assembly = new Assembly(dimension, hx.columns, hx.rows.size() + hz.rows.size(), hx.origin);
        hx.rows.forEach(row -> assembly.generator(pure(row, hx.columns, dimension, true), row.place));
        hz.rows.forEach(row -> assembly.generator(pure(row, hx.columns, dimension, false), row.place));
        return assembly.build();
    }

    private static void requireOneColumnAQudit(CheckMatrix matrix) {
        if (matrix.layout == Layout.COMPLEX) {
            throw new DiagnosticException(
                    Diagnostic.error(Kind.INPUT, matrix.origin, "a `complex` matrix is a whole code, not Hx or Hz")
                            .withHint("Name this file alone, without `--hx` or `--hz`."));
        }
    }

    private static Dimension dimension(@Nullable Stated x, @Nullable Stated z, ReadOptions options) {
        if (x != null && z != null && !x.dimension().equals(z.dimension())) {
            String message = "Hz has dimension " + z.dimension() + ", but Hx has dimension " + x.dimension();
            throw new DiagnosticException(
                    Diagnostic.error(Kind.INPUT, z.place(), message).withRelated(x.place(), "stated here"));
        }
        Stated stated = x != null ? x : z;
        return stated == null ? options.defaultDimension() : stated.dimension();
    }

    private static Pauli pure(Check row, int qudits, Dimension dimension, boolean isX) {
        int[] values = values(row, qudits, dimension);
        Pauli.Builder pauli = Pauli.builder(dimension, qudits);
        for (int qudit = 0; qudit < qudits; qudit++) {
            if (values[qudit] != 0) pauli.set(qudit, isX ? values[qudit] : 0, isX ? 0 : values[qudit]);
        }
        return pauli.build();
    }

    /** An entry of d or more means a slip or a forgotten {@code -d}, so it is not reduced. */
    private static int[] values(Check row, int columns, Dimension dimension) {
        int[] values = row.dense(columns);
        for (int column = 0; column < columns; column++) {
            if (Math.abs(values[column]) >= dimension.value()) {
                String message = "this row has the entry " + values[column] + ", but the dimension is " + dimension;
                throw new DiagnosticException(Diagnostic.error(Kind.RANGE, row.place, message)
                        .withHint("Give the code's dimension with `-d`, or reduce the entries modulo " + dimension
                                + "."));
            }
            if (values[column] < 0) values[column] += dimension.value();
        }
        return values;
    }
}
