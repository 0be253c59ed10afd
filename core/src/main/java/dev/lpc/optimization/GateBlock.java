package dev.lpc.optimization;

import dev.lpc.process.PlacedStep;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Unitary steps of a stretch that can all move to the place of the last one. */
final class GateBlock {
    /** Where the steps stand in the stretch, in no order. */
    final List<Integer> positions = new ArrayList<>();

    final Set<Integer> qudits = new HashSet<>();

    /** The qudits that are in |0> before the block. */
    final Set<Integer> zeroed = new HashSet<>();

    /** The largest blocks. A gate with a tag is in none, so that it stays. */
    static List<GateBlock> gather(List<PlacedStep> stretch) {
        Set<GateBlock> blocks = new LinkedHashSet<>();
        Map<Integer, GateBlock> open = new HashMap<>();
        BitSet inZero = new BitSet();
        for (int position = 0; position < stretch.size(); position++) {
            PlacedStep placed = stretch.get(position);
            int[] qudits = placed.step().qudits().distinct().toArray();
            if (placed.step() instanceof UnitaryStep && placed.tag().isEmpty()) {
                GateBlock block = new GateBlock();
                block.positions.add(position);
                for (int qudit : qudits) {
                    if (open.containsKey(qudit)) block = merged(block, open.get(qudit), open, blocks);
                    block.qudits.add(qudit);
                    if (inZero.get(qudit)) block.zeroed.add(qudit);
                    open.put(qudit, block);
                }
                blocks.add(block);
            } else {
                for (int qudit : qudits) {
                    if (open.containsKey(qudit)) open.get(qudit).qudits.forEach(open::remove);
                }
            }
            for (int qudit : qudits) inZero.set(qudit, leavesZero(placed.step()));
        }
        return List.copyOf(blocks);
    }

    /** A block for each unitary step, for a process whose order must stay. */
    static List<GateBlock> singles(List<PlacedStep> stretch) {
        List<GateBlock> blocks = new ArrayList<>();
        for (int position = 0; position < stretch.size(); position++) {
            if (!(stretch.get(position).step() instanceof UnitaryStep step)) continue;
            GateBlock block = new GateBlock();
            block.positions.add(position);
            step.qudits().forEach(block.qudits::add);
            blocks.add(block);
        }
        return blocks;
    }

    /** The larger block takes in the smaller, so that no step moves often. */
    private static GateBlock merged(
            GateBlock one, GateBlock other, Map<Integer, GateBlock> open, Set<GateBlock> blocks) {
        if (one.equals(other)) return one;
        if (one.positions.size() < other.positions.size()) return merged(other, one, open, blocks);
        one.positions.addAll(other.positions);
        one.qudits.addAll(other.qudits);
        one.zeroed.addAll(other.zeroed);
        other.qudits.forEach(qudit -> open.put(qudit, one));
        blocks.remove(other);
        return one;
    }

    private static boolean leavesZero(Step step) {
        if (step instanceof Step.Measure measure && measure.resets()) return leavesZero(measure.reset());
        return step instanceof Step.Reset reset && reset.target().isPlain();
    }
}
