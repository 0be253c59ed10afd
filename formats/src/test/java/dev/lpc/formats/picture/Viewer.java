package dev.lpc.formats.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** Reads a picture as a person would: from left to right, by its marks and the lines that join them. */
final class Viewer {
    private record Mark(int row, int x, int wire, String text) {}

    private final List<Mark> marks = new ArrayList<>();

    /** For the upper end of each line, the wire of the lower. */
    private final Map<List<Integer>, Integer> lines = new HashMap<>();

    private int wires;

    static Circuit ofText(String picture) {
        Viewer viewer = new Viewer();
        int row = 0;
        for (String block : picture.split("\n\n(?=q0 )", -1)) {
            if (block.startsWith("q0 ")) viewer.textRow(row++, block.lines().toList());
        }
        return viewer.circuit(picture);
    }

    private void textRow(int row, List<String> text) {
        wires = (text.size() + 1) / 2;
        for (int wire = 0; wire < wires; wire++) {
            String line = text.get(2 * wire);
            assertThat(line).startsWith("q" + wire + " ");
            for (MatchResult mark : matches("(?<=─)[^─┼»]+(?=─)", line)) {
                int x = mark.start();
                marks.add(new Mark(row, x, wire, mark.group()));
                int end = 2 * wire;
                while (at(text, end + 1, x) == (end % 2 == 0 ? '│' : '┼')) end++;
                if (end > 2 * wire) lines.put(List.of(row, x, wire), (end + 1) / 2);
            }
        }
    }

    private static char at(List<String> text, int line, int x) {
        return line < text.size() && x < text.get(line).length()
                ? text.get(line).charAt(x)
                : ' ';
    }

    static Circuit ofSvg(String picture) throws IOException {
        Viewer viewer = new Viewer();
        Element svg = Pictures.parse(picture);
        TreeMap<Integer, List<Integer>> rowAndWire = new TreeMap<>();
        int row = -1;
        for (Element text : Pictures.all(svg, "text")) {
            if (!text.getTextContent().matches("q\\d+")) continue;
            int wire = Integer.parseInt(text.getTextContent().substring(1));
            if (wire == 0) row++;
            viewer.wires = wire + 1;
            rowAndWire.put(number(text, "y") - 15, List.of(row, wire));
        }
        for (Element shape : Pictures.all(svg, "*")) viewer.svgShape(shape, rowAndWire);
        for (Mark mark : viewer.marks) assertThat(mark.x()).isLessThan(number(svg, "width"));
        assertThat(rowAndWire.lastKey() + 15).isLessThan(number(svg, "height"));
        return viewer.circuit(picture);
    }

    private void svgShape(Element shape, TreeMap<Integer, List<Integer>> rowAndWire) {
        String kind = shape.getAttribute("class");
        if (kind.equals("letter")) {
            String text = shape.getTextContent().replace('−', '-').replaceFirst("(?=-?\\d)", "^");
            add(number(shape, "x"), rowAndWire.floorEntry(number(shape, "y")).getValue(), text);
        } else if (shape.getTagName().equals("circle")) {
            List<Integer> place = rowAndWire.floorEntry(number(shape, "cy")).getValue();
            add(number(shape, "cx"), place, kind.equals("dot") ? "●" : "⊕");
        }
        for (MatchResult path : matches("M(\\d+) (\\d+)(?:V(\\d+)|m-6-6)", shape.getAttribute("d"))) {
            int x = Integer.parseInt(path.group(1));
            List<Integer> from =
                    rowAndWire.floorEntry(Integer.valueOf(path.group(2))).getValue();
            if (path.group(3) == null) {
                add(x, from, "×");
            } else {
                List<Integer> to =
                        rowAndWire.floorEntry(Integer.valueOf(path.group(3))).getValue();
                lines.put(List.of(from.get(0), x, from.get(1)), to.get(1));
            }
        }
    }

    private void add(int x, List<Integer> rowAndWire, String text) {
        marks.add(new Mark(rowAndWire.get(0), x, rowAndWire.get(1), text));
    }

    static Circuit ofQuantikz(String picture) {
        Viewer viewer = new Viewer();
        int row = 0;
        for (MatchResult environment : matches("(?s)begin\\{quantikz}[^\n]*\n(.*?)\n\\\\end", picture)) {
            List<String> text = environment.group(1).lines().toList();
            viewer.wires = text.size();
            for (int wire = 0; wire < text.size(); wire++) {
                String[] cells = text.get(wire).split("&", -1);
                for (int x = 1; x < cells.length - 1; x++) viewer.texCell(row, x, wire, cells[x].strip());
            }
            row++;
        }
        return viewer.circuit(picture);
    }

    private void texCell(int row, int x, int wire, String cell) {
        if (cell.equals("\\qw")) return;
        String argument = cell.substring(cell.indexOf('{')).replaceAll("[{}]", "");
        String text = switch (cell.substring(1, cell.indexOf('{'))) {
            case "ctrl", "control" -> "●";
            case "swap", "targX" -> "×";
            case "targ" -> "⊕";
            default -> argument.replace("^\\dagger", "†");
        };
        marks.add(new Mark(row, x, wire, text));
        if (argument.matches("-?\\d+")) {
            int other = wire + Integer.parseInt(argument);
            lines.put(List.of(row, x, Math.min(wire, other)), Math.max(wire, other));
        }
    }

    private Circuit circuit(String picture) {
        Matcher stated = Pattern.compile("(?m)(?:^|>)dimension (\\d+)").matcher(picture);
        Dimension dimension = Dimension.of(stated.find() ? Integer.parseInt(stated.group(1)) : 2);
        Circuit.Builder circuit = Circuit.builder(dimension, wires);
        marks.sort(Comparator.comparingInt(Mark::row).thenComparingInt(Mark::x).thenComparingInt(Mark::wire));
        int next = 0;
        while (next < marks.size()) {
            Mark upper = marks.get(next++);
            Integer end = lines.get(List.of(upper.row(), upper.x(), upper.wire()));
            if (end == null) {
                single(upper, circuit);
                continue;
            }
            Mark lower = marks.get(next++);
            assertThat(lower)
                    .as("the next mark down a line")
                    .isEqualTo(new Mark(upper.row(), upper.x(), end, lower.text()));
            if (upper.text().equals("●")) pair(upper, lower, circuit);
            else pair(lower, upper, circuit);
        }
        return circuit.build();
    }

    private static void single(Mark mark, Circuit.Builder circuit) {
        String letter = mark.text().substring(0, 1);
        if (letter.equals("Y")) circuit.add(Gate.X, 1, mark.wire()).add(Gate.Z, 1, mark.wire());
        else circuit.add(Gate.valueOf(letter.replace('H', 'F')), power(mark), mark.wire());
    }

    private static void pair(Mark control, Mark target, Circuit.Builder circuit) {
        Gate gate = switch (control.text() + target.text().charAt(0)) {
            case "●⊕", "●X" -> Gate.SUM;
            case "●●", "●Z" -> Gate.CZ;
            case "××" -> Gate.SWAP;
            default -> throw new AssertionError("a line joins " + control + " and " + target);
        };
        circuit.add(gate, power(target), control.wire(), target.wire());
    }

    private static long power(Mark mark) {
        if (mark.text().endsWith("†")) return -1;
        return mark.text().length() == 1 ? 1 : Long.parseLong(mark.text().substring(2));
    }

    private static int number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }

    private static List<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }
}
