package dev.lpc.formats.picture.layout;

import dev.lpc.formats.picture.layout.StepSymbol.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Sorts symbols into layers. Each comes as early as its wires, the outcomes that it uses and the ticks allow. */
final class SymbolLayers {
    private SymbolLayers() {}

    /**
     * A symbol that divides is a layer of its own.
     *
     * @param takesTime whether a symbol needs its wires to itself; if not, it joins the layer of what it follows
     */
    static List<List<StepSymbol>> of(List<StepSymbol> symbols, int wires, Predicate<StepSymbol> takesTime) {
        List<List<StepSymbol>> layers = new ArrayList<>();
        int[] layerOf = new int[symbols.size()];
        int[] free = new int[wires];
        int floor = 0;
        for (int i = 0; i < symbols.size(); i++) {
            StepSymbol symbol = symbols.get(i);
            if (symbol.divides()) {
                layers.add(List.of(symbol));
                floor = layers.size();
                continue;
            }
            int ready = floor;
            for (WireMark mark : symbol.marks()) ready = Math.max(ready, free[mark.wire()]);
            for (int earlier : symbol.awaits()) ready = Math.max(ready, layerOf[earlier] + 1);
            boolean isTimed = takesTime.test(symbol);
            int at = isTimed ? ready : Math.max(floor, ready - 1);
            if (at == layers.size()) layers.add(new ArrayList<>());
            layers.get(at).add(symbol);
            layerOf[i] = at;
            int next = isTimed ? at + 1 : symbol.role() == Role.BARRIER ? ready : at;
            for (WireMark mark : symbol.marks()) free[mark.wire()] = Math.max(free[mark.wire()], next);
        }
        return layers;
    }
}
