package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.Step;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the caller asks of every reader.
 *
 * @param dimension the dimension asked for, by {@code -d} or by the program that loads the file; null leaves it to the
 *     file
 * @param warnings receives each warning as it arises
 * @param resets receives the initial resets; without it they are left out, with a warning
 * @param keepsSteps whether a circuit is read as a process, with all of its steps, rather than as a Clifford
 * @param leftOut receives each step that the Clifford is read without
 */
public record ReadOptions(
        @Nullable Dimension dimension,
        Consumer<Diagnostic> warnings,
        @Nullable InitialResets resets,
        boolean keepsSteps,
        Consumer<Step> leftOut) {
    /** The widest file at d = 2. Its tableau takes 512 MiB. */
    public static final int MAX_QUBITS = 32_768;

    /** The widest file at d > 2, where an entry of the tableau takes up to 32 bits. */
    public static final int MAX_QUDITS = 8_192;

    public ReadOptions(@Nullable Dimension dimension, Consumer<Diagnostic> warnings) {
        this(dimension, warnings, null, false, step -> {});
    }

    public ReadOptions keepingSteps() {
        return new ReadOptions(dimension, warnings, resets, true, leftOut);
    }

    public ReadOptions reportingTo(Consumer<Diagnostic> newWarnings, Consumer<Step> newLeftOut) {
        return new ReadOptions(dimension, newWarnings, resets, keepsSteps, newLeftOut);
    }

    public void warn(Span at, String message, @Nullable String hint) {
        warnings.accept(Diagnostic.warning(Kind.INPUT, at, message).withHint(hint));
    }

    public static int maxWidth(Dimension dimension) {
        return dimension.value() == 2 ? MAX_QUBITS : MAX_QUDITS;
    }

    /** The refusal of a width above {@link #maxWidth}. Raise it before allocating anything of that size. */
    public static DiagnosticException tooWide(Dimension dimension, Span at) {
        String message =
                "too many qudits: a file may have " + maxWidth(dimension) + " at dimension " + dimension.value();
        return new DiagnosticException(Diagnostic.error(Kind.LIMIT, at, message)
                .withNote("The memory that a tableau takes grows with the square of its width."));
    }

    /** The dimension of a file that states none. */
    public Dimension defaultDimension() {
        return dimension == null ? Dimension.QUBIT : dimension;
    }

    /** The dimension that a file states, once it is known to be in range and to be the one asked for. */
    public Dimension statedDimension(long stated, Span at) {
        if (stated < 2 || stated > Dimension.MAX) {
            throw at.refusal(Kind.RANGE, "the dimension must be from 2 to " + Dimension.MAX + " (2^30)", null);
        }
        if (dimension != null && dimension.value() != stated) {
            throw at.refusal(
                    Kind.INPUT,
                    "this file has dimension " + stated + ", but dimension " + dimension.value() + " was asked for",
                    "Use dimension " + stated + " in `-d`, and in any program or code used with it.");
        }
        return Dimension.of((int) stated);
    }
}
