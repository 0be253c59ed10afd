package dev.lpc.synthesis.insertion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

import static dev.lpc.synthesis.insertion.Vectors.X;
import static dev.lpc.synthesis.insertion.Vectors.Y;

/**
 * How one qubit comes off a Clifford. The Clifford is one on the other qubits, then two Paulis on those that this qubit
 * controls in turn, each through a letter of its own, and last the repair.
 *
 * @param others the qubits that are left, as bits
 * @param repair a gate that is needed only where no input reaches its own qubit
 */
record Peel(int qubit, long others, int firstLetter, long first, int secondLetter, long second, List<Link> repair) {
    /** Takes qubits off the rows until so many are left, and lists them from the last to come off to the first. */
    static List<Peel> downTo(int keep, long[] rows, long qubits, boolean css, SplittableRandom random, double noise) {
        List<Peel> peels = new ArrayList<>();
        for (long left = qubits; Long.bitCount(left) > keep; ) {
            Peel peel = sparsest(rows, left, repair(rows, left), css, random, noise);
            peel.removeFrom(rows);
            left = peel.others;
            peels.add(peel);
        }
        Collections.reverse(peels);
        return peels;
    }

    /** The choice that leaves the fewest letters, give or take the noise. */
    private static Peel sparsest(long[] rows, long left, List<Link> repair, boolean css, SplittableRandom random, double noise) {
        Peel best = null;
        double least = Double.MAX_VALUE;
        for (long bits = left; bits != 0; bits &= bits - 1) {
            int qubit = Long.numberOfTrailingZeros(bits);
            for (int input = X; input <= Y; input++) {
                for (int control = X; control <= Y; control++) {
                    long image = Vectors.image(rows, qubit, input);
                    if (!Vectors.anticommute(image, Vectors.on(qubit, control)) || (css && (input == Y || control == Y))) continue;
                    Peel peel = of(rows, left, qubit, input, control, repair);
                    double cost = peel.lettersLeftIn(rows) + noise * Long.bitCount(left) * random.nextDouble();
                    if (cost < least) {
                        least = cost;
                        best = peel;
                    }
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The second Pauli is what one image has on the other qubits, and the first is what that leaves of the other. */
    private static Peel of(long[] rows, long left, int qubit, int input, int control, List<Link> repair) {
        long image = Vectors.image(rows, qubit, input);
        long second = Vectors.without(image, qubit);
        long[] other = {Vectors.image(rows, qubit, Vectors.partner(input))};
        Vectors.control(other, Vectors.on(qubit, control), second);
        long first = Vectors.without(other[0], qubit);
        return new Peel(qubit, left & ~(1L << qubit), Vectors.letter(image, qubit), first, control, second, repair);
    }

    private void removeFrom(long[] rows) {
        Vectors.control(rows, Vectors.on(qubit, secondLetter), second);
        Vectors.control(rows, Vectors.on(qubit, firstLetter), first);
    }

    private int lettersLeftIn(long[] rows) {
        long[] rest = rows.clone();
        removeFrom(rest);
        int letters = 0;
        for (long row : rest) letters += Vectors.weight(row);
        return letters;
    }

    /** If no input reaches its own qubit, applies a gate after which one does. */
    private static List<Link> repair(long[] rows, long left) {
        for (long bits = left; bits != 0; bits &= bits - 1) {
            int qubit = Long.numberOfTrailingZeros(bits);
            if (Vectors.letter(rows[2 * qubit] | rows[2 * qubit + 1], qubit) != 0) return List.of();
        }
        int home = Long.numberOfTrailingZeros(left);
        int away = Long.numberOfTrailingZeros(rows[2 * home]) / 2;
        int letter = Vectors.letter(rows[2 * home], away);
        Vectors.control(rows, Vectors.on(home, letter), Vectors.on(away, Vectors.partner(letter)));
        return List.of(new Link(home, letter, away, Vectors.partner(letter)));
    }
}
