package dev.lpc.process;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import java.util.List;

/** The usual gates on qubits, by Stim's names: the number of qubits, a circuit with the fewest two-qubit gates, and any aliases. */
@SuppressWarnings("ImmutableEnumChecker") // Circuits and these lists are immutable.
public enum NamedGate {
    C_NXYZ(1, "S^3 0; F 0; Z 0"),
    C_NZYX(1, "F 0; S 0; X 0"),
    C_XNYZ(1, "S 0; F 0"),
    C_XYNZ(1, "S 0; F 0; Z 0"),
    C_XYZ(1, "S^3 0; F 0"),
    C_ZNYX(1, "F 0; S^3 0"),
    C_ZYNX(1, "F 0; S^3 0; X 0"),
    C_ZYX(1, "F 0; S 0"),
    H(1, "F 0", "H_XZ"),
    H_NXY(1, "S 0; X 0"),
    H_NXZ(1, "F 0; X 0; Z 0"),
    H_NYZ(1, "S 0; F 0; S^3 0"),
    H_XY(1, "S^3 0; X 0"),
    H_YZ(1, "S^3 0; F 0; S 0"),
    I(1, ""),
    S(1, "S 0", "SQRT_Z"),
    SQRT_X(1, "F 0; S 0; F 0"),
    SQRT_X_DAG(1, "F 0; S^3 0; F 0"),
    SQRT_Y(1, "F 0; X 0"),
    SQRT_Y_DAG(1, "F 0; Z 0"),
    S_DAG(1, "S^3 0", "SQRT_Z_DAG"),
    X(1, "X 0"),
    Y(1, "X 0; Z 0"),
    Z(1, "Z 0"),
    CX(2, "SUM 0 1", "CNOT", "ZCX"),
    CXSWAP(2, "SUM 1 0; SUM 0 1"),
    CY(2, "S^3 1; SUM 0 1; S 1", "ZCY"),
    CZ(2, "CZ 0 1", "ZCZ"),
    CZSWAP(2, "F 0; SUM 0 1; SUM 1 0; F 1", "SWAPCZ"),
    II(2, ""),
    ISWAP(2, "F 0; S 1; SUM 0 1; SUM 1 0; F 1; S 1"),
    ISWAP_DAG(2, "F 0; S^3 1; SUM 0 1; SUM 1 0; F 1; S^3 1"),
    SQRT_XX(2, "F 0; S 0; F 0; F 1; S 1; SUM 1 0; F 1"),
    SQRT_XX_DAG(2, "F 0; S^3 0; F 0; F 1; S^3 1; SUM 1 0; F 1"),
    SQRT_YY(2, "F 0; S 0; F 0; S 1; SUM 0 1; F 0; S 0; S 1; F 1"),
    SQRT_YY_DAG(2, "F 0; S 0; F 0; F 1; S 1; SUM 0 1; F 0; S 0; S 1"),
    SQRT_ZZ(2, "S 0; S 1; CZ 0 1"),
    SQRT_ZZ_DAG(2, "S^3 0; S^3 1; CZ 0 1"),
    SWAP(2, "SWAP 0 1"),
    SWAPCX(2, "SUM 0 1; SUM 1 0"),
    XCX(2, "F 0; SUM 0 1; F 0"),
    XCY(2, "F 0; S^3 1; SUM 0 1; F 0; S 1"),
    XCZ(2, "SUM 1 0"),
    YCX(2, "S^3 0; F 0; SUM 0 1; F 0; S 0"),
    YCY(2, "S^3 0; F 0; S^3 1; SUM 0 1; F 0; S 0; S 1"),
    YCZ(2, "S^3 0; SUM 1 0; S 0");

    public final Circuit circuit;
    public final List<String> aliases;

    NamedGate(int qubits, String gates, String... aliases) {
        Circuit.Builder builder = Circuit.builder(Dimension.QUBIT, qubits);
        if (!gates.isEmpty()) {
            for (String gate : gates.split(";", -1)) {
                builder.add(operation(gate.strip().split(" ", -1)));
            }
        }
        this.circuit = builder.build();
        this.aliases = List.of(aliases);
    }

    private static Operation operation(String[] words) {
        String[] nameAndPower = words[0].split("\\^", -1);
        return new Operation(
                Gate.valueOf(nameAndPower[0]),
                nameAndPower.length > 1 ? Integer.parseInt(nameAndPower[1]) : 1,
                Integer.parseInt(words[1]),
                words.length > 2 ? Integer.parseInt(words[2]) : Operation.NONE);
    }
}
