package dev.lpc.bench.speed;

import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The {@code stim} that a Python can import. */
record Stim(String python, Path folder, String version) {
    private static final String SCRIPT = "time_stim.py";

    static Optional<Stim> find(String python, Path scratch) throws IOException {
        Path script = Processes.copyResource(SCRIPT, scratch.resolve(SCRIPT));
        try {
            String version = Processes.output(List.of(python, script.toString()), scratch);
            return Optional.of(new Stim(python, scratch, version));
        } catch (IOException fault) {
            String cause = fault.toString().lines().reduce("", (earlier, last) -> last);
            System.err.println("bench: found no Stim through " + python + " (" + cause + ")");
            return Optional.empty();
        }
    }

    /** Seconds for each operation. It fails unless Stim and lpc agree on what the inputs do to a Pauli. */
    Map<String, Double> seconds(List<String> operations, Workload workload, Circuit circuit, Stopwatch stopwatch)
            throws IOException {
        Pauli pauli = workload.pauli;
        Pauli throughBoth = workload.compose().apply(pauli);
        write(folder.resolve("first"), workload.images);
        write(folder.resolve("second"), Workload.images(workload.second));
        write(
                folder.resolve("paulis"),
                List.of(pauli, throughBoth, circuit.toClifford().apply(pauli)));
        write(folder.resolve("circuit"), circuit);
        List<String> command =
                new ArrayList<>(List.of(python, folder.resolve(SCRIPT).toString(), folder.toString()));
        command.add(Integer.toString(pauli.qudits()));
        command.add(Double.toString(stopwatch.budget()));
        command.addAll(operations);
        return Processes.output(command, folder)
                .lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(words -> words[0], words -> Double.parseDouble(words[1])));
    }

    private static void write(Path file, List<Pauli> paulis) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            for (Pauli pauli : paulis) {
                out.write(pack(pauli));
            }
        }
    }

    /** A byte for the sign, then the X bits, then the Z bits, lowest qubit first. */
    static byte[] pack(Pauli pauli) {
        int width = (pauli.qudits() + 7) / 8;
        byte[] bytes = new byte[1 + 2 * width];
        bytes[0] = (byte) pauli.phase();
        for (int qubit = 0; qubit < pauli.qudits(); qubit++) {
            bytes[1 + qubit / 8] |= (byte) (pauli.x(qubit) << (qubit % 8));
            bytes[1 + width + qubit / 8] |= (byte) (pauli.z(qubit) << (qubit % 8));
        }
        return bytes;
    }

    static void write(Path file, Circuit circuit) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (Operation operation : circuit.gates()) {
                out.write(
                        switch (operation.gate()) {
                            case F -> "H " + operation.first() + "\n";
                            case S -> "S " + operation.first() + "\n";
                            case SUM -> "CX " + operation.first() + " " + operation.second() + "\n";
                            default -> throw new IllegalStateException("a workload has no " + operation);
                        });
            }
        }
    }
}
