package dev.lpc.formats.picture.svg;

import dev.lpc.diagnostic.Glyphs;
import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.formats.picture.layout.Footnotes;
import dev.lpc.formats.picture.layout.QuditPlaces;
import dev.lpc.formats.picture.layout.QuditPlaces.Spot;
import dev.lpc.formats.picture.layout.StepSymbol;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.formats.picture.layout.TimeSlice;
import dev.lpc.formats.picture.layout.WireMark;
import dev.lpc.formats.picture.layout.WireMark.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Draws the panel of each time slice, from its own top left corner. All have the same size above their notes. */
final class SlicePanels {
    static final String STYLE = "<style>\n" + NoiseLegend.STYLE + """
            .slices .edge{fill:none;stroke:#8c959f;stroke-opacity:.5}.slices .site{fill:#8c959f}
            .slices .title{font-size:13px;font-weight:600}
            .slices .label{font-size:9px}.slices .tiny{font-size:8px}.slices .power{font-size:8px}
            .slices .halo{fill:currentColor;stroke:currentColor;opacity:.38;stroke-linecap:round;stroke-linejoin:round}
            .slices .along{fill:none;stroke-width:18}.slices .around{fill:none;stroke-width:3}
            .slices .face{fill-opacity:.55;stroke-linejoin:round}
            .slices .region{fill:#8250df;fill-opacity:.22}.slices .held{stroke:#8250df;stroke-width:2}
            .slices .meter{fill:#424a53}.slices .light{fill:#fff}.slices .repeat{fill:#0969da;opacity:.14}
            </style>
            """;

    private static final int TITLE_HEIGHT = 22;
    private static final int LINE_HEIGHT = 15;
    private static final int HALF_BOX = 10;
    private static final int LONGEST_LABEL = 16;
    private static final int LEAST_PITCH = 46;

    /** A longer line, in units of the nearest distance, is bent so that it misses the qudits between its ends. */
    private static final double LONGEST_STRAIGHT = 1.8;

    private final SortedMap<Integer, Spot> spots = new TreeMap<>();
    private final Footnotes footnotes = new Footnotes(LONGEST_LABEL);
    private final NoiseLegend legend;
    private final int pitch;
    private final int width;
    private final int height;

    SlicePanels(SortedMap<Integer, Spot> places, List<TimeSlice> slices) {
        legend = new NoiseLegend(slices);
        int label = 0;
        int least = 90;
        for (TimeSlice slice : slices) {
            least = Math.max(least, 16 + 7 * slice.title().length());
            for (StepSymbol symbol : slice.symbols()) label = Math.max(label, Glyphs.width(label(symbol)));
            for (String line : legend.lines(slice).keySet()) least = Math.max(least, 30 + SvgMarks.labelWidth(line));
            for (StepSymbol repeat : slice.repeats()) least = Math.max(least, 12 + 7 * Glyphs.width(count(repeat)));
        }
        pitch = Math.max(LEAST_PITCH, 5 * label + 2);
        long across = Math.round(pitch * QuditPlaces.most(places.values(), Spot::x));
        width = (int) Math.max(least, across + pitch + 12);
        height = TITLE_HEIGHT + 52 + (int) (pitch * QuditPlaces.most(places.values(), Spot::y));
        places.forEach((qudit, at) -> spots.put(
                qudit, new Spot((width - across) / 2.0 + pitch * at.x(), TITLE_HEIGHT + 22 + pitch * at.y())));
    }

    int width() {
        return width;
    }

    /** With the notes below it. */
    int height(TimeSlice slice) {
        int lines = legend.lines(slice).size() + notes(slice).size();
        return height + LINE_HEIGHT * lines + (lines == 0 ? 0 : 4);
    }

    /** What a repeat's panels are marked with. */
    String count(StepSymbol repeat) {
        return "repeat " + Captions.wrapped(Glyphs.visible(repeat.label()), 48).get(0);
    }

    /** The dots of the qudits, which every panel refers to. */
    void defineQudits(Appendable out) throws IOException {
        out.append("<defs><g id=\"qudits\">");
        for (Spot at : spots.values()) out.append(SvgMarks.circle("site", x(at), y(at), 2));
        out.append("</g></defs>\n");
    }

