package dev.lpc.bench.speed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Runs other programs to their end. */
final class Processes {
    private Processes() {}

    /** The standard output. A failure's exception holds the standard error. */
    static String output(List<String> command, Path scratch) throws IOException {
        return output(new ProcessBuilder(command), scratch);
    }

    static String output(ProcessBuilder command, Path scratch) throws IOException {
        Path output = scratch.resolve("stdout");
        Path errors = scratch.resolve("stderr");
        Process process = command.redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.command().get(0) + " failed: "
                    + Files.readString(errors).strip());
        }
        return Files.readString(output).strip();
    }

    /** The launcher of a checkout. */
    static String lpc(Path root) {
        return root.toAbsolutePath().resolve("lpc").toString();
    }

    /** The arguments are split at blanks. A program's path counts from the current folder. */
    static ProcessBuilder inFolder(String program, String arguments, Path folder) {
        List<String> command = new ArrayList<>(List.of(arguments.split(" ")));
        command.add(0, program.contains("/") ? Path.of(program).toAbsolutePath().toString() : program);
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    static Path copyResource(String name, Path target) throws IOException {
        Files.createDirectories(target.getParent());
        try (InputStream resource = Objects.requireNonNull(Processes.class.getResourceAsStream(name))) {
            Files.copy(resource, target, StandardCopyOption.REPLACE_EXISTING);
        }
        return target;
    }
}
