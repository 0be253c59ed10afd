package dev.lpc.formats.picture.layout;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.kernel.Integers;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.formats.picture.layout.WireMark.Shape;
import dev.lpc.formats.spi.Powers;
import dev.lpc.formats.spi.QubitGate;
import dev.lpc.process.NamedGate;
import dev.lpc.process.UnitaryStep;
import java.util.List;

/** The symbol of each gate. */
final class GateSymbols {
    private GateSymbols() {}

    static StepSymbol of(Operation operation, Dimension dimension) {
        int a = operation.first();
        int b = operation.second();
        boolean qubits = dimension.value() == 2;
        String exponent = WireMark.exponent(Powers.shortest(operation, dimension));
        return switch (operation.gate()) {
            case X, Z, F, S ->
                qubits
                        ? named(QubitGate.of(operation).name(), List.of(a))
                        : gate(
                                operation.gate().name(),
                                new WireMark(a, Shape.BOX, operation.gate().name(), exponent));
            case SUM -> controlled(qubits ? "CX" : "SUM", a, 'X', b, exponent);
            case CZ -> controlled("CZ", a, 'Z', b, exponent);
            case SWAP -> swap("SWAP", a, b);
        };
    }

    static StepSymbol of(NamedGate gate, List<Integer> targets) {
        String name = gate.name();
        int a = targets.get(0);
        int b = targets.get(targets.size() - 1);
        return switch (gate) {
            case CX, CY, CZ -> gate(name, end('Z', a), end(name.charAt(1), b));
            case XCZ, YCZ -> gate(name, end('Z', b), end(name.charAt(0), a));
            case XCX, XCY, YCX, YCY ->
                gate(name, end(name.charAt(0), a), end(name.charAt(2), b)).saying(name);
            case CXSWAP, SWAPCX -> gate(name, end('Z', a), end('X', b)).saying(name);
            case CZSWAP -> gate(name, end('Z', a), end('Z', b)).saying(name);
            case SWAP -> swap(name, a, b);
            case ISWAP, ISWAP_DAG -> swap(name, a, b).saying(name.replace("_DAG", WireMark.DAGGER));
            default -> named(name, targets);
        };
    }

    /** Such as S[X] joined to S[Z], for the gate that is to XZ what S is to Z. */
    static List<WireMark> marks(UnitaryStep.PauliPhase gate) {
        String exponent = WireMark.exponent(
                Integers.nearestZero(gate.power(), gate.axis().dimension().phaseOrder()));
        return WireMark.of(gate.axis(), Shape.BOX).stream()
                .map(mark -> new WireMark(mark.wire(), Shape.BOX, "S[" + mark.spelling() + "]", exponent))
                .toList();
    }

    /** A box on each target, for a gate with one of Stim's names. */
    static StepSymbol named(String name, List<Integer> targets) {
        String letter = name.replace("SQRT_", "√").replace("_DAG", "");
        String exponent = name.endsWith("_DAG") ? WireMark.DAGGER : "";
        return new StepSymbol(
                Role.OPERATION,
                letter + exponent,
                targets.stream()
                        .map(wire -> new WireMark(wire, Shape.BOX, letter, exponent))
                        .toList());
    }

    /** The kth power of SUM is a controlled X^k, and that of CZ a controlled Z^k. */
    private static StepSymbol controlled(String name, int control, char pauli, int target, String exponent) {
        return gate(
                name,
                end('Z', control),
                exponent.isEmpty()
                        ? end(pauli, target)
                        : new WireMark(target, Shape.BOX, String.valueOf(pauli), exponent));
    }

    /** One end of a controlled Pauli. */
    private static WireMark end(char pauli, int wire) {
        if (pauli == 'Y') return new WireMark(wire, Shape.BOX, "Y");
        return new WireMark(wire, pauli == 'X' ? Shape.PLUS : Shape.DOT, "");
    }

    private static StepSymbol swap(String name, int a, int b) {
        return gate(name, new WireMark(a, Shape.CROSS, ""), new WireMark(b, Shape.CROSS, ""));
    }

    private static StepSymbol gate(String name, WireMark... marks) {
        return new StepSymbol(Role.OPERATION, name, List.of(marks));
    }
}
