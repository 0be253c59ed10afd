package dev.lpc.formats.qasm;

import dev.lpc.formats.qasm.QasmWriter.Major;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The classical bits of a file that is written, and the outcome that each holds so far. An outcome goes to the bit that
 * its key names, or else to the next bit of {@code c}. One that an {@code if} could not test there gets its own register.
 */
final class OutcomeBits {
    private static final Pattern KEY = Pattern.compile("([a-zA-Z]\\w{0,99})(?:\\[(0|[1-9]\\d{0,5})])?");
    private static final Set<String> KEYWORDS = words("""
            angle array barrier bit bool box break cal case complex const continue creg ctrl def default defcal \
            defcalgrammar delay duration durationof else end extern false float for gate gphase if im in include input \
            int inv let measure mutable negctrl nop opaque openqasm output pow pragma qreg qubit readonly reset return \
            stretch switch true uint void while pi tau euler arccos arcsin arctan ceiling cos exp floor imag ln log mod \
            popcount real rotl rotr sin sizeof sqrt tan""");

    /** Our qubits, and the gates of any copy of the two include files. */
    private static final Set<String> TAKEN = words("""
            q U CX c3sqrtx c3x c4x ccx ch cp cphase crx cry crz cswap csx cu cu1 cu3 cx cy cz h id p phase rc3x rccx rx \
            rxx ry rz rzz s sdg swap sx sxdg t tdg u u0 u1 u2 u3 x y z""");

    /** Version 2 tests one bit by listing the values of its register, if no more bits of that have been written. */
    private static final int MAX_LISTED_BITS = 4;

    private record Bit(String register, int index) {}

    private final Major version;
    private final boolean hasFeedback;
    private final Map<String, Bit> byKey = new HashMap<>();

    /** Whether each register that a key names is a single {@code bit}. */
    private final Map<String, Boolean> isSingle = new HashMap<>();

    /** Qiskit's counts show every bit of the source's registers, in the order of their declarations. */
    private final List<String> lastBits;

    private final String unnamedRegister;
    private final Set<Long> displaced = new HashSet<>();
    private final Map<String, Integer> sizes = new LinkedHashMap<>();
    private final Map<String, Map<Integer, Long>> contents = new HashMap<>();
    private final Map<Long, Bit> places = new HashMap<>();

    /** The next free bit for an outcome without a key. Each round of a folded loop sets it back. */
    int nextUnnamed;

    /** The keys of outcomes that version 2 could not test in their bits. */
    final Set<String> movedKeys = new HashSet<>();

    OutcomeBits(QuantumProcess process, Major version) {
        this.version = version;
        hasFeedback = process.first(Step.Correct.class::isInstance).isPresent();
        Steps.written(process.steps()).forEach(placed -> {
            if (placed.step() instanceof Step.Measure measure) learn(measure.key());
        });
        lastBits = process.outcomes() == 0 ? List.of() : process.lastBits();
        lastBits.forEach(this::learn);
        unnamedRegister = unused("c");
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    private void learn(String key) {
        Matcher parts = KEY.matcher(key);
        if (!parts.matches()) return;
        String name = parts.group(1);
        boolean single = parts.group(2) == null;
        if (TAKEN.contains(name) || KEYWORDS.contains(name.toLowerCase(Locale.ROOT))) return;
        if (version == Major.TWO && Character.isUpperCase(name.charAt(0))) return;
        if (isSingle.computeIfAbsent(name, first -> single) != single) return;
        byKey.put(key, new Bit(name, single ? 0 : Integer.parseInt(parts.group(2))));
    }

    private String unused(String name) {
        return isSingle.containsKey(name) ? unused(name + "_") : name;
    }

    boolean keeps(String key) {
        return byKey.containsKey(key);
    }

    /** Starts the file again. Only which outcomes need their own registers is remembered. */
    void restart() {
        sizes.clear();
        for (String key : lastBits) {
            Bit last = byKey.get(key);
            if (last != null) sizes.put(last.register, last.index + 1);
        }
        contents.clear();
        places.clear();
        nextUnnamed = 0;
    }

    /** The bit that takes an outcome. */
    String store(long outcome, String key) {
        Bit bit = displaced.contains(outcome) ? new Bit(unused("m" + outcome), 0) : byKey.get(key);
        if (bit == null) bit = new Bit(unnamedRegister, nextUnnamed++);
        sizes.merge(bit.register, bit.index + 1, Math::max);
        if (hasFeedback) {
            places.remove(contents.computeIfAbsent(bit.register, name -> new HashMap<>())
                    .put(bit.index, outcome));
            places.put(outcome, bit);
        }
        return text(bit);
    }

    /** Skips rounds of a loop, so that each bit with an outcome from {@code first} on has a later one. */
    void skip(long first, long outcomes) {
        places.clear();
        contents.forEach((register, held) -> {
            held.replaceAll((index, outcome) -> outcome < first ? outcome : outcome + outcomes);
            held.forEach((index, outcome) -> places.put(outcome, new Bit(register, index)));
        });
    }

    /** Conditions of which one holds just if an outcome is 1. With none, the outcome gets its own register next time. */
    List<String> conditions(long outcome) {
        Bit bit = places.get(outcome);
        if (bit != null && version == Major.THREE) return List.of(text(bit));
        if (bit != null && !bit.register.equals(unnamedRegister)) {
            Set<Integer> written = contents.getOrDefault(bit.register, Map.of()).keySet();
            if (written.size() <= MAX_LISTED_BITS && written.stream().allMatch(index -> index < Integer.SIZE - 1)) {
                IntStream values = IntStream.of(1 << bit.index);
                for (int other : written) {
                    if (other != bit.index) values = values.flatMap(value -> IntStream.of(value, value | 1 << other));
                }
                return values.sorted()
                        .mapToObj(value -> bit.register + " == " + value)
                        .toList();
            }
            movedKeys.add(text(bit));
        }
        displaced.add(outcome);
        return List.of();
    }

    boolean hasDisplaced() {
        return !displaced.isEmpty();
    }

    private boolean isScalar(String register) {
        return version == Major.THREE && isSingle.getOrDefault(register, false);
    }

    private String text(Bit bit) {
        return isScalar(bit.register) ? bit.register : bit.register + "[" + bit.index + "]";
    }

    String declarations() {
        return sizes.entrySet().stream()
                .map(size -> version == Major.TWO
                        ? "creg " + size.getKey() + "[" + size.getValue() + "];\n"
                        : "bit" + (isScalar(size.getKey()) ? "" : "[" + size.getValue() + "]") + " " + size.getKey()
                                + ";\n")
                .collect(Collectors.joining());
    }
}
