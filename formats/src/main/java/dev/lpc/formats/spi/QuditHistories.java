package dev.lpc.formats.spi;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Reason;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.ResetState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds each qudit to the order resets, gates, measurements, so that the gates alone are a unitary. */
final class QuditHistories {
    private static final String RULE =
            "A Clifford is what lies between the resets before a qudit's first gate and the measurements after its last.";

    private final List<QuditHistory> histories = new ArrayList<>();
    private final IntFunction<String> names;
    private @Nullable Supplier<Span> firstMeasurement;
    private long resets;

    private static final class QuditHistory {
        @Nullable
        Supplier<Span> firstGate;

        @Nullable
        Supplier<Span> measurement;

        /** The last reset, which undoes those before it. */
        @Nullable
        LastReset reset;
    }

    private record LastReset(long serial, Supplier<Span> place, ResetState state) {}

    QuditHistories(IntFunction<String> names) {
        this.names = names;
    }

    void widen(int qudits) {
        while (histories.size() < qudits) {
            histories.add(new QuditHistory());
        }
    }

    void gate(int qudit, Supplier<Span> place) {
        QuditHistory history = histories.get(qudit);
        if (history.measurement != null) {
            throw refusal(
                    history.measurement, names.apply(qudit) + " is measured before its last gate", place, "follows");
        }
        if (history.firstGate == null) {
            history.firstGate = place;
        }
    }

    /** A reset that also measures counts as a reset before the qudit's first gate, and as a measurement after it. */
    void reset(int qudit, ResetState state, boolean isMeasured, Supplier<Span> place) {
        QuditHistory history = histories.get(qudit);
        if (history.firstGate != null && isMeasured) {
            measure(qudit, place);
            return;
        }
        if (history.firstGate != null) {
            throw refusal(
                    place, names.apply(qudit) + " is reset after its first gate", history.firstGate, "comes first");
        }
        history.reset = new LastReset(resets++, place, state);
    }

    void measure(int qudit, Supplier<Span> place) {
        QuditHistory history = histories.get(qudit);
        if (history.measurement == null) {
            history.measurement = place;
        }
        if (firstMeasurement == null) {
            firstMeasurement = place;
        }
    }

    /** Takes the resets away, so that {@link #warn} no longer calls them left out. */
    void moveResetsTo(InitialResets kept) {
        for (int qudit = 0; qudit < histories.size(); qudit++) {
            QuditHistory history = histories.get(qudit);
            if (history.reset != null) kept.add(qudit, history.reset.state());
            history.reset = null;
        }
    }

    void warn(Consumer<Diagnostic> warnings) {
        histories.stream()
                .flatMap(history -> Stream.ofNullable(history.reset))
                .sorted(Comparator.comparingLong(LastReset::serial))
                .collect(Collectors.groupingBy(LastReset::state, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> warnings.accept(leftOut(alike.get(0), alike.size())));
        if (firstMeasurement != null) {
            long count = histories.stream()
                    .filter(history -> history.measurement != null)
                    .count();
            warnings.accept(leftOut(firstMeasurement, "final measurement", count, ""));
        }
    }

    private static Diagnostic leftOut(LastReset first, long qudits) {
        if (first.state() == ResetState.ZERO) {
            return leftOut(first.place(), "initial reset", qudits, "");
        }
        boolean isPlus = first.state() == ResetState.PLUS;
        return leftOut(first.place(), "initial reset", qudits, isPlus ? " to |+>" : " to |+i>")
                .withNote("The unitary starts after the reset, so nothing in it prepares that state.")
                .withHint("Give `--keep-measurements`, or reset to |0> and apply `" + (isPlus ? "H" : "H_YZ") + "`.");
    }

    private static Diagnostic leftOut(Supplier<Span> first, String what, long qudits, String detail) {
        String message = qudits == 1
                ? "the " + what + " of 1 qudit" + detail + " is left out"
                : "the " + what + "s of " + qudits + " qudits" + detail + " are left out";
        return Diagnostic.warning(Kind.NOT_CLIFFORD, first.get(), message)
                .withHint("`--keep-measurements` keeps resets and measurements.")
                .because(Reason.LEFT_OUT);
    }

    private static DiagnosticException refusal(Supplier<Span> at, String message, Supplier<Span> gate, String order) {
        return new DiagnosticException(Diagnostic.error(Kind.NOT_CLIFFORD, at.get(), message)
                .withRelated(gate.get(), "this gate " + order)
                .withNote(RULE)
                .withHint("Write a format of circuits, such as `circuit`, or split the circuit there."));
    }
}
