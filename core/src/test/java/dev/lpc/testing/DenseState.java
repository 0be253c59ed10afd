package dev.lpc.testing;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/** An immutable vector of amplitudes, for the dense oracle. Qudit 0 is the most significant digit of an index. */
final class DenseState {
    private static final Map<List<Object>, Matrix> GATES = new ConcurrentHashMap<>();

    private final int d;
    private final double[] re;
    private final double[] im;

    private DenseState(int d, int size) {
        this.d = d;
        this.re = new double[size];
        this.im = new double[size];
    }

    static DenseState zero(int d, int qudits) {
        DenseState state = new DenseState(d, (int) Math.round(Math.pow(d, qudits)));
        state.re[0] = 1;
        return state;
    }

    /** A unit vector with no structure. */
    static DenseState generic(int d, int qudits, long seed) {
        DenseState state = zero(d, qudits);
        Random random = new Random(seed);
        Arrays.setAll(state.re, i -> random.nextGaussian());
        Arrays.setAll(state.im, i -> random.nextGaussian());
        return state.normalized();
    }

    DenseState after(Operation gate) {
        return after(gate.gate().name(), gate.power(), Circuits.targets(gate));
    }

    /** Applies ζ^r ⊗ τ^(xz) X^x Z^z. */
    DenseState after(SparsePauli pauli) {
        Dense dense = new Dense(pauli.dimension(), 1);
        DenseState state = this;
        double turns = pauli.phase() * dense.zeta();
        for (SparsePauli.OnQudit factor : pauli.factors()) {
            state = state.after("Z", factor.z(), factor.qudit()).after("X", factor.x(), factor.qudit());
            turns += factor.x() * factor.z() * dense.tau();
        }
        return new DenseState(d, re.length).plus(state, 1, turns);
    }

    DenseState afterPower(SparsePauli pauli, long power) {
        DenseState state = this;
        for (int i = 0; i < Math.floorMod(power, d); i++) state = state.after(pauli);
        return state;
    }

    private DenseState after(String gate, int power, int... targets) {
        if (power == 0) return this;
        Matrix matrix = GATES.computeIfAbsent(
                List.of(d, gate, power),
                key -> new Dense(Dimension.of(d), 1).gate(gate).power(power));
        int[] offsets = new int[matrix.size()];
        int[] strides = Arrays.stream(targets)
                .map(qudit -> re.length / (int) Math.round(Math.pow(d, qudit + 1)))
                .toArray();
        Arrays.setAll(offsets, j -> targets.length == 1 ? j * strides[0] : j / d * strides[0] + j % d * strides[1]);
        DenseState result = new DenseState(d, re.length);
        for (int index = 0; index < re.length; index++) {
            int column = 0;
            for (int stride : strides) column = column * d + index / stride % d;
            for (int row = 0; row < offsets.length; row++) {
                int target = index - offsets[column] + offsets[row];
                result.re[target] += matrix.re(row, column) * re[index] - matrix.im(row, column) * im[index];
                result.im[target] += matrix.re(row, column) * im[index] + matrix.im(row, column) * re[index];
            }
        }
        return result;
    }

    /** The part in each eigenspace of a Pauli. The projector for ζ^k is the mean of (ζ^-k P)^j. */
    DenseState[] parts(SparsePauli pauli) {
        DenseState[] parts = new DenseState[d];
        Arrays.fill(parts, new DenseState(d, re.length));
        DenseState power = this;
        for (int j = 0; j < d; j++) {
            for (int k = 0; k < d; k++) parts[k] = parts[k].plus(power, 1.0 / d, -(double) j * k / d);
            power = power.after(pauli);
        }
        return parts;
    }

    /** Adds another vector, times a magnitude and exp(2πi · turns). */
    private DenseState plus(DenseState other, double magnitude, double turns) {
        double a = magnitude * Math.cos(2 * Math.PI * turns);
        double b = magnitude * Math.sin(2 * Math.PI * turns);
        DenseState sum = new DenseState(d, re.length);
        Arrays.setAll(sum.re, i -> re[i] + a * other.re[i] - b * other.im[i]);
        Arrays.setAll(sum.im, i -> im[i] + a * other.im[i] + b * other.re[i]);
        return sum;
    }

    /** The squared length. */
    double weight() {
        return Math.sqrt(overlap(this));
    }

    /** The squared magnitude of the inner product. */
    double overlap(DenseState other) {
        double a = 0;
        double b = 0;
        for (int i = 0; i < re.length; i++) {
            a += re[i] * other.re[i] + im[i] * other.im[i];
            b += re[i] * other.im[i] - im[i] * other.re[i];
        }
        return a * a + b * b;
    }

    DenseState normalized() {
        return new DenseState(d, re.length).plus(this, 1 / Math.sqrt(weight()), 0);
    }
}
