package dev.lpc.formats.cirq;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.json.Node;
import java.util.Arrays;
import java.util.Comparator;

/** One of Cirq's qudits. They compare as they do in Cirq, which fixes the order of the factors of a unitary. */
record Qid(Family family, long row, long column, String name) implements Comparable<Qid> {
    /** Cirq orders different families by the names of their classes. */
    enum Family {
        GRID,
        LINE,
        NAMED
    }

    private static final int PADDED_DIGITS = 8;

    static Qid of(Node node) {
        return switch (Typed.typeOf(node)) {
            case "LineQubit", "LineQid" -> new Qid(Family.LINE, 0, coordinate(node, "x"), "");
            case "GridQubit", "GridQid" -> new Qid(Family.GRID, coordinate(node, "row"), coordinate(node, "col"), "");
            case "NamedQubit", "NamedQid" ->
                new Qid(Family.NAMED, 0, 0, node.get("name").string());
            default ->
                throw node.refusal(
                        Kind.INPUT,
                        "lpc cannot read " + Typed.quoted(node) + " as a qudit",
                        "Use `transform_qubits` to move the circuit to line, grid or named qubits.");
        };
    }

    /** The levels of a qudit, or of a gate that has the same optional field. */
    static long dimension(Node node) {
        return node.written("dimension").map(d -> d.integer(0, Long.MAX_VALUE)).orElse(2L);
    }

    private static long coordinate(Node node, String name) {
        return node.get(name).integer(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    @Override
    public int compareTo(Qid other) {
        return Comparator.comparing(Qid::family)
                .thenComparingLong(Qid::row)
                .thenComparingLong(Qid::column)
                .thenComparing(Qid::sortKey, Arrays::compare)
                .compare(this, other);
    }

    /** The name with its numbers padded, so that {@code a2} comes before {@code a10}. */
    private int[] sortKey() {
        StringBuilder key = new StringBuilder();
        int digits = 0;
        for (int i = 0; i <= name.length(); i++) {
            if (i < name.length() && Character.isDigit(name.charAt(i))) {
                digits++;
                continue;
            }
            if (digits > 0) {
                key.append("0".repeat(Math.max(0, PADDED_DIGITS - digits)));
                key.append(name, i - digits, i).append(':').append(digits);
                digits = 0;
            }
            key.append(name, i, Math.min(i + 1, name.length()));
        }
        return key.codePoints().toArray();
    }

    /** The qudit as Cirq prints it, in back quotes. */
    String quoted() {
        return Typed.quote(
                switch (family) {
                    case GRID -> "q(" + row + ", " + column + ")";
                    case LINE -> "q(" + column + ")";
                    case NAMED -> name;
                });
    }
}
