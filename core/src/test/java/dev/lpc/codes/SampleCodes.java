package dev.lpc.codes;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import java.util.random.RandomGenerator;

/** Codes for tests. */
public final class SampleCodes {
    public static final String STEANE = "XXXXIII, XXIIXXI, XIXIXIX, ZZZZIII, ZZIIZZI, ZIZIZIZ";
    public static final String FIVE = "X Z Z^-1 X^-1 I, I X Z Z^-1 X^-1, X^-1 I X Z Z^-1, Z^-1 X^-1 I X Z";

    private SampleCodes() {}

    /** Generators with a comma and a blank between them, and then the first logical rows. */
    public static StabilizerCode parse(int d, String generators, String... logicals) {
        Dimension dimension = Dimension.of(d);
        String[] texts = generators.split(", ", -1);
        StabilizerCode.Builder code = StabilizerCode.builder(
                dimension, Pauli.parse(dimension, texts[0]).qudits());
        for (String text : texts) {
            code.generator(Pauli.parse(dimension, text));
        }
        for (int row = 0; row < logicals.length; row++) {
            code.logical(row, Pauli.parse(dimension, logicals[row]));
        }
        return code.build();
    }

    /** The code of an encoder whose first {@code k} inputs are the data. */
    public static StabilizerCode of(Clifford encoder, int k) {
        StabilizerCode.Builder code = StabilizerCode.builder(encoder.dimension(), encoder.outputs());
        for (int row = 0; row < 2 * encoder.inputs(); row++) {
            if (row < 2 * k) {
                code.logical(row, encoder.image(row));
            } else if (row % 2 == 1) {
                code.generator(encoder.image(row));
            }
        }
        return code.build();
    }

    public static StabilizerCode random(int d, int n, int k, RandomGenerator random) {
        return of(Clifford.random(Dimension.of(d), n, random), k);
    }

    /** The rotated surface code on {@code size}² qubits. */
    public static StabilizerCode surface(int size) {
        StabilizerCode.Builder code = StabilizerCode.builder(Dimension.QUBIT, size * size);
        for (int row = -1; row < size; row++) {
            for (int column = -1; column < size; column++) {
                int x = (row + column) & 1;
                int across = x == 1 ? column : row;
                Pauli.Builder face = Pauli.builder(Dimension.QUBIT, size * size);
                for (int r = Math.max(row, 0); r < Math.min(row + 2, size); r++) {
                    for (int c = Math.max(column, 0); c < Math.min(column + 2, size); c++) {
                        face.set(r * size + c, x, 1 - x);
                    }
                }
                if (across >= 0 && across < size - 1) {
                    code.generator(face.build());
                }
            }
        }
        return code.build();
    }
}
