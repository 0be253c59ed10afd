package dev.lpc.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;

/** Connects the command to the process that it runs in. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Not System.out, which hides a failed write.
        Environment process = new Environment(
                Path.of("").toAbsolutePath(),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Environment.wantsColour(Boolean.getBoolean("lpc.terminal"), System.getenv()));
        System.exit(Lpc.run(process, args));
    }
}
