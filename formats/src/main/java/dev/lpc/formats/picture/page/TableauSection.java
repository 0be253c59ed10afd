package dev.lpc.formats.picture.page;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.process.QuantumProcess;
import java.io.IOException;
import java.util.List;

/** The page's tableau: a row for the image of each X and Z, and a coloured cell for each of its factors. */
final class TableauSection {
    private static final int MAX_QUDITS = 64;

    private TableauSection() {}

    static void write(QuantumProcess circuit, Clifford clifford, Appendable out) throws IOException {
        int d = circuit.dimension().value();
        int shown = Math.min(circuit.qudits(), MAX_QUDITS);
        out.append("<h2>Tableau</h2>\n<p class=\"note\">Each row is what the circuit turns one Pauli into.");
        if (d > 2) out.append(" Its phase is a power of ζ = exp(2πi/" + d + ").");
        out.append("</p>\n");
        legend(d, out);
        if (shown < circuit.qudits()) {
            out.append("<p class=\"omitted\">Only the rows and columns of the first " + shown + " of "
                    + Captions.count(circuit.qudits(), Captions.qudit(circuit))
                    + " are shown. <code>--to tableau</code> writes them all.</p>\n");
        }
        out.append("<div class=\"panel\" tabindex=\"0\">\n" + (d == 2 ? "<table>" : "<table class=\"qudits\">") + "\n");
        out.append("<thead><tr><td></td>");
        if (circuit.data().isPresent()) out.append("<th scope=\"col\">role</th>");
        out.append("<th scope=\"col\">" + (d == 2 ? "sign" : "phase") + "</th>");
        for (int qudit = 0; qudit < shown; qudit++) out.append("<th scope=\"col\">" + qudit + "</th>");
        out.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < 2 * shown; row++) {
            Pauli image = clifford.image(row);
            out.append("<tr><th scope=\"row\">" + rowName(row) + " →</th>");
            if (circuit.data().isPresent())
                out.append("<td class=\"role\">" + role(circuit.data().get(), row) + "</td>");
            out.append("<td class=\"phase\">" + phase(image.phase(), d) + "</td>");
            for (int qudit = 0; qudit < shown; qudit++) out.append(cell(image.x(qudit), image.z(qudit)));
            out.append("</tr>\n");
        }
        out.append("</tbody>\n</table>\n</div>\n");
    }

    private static void legend(int d, Appendable out) throws IOException {
        out.append("<ul class=\"legend\"><li><span class=\"i\">I</span> identity</li>");
        out.append("<li><span class=\"x\">X</span> " + (d == 2 ? "bit flip" : "shift") + "</li>");
        out.append("<li><span class=\"z\">Z</span> " + (d == 2 ? "phase flip" : "clock") + "</li>");
        out.append("<li><span class=\"y\">Y</span> " + (d == 2 ? "both" : "[1,1]") + "</li>");
        if (d > 2) {
            out.append("<li><span class=\"y\">[x,z]</span> τ<sup>xz</sup>X<sup>x</sup>Z<sup>z</sup>,"
                    + " where τ = exp(πi(d²+1)/d)</li>");
        }
        out.append("</ul>\n");
    }

    private static String phase(int r, int d) {
        if (r == 0) return "+";
        return "<b>" + (d == 2 ? "−" : power("ζ", r)) + "</b>";
    }

    /** The item that a Pauli string has for these exponents. */
    private static String cell(int x, int z) {
        if (x == 0 && z == 0) return "<td class=\"i\">I</td>";
        if (z == 0) return "<td class=\"x\">" + power("X", x) + "</td>";
        if (x == 0) return "<td class=\"z\">" + power("Z", z) + "</td>";
        return "<td class=\"y\">" + (x == 1 && z == 1 ? "Y" : "[" + x + "," + z + "]") + "</td>";
    }

    private static String power(String base, int exponent) {
        return exponent == 1 ? base : base + "<sup>" + exponent + "</sup>";
    }

    private static String role(List<Integer> data, int row) {
        int logical = data.indexOf(row / 2);
        if (logical < 0) return row % 2 == 0 ? "" : "stabilizer";
        return "logical " + rowName(2 * logical + row % 2);
    }

    private static String rowName(int row) {
        return Clifford.rowName(row).replaceFirst("\\d+", "<sub>$0</sub>");
    }
}
