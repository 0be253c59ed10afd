package dev.lpc.synthesis.exact;

import java.util.Arrays;

/**
 * Gives one key to all the matrices that differ by one-qubit gates before, one-qubit gates after, and a renaming of
 * the qubits. They have the same optimum, and there are only 2,363 such classes on four qubits. Not thread-safe.
 *
 * <p>A column has a two-bit <em>code</em> for each input, and a one-qubit gate before permutes the codes 1, 2 and 3.
 * The key is the least hash of the planes over all relabellings of codes and qubits. To try few of them, codes and
 * qubits first get colours that no relabelling changes, and only the orders that sort the colours are tried.
 */
final class Symmetry {
    private static final int ROUNDS = 3;

    /** The six permutations of the codes, as the new code of each in two bits. */
    private static final int[] RELABELLINGS = {
        0b11_10_01_00, 0b10_11_01_00, 0b11_01_10_00, 0b01_11_10_00, 0b10_01_11_00, 0b01_10_11_00
    };

    private final int n;
    private final int[] columns;

    /** The colour of code c of input i is at 4i + c. */
    private final int[] codeColours;

    private final int[] sums;
    private final int[] qubitColours;
    private final int[] sortedColours;

    /** For each input, a bit for each of the relabellings that is worth trying. */
    private final int[] allowed;

    private final int[] order;

    /** Row p holds the columns with the first p inputs of the order in place. */
    private final int[][] partial;

    Symmetry(int qubits) {
        n = qubits;
        columns = new int[2 * n];
        codeColours = new int[4 * n];
        sums = new int[4 * n];
        qubitColours = new int[n];
        sortedColours = new int[n];
        allowed = new int[n];
        order = new int[n];
        partial = new int[n + 1][2 * n];
    }

    long key(SmallMatrix matrix) {
        for (int i = 0; i < columns.length; i++) {
            columns[i] = matrix.column(i);
        }
        for (int i = 0; i < codeColours.length; i++) {
            codeColours[i] = i % 4 == 0 ? 0 : 1;
        }
        for (int round = 0; round < ROUNDS; round++) {
            refine();
        }
        for (int input = 0; input < n; input++) {
            allowed[input] = inOrder(input, 1, 2) & inOrder(input, 1, 3) & inOrder(input, 2, 3);
        }
        System.arraycopy(qubitColours, 0, sortedColours, 0, n);
        Arrays.sort(sortedColours);
        return least(0, 0);
    }

    /** Colours each vector of each plane by its codes, and then each code by the vectors that have it. */
    private void refine() {
        Arrays.fill(sums, 0);
        for (int qubit = 0; qubit < n; qubit++) {
            int x = columns[2 * qubit];
            int z = columns[2 * qubit + 1];
            int ofX = colour(x, qubit);
            int ofZ = colour(z, qubit);
            int ofY = colour(x ^ z, qubit);
            int plane = mix(ofX + ofZ + ofY);
            qubitColours[qubit] = plane;
            spread(x, qubit, mix(ofX + plane));
            spread(z, qubit, mix(ofZ + plane));
            spread(x ^ z, qubit, mix(ofY + plane));
        }
        for (int input = 0; input < n; input++) {
            int at = 4 * input;
            int whole = qubitColours[input] + sums[at] + mix(sums[at + 1]) + mix(sums[at + 2]) + mix(sums[at + 3]);
            qubitColours[input] = whole;
            for (int code = 0; code < 4; code++) {
                codeColours[at + code] = mix(whole + sums[at + code] + codeColours[at + code]);
            }
        }
    }

    private int colour(int vector, int home) {
        int colour = 100 * codeColours[4 * home + code(vector, home)];
        for (int input = 0; input < n; input++) {
            colour += codeColours[4 * input + code(vector, input)];
        }
        return mix(colour);
    }

    private void spread(int vector, int home, int colour) {
        sums[4 * home + code(vector, home)] += 100 * colour;
        for (int input = 0; input < n; input++) {
            sums[4 * input + code(vector, input)] += colour;
        }
    }

    /** The relabellings that put two codes of an input in an order worth trying, as bits. */
    private int inOrder(int input, int first, int second) {
        int comparison = Integer.compare(codeColours[4 * input + first], codeColours[4 * input + second]);
        if (comparison == 0 && !staysOnOneQubit(input, first ^ second)) {
            return (1 << RELABELLINGS.length) - 1;
        }
        int chosen = 0;
        for (int r = 0; r < RELABELLINGS.length; r++) {
            if ((code(RELABELLINGS[r], first) < code(RELABELLINGS[r], second)) == (comparison <= 0)) {
                chosen |= 1 << r;
            }
        }
        return chosen;
    }

    /** Whether only one plane has other codes than 0 and this one. If so, exchanging the other two changes no plane. */
    private boolean staysOnOneQubit(int input, int code) {
        int planes = 0;
        for (int i = 0; i < columns.length; i += 2) {
            int codes = (1 << code(columns[i], input)) | (1 << code(columns[i + 1], input));
            if ((codes & ~(1 | (1 << code))) != 0) {
                planes++;
            }
        }
        return planes == 1;
    }

    private long least(int position, int placed) {
        if (position == n) {
            return hash(partial[n]);
        }
        long least = Long.MAX_VALUE;
        for (int qubit = 0; qubit < n; qubit++) {
            if ((placed & (1 << qubit)) == 0 && qubitColours[qubit] == sortedColours[position]) {
                order[position] = qubit;
                for (int left = allowed[qubit]; left != 0; left &= left - 1) {
                    place(qubit, position, RELABELLINGS[Integer.numberOfTrailingZeros(left)]);
                    least = Math.min(least, least(position + 1, placed | (1 << qubit)));
                }
            }
        }
        return least;
    }

    private void place(int input, int position, int relabelling) {
        int[] before = partial[position];
        int[] after = partial[position + 1];
        for (int i = 0; i < columns.length; i++) {
            after[i] = (before[i] << 2) | code(relabelling, code(columns[i], input));
        }
    }

    private long hash(int[] relabelled) {
        long hash = 0;
        for (int qubit : order) {
            hash += SmallMatrix.plane(relabelled[2 * qubit], relabelled[2 * qubit + 1], 2 * n);
            hash *= 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    private static int code(int vector, int input) {
        return (vector >> (2 * input)) & 3;
    }

    private static int mix(int value) {
        int mixed = (value + 1) * 0x9E3779B1;
        return mixed ^ (mixed >>> 15);
    }
}
