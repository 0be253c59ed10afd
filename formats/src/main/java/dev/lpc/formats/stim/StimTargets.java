package dev.lpc.formats.stim;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.QuditAxes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Says what targets mean. It widens the register for each qubit, and makes a qubit's Paulis only once. */
final class StimTargets {
    private final Recorder out;
    private @Nullable SparsePauli[] paulis = new SparsePauli[0];

    StimTargets(Recorder out) {
        this.out = out;
    }

    /** The qubit that a target, or the part of one after its {@code !} or Pauli letter, names. */
    int qubit(Piece target) {
        int qubit = target.natural();
        if (qubit >= ReadOptions.MAX_QUBITS) throw ReadOptions.tooWide(Dimension.QUBIT, target.span());
        if (qubit < 0) {
            throw target.expected(
                    "a qubit number",
                    isBit(target)
                            ? "Only `CX`, `CY`, `CZ`, `XCZ` and `YCZ` take a bit, in place of the qubit that controls in the Z basis."
                            : "Qubits count from 0, and only blanks separate them, as in `CX 0 1`.");
        }
        out.widen(qubit + 1L);
        return qubit;
    }

    /** The second qubit of a pair. */
    int other(Piece name, int first, Piece second) {
        int qubit = qubit(second);
        if (qubit != first) return qubit;
        throw second.refusal(
                Kind.RANGE, name.quoted() + " has qubit " + first + " twice", "Give it two different qubits.");
    }

    /** X, Y or Z on a qubit. */
    SparsePauli pauli(char letter, int qubit) {
        int index = 3 * qubit + letter - 'X';
        if (index >= paulis.length) paulis = Arrays.copyOf(paulis, 2 * index + 1);
        SparsePauli pauli = paulis[index];
        if (pauli == null) {
            pauli = SparsePauli.single(Dimension.QUBIT, qubit, letter == 'Z' ? 0 : 1, letter == 'X' ? 0 : 1);
            paulis[index] = pauli;
        }
        return pauli;
    }

    /** A qubit in the basis of X, Y or Z. */
    QuditAxes axes(char basis, int qubit) {
        return new QuditAxes(pauli(basis == 'Z' ? 'X' : 'Z', qubit), pauli(basis, qubit));
    }

    static boolean isInverted(Piece target) {
        return target.line().text().startsWith("!", target.start());
    }

    static Piece uninverted(Piece target) {
        return isInverted(target) ? target.line().piece(target.start() + 1, target.end()) : target;
    }

    static boolean isBit(Piece target) {
        return isRecord(target) || startsWith(target, "sweep[");
    }

    static boolean isRecord(Piece target) {
        return startsWith(target, "rec[");
    }

    private static boolean startsWith(Piece target, String prefix) {
        return target.line().text().regionMatches(true, target.start(), prefix, 0, prefix.length());
    }

    /** The negative index in {@code rec[-k]}, of an outcome that exists. */
    int outcome(Piece target) {
        int back = index(target, "rec[-");
        if (back <= 0) {
            throw target.expected("an outcome", "The latest is `rec[-1]`, and the one before it `rec[-2]`.");
        }
        if (back > out.outcomes()) out.requireOutcome(-back, target::span);
        return -back;
    }

    static int sweepBit(Piece target) {
        int bit = index(target, "sweep[");
        if (bit < 0) throw target.expected("a sweep bit", "The first is `sweep[0]`.");
        return bit;
    }

    /** The number between a prefix and {@code ]}, or -1. */
    private static int index(Piece target, String prefix) {
        if (!startsWith(target, prefix) || target.line().text().charAt(target.end() - 1) != ']') return -1;
        Piece number = target.line().piece(target.start() + prefix.length(), target.end() - 1);
        if (number.natural() <= StimArguments.MAX_INDEX) return number.natural();
        throw number.refusal(Kind.RANGE, number.quoted() + " is too large", "Stim's targets stay below 2^24.");
    }
}
