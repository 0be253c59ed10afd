package dev.lpc.formats.cirq;

import dev.lpc.formats.json.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * What the enclosing subcircuits make of a measurement key: they rename it, and put a path before it.
 *
 * @param path each part with its {@code :}
 */
record KeyScope(UnaryOperator<String> rename, String path) {
    static final KeyScope OUTERMOST = new KeyScope(UnaryOperator.identity(), "");

    /** A key as Cirq prints it, from a string or a {@code MeasurementKey}. */
    static String text(JsonNode key) {
        return key.is(JsonNode.JsonType.STRING)
                ? key.string()
                : path(key, "path") + key.get("name").string();
    }

    private static String path(JsonNode object, String field) {
        return object.find(field).map(JsonNode::items).orElse(List.of()).stream()
                .map(part -> part.string() + ":")
                .collect(Collectors.joining());
    }

    /** Whether each round of a {@code CircuitOperation} has keys of its own. Older files do not say, and have them. */
    static boolean namesRounds(JsonNode subcircuit) {
        return subcircuit.find("use_repetition_ids").map(JsonNode::isTrue).orElse(true);
    }

    /** The scope inside one of the rounds of a {@code CircuitOperation}. */
    KeyScope inside(JsonNode subcircuit, long round, long rounds) {
        Map<String, JsonNode> names =
                subcircuit.find("measurement_key_map").map(JsonNode::fields).orElse(Map.of());
        String id = !namesRounds(subcircuit)
                ? ""
                : subcircuit
                        .find("repetition_ids")
                        .map(JsonNode::items)
                        .filter(ids -> round < ids.size())
                        .map(ids -> ids.get((int) round).string() + ":")
                        .orElse(rounds > 1 ? round + ":" : "");
        return new KeyScope(
                name -> rename.apply(names.containsKey(name) ? names.get(name).string() : name),
                path + path(subcircuit, "parent_path") + id);
    }

    /** The whole key under which a measurement records. */
    String recorded(String key) {
        return path + renamed(key);
    }

    /** The whole keys that a condition may mean, innermost first. */
    List<String> candidates(String key) {
        List<String> keys = new ArrayList<>();
        for (int end = path.length(); end > 0; end = path.lastIndexOf(':', end - 2) + 1) {
            keys.add(path.substring(0, end) + renamed(key));
        }
        keys.add(renamed(key));
        return keys;
    }

    private String renamed(String key) {
        int name = key.lastIndexOf(':') + 1;
        return key.substring(0, name) + rename.apply(key.substring(name));
    }
}
