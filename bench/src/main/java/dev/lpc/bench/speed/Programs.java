package dev.lpc.bench.speed;

import dev.lpc.algebra.Dimension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** Whole processes, through the launcher: large programs and start-up. */
record Programs(Path root, Stopwatch stopwatch, String python) implements Section {
    /** In the label and in {@code main}, N stands for the size. A job with no answer is only checked. */
    private record TimedProgram(String key, String label, int size, String main, String answer) {}

    private static final List<TimedProgram> JOBS = List.of(
            new TimedProgram("ladder", "`ladder @N == gates @N`", 4096, "ladder @N == gates @N", "True"),
            new TimedProgram("cluster", "Build and check `cluster @N`", 16_384, "cluster @N", ""),
            new TimedProgram("sequence", "N gates on 1,024 qubits", 100_000, "scramble @1024 N == id", "False"));

    private static final int POWER_QUBITS = 2048;
    private static final int POWER_GATES = 200_000;
    private static final String POWER = "(load \"dense.stim\" ^ 1000) (in 0 X)";
    private static final String STIMS_POWER = """
            import stim, sys
            power = stim.Tableau.from_circuit(stim.Circuit.from_file(sys.argv[1])) ** 1000
            print(str(power.x_output(0)).replace("_", "I"))
            """;

    @Override
    public String title() {
        return "Programs and start-up";
    }

    @Override
    public void measure(Figures figures, Path scratch) throws IOException {
        String lpc = Processes.lpc(root);
        List<String> steane =
                List.of(lpc, "check", root.resolve("examples/steane.lpc").toString());
        // The first run may have to build lpc.
        Processes.output(steane, scratch);
        figures.put("programs.start", seconds(steane, "", scratch));
        figures.put("programs.bare", seconds(bareJvm(scratch), "", scratch));
        measureReadme(figures, lpc, scratch);
        measurePower(figures, lpc, scratch);
        String definitions = Files.readString(root.resolve("bench/data/sized.lpc"));
        for (TimedProgram job : JOBS) {
            for (int size : List.of(job.size / 10, job.size)) {
                String main = "\nmain = " + job.main.replace("N", Integer.toString(size)) + "\n";
                Path file = Files.writeString(scratch.resolve("sized.lpc"), definitions + main);
                List<String> command = job.answer.isEmpty()
                        ? List.of(lpc, "check", file.toString())
                        : List.of(lpc, "eval", file.toString(), "-e", "main");
                figures.put(key(job, size), seconds(command, job.answer, scratch));
            }
        }
    }

    private void measureReadme(Figures figures, String lpc, Path scratch) throws IOException {
        String program = Files.readString(root.resolve("README.md")).split("```(lpc ghz.lpc)?\n", -1)[1];
        String ghz = Files.writeString(scratch.resolve("ghz.lpc"), program).toString();
        String steane = root.resolve("examples/steane.lpc").toString();
        figures.put(
                "programs.ghz", seconds(List.of(lpc, "compile", ghz, "-e", "ghz @4", "--to", "text"), "q0", scratch));
        figures.put("programs.steane", seconds(List.of(lpc, "compile", steane, "--to", "stim"), "", scratch));
    }

    /** Stim must print the image that lpc prints. */
    private void measurePower(Figures figures, String lpc, Path scratch) throws IOException {
        Path circuit = scratch.resolve("dense.stim");
        Stim.write(circuit, Workload.circuit(Dimension.QUBIT, POWER_QUBITS, POWER_GATES));
        Path program = Files.writeString(scratch.resolve("power.lpc"), "main = " + POWER + "\n");
        List<String> ours = List.of(lpc, "eval", program.toString(), "-e", "main");
        String image = Processes.output(ours, scratch);
        figures.put("programs.power", seconds(ours, image, scratch));
        if (Stim.find(python, scratch).isEmpty()) return;
        figures.put(
                "programs.power.stim", seconds(List.of(python, "-c", STIMS_POWER, circuit.toString()), image, scratch));
    }

    private static List<String> bareJvm(Path scratch) throws IOException {
        Processes.copyResource(
                "EmptyProgram.class",
                scratch.resolve(EmptyProgram.class.getName().replace('.', '/') + ".class"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(java, "-cp", scratch.toString(), EmptyProgram.class.getName());
    }

    private double seconds(List<String> command, String answer, Path scratch) {
        return stopwatch.seconds(() -> {
            try {
                String output = Processes.output(command, scratch);
                if (!output.startsWith(answer)) throw new IOException(command + " gave " + output + ", not " + answer);
                return output;
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
    }

    private static String key(TimedProgram job, int size) {
        return "programs." + job.key + "." + size;
    }

    @Override
    public String report(Figures figures) {
        Table table = new Table("Program", "N", "Time", "Time at N / 10");
        for (TimedProgram job : JOBS) {
            table.add(
                    job.label,
                    Table.count(job.size),
                    Table.time(figures.number(key(job, job.size))),
                    Table.time(figures.number(key(job, job.size / 10))));
        }
        return table + starts(figures) + power(figures);
    }

    private static String starts(Figures figures) {
        double bare = figures.number("programs.bare");
        Table table = new Table("Command", "Time", "Bare JVM starts");
        BiConsumer<String, String> row = (command, key) -> table.add(
                "`./lpc " + command + "`", Table.time(figures.number(key)), Table.number(figures.number(key) / bare));
        row.accept("check examples/steane.lpc", "programs.start");
        row.accept("compile ghz.lpc -e 'ghz @4' --to text", "programs.ghz");
        row.accept("compile examples/steane.lpc --to stim", "programs.steane");
        return "A bare JVM starts in " + Table.time(bare) + ".\n\n" + table;
    }

    private static String power(Figures figures) {
        double ours = figures.number("programs.power");
        double stim = figures.number("programs.power.stim");
        if (Double.isNaN(ours)) return "";
        String beside = Double.isNaN(stim)
                ? ""
                : " Stim from Python takes " + Table.time(stim) + ", which is " + Table.number(stim / ours)
                        + " times as long.";
        return "Reading " + Table.count(POWER_GATES) + " gates on " + Table.count(POWER_QUBITS)
                + " qubits and taking their 1,000th power takes " + Table.time(ours) + "." + beside + "\n\n";
    }
}
