package dev.lpc.cli.io;

import dev.lpc.files.Failures;
import dev.lpc.files.Replacement;
import dev.lpc.files.Replacement.Bytes;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes results, as UTF-8, to standard output or to a file that is replaced only once all of it is written. */
public final class Output {
    /** A result, which may be too large to hold as one string. */
    public interface Body {
        void writeTo(Writer out) throws IOException;
    }

    private final Environment environment;
    private boolean abandoned;

    public Output(Environment environment) {
        this.environment = environment;
    }

    public void println(String text) {
        print(out -> out.append(text).append('\n'));
    }

    /** Whether the reader of standard output has left, so that further results are not worth computing. */
    public boolean isAbandoned() {
        return abandoned;
    }

    void print(Body body) {
        printBytes(encoded(body));
    }

    private void printBytes(Bytes body) {
        try {
            if (!abandoned) abandoned = !stream(body, environment.out());
        } catch (IOException e) {
            throw UsageException.cannot("write to standard output", e, null);
        }
    }

    public void write(String name, Body body) {
        writeBytes(name, encoded(body));
    }

    /** Writes a text that has an encoding of its own. */
    public void write(String name, byte[] content) {
        writeBytes(name, out -> out.write(content));
    }

    private static Bytes encoded(Body body) {
        return bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16);
            body.writeTo(out);
            out.flush();
        };
    }

    private void writeBytes(String name, Bytes body) {
        if (isStandardOutput(name)) {
            printBytes(body);
            return;
        }
        try {
            Path path = Disk.resolve(environment.folder(), name);
            if (Replacement.isStream(path)) {
                try (OutputStream device = Files.newOutputStream(path)) {
                    stream(body, device);
                }
            } else {
                Replacement.write(path, body, draft -> draft.toFile().deleteOnExit());
            }
        } catch (IOException e) {
            throw UsageException.cannot("write " + name, e, null);
        }
    }

    /** The characters that fit in a line of this file. */
    public int width(String name) {
        LineWidth width = environment.lineWidth();
        return isStandardOutput(name) ? width.ofStandardOutput() : width.ofFile();
    }

    private static boolean isStandardOutput(String name) {
        return name.equals("-") || name.equals("/dev/stdout");
    }

    /** A reader that has seen enough, such as {@code head}, closes its pipe. That gives false, and is no error. */
    private static boolean stream(Bytes body, OutputStream out) throws IOException {
        try {
            body.writeTo(out);
            out.flush();
            return true;
        } catch (IOException e) {
            // Java tells this failure from others only by the operating system's words for it.
            if (!Failures.reason(e).contains("pipe")) throw e;
            return false;
        }
    }
}
