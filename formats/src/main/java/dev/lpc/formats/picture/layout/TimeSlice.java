package dev.lpc.formats.picture.layout;

import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.process.QuantumProcess;
import java.util.ArrayList;
import java.util.List;

/**
 * What one panel shows: operations that can run at once, and the noise around them.
 *
 * @param title such as "layer 3", or "layer 3.2" where a qudit has several operations between two ticks
 * @param repeats the starts of the repeats that it lies in, outer ones first
 * @param continued how many of those repeats the slice before it lies in too
 * @param ticksBefore how many ticks are written before it
 * @param region the factors of a Pauli that is shaded
 */
public record TimeSlice(
        String title,
        List<StepSymbol> symbols,
        List<StepSymbol> repeats,
        int continued,
        int ticksBefore,
        List<WireMark> region) {
    /** A slice with no steps, which names the qudits. */
    public static TimeSlice key(String title) {
        return new TimeSlice(title, List.of(), List.of(), 0, 0, List.of());
    }

    TimeSlice withRegion(String name, List<WireMark> factors) {
        return new TimeSlice(name + " after " + title, symbols, repeats, continued, ticksBefore, factors);
    }

    /** The slices in order. A layer with nothing to show has none. */
    public static List<TimeSlice> of(QuantumProcess process) {
        List<StepSymbol> symbols = ProcessSymbols.of(process);
        boolean hasTicks = symbols.stream().anyMatch(symbol -> symbol.role() == Role.TICK);
        List<List<StepSymbol>> layers =
                SymbolLayers.of(symbols, process.qudits() + 1, symbol -> symbol.role() == Role.OPERATION);
        if (hasTicks) layers = CommutingProducts.regroup(layers);
        List<TimeSlice> slices = new ArrayList<>();
        List<StepSymbol> repeats = new ArrayList<>();
        int continued = 0;
        int number = 0;
        int part = 0;
        int ticks = 0;
        for (int i = 0; i < layers.size(); i++) {
            StepSymbol first = layers.get(i).get(0);
            if (first.role() == Role.REPEAT_START) repeats.add(first);
            if (first.role() == Role.REPEAT_END) repeats.remove(repeats.size() - 1);
            if (first.role() == Role.TICK) ticks++;
            if (first.divides() || !hasTicks) part = 0;
            continued = Math.min(continued, repeats.size());
            List<StepSymbol> shown = layers.get(i).stream()
                    .filter(symbol -> symbol.role() == Role.OPERATION || symbol.role() == Role.NOISE)
                    .toList();
            if (shown.isEmpty()) continue;
            if (part++ == 0) number++;
            boolean goesOn = hasTicks
                    && i + 1 < layers.size()
                    && !layers.get(i + 1).get(0).divides();
            String title = "layer " + number + (part > 1 || goesOn ? "." + part : "");
            slices.add(new TimeSlice(title, shown, List.copyOf(repeats), continued, ticks, List.of()));
            continued = repeats.size();
        }
        return slices;
    }
}
