package dev.lpc.formats.stim;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Suggestions;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.NamedGate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a name at the start of a line stands for.
 *
 * @param gate the identity, unless the category is {@code GATE}
 * @param basis X, Y or Z, for a reset, a measurement or a fault
 */
record Instruction(Category category, NamedGate gate, char basis, boolean isOnPairs) {
    /** The instructions that are read alike, and the names that are not in {@link NamedGate}. */
    enum Category {
        GATE(""),
        PRODUCT_PHASE("SPP"),
        PRODUCT_PHASE_INVERSE("SPP_DAG"),
        REPEAT("REPEAT"),
        TICK("TICK"),
        SHIFT("SHIFT_COORDS"),
        POSITION("QUBIT_COORDS"),
        FOREIGN_NOISE("I_ERROR II_ERROR"),
        RESET("R RZ RX RY"),
        MEASURE("M MZ MX MY"),
        MEASURE_AND_RESET("MR MRZ MRX MRY"),
        MEASURE_PAIRS("MXX MYY MZZ"),
        MEASURE_PRODUCTS("MPP"),
        FAULT("X_ERROR Y_ERROR Z_ERROR"),
        CHAIN("E CORRELATED_ERROR"),
        ELSE("ELSE_CORRELATED_ERROR"),
        DEPOLARIZE("DEPOLARIZE1 DEPOLARIZE2"),
        CHANNEL("PAULI_CHANNEL_1 PAULI_CHANNEL_2"),
        HERALDED_CHANNEL("HERALDED_PAULI_CHANNEL_1"),
        ERASE("HERALDED_ERASE"),
        PAD("MPAD"),
        DETECTOR("DETECTOR"),
        OBSERVABLE("OBSERVABLE_INCLUDE");

        private final String names;

        Category(String names) {
            this.names = names;
        }
    }

    private static final Map<String, Instruction> BY_NAME = table();

    /** Other tools' names for Stim's gates, which are too far from them to be taken for typing slips. */
    private static final Map<String, String> FOREIGN = Map.of(
            "F", "H",
            "SUM", "CX",
            "P", "S",
            "SDG", "S_DAG",
            "SX", "SQRT_X",
            "SXDG", "SQRT_X_DAG",
            "ID", "I",
            "MEASURE", "M",
            "RESET", "R",
            "BARRIER", "TICK");

    private static Map<String, Instruction> table() {
        Map<String, Instruction> table = new HashMap<>();
        for (NamedGate gate : NamedGate.values()) {
            Instruction instruction = new Instruction(Category.GATE, gate, 'Z', gate.circuit.qudits() == 2);
            table.put(gate.name(), instruction);
            for (String alias : gate.aliases) {
                table.put(alias, instruction);
            }
        }
        for (Category category : Category.values()) {
            if (category != Category.GATE) {
                for (String name : category.names.split(" ", -1)) {
                    char basis = name.contains("X") ? 'X' : name.contains("Y") ? 'Y' : 'Z';
                    boolean isOnPairs =
                            category == Category.MEASURE_PAIRS || name.endsWith("2") || name.startsWith("II");
                    table.put(name, new Instruction(category, NamedGate.I, basis, isOnPairs));
                }
            }
        }
        return table;
    }

    static @Nullable Instruction find(String name) {
        return spelled(name.toUpperCase(Locale.ROOT));
    }

    /** The same, for a name in capitals. */
    static @Nullable Instruction spelled(String name) {
        return BY_NAME.get(name);
    }

    static Instruction named(Piece name) {
        Instruction instruction = find(name.text());
        if (instruction == null) {
            throw unknown(name);
        }
        return instruction;
    }

    /** Whether this is a gate that a circuit holds as it is, so that it needs no name of its own. */
    boolean isOneOfOurGates() {
        return switch (gate) {
            case X, Z, H, S, S_DAG, CX, CZ, SWAP -> true;
            default -> false;
        };
    }

    private static DiagnosticException unknown(Piece word) {
        String name = word.text().toUpperCase(Locale.ROOT);
        if (name.matches("T|T_DAG|TDG|CCX|CCZ|TOFFOLI|CS|CH|CSWAP")) {
            return word.refusal(
                    Kind.NOT_CLIFFORD, word.quoted() + " is not a Clifford gate", "Stim has only Clifford gates.");
        }
        return word.refusal(Kind.NAME, "Stim has no instruction " + word.quoted(), advice(name));
    }

    private static String advice(String name) {
        String letters = name.replaceFirst("(?<!\\p{Nd})\\p{Nd}++$", "");
        if (BY_NAME.containsKey(letters)) {
            return "Put a blank between `" + letters + "` and its first target.";
        }
        if (FOREIGN.containsKey(name)) {
            return "Stim calls it `" + FOREIGN.get(name) + "`.";
        }
        return Suggestions.hint(name, BY_NAME.keySet())
                .orElse("If this is not a Stim file, name its format with `--from`.");
    }
}
