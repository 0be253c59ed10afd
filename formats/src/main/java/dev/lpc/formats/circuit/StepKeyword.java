package dev.lpc.formats.circuit;

import dev.lpc.formats.text.Piece;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words that start a step other than a gate, each with an example for hints. */
enum StepKeyword {
    M("3"),
    MP("X0*Z1"),
    MR("3"),
    R("3"),
    CORRECT("X0*Z1 if m0 + m1"),
    NOISE("0.01 X0*Z1"),
    CHAIN("0.01 X0*Z1"),
    ELSE("0.01 X0*Z1"),
    DEPOLARIZE("0.01 0 1"),
    CHANNEL("0 1: 0.01 XI, 0.02 ZZ"),
    HERALD("0: 0.01 I, 0.01 X"),
    DETECTOR("m4 - m0 + 2*m[-1]"),
    OBSERVABLE("0 m3 + m4"),
    TICK("0 1"),
    REPEAT("10 {"),
    GATE("ISWAP 0 1"),
    SP("X0*Z1"),
    POSITION("3 at 1 0.5"),
    SHIFT("0 0 1"),
    FOREIGN_NOISE("3: 0.01");

    private static final List<StepKeyword> ALL = List.of(values());

    final String example;

    StepKeyword(String rest) {
        this.example = name() + " " + rest;
    }

    static @Nullable StepKeyword find(Piece word) {
        for (StepKeyword keyword : ALL) {
            if (word.is(keyword.name())) return keyword;
        }
        return null;
    }

    boolean isResetOrMeasurement() {
        return this == M || this == MP || this == MR || this == R;
    }
}
