package dev.lpc.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Whole commands in a limited heap.
 *
 * @param part the start of the figures' keys
 * @param files gives the text of each file that the commands read, by its name
 */
record CommandTimings(
        String title,
        String part,
        List<TimedCommand> commands,
        Supplier<Map<String, String>> files,
        Path root,
        Stopwatch stopwatch)
        implements Section {
    /** The output must have the answer in it, unless the exit status says it all. */
    record TimedCommand(String key, String label, String arguments, String answer, int megabytes, int goalSeconds) {}

    @Override
    public void measure(Figures figures, Path scratch) throws IOException {
        for (Map.Entry<String, String> file : files.get().entrySet()) {
            Files.writeString(scratch.resolve(file.getKey()), file.getValue());
        }
        // The first run may have to build lpc.
        Processes.output(lpc("--version", scratch), scratch);
        for (TimedCommand job : commands) {
            figures.put(part + "." + job.key, stopwatch.seconds(() -> run(job, scratch)));
        }
    }

    private String run(TimedCommand job, Path scratch) {
        ProcessBuilder command = lpc(job.arguments, scratch);
        command.environment().put("LPC_JAVA_OPTS", "-Xmx" + job.megabytes + "m");
        try {
            String output = Processes.output(command, scratch);
            if (!output.contains(job.answer)) throw new IOException(job.arguments + " did not give " + job.answer);
            return output;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private ProcessBuilder lpc(String arguments, Path folder) {
        return Processes.inFolder(root.toAbsolutePath().resolve("lpc").toString(), arguments, folder);
    }

    @Override
    public String report(Figures figures) {
        Table table = new Table("Command", "Input", "Heap", "Goal", "Time");
        for (TimedCommand job : commands) {
            table.add(
                    "`" + job.arguments + "`",
                    job.label,
                    Table.count(job.megabytes) + " MB",
                    job.goalSeconds + " s",
                    Table.time(figures.number(part + "." + job.key)));
        }
        return table.toString();
    }
}
