package dev.lpc.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Whole commands in a limited heap.
 *
 * @param part the start of the figures' keys
 */
record CommandTimings(
        String title, String part, List<TimedCommand> commands, InputTexts files, Path root, Stopwatch stopwatch)
        implements Section {
    /** Gives the text of each file that the commands read, by its name. */
    interface InputTexts {
        Map<String, String> make(Path scratch) throws IOException;
    }

    /** The output must have the answer in it, unless the exit status says it all. */
    record TimedCommand(String key, String label, String arguments, String answer, int megabytes, int goalSeconds) {}

    @Override
    public void measure(Figures figures, Path scratch) throws IOException {
        for (Map.Entry<String, String> file : files.make(scratch).entrySet()) {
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
        return Processes.inFolder(Processes.lpc(root), arguments, folder);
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