    /** From the back to the front: a region, noise, qudits, lines, marks, labels. A slice without steps names the qudits. */
    void draw(TimeSlice slice, int outerHeight, Appendable out) throws IOException {
        out.append(SvgMarks.rect("edge", 0, 0, width, outerHeight, 6));
        out.append(SvgMarks.text("title", 8, TITLE_HEIGHT / 2 + 1, slice.title()) + "\n");
        if (slice.symbols().isEmpty()) {
            names(out);
            return;
        }
        List<StepSymbol> placed =
                slice.symbols().stream().filter(this::isPlaced).toList();
        List<StepSymbol> operations = placed.stream()
                .filter(symbol -> symbol.role() == Role.OPERATION)
                .toList();
        Set<WireMark> marks = new LinkedHashSet<>();
        for (StepSymbol symbol : operations) marks.addAll(symbol.marks());
        region(slice.region(), marks, out);
        for (String halo : halos(placed, marks)) out.append(halo);
        out.append("<use href=\"#qudits\"/>\n");
        for (StepSymbol symbol : operations) {
            String face = "box face" + SvgMarks.tint(symbol.marks().get(0));
            if (symbol.joinsWires())
                out.append(outline(corners(symbol.marks()), symbol.marks().size() > 2 ? face : "line") + "\n");
        }
        for (WireMark mark : marks) out.append(mark(mark) + "\n");
        for (StepSymbol symbol : placed) {
            if (symbol.subject().isEmpty()) continue;
            Spot at = labelSpot(symbol);
            out.append(SvgMarks.text("label", x(at), y(at), label(symbol)) + "\n");
        }
        int y = height + LINE_HEIGHT / 2 - 2;
        for (Map.Entry<String, String> line : legend.lines(slice).entrySet()) {
            out.append(SvgMarks.circle("halo " + line.getValue(), 13, y + 1, 5));
            out.append(SvgMarks.text("note", 23, y, line.getKey()) + "\n");
            y += LINE_HEIGHT;
        }
        for (String line : notes(slice)) {
            out.append(SvgMarks.text("note", 8, y, line) + "\n");
            y += LINE_HEIGHT;
        }
    }

    /** A disc in the colour of each factor, on a polygon through them all. */
    private void region(List<WireMark> factors, Set<WireMark> marks, Appendable out) throws IOException {
        List<WireMark> placed = factors.stream()
                .filter(factor -> spots.containsKey(factor.wire()))
                .toList();
        Set<Integer> busy = wires(marks);
        if (placed.size() > 2) out.append(outline(corners(placed), "region"));
        for (WireMark factor : placed) {
            Spot at = spot(factor.wire());
            int offset = busy.contains(factor.wire()) ? 14 : 7;
            out.append(SvgMarks.circle("held" + SvgMarks.tint(factor), x(at), y(at), 21));
            out.append(SvgMarks.letter("letter tiny", factor, x(at), y(at) - offset - 2) + "\n");
        }
    }

    private static Set<Integer> wires(Set<WireMark> marks) {
        return marks.stream().map(WireMark::wire).collect(Collectors.toSet());
    }

    private void names(Appendable out) throws IOException {
        for (Map.Entry<Integer, Spot> qudit : spots.entrySet()) {
            Spot at = qudit.getValue();
            String kind = qudit.getKey() < 100 ? "letter small" : "letter tiny";
            out.append(SvgMarks.circle("band", x(at), y(at), 13));
            out.append(SvgMarks.text(kind, x(at), y(at) - 1, qudit.getKey().toString()) + "\n");
        }
    }

    /** Noise lies along its line, or around its qudit's mark. Each further kind there adds a ring. */
    private Set<String> halos(List<StepSymbol> symbols, Set<WireMark> marks) {
        Set<Integer> busy = wires(marks);
        Map<Integer, Set<String>> colours = new HashMap<>();
        Set<String> halos = new LinkedHashSet<>();
        for (StepSymbol symbol : symbols) {
            if (!NoiseLegend.isNoisy(symbol)) continue;
            String kind = "halo " + legend.colour(symbol);
            if (symbol.joinsWires()) {
                halos.add(outline(corners(symbol.marks()), kind + " along"));
                continue;
            }
            Spot at = spot(symbol.top());
            Set<String> earlier = colours.computeIfAbsent(symbol.top(), unused -> new HashSet<>());
            int radius = (busy.contains(symbol.top()) ? 15 : 7) + (earlier.isEmpty() ? 0 : 3 * earlier.size() - 1);
            String shape = earlier.isEmpty() ? kind : kind + " around";
            if (earlier.add(kind)) halos.add(SvgMarks.circle(shape, x(at), y(at), radius));
        }
        return halos;
    }

    /** A line between two qudits, or a polygon through more. */
    private String outline(List<Spot> corners, String kind) {
        Spot middle = middle(corners);
        corners.sort(Comparator.comparingDouble(at -> Math.atan2(at.y() - middle.y(), at.x() - middle.x())));
        boolean isStraight = hasInside(corners);
        StringBuilder steps = new StringBuilder();
        for (int i = 0; i < (corners.size() == 2 ? 1 : corners.size()); i++) {
            steps.append(segment(corners.get(i), corners.get((i + 1) % corners.size()), isStraight));
        }
        return SvgMarks.path(kind, x(corners.get(0)), y(corners.get(0)), steps.toString());
    }

