package dev.lpc.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A noisy memory experiment on the rotated surface code, as the text of a Stim file. */
final class SurfaceMemory {
    /** A check between four data qubits. The one at the top left is in this row and column, which may be -1. */
    private record Plaquette(int ancilla, int row, int column, boolean isX) {}

    private final int distance;
    private final List<Plaquette> checks = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    SurfaceMemory(int distance) {
        this.distance = distance;
        for (int row = -1; row < distance; row++) {
            for (int column = -1; column < distance; column++) {
                boolean isX = (row + column) % 2 == 0;
                int along = isX ? column : row;
                if (along >= 0 && along < distance - 1) {
                    checks.add(new Plaquette(distance * distance + checks.size(), row, column, isX));
                }
            }
        }
    }

    /** Every round is written out, which is the most work for a reader. */
    String unfolded(int rounds) {
        int data = distance * distance;
        line("R", IntStream.range(0, data + checks.size()));
        for (int round = 0; round < rounds; round++) round(round == 0);
        line("M(0.001)", IntStream.range(0, data));
        text.append("OBSERVABLE_INCLUDE(0)");
        for (int qubit = 0; qubit < distance; qubit++) text.append(" rec[" + (qubit - data) + "]");
        return text + "\n";
    }

    private void round(boolean isFirst) {
        int[] xAncillas = checks.stream()
                .filter(Plaquette::isX)
                .mapToInt(Plaquette::ancilla)
                .toArray();
        layer("H", "DEPOLARIZE1", xAncillas);
        for (int step = 0; step < 4; step++) {
            int corner = step;
            layer(
                    "CX",
                    "DEPOLARIZE2",
                    checks.stream().flatMapToInt(check -> pair(check, corner)).toArray());
        }
        layer("H", "DEPOLARIZE1", xAncillas);
        layer(
                "MR(0.001)",
                "X_ERROR",
                checks.stream().mapToInt(Plaquette::ancilla).toArray());
        for (int i = 0; i < checks.size(); i++) {
            if (isFirst && checks.get(i).isX) continue;
            int back = i - checks.size();
            text.append("DETECTOR rec[" + back + "]" + (isFirst ? "" : " rec[" + (back - checks.size()) + "]") + "\n");
        }
    }

    /** X checks go through their corners by rows, and Z checks by columns. */
    private IntStream pair(Plaquette check, int corner) {
        int row = check.row + (check.isX ? corner / 2 : corner % 2);
        int column = check.column + (check.isX ? corner % 2 : corner / 2);
        if (Math.min(row, column) < 0 || Math.max(row, column) >= distance) return IntStream.empty();
        int qubit = row * distance + column;
        return check.isX ? IntStream.of(check.ancilla, qubit) : IntStream.of(qubit, check.ancilla);
    }

    private void layer(String gate, String noise, int[] targets) {
        line(gate, IntStream.of(targets));
        line(noise + "(0.001)", IntStream.of(targets));
        text.append("TICK\n");
    }

    private void line(String name, IntStream targets) {
        text.append(targets.mapToObj(Integer::toString).collect(Collectors.joining(" ", name + " ", "\n")));
    }
}
