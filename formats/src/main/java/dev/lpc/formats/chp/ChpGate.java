package dev.lpc.formats.chp;

import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Suggestions;
import dev.lpc.formats.text.Piece;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** sdim's operations, with their aliases in its releases and those that a development version adds. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum ChpGate {
    I(null, 0, "", ""),
    X(Gate.X, 1, "", "NOT"),
    X_INV(Gate.X, -1, "", ""),
    Z(Gate.Z, 1, "", ""),
    Z_INV(Gate.Z, -1, "", ""),
    H(Gate.F, 1, "R DFT", "F"),
    H_INV(Gate.F, -1, "R_INV DFT_INV H_DAG R_DAG DFT_DAG", "F_INV F_DAG"),
    P(Gate.S, 1, "S PHASE", ""),
    P_INV(Gate.S, -1, "S_INV PHASE_INV", "S_DAG"),
    CNOT(Gate.SUM, 1, "SUM CX C", ""),
    CNOT_INV(Gate.SUM, -1, "SUM_INV CX_INV C_INV", "CNOT_DAG CX_DAG C_DAG SUM_DAG"),
    CZ(Gate.CZ, 1, "", ""),
    CZ_INV(Gate.CZ, -1, "", ""),
    SWAP(Gate.SWAP, 1, "", ""),
    M(null, 0, "MEASURE COLLAPSE MZ", ""),
    M_X(null, 0, "MEASURE_X MX", ""),
    RESET(null, 0, "MR MEASURE_RESET MEASURE_R", ""),
    MUL(null, 0, "MULT MULTIPLY", ""),
    N1(null, 0, "NOISE1", ""),
    N2(null, 0, "NOISE2", ""),
    DETECTOR(null, 0, "DETECT D", ""),
    LOGICAL_OBSERVABLE(null, 0, "LO LOGICALOBSERVABLE OBSERVABLE", ""),
    TICK(null, 0, "", "");

    private static final Map<String, ChpGate> BY_NAME = byName();

    /** Our gate of which this is a power, apart from the Pauli that {@code P} may add. */
    final @Nullable Gate gate;

    final int power;
    private final List<String> aliases;
    private final List<String> laterAliases;

    ChpGate(@Nullable Gate gate, int power, String aliases, String laterAliases) {
        this.gate = gate;
        this.power = power;
        this.aliases = words(aliases);
        this.laterAliases = words(laterAliases);
    }

    static @Nullable ChpGate find(Piece name) {
        return BY_NAME.get(upperCase(name));
    }

    int arity() {
        return switch (this) {
            case DETECTOR, LOGICAL_OBSERVABLE, TICK -> 0;
            case N2 -> 2;
            default -> gate == null ? 1 : gate.arity();
        };
    }

    /** Whether only the development version knows this gate by this name. */
    boolean isLaterAlias(Piece name) {
        return laterAliases.contains(upperCase(name));
    }

    static DiagnosticException unknown(Piece word) {
        String name = upperCase(word);
        String all = "The gates are I, X, Z, H, P, CNOT, CZ and SWAP, and inverses such as `P_INV`.";
        if (List.of("T", "T_INV", "T_DAG", "CCX", "CCZ", "TOFFOLI").contains(name)) {
            return word.refusal(Kind.NOT_CLIFFORD, word.quoted() + " is not a Clifford unitary", all);
        }
        if (!Character.isLetter(name.charAt(0))) {
            return word.expected("a gate", "Free text belongs above the line `#`. " + all);
        }
        return word.refusal(
                Kind.NAME, "unknown gate " + word.quoted(), advice(name).orElse(all));
    }

    private static Optional<String> advice(String name) {
        if (name.matches("DIM(ENSION)?")) {
            return Optional.of("State the dimension like `d 3`.");
        }
        String inverse = name.replaceFirst("_?DA?G$", "_INV");
        if (BY_NAME.containsKey(inverse)) {
            return Optional.of("Write the inverse as `" + inverse + "`.");
        }
        // Any two one-letter names are near each other.
        List<String> longNames = BY_NAME.keySet().stream()
                .filter(known -> known.length() > 1 && name.length() > 1)
                .toList();
        return Suggestions.hint(name, longNames);
    }

    private static String upperCase(Piece name) {
        return name.text().toUpperCase(Locale.ROOT);
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }

    private static Map<String, ChpGate> byName() {
        Map<String, ChpGate> gates = new HashMap<>();
        for (ChpGate gate : values()) {
            gates.put(gate.name(), gate);
            gate.aliases.forEach(alias -> gates.put(alias, gate));
            gate.laterAliases.forEach(alias -> gates.put(alias, gate));
        }
        return gates;
    }
}