    private Spot labelSpot(StepSymbol symbol) {
        List<Spot> corners = corners(symbol.marks());
        Spot middle = middle(corners);
        if (hasInside(corners) && corners.stream().allMatch(at -> at.distance(middle) > 2 * HALF_BOX)) return middle;
        Spot last = spot(symbol.bottom());
        return new Spot(last.x(), last.y() + HALF_BOX + 7);
    }

    private List<Spot> corners(List<WireMark> marks) {
        return marks.stream().map(mark -> spot(mark.wire())).collect(Collectors.toCollection(ArrayList::new));
    }

    private static Spot middle(List<Spot> corners) {
        return new Spot(
                corners.stream().mapToDouble(Spot::x).average().orElseThrow(),
                corners.stream().mapToDouble(Spot::y).average().orElseThrow());
    }

    /** Whether the corners are not all on one line. */
    private static boolean hasInside(List<Spot> corners) {
        Spot a = corners.get(0);
        Spot b = corners.get(corners.size() - 1);
        return corners.stream()
                .anyMatch(c -> Math.abs((b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x())) > 1);
    }

    private String segment(Spot from, Spot to, boolean isStraight) {
        double length = from.distance(to);
        String end = x(to) + " " + y(to);
        if (isStraight || length <= LONGEST_STRAIGHT * pitch) return "L" + end;
        double bend = 0.8 * pitch / length;
        Spot pull = new Spot(
                (from.x() + to.x()) / 2 + bend * (to.y() - from.y()),
                (from.y() + to.y()) / 2 - bend * (to.x() - from.x()));
        return "Q" + x(pull) + " " + y(pull) + " " + end;
    }

    /** A box is smaller than on a wire, and a long name is set in smaller letters. */
    private String mark(WireMark mark) {
        int x = x(spot(mark.wire()));
        int y = y(spot(mark.wire()));
        if (mark.letter().isEmpty() && mark.shape() != Shape.METER) return SvgMarks.of(mark, x, y);
        boolean isMeter = mark.shape() == Shape.METER;
        WireMark named = isMeter ? new WireMark(mark.wire(), Shape.METER, "M" + mark.letter(), mark.exponent()) : mark;
        int length = named.letter().length() + named.exponent().length();
        boolean isTiny = length > (mark.shape() == Shape.RESET ? 3 : 2);
        int half = Math.max(HALF_BOX, isTiny ? (11 * length + 10) / 4 : length == 2 ? HALF_BOX + 1 : 0);
        if (mark.shape() == Shape.FEEDBACK && length > 1) half += 3;
        String box = SvgMarks.rect(
                isMeter ? "box meter" : "box" + SvgMarks.tint(mark),
                x - half,
                y - HALF_BOX,
                2L * half,
                2 * HALF_BOX,
                3);
        if (mark.shape() == Shape.FEEDBACK) {
            box += SvgMarks.rect("ring", x - half + 2, y - HALF_BOX + 2, 2L * half - 4, 2 * HALF_BOX - 4, 1);
        }
        String kind = "letter " + (isTiny ? "tiny" : "small") + (isMeter ? " light" : "");
        return box + SvgMarks.letter(kind, named, x, y - (isTiny ? 2 : 1));
    }

    private String label(StepSymbol symbol) {
        return footnotes.shown(symbol.subject());
    }

    /** The labels that were too long, and the steps that have no qudit to stand on. */
    private List<String> notes(TimeSlice slice) {
        int room = (width - 16) / SvgMarks.SMALL_CHARACTER;
        List<String> lines = new ArrayList<>(
                footnotes.lines(slice.symbols().stream().filter(this::isPlaced).map(StepSymbol::subject), room));
        for (StepSymbol symbol : slice.symbols()) {
            if (isPlaced(symbol)) continue;
            lines.addAll(Captions.wrapped(symbol.name() + " of I: " + Glyphs.visible(symbol.label()), room));
        }
        return lines;
    }

    private boolean isPlaced(StepSymbol symbol) {
        return spots.containsKey(symbol.bottom());
    }

    private Spot spot(int qudit) {
        return Objects.requireNonNull(spots.get(qudit));
    }

    private static int x(Spot spot) {
        return (int) Math.round(spot.x());
    }

    private static int y(Spot spot) {
        return (int) Math.round(spot.y());
    }
}
