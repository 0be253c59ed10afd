package dev.lpc.codes.distance;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.kernel.Kernel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The Paulis of one type over one prime-power factor Z_q of Z_d, as a linear code. A word is a Pauli that commutes with
 * every check, and it is logical if it does not commute with some test.
 *
 * <p>A row holds a Pauli's form with each check, then with each test, and then its exponents: the variables.
 *
 * <p>The prime alone would not do. With the stabilizer Z ⊗ L² at d = 4, for a logical L, the lone Z is logical although
 * it is a stabilizer modulo 2.
 */
final class Sector {
    /** Which exponents a Pauli may have. */
    enum Type {
        X,
        Z,
        ANY
    }

    final Kernel kernel;
    final int modulus;
    final int qudits;
    /** The variables of one qudit. */
    final int width;

    final int checks;
    final int firstVariable;
    /** The row of each variable by itself. */
    final long[][] columns;
    /** Rows that span the words. */
    final List<long[]> words = new ArrayList<>();

    private final Type type;

    Sector(int modulus, int qudits, Type type, List<Pauli> checks, List<Pauli> tests) {
        this.kernel = Kernel.of(modulus);
        this.modulus = modulus;
        this.qudits = qudits;
        this.type = type;
        this.width = type == Type.ANY ? 2 : 1;
        this.checks = checks.size();
        this.firstVariable = checks.size() + tests.size();
        this.columns = new long[qudits * width][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = kernel.unitRow(firstVariable + columns.length, firstVariable + j);
        }
        for (int lane = 0; lane < firstVariable; lane++) {
            enter(lane, lane < this.checks ? checks.get(lane) : tests.get(lane - this.checks));
        }
        for (long[] column : columns) words.add(column.clone());
        for (int check = 0; check < this.checks; check++) impose(check);
    }

    /** The prime powers whose product is d. */
    static List<Integer> moduli(Dimension dimension) {
        List<Integer> moduli = new ArrayList<>();
        int rest = dimension.value();
        for (int prime = 2; prime * prime <= rest; prime++) {
            int power = 1;
            for (; rest % prime == 0; rest /= prime) power *= prime;
            if (power > 1) moduli.add(power);
        }
        if (rest > 1) moduli.add(rest);
        return moduli;
    }

    private void enter(int lane, Pauli pauli) {
        for (int q = pauli.nextSupport(0); q >= 0; q = pauli.nextSupport(q + 1)) {
            if (type != Type.Z) kernel.set(columns[q * width], lane, Math.floorMod(-pauli.z(q), modulus));
            if (type != Type.X) kernel.set(columns[q * width + width - 1], lane, pauli.x(q) % modulus);
        }
    }

    /** Keeps the words that commute with a check. Over Z_q, the entry with the fewest factors p divides the others. */
    private void impose(int check) {
        int chosen = -1;
        int least = modulus;
        for (int i = 0; i < words.size() && least > 1; i++) {
            int divisor = divisor(kernel.get(words.get(i), check));
            if (divisor < least) {
                least = divisor;
                chosen = i;
            }
        }
        if (chosen < 0) return;
        long[] pivot = words.remove(chosen);
        normalize(pivot, check);
        for (long[] word : words) clear(word, pivot, check);
        if (least > 1) {
            kernel.scale(pivot, modulus / least);
            if (!kernel.isZero(pivot)) words.add(pivot);
        }
    }

    /** The greatest common divisor of a value and q. */
    int divisor(int value) {
        int a = modulus;
        int b = value;
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    /** Scales a row by a unit, so that its non-zero entry in a lane divides q. */
    void normalize(long[] row, int lane) {
        int value = kernel.get(row, lane);
        int unit = value / divisor(value);
        if (unit != 1) kernel.scale(row, kernel.invert(unit));
    }

    /** Makes a row zero in a lane where the pivot's entry divides its own. */
    void clear(long[] row, long[] pivot, int lane) {
        int value = kernel.get(row, lane);
        if (value != 0) kernel.addMultiple(row, pivot, kernel.negate(value / kernel.get(pivot, lane)));
    }

    boolean isLogical(long[] word) {
        int lane = kernel.nextNonZero(word, checks);
        return lane >= 0 && lane < firstVariable;
    }

    int weight(long[] row) {
        int weight = 0;
        int last = -1;
        for (int k = kernel.nextNonZero(row, firstVariable); k >= 0; k = kernel.nextNonZero(row, k + 1)) {
            int qudit = (k - firstVariable) / width;
            if (qudit != last) weight++;
            last = qudit;
        }
        return weight;
    }

    /** The lanes from {@code from} up to {@code to} where a row is not zero, counted from {@code from}. */
    BitSet support(long[] row, int from, int to) {
        BitSet support = new BitSet();
        for (int k = kernel.nextNonZero(row, from); k >= 0 && k < to; k = kernel.nextNonZero(row, k + 1)) {
            support.set(k - from);
        }
        return support;
    }

    /** The length of a row's array, which is the cost of adding two. */
    int rowLength() {
        return kernel.words(firstVariable + columns.length);
    }

    long[] newRow() {
        return new long[rowLength()];
    }

    /** The Pauli over Z_d that is a unit multiple of the row in this factor, and trivial in the others. */
    Pauli toPauli(long[] row, Dimension dimension) {
        int lift = dimension.value() / modulus;
        Pauli.Builder pauli = Pauli.builder(dimension, qudits);
        for (int q = 0; q < qudits; q++) {
            int x = type == Type.Z ? 0 : kernel.get(row, firstVariable + q * width);
            int z = type == Type.X ? 0 : kernel.get(row, firstVariable + q * width + width - 1);
            pauli.set(q, x * lift, z * lift);
        }
        return pauli.build();
    }
}
