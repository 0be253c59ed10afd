package dev.lpc.cli.repl;

import dev.lpc.cli.io.Environment;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** An attended session without a terminal. Results and messages go to one screen. */
final class Sitting {
    final Interpreter interpreter;
    private final ByteArrayOutputStream screen;

    Sitting(Path folder) {
        this(folder, new Options(), new ByteArrayOutputStream());
    }

    Sitting(Path folder, Options options, ByteArrayOutputStream screen) {
        this.screen = screen;
        Environment environment = new Environment(folder, InputStream.nullInputStream(), screen, screen, false);
        this.interpreter = new Interpreter(environment, options, true);
    }

    /** What the lines print, if they are pasted at once. */
    String enter(String... lines) {
        screen.reset();
        interpreter.run(String.join("\n", lines));
        return screen.toString(StandardCharsets.UTF_8);
    }
}
