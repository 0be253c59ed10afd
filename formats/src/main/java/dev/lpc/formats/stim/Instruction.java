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

/** What a name at the start of a line stands for. Only the category {@code GATE} has a gate other than the identity. */
record Instruction(Category category, NamedGate gate) {
    /** What a reader of unitaries does with an instruction, and the names that are not in {@link NamedGate}. */
    enum Category {
        GATE(""),
        PRODUCT_PHASE("SPP"),
        PRODUCT_PHASE_INVERSE("SPP_DAG"),
        REPEAT("REPEAT"),
        MARK("TICK SHIFT_COORDS"),
        IDLE("QUBIT_COORDS I_ERROR II_ERROR"),
        RESET("R RZ RX RY"),
        MEASURE("M MZ MX MY"),
        MEASURE_AND_RESET("MR MRZ MRX MRY"),
        MEASURE_PAIRS("MXX MYY MZZ"),
        MEASURE_PRODUCTS("MPP"),
        NOISE("X_ERROR Y_ERROR Z_ERROR DEPOLARIZE1 DEPOLARIZE2 PAULI_CHANNEL_1 PAULI_CHANNEL_2 E CORRELATED_ERROR"
                + " ELSE_CORRELATED_ERROR HERALDED_ERASE HERALDED_PAULI_CHANNEL_1"),
        RECORD("DETECTOR OBSERVABLE_INCLUDE MPAD");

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
            Instruction instruction = new Instruction(Category.GATE, gate);
            table.put(gate.name(), instruction);
            for (String alias : gate.aliases) {
                table.put(alias, instruction);
            }
        }
        for (Category category : Category.values()) {
            if (category != Category.GATE) {
                for (String name : category.names.split(" ", -1)) {
                    table.put(name, new Instruction(category, NamedGate.I));
                }
            }
        }
        return table;
    }

    static @Nullable Instruction find(String name) {
        return BY_NAME.get(name.toUpperCase(Locale.ROOT));
    }

    static Instruction named(Piece name) {
        Instruction instruction = find(name.text());
        if (instruction == null) {
            throw unknown(name);
        }
        return instruction;
    }

    /** The letter of the basis in which the reset or measurement with this name works. */
    static char basis(Piece name) {
        char last = Character.toUpperCase(name.text().charAt(name.text().length() - 1));
        return last == 'X' || last == 'Y' ? last : 'Z';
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
