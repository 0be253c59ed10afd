package dev.lpc.synthesis.finish;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.synthesis.symplectic.Plane;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A tree of gates that turns a Pauli into powers of Z on few qudits, and keeps its phase. */
public final class PauliGathering {
    private final Plane plane;
    private final Circuit.Builder gates;

    /** What the gates so far have made of the Pauli on one qudit. */
    record PowerOfZ(int qudit, int power) {}

    /** Gates that turn a Pauli into exactly Z on one qudit. */
    public record Gathered(Circuit gates, int qudit) {}

    PauliGathering(Dimension dimension, Circuit.Builder gates) {
        this.plane = new Plane(dimension);
        this.gates = gates;
    }

    /** Empty if the Pauli has fewer than d eigenvalues. */
    public static Optional<Gathered> intoZ(SparsePauli pauli) {
        if (pauli.factors().isEmpty()) return Optional.empty();
        Dimension dimension = pauli.dimension();
        Circuit.Builder gates = Circuit.builder(dimension, pauli.minQudits());
        PowerOfZ root = new PauliGathering(dimension, gates).gather(pauli, 1).get(0);
        if (!dimension.isUnit(root.power)) return Optional.empty();
        int qudit = root.qudit;
        if (root.power != 1 && root.power == dimension.value() - 1) {
            gates.add(Gate.F, 2, qudit);
        } else if (root.power != 1) {
            // (0, a) becomes (-a, -1), (1, 0) and (0, 1). An inverse modulo the order of S adds no sign.
            long inverse = BigInteger.valueOf(root.power)
                    .modInverse(BigInteger.valueOf(dimension.phaseOrder()))
                    .longValue();
            gates.add(Gate.F, 1, qudit).add(Gate.S, inverse, qudit);
            gates.add(Gate.F, 1, qudit).add(Gate.S, root.power, qudit).add(Gate.F, 1, qudit);
        }
        return Optional.of(new Gathered(gates.add(Gate.X, pauli.phase(), qudit).build(), qudit));
    }

    /** Adds gates until the Pauli is on at most this many qudits. */
    List<PowerOfZ> gather(SparsePauli pauli, int qudits) {
        Deque<PowerOfZ> left = new ArrayDeque<>();
        for (SparsePauli.OnQudit factor : pauli.factors()) {
            left.addLast(turn(factor.qudit(), factor.x(), factor.z()));
        }
        while (left.size() > qudits) {
            PowerOfZ first = left.removeFirst();
            PowerOfZ second = left.removeFirst();
            // A plain Z is the best last root, since it needs no more gates.
            boolean keepsFirst = qudits == 1 && first.power == 1 && second.power != 1;
            left.addLast(keepsFirst ? merge(second, first) : merge(first, second));
        }
        return List.copyOf(left);
    }

    /** Euclid's algorithm on one qudit: S^k adds k x to z, and F sends (x, z) to (-z, x). Neither adds a phase. */
    private PowerOfZ turn(int qudit, int x, int z) {
        if (x == 0) {
            return new PowerOfZ(qudit, plane.reduce(z));
        }
        gates.add(Gate.S, -(z / x), qudit).add(Gate.F, 1, qudit);
        return turn(qudit, -(z % x), x);
    }

    /** SUM^k takes k times the target's power from the control's. One gate is enough unless d has two prime factors. */
    private PowerOfZ merge(PowerOfZ control, PowerOfZ target) {
        OptionalInt exact = plane.solve(target.power, control.power);
        if (exact.isPresent()) {
            gates.add(Gate.SUM, exact.getAsInt(), control.qudit, target.qudit);
            return target;
        }
        if (plane.solve(control.power, target.power).isPresent()) {
            return merge(target, control);
        }
        gates.add(Gate.SUM, control.power / target.power, control.qudit, target.qudit);
        return merge(target, new PowerOfZ(control.qudit, control.power % target.power));
    }
}
