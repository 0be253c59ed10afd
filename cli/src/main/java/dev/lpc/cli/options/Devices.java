package dev.lpc.cli.options;

import dev.lpc.cli.io.Disk;
import dev.lpc.cli.io.UsageException;
import dev.lpc.formats.device.EdgeReader;
import dev.lpc.synthesis.options.Connectivity;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Understands the value of {@code --coupling}. */
final class Devices {
    private static final Pattern GRID = Pattern.compile("grid:([0-9]{1,9})[x×]([0-9]{1,9})");

    private Devices() {}

    /** A shape's name wins over a file of that name, which {@code ./line} still reaches. */
    static Connectivity named(String name, Disk disk) {
        String shape = name.toLowerCase(Locale.ROOT);
        if (shape.equals("line")) return Connectivity.line();
        if (shape.equals("ring")) return Connectivity.ring();
        if (shape.startsWith("grid:") || (shape.equals("grid") && !disk.exists(name))) return grid(name, shape);
        boolean likeAFile = name.equals(Disk.STANDARD_INPUT) || name.contains(".") || name.contains("/");
        if (!likeAFile && !disk.exists(name)) {
            throw new UsageException(
                    "`--coupling " + name + "` names neither a shape nor a file",
                    "Give line, ring, grid:RxC, or a file with one edge a line.");
        }
        return disk.read(name, EdgeReader::read);
    }

    /** Keeps the output from replacing a file of edges. */
    static void protect(String name, Disk disk) {
        if (!name.equalsIgnoreCase("line") && !name.equalsIgnoreCase("ring")) disk.protect(name, "the device");
    }

    private static Connectivity grid(String name, String shape) {
        String hint = "Give the numbers of rows and columns, as in `--coupling grid:3x4`.";
        Matcher sides = GRID.matcher(shape);
        if (!sides.matches()) throw new UsageException("`" + name + "` does not give a grid's size", hint);
        try {
            return Connectivity.grid(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), hint);
        }
    }
}
