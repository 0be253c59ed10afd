package dev.lpc.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Whole processes, through the launcher: large programs and start-up. */
record Programs(Path root, Stopwatch stopwatch) implements Section {
    /** In the label and in {@code main}, N stands for the size. A job with no answer is only checked. */
    private record TimedProgram(String key, String label, int size, String main, String answer) {}

    private static final List<TimedProgram> JOBS = List.of(
            new TimedProgram("ladder", "`ladder @N == gates @N`", 4096, "ladder @N == gates @N", "True"),
            new TimedProgram("cluster", "Build and check `cluster @N`", 16_384, "cluster @N", ""),
            new TimedProgram("sequence", "N gates on 1,024 qubits", 100_000, "scramble @1024 N == id", "False"));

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
        double start = figures.number("programs.start");
        double bare = figures.number("programs.bare");
        return table + "`./lpc check examples/steane.lpc` takes " + Table.time(start) + ", which is "
                + Table.number(start / bare) + " times the " + Table.time(bare) + " of a bare JVM.\n\n";
    }
}
