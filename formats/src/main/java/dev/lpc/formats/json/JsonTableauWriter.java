package dev.lpc.formats.json;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.FormatWriter;
import java.io.IOException;
import java.util.function.IntUnaryOperator;

/** Writes the JSON tableau, one image a line. */
public final class JsonTableauWriter implements FormatWriter {
    @Override
    public void write(Content content, Appendable out) throws IOException {
        Clifford clifford = content.clifford();
        out.append("{\n  \"format\": \"" + JsonTableau.FORMAT + "\",\n");
        out.append("  \"version\": " + JsonTableau.VERSION + ",\n");
        out.append("  \"dimension\": " + clifford.dimension().value() + ",\n");
        out.append("  \"inputs\": " + clifford.inputs() + ",\n");
        out.append("  \"outputs\": " + clifford.outputs() + ",\n");
        writeImages(JsonTableau.X_IMAGES, clifford, 0, out);
        out.append(",\n");
        writeImages(JsonTableau.Z_IMAGES, clifford, 1, out);
        out.append("\n}\n");
    }

    private static void writeImages(String name, Clifford clifford, int firstRow, Appendable out) throws IOException {
        out.append("  \"" + name + "\": [");
        for (int row = firstRow; row < 2 * clifford.inputs(); row += 2) {
            Pauli image = clifford.image(row);
            out.append(row == firstRow ? "\n" : ",\n");
            out.append("    {\"phase\": " + image.phase() + ", \"x\": " + list(image.qudits(), image::x) + ", \"z\": "
                    + list(image.qudits(), image::z) + "}");
        }
        out.append("\n  ]");
    }

    private static String list(int length, IntUnaryOperator entry) {
        StringBuilder list = new StringBuilder("[");
        for (int i = 0; i < length; i++) {
            list.append(i == 0 ? "" : ",").append(entry.applyAsInt(i));
        }
        return list.append(']').toString();
    }
}
