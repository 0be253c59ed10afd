package dev.lpc.cli.io;

import dev.lpc.formats.spi.WriteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jspecify.annotations.Nullable;

/**
 * How many characters fit in a line of output.
 *
 * @param ownsProcess whether results go to the standard output of this process, which may be a terminal
 * @param columns the variable {@code COLUMNS}
 */
public record LineWidth(boolean ownsProcess, @Nullable String columns) {

    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    int ofFile() {
        boolean isNumber = columns != null && columns.matches("[1-9][0-9]{0,8}");
        return isNumber ? Integer.parseInt(columns) : WriteOptions.DEFAULT.width();
    }

    int ofStandardOutput() {
        int width = ownsProcess ? ofTerminal() : 0;
        return width > 0 ? width : ofFile();
    }

    /** Not positive if there is none. The launcher may have asked already. */
    private static int ofTerminal() {
        Integer known = Integer.getInteger("lpc.columns");
        if (known != null) return known;
        return mayBeTerminal() ? Terminal.width() : 0;
    }

    /** Rules out pipes and files without JLine. There is no console when only standard input is redirected. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean mayBeTerminal() {
        try {
            int mode = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode");
            return (mode & FILE_TYPE_BITS) == CHARACTER_DEVICE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return System.console() != null;
        }
    }

    /** Holds every mention of JLine, so that it is loaded on first use. */
    private static final class Terminal {
        /** Not positive if standard output is no terminal, or if JLine has no native code for this system. */
        static int width() {
            try {
                TerminalProvider provider = TerminalProvider.load("jni");
                return provider.isSystemStream(SystemStream.Output)
                        ? provider.systemStreamWidth(SystemStream.Output)
                        : 0;
            } catch (IOException | RuntimeException | LinkageError e) {
                return 0;
            }
        }
    }
}
