package dev.lpc.formats.cirq;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.json.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which outcomes each measurement key has recorded, in a whole circuit or in the body of a folded repeat. A body counts
 * its own outcomes back, so that they move with the rounds, and those of the whole circuit from 0.
 */
final class KeyRecords {
    /** How many of the latest measurements of a folded repeat a condition can name. */
    private static final int KEPT = 4096;

    /** The outcomes of one measurement, most significant first. They may be the whole circuit's, seen from a body. */
    record KeyRecord(long first, int digits, boolean isOuter) {}

    private final @Nullable KeyRecords outer;
    private final Map<String, List<KeyRecord>> byKey = new HashMap<>();

    /** The keys whose earliest records are forgotten. */
    private final Set<String> cutShort = new HashSet<>();

    /** The keys that this body has taken from outside. */
    private final Set<String> borrowed = new HashSet<>();

    KeyRecords(@Nullable KeyRecords outer) {
        this.outer = outer;
    }

    void add(String key, long first, int digits, JsonNode at) {
        if (borrowed.contains(key)) throw differsByRound(at);
        byKey.computeIfAbsent(key, none -> new ArrayList<>()).add(new KeyRecord(first, digits, false));
    }

    /** Adds the rounds of a body that records {@code each} outcomes. */
    void addRounds(KeyRecords body, long first, long each, long count, JsonNode at) {
        long measurements = body.byKey.values().stream().mapToLong(List::size).sum();
        body.byKey.forEach((key, records) -> {
            long kept = body.cutShort.contains(key) ? 1 : Math.min(count, Math.max(1, KEPT / measurements));
            if (kept < count) {
                byKey.remove(key);
                cutShort.add(key);
            }
            for (long round = count - kept; round < count; round++) {
                for (KeyRecord record : records) add(key, first + round * each + record.first, record.digits, at);
            }
        });
    }

    private boolean has(String key) {
        return byKey.containsKey(key) || (outer != null && outer.has(key));
    }

    /** The record of the first key that has any. The index counts from 0, or back from -1. */
    KeyRecord find(List<String> keys, long index, JsonNode at) {
        String key = keys.stream()
                .filter(this::has)
                .findFirst()
                .orElseThrow(() -> at.refusal(
                        Kind.NAME,
                        "nothing has been measured under the key " + CirqObjects.quote(keys.get(keys.size() - 1)),
                        "Move this operation after the measurement that it needs."));
        List<KeyRecord> records = byKey.get(key);
        if (outer != null && records == null) {
            borrowed.add(key);
            KeyRecord found = outer.find(List.of(key), index, at);
            if (outer.outer != null && !found.isOuter) throw differsByRound(at);
            return new KeyRecord(found.first, found.digits, true);
        }
        if (records == null || (outer != null && (index >= 0 || -index > records.size()))) throw differsByRound(at);
        if (cutShort.contains(key) && (index >= 0 || -index > records.size())) {
            throw at.refusal(
                    Kind.LIMIT,
                    "this condition reaches too far into a long repeat",
                    "It can count back over the last " + KEPT + " measurements of the repeat.");
        }
        if (index >= records.size() || -index > records.size()) {
            throw at.refusal(
                    Kind.RANGE,
                    "the key " + CirqObjects.quote(key) + " has no record " + index + " yet",
                    "Its records so far are 0 to " + (records.size() - 1) + ".");
        }
        return records.get((int) (index < 0 ? records.size() + index : index));
    }

    /** The caller then writes the rounds out, if they are few. */
    static DiagnosticException differsByRound(JsonNode at) {
        return at.refusal(
                Kind.NOT_CLIFFORD,
                "the rounds of this long repeat differ in their measurement keys",
                "Set `use_repetition_ids=False`, and let a condition use only its own round or what precedes all repeats.");
    }
}
