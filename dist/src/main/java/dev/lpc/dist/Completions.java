package dev.lpc.dist;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

/** Writes a completion script for each shell into the folder that its argument names. */
public final class Completions {
    private Completions() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Command lpc = lpc();
        Path folder = Files.createDirectories(Path.of(args[0]));
        Files.writeString(folder.resolve("lpc.bash"), Bash.script(lpc));
        Files.writeString(folder.resolve("_lpc"), Zsh.script(lpc));
        Files.writeString(folder.resolve("lpc.fish"), Fish.script(lpc));
    }

    /** The parser is private to the command line. Given no first word, it has every command. */
    private static Command lpc() throws ReflectiveOperationException {
        Method parser = Class.forName("dev.lpc.cli.Lpc").getDeclaredMethod("parser", String.class);
        parser.setAccessible(true);
        return Command.of(((CommandLine) parser.invoke(null, "")).getCommandSpec());
    }
}
