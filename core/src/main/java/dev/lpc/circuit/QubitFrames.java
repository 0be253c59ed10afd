package dev.lpc.circuit;

import java.util.Arrays;

/**
 * Takes the one-qubit gates and swaps out of a qubit circuit, by moving them to its end.
 *
 * <p>Each qubit has a frame: the one-qubit Clifford L that is still owed, held as the Paulis L† X L and L† Z L. Moving
 * L past SUM or CZ leaves a controlled gate between two other axes. Nothing here branches on the kind of gate but for
 * SWAP, since in an irregular circuit a wrong guess costs more than the gate.
 */
final class QubitFrames {
    /** A qubit has a column for each of the axes X, Y and Z, then X and Y again so that the next two always follow. */
    static final int COLUMNS = 5;

    // A Pauli is three bits: its axis, then a sign. A frame is the qubit's first column, then Z's Pauli, then X's.
    private static final int PAULI_BITS = 3;
    private static final int PAULI = (1 << PAULI_BITS) - 1;
    private static final int STATE_BITS = 2 * PAULI_BITS;
    private static final int STATE = (1 << STATE_BITS) - 1;
    private static final int MINUS = 1;
    private static final int IDENTITY = state(0, 2 << 1);
    private static final int POWERS = 4;
    private static final byte CZ = OperationList.code(Gate.CZ);
    private static final byte SWAP = OperationList.code(Gate.SWAP);
    private static final byte[] CHANGES = changes();

    /** Qubit q has entry q + 1, so that a one-qubit gate has a second frame to scribble on. */
    private final int[] frames;

    QubitFrames(int qubits) {
        frames = new int[qubits + 1];
        Arrays.setAll(frames, entry -> ((COLUMNS * (entry - 1)) << STATE_BITS) | IDENTITY);
    }

    /** Takes in a page of operations, and writes two columns for each controlled gate. Returns how many it wrote. */
    int absorb(byte[] codes, int[] operands, int count, int[] controlled) {
        int written = 0;
        for (int slot = 0; slot < count; slot++) {
            int code = codes[slot];
            int power = operands[OperationList.INTS * slot];
            int a = operands[OperationList.INTS * slot + 1] + 1;
            int b = operands[OperationList.INTS * slot + 2] + 1;
            int first = frames[a];
            int second = frames[b];
            if (code == SWAP) {
                frames[a] = second;
                frames[b] = first;
                continue;
            }
            int isControlled = -b >>> 31;
            int targetShift = (((code ^ CZ) - 1) >> 31) & PAULI_BITS;
            int control = (first >> PAULI_BITS) & PAULI;
            int target = (second >> targetShift) & PAULI;
            controlled[written] = column(first, control);
            controlled[written + 1] = column(second, target);
            written += 2 * isControlled;
            // Controlling on -P is controlling on P and then applying the other side's Pauli.
            int change = CHANGES[(code * POWERS + power) << STATE_BITS | (first & STATE)];
            frames[a] = first ^ change ^ (target & isControlled);
            frames[b] = second ^ ((control & MINUS) << (PAULI_BITS - targetShift));
        }
        return written;
    }

    /** The column of the axis that the qubit's frame turns into X. */
    int columnOfX(int qubit) {
        return column(frames[qubit + 1], frames[qubit + 1] & PAULI);
    }

    /** The column of the axis that the qubit's frame turns into Z. */
    int columnOfZ(int qubit) {
        return column(frames[qubit + 1], (frames[qubit + 1] >> PAULI_BITS) & PAULI);
    }

    /** Which of 64 Paulis, with these bits after the qubit's frame, the frame has negated. */
    long negated(int qubit, long xs, long zs) {
        int x = frames[qubit + 1] & PAULI;
        int z = (frames[qubit + 1] >> PAULI_BITS) & PAULI;
        return (xs & ~zs & -(x & MINUS)) | (zs & ~xs & -(z & MINUS)) | (xs & zs & -(y(x, z) & MINUS));
    }

    private static int column(int frame, int pauli) {
        return (frame >> STATE_BITS) + (pauli >> 1);
    }

    /** The bits of a state that each power of each gate flips. */
    private static byte[] changes() {
        byte[] changes = new byte[(Gate.values().length * POWERS) << STATE_BITS];
        for (Gate gate : Gate.values()) {
            for (int before = 0; before <= STATE; before++) {
                int state = before;
                for (int power = 1; power < POWERS; power++) {
                    state = after(gate, state & PAULI, state >> PAULI_BITS);
                    changes[(OperationList.code(gate) * POWERS + power) << STATE_BITS | before] =
                            (byte) (state ^ before);
                }
            }
        }
        return changes;
    }

    private static int after(Gate gate, int x, int z) {
        return switch (gate) {
            case X -> state(x, z ^ MINUS);
            case Z -> state(x ^ MINUS, z);
            case F -> state(z, x);
            case S -> state(y(x, z) ^ MINUS, z);
            case SUM, CZ, SWAP -> state(x, z);
        };
    }

    /** The Pauli i·x·z, for two on different axes. */
    private static int y(int x, int z) {
        int axis = Math.floorMod(-(x >> 1) - (z >> 1), 3);
        int reversed = axis == ((x >> 1) + 1) % 3 ? 0 : MINUS;
        return (axis << 1) | ((x ^ z ^ reversed) & MINUS);
    }

    private static int state(int x, int z) {
        return (z << PAULI_BITS) | x;
    }
}
