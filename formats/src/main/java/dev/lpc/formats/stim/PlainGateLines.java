package dev.lpc.formats.stim;

import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.text.Line;
import java.util.Arrays;

/**
 * Reads the commonest kind of line: a basic gate and its qubits, with one space before each. A large file is over before
 * the JIT has compiled the general reader, and this little code is fast much sooner.
 */
final class PlainGateLines {
    private final Recorder out;
    private int[] qubits = new int[2];

    PlainGateLines(Recorder out) {
        this.out = out;
    }

    /** Records nothing and returns false for any other line, which includes every line with a mistake. */
    boolean read(Line line) {
        String text = line.text();
        int nameEnd = text.indexOf(' ');
        int count = nameEnd < 0 ? 0 : readQubits(text, nameEnd);
        Instruction instruction = count == 0 ? null : Instruction.spelled(text.substring(0, nameEnd));
        if (instruction == null || !instruction.isOneOfOurGates()) return false;
        boolean isOnPairs = instruction.isOnPairs();
        if (isOnPairs && !areDistinctPairs(count)) return false;
        out.at(() -> line.piece(0, nameEnd).span());
        Operation gate = instruction.gate().circuit.gates().get(0);
        for (int i = 0; i < count; i += isOnPairs ? 2 : 1) {
            out.gate(new Operation(gate.gate(), gate.power(), qubits[i], isOnPairs ? qubits[i + 1] : Operation.NONE));
        }
        return true;
    }

    /** How many qubits follow the space at an offset, or 0 if anything else does. */
    private int readQubits(String text, int space) {
        int count = 0;
        int qubit = -1;
        for (int i = space + 1; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            if (c >= '0' && c <= '9') {
                qubit = 10 * Math.max(qubit, 0) + c - '0';
                if (qubit >= ReadOptions.MAX_QUBITS) return 0;
            } else if (c == ' ' && qubit >= 0) {
                if (count == qubits.length) qubits = Arrays.copyOf(qubits, 2 * count);
                qubits[count++] = qubit;
                qubit = -1;
            } else {
                return 0;
            }
        }
        return count;
    }

    private boolean areDistinctPairs(int count) {
        for (int i = 0; i < count; i += 2) {
            if (i + 1 == count || qubits[i] == qubits[i + 1]) return false;
        }
        return true;
    }
}
