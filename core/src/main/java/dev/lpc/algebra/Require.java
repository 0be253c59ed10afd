package dev.lpc.algebra;

/** The argument checks that the public types share. */
final class Require {
    /** Keeps the number of lanes in a row, and the sum of two such numbers, inside an int. */
    static final int MAX_QUDITS = 1 << 28;

    private Require() {}

    static int width(int qudits) {
        if (qudits < 0 || qudits > MAX_QUDITS) {
            throw new IllegalArgumentException(
                    "the number of qudits must be from 0 to " + MAX_QUDITS + ", not " + qudits);
        }
        return qudits;
    }

    static void room(int inputs, int outputs) {
        if (width(inputs) > width(outputs)) {
            throw new IllegalArgumentException("no Clifford maps " + inputs + " qudits into " + outputs);
        }
    }

    static void dimension(Dimension expected, Dimension found) {
        if (!expected.equals(found)) {
            throw new IllegalArgumentException("expected dimension " + expected + ", found " + found);
        }
    }

    static void qudits(int expected, int found) {
        if (expected != found) {
            throw new IllegalArgumentException("expected a width of " + expected + ", found " + found);
        }
    }

    static void shape(Dimension dimension, int qudits, Pauli pauli) {
        dimension(dimension, pauli.dimension());
        qudits(qudits, pauli.qudits());
    }
}
