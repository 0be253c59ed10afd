package dev.lpc.formats.cirq;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.json.JsonNode;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * The classical control of an operation, as a function of the outcomes that it reads.
 *
 * @param outcomes as {@link CirqCircuit#outcomes} numbers them
 */
record Condition(Set<Long> outcomes, ToLongFunction<Map<Long, Integer>> value) {
    private static final Set<String> COMPARISONS =
            Set.of("Equality", "Unequality", "StrictLessThan", "StrictGreaterThan", "LessThan", "GreaterThan");

    /** Finds the outcomes of a key's record, most significant first. */
    interface KeyLookup {
        List<Long> outcomes(String key, long index, JsonNode at);
    }

    /**
     * Reads the conditions of an operation, which must all hold. A Pauli on qubits is applied once for each result that
     * holds, so that a long {@code Xor} needs no table.
     */
    static List<Condition> of(JsonNode conditions, int d, KeyLookup keys) {
        List<JsonNode> all = conditions.items();
        if (d == 2 && all.size() == 1 && CirqObjects.typeOf(all.get(0)).equals("SympyCondition")) {
            JsonNode expression = all.get(0).get("expr");
            if (CirqObjects.typeOf(expression).equals("sympy.Xor")) return arguments(expression, d, keys);
        }
        List<Condition> parts =
                all.stream().map(part -> condition(part, d, keys)).toList();
        return List.of(joined(parts, values -> truth(values.allMatch(part -> part != 0))));
    }

    boolean holds(Map<Long, Integer> values) {
        return value.applyAsLong(values) != 0;
    }

    private static Condition condition(JsonNode node, int d, KeyLookup keys) {
        String type = CirqObjects.typeOf(node);
        if (type.equals("SympyCondition")) return expression(node.get("expr"), d, keys);
        if (!type.equals("KeyCondition") && !type.equals("BitMaskKeyCondition")) throw unreadable(node);
        long index = node.find("index")
                .map(n -> n.integer(-Long.MAX_VALUE, Long.MAX_VALUE))
                .orElse(-1L);
        List<Long> digits = keys.outcomes(KeyScope.text(node.get("key")), index, node);
        long mask = node.find("bitmask")
                .map(n -> n.integer(Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(-1L);
        long target = node.find("target_value")
                .map(n -> n.integer(Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(0L);
        boolean isEqual = node.find("equal_target").map(JsonNode::isTrue).orElse(false);
        Condition number = number(digits, d, mask, node);
        return new Condition(
                number.outcomes, values -> truth(((number.value.applyAsLong(values) & mask) == target) == isEqual));
    }

    /** A record as one number. It does not read the bits that a mask hides. */
    private static Condition number(List<Long> digits, int d, long mask, JsonNode at) {
        Map<Long, Long> weights = new HashMap<>();
        for (int i = 0; i < digits.size(); i++) {
            if (d == 2 && ((mask >> Math.min(i, Long.SIZE - 1)) & 1) == 0) continue;
            BigInteger weight = BigInteger.valueOf(d).pow(i);
            if (weight.bitLength() >= Long.SIZE) throw PendingFeedback.notLinear(at);
            weights.put(digits.get(digits.size() - 1 - i), weight.longValue());
        }
        return new Condition(
                weights.keySet(),
                values -> weights.entrySet().stream()
                        .mapToLong(digit -> digit.getValue() * Objects.requireNonNull(values.get(digit.getKey())))
                        .sum());
    }

    private static Condition expression(JsonNode node, int d, KeyLookup keys) {
        String type = CirqObjects.typeOf(node).replace("sympy.", "");
        if (COMPARISONS.contains(type)) {
            node.get("args").items(2);
            return joined(arguments(node, d, keys), pair -> truth(compare(type, pair.toArray())));
        }
        return switch (type) {
            case "Symbol" -> number(keys.outcomes(node.get("name").string(), -1, node), d, -1, node);
            case "Indexed" -> {
                List<JsonNode> pair = node.get("args").items(2);
                String key = pair.get(0).get("args").items(1).get(0).get("name").string();
                List<Long> digits = keys.outcomes(key, -1, node);
                long place = pair.get(1).get("i").integer(-digits.size(), digits.size() - 1L);
                yield number(List.of(digits.get(Math.floorMod(place, digits.size()))), d, -1, node);
            }
            case "Integer" -> {
                long constant = node.get("i").integer(Long.MIN_VALUE, Long.MAX_VALUE);
                yield new Condition(Set.of(), values -> constant);
            }
            case "Add" -> joined(arguments(node, d, keys), LongStream::sum);
            case "Mul" -> joined(arguments(node, d, keys), all -> all.reduce(1, (a, b) -> a * b));
            case "Xor" ->
                joined(arguments(node, d, keys), all -> all.filter(a -> a != 0).count() % 2);
            case "And" -> joined(arguments(node, d, keys), all -> truth(all.allMatch(a -> a != 0)));
            case "Or" -> joined(arguments(node, d, keys), all -> truth(all.anyMatch(a -> a != 0)));
            case "Not" -> joined(arguments(node, d, keys), all -> truth(all.allMatch(a -> a == 0)));
            default -> throw unreadable(node);
        };
    }

    private static boolean compare(String relation, long[] pair) {
        if (pair[0] == pair[1]) return !relation.startsWith("Strict") && !relation.equals("Unequality");
        return relation.equals("Unequality") || relation.endsWith(pair[0] < pair[1] ? "LessThan" : "GreaterThan");
    }

    private static List<Condition> arguments(JsonNode node, int d, KeyLookup keys) {
        return node.get("args").items().stream()
                .map(part -> expression(part, d, keys))
                .toList();
    }

    private static Condition joined(List<Condition> parts, ToLongFunction<LongStream> join) {
        return new Condition(
                parts.stream().flatMap(part -> part.outcomes.stream()).collect(Collectors.toSet()),
                values -> join.applyAsLong(parts.stream().mapToLong(part -> part.value.applyAsLong(values))));
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static DiagnosticException unreadable(JsonNode node) {
        return node.refusal(
                Kind.NOT_CLIFFORD,
                "lpc cannot read " + CirqObjects.quoted(node) + " in a condition",
                "Use a key, a bit mask, a comparison or `sympy.Xor`.");
    }
}
