package dev.lpc.formats.spi;

import dev.lpc.circuit.Circuit;
import java.io.IOException;

/** An encoder's line {@code data 2 5}, which other tools' formats keep as a comment. */
public final class DataLine {
    private DataLine() {}

    /** Writes the line after a prefix, if the circuit is an encoder. */
    public static void write(Circuit circuit, String prefix, Appendable out) throws IOException {
        if (circuit.isEncoder()) {
            out.append(prefix).append("data");
            for (int qudit : circuit.data()) {
                out.append(" " + qudit);
            }
            out.append('\n');
        }
    }
}
