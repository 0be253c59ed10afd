package dev.lpc.bench.speed;

import java.io.IOException;
import java.nio.file.Path;

/** A part of the report that can be measured on its own. */
interface Section {
    String title();

    /** Adds figures whose keys start with the section's name. It may write files into {@code scratch}. */
    void measure(Figures figures, Path scratch) throws IOException;

    String report(Figures figures);
}
