package dev.lpc.formats.picture.layout;

import dev.lpc.formats.picture.layout.PictureRow.SymbolColumn;
import dev.lpc.process.QuantumProcess;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A process along its wires. A layer is one column, or as few as keep the lines of its symbols apart. */
public final class CircuitLayout {
    private static final int NONE = -1;
    private static final int LONGEST_LABEL = 28;
    private static final int FEW_COLUMNS = 6;

    private final QuantumProcess process;
    private final List<StepSymbol> symbols;
    private final int wires;
    private final int[] dataIndex;
    private final Footnotes footnotes = new Footnotes(LONGEST_LABEL);

    /** They have no width yet. */
    private final List<SymbolColumn> columns = new ArrayList<>();

    public CircuitLayout(QuantumProcess process) {
        this.process = process;
        symbols = ProcessSymbols.of(process);
        wires = Math.max(
                process.qudits(),
                symbols.stream().mapToInt(StepSymbol::bottom).max().orElse(NONE) + 1);
        dataIndex = new int[wires];
        Arrays.fill(dataIndex, NONE);
        List<Integer> data = process.data().orElse(List.of());
        for (int i = 0; i < data.size(); i++) dataIndex[data.get(i)] = i;
        SymbolLayers.of(symbols, wires, symbol -> true).forEach(this::addColumns);
    }

    /** Among many lines, the symbols on one wire would be scattered, so there they get a column to themselves. */
    private void addColumns(List<StepSymbol> layer) {
        Cancellation.check();
        List<List<StepSymbol>> parts = packed(layer.stream());
        if (parts.size() > FEW_COLUMNS) {
            parts = packed(layer.stream().filter(symbol -> symbol.marks().size() == 1));
            parts.addAll(packed(layer.stream().filter(symbol -> symbol.marks().size() > 1)));
        }
        for (int i = 0; i < parts.size(); i++) columns.add(new SymbolColumn(parts.get(i), i == parts.size() - 1, 0));
    }

    /** Taken from the top down, each symbol goes in the first column that is clear, which needs the fewest. */
    private static List<List<StepSymbol>> packed(Stream<StepSymbol> layer) {
        List<StepSymbol> sorted =
                layer.sorted(Comparator.comparingInt(StepSymbol::top)).toList();
        List<List<StepSymbol>> parts = new ArrayList<>();
        int[] bottoms = new int[sorted.size()];
        for (StepSymbol symbol : sorted) {
            int top = symbol.top();
            int at = 0;
            while (at < parts.size() && bottoms[at] >= top) at++;
            if (at == parts.size()) parts.add(new ArrayList<>());
            parts.get(at).add(symbol);
            bottoms[at] = symbol.bottom();
        }
        return parts;
    }

    public QuantumProcess process() {
        return process;
    }

    /** The qudits, and one more if some step has none. */
    public int wires() {
        return wires;
    }

    public int columns() {
        return columns.size();
    }

    /** In the order written. */
    public List<StepSymbol> symbols() {
        return symbols;
    }

    /** Whether the wires need room between them for labels. */
    public boolean hasLabels() {
        return symbols.stream()
                .anyMatch(symbol -> !symbol.divides() && !symbol.label().isEmpty());
    }

    /** A symbol's label, or the sign of its footnote. */
    public String label(StepSymbol symbol) {
        return footnotes.shown(symbol.label());
    }

    /** The label that stands at one of a symbol's marks, which is empty for all but the lowest. */
    public String label(StepSymbol symbol, WireMark mark) {
        return symbol.label().isEmpty() || mark.wire() != symbol.bottom() ? "" : label(symbol);
    }

    /** The lines that go below a row. */
    public List<String> footnotes(PictureRow row, int width) {
        return footnotes.lines(
                row.columns().stream()
                        .flatMap(column -> column.symbols().stream())
                        .map(StepSymbol::label),
                width);
    }

    /** Such as {@code q12}. The spare wire has no name. */
    public String name(int wire) {
        return wire < process.qudits() ? "q" + wire : "";
    }

    /** What enters a wire of an encoder, which is {@code zero} or such as {@code data 2}. Otherwise it is empty. */
    public String input(int wire, String zero) {
        if (dataIndex[wire] != NONE) return "data " + dataIndex[wire];
        return process.data().isPresent() && wire < process.qudits() ? zero : "";
    }

    /** The characters of the longest {@link #input}. */
    public int inputLength(String zero) {
        return IntStream.range(0, wires)
                .map(wire -> input(wire, zero).length())
                .max()
                .orElse(0);
    }

    /** The characters of the longest {@link #name}. */
    public int nameLength() {
        return ("q" + (process.qudits() - 1)).length();
    }

    /**
     * Cuts the columns into rows no wider than {@code room}, but of at least one column. No wires give no rows.
     *
     * @param gap follows a layer, and half of it lies between the columns of one
     */
    public List<PictureRow> fold(int room, int gap, ToIntFunction<StepSymbol> widthOfSymbol) {
        if (wires == 0) return List.of();
        List<SymbolColumn> sized = new ArrayList<>();
        for (SymbolColumn column : columns) {
            int width = 0;
            for (StepSymbol symbol : column.symbols()) width = Math.max(width, widthOfSymbol.applyAsInt(symbol));
            sized.add(new SymbolColumn(column.symbols(), column.endsLayer(), width + column.gap(gap)));
        }
        return PictureRow.balanced(sized, room);
    }
}
