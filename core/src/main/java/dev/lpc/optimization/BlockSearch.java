package dev.lpc.optimization;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.algebra.QuditSubset;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.encoding.Encoders;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.LogicalState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds better gates for the blocks of one process. Equal blocks are searched once, wherever they lie. */
final class BlockSearch {
    /** So many blocks get the effort that was asked for. The later ones get a fast search, or it would take hours. */
    private static final int FULL_SEARCHES = 8;

    /** Any search on a block up to this width is short. */
    private static final int NARROW = 3;

    /** Above this width, a tableau costs more than the known zeros are likely to save. */
    private static final int WIDEST_WITH_ZEROS = 256;

    /** Gates, and the qudits that are in |0> before them. */
    private record BlockTask(Circuit gates, Set<Integer> zeroed) {}

    private final Synthesizer synthesizer;
    private final Dimension dimension;
    private final int register;
    private final Map<BlockTask, Circuit> known = new HashMap<>();
    private int fullSearches;

    BlockSearch(Synthesizer synthesizer, Dimension dimension, int register) {
        this.synthesizer = synthesizer;
        this.dimension = dimension;
        this.register = register;
    }

    /** Gates that do the same and are smaller, or that the synthesizer allows where the given ones are not. */
    Optional<List<Operation>> better(GateBlock block, List<Operation> gates) {
        if (gates.isEmpty()) return Optional.empty();
        // On a device it matters where a qudit is.
        boolean isPlaced = synthesizer.connectivity().isPresent();
        QuditSubset qudits = isPlaced
                ? QuditSubset.first(register, register)
                : new QuditSubset(register, block.qudits.stream().mapToInt(Integer::intValue));
        Circuit.Builder local = Circuit.builder(dimension, qudits.size());
        for (Operation gate : gates) {
            int second = gate.second() == Operation.NONE ? Operation.NONE : qudits.indexOf(gate.second());
            local.add(new Operation(gate.gate(), gate.power(), qudits.indexOf(gate.first()), second));
        }
        Set<Integer> zeroed = block.zeroed.stream().map(qudits::indexOf).collect(Collectors.toSet());
        BlockTask task = new BlockTask(local.build(), isPlaced ? Set.of() : zeroed);
        Circuit found = known.computeIfAbsent(task, unseen -> search(unseen, effortFor(block)));
        if (found.equals(task.gates)) return Optional.empty();
        return Optional.of(
                isPlaced
                        ? found.gates()
                        : found.on(qudits.qudits().toArray(), register).gates());
    }

    private Synthesizer effortFor(GateBlock block) {
        boolean isShort =
                block.qudits.size() <= NARROW && synthesizer.connectivity().isEmpty();
        boolean isFull = isShort || (block.qudits.size() > 1 && fullSearches++ < FULL_SEARCHES);
        return isFull ? synthesizer : synthesizer.withEffort(Effort.FAST);
    }

    private static Circuit search(BlockTask task, Synthesizer synthesizer) {
        Circuit whole = synthesizer.optimize(task.gates);
        if (task.zeroed.isEmpty() || task.gates.qudits() > WIDEST_WITH_ZEROS) return whole;
        Circuit fromZeros = fromZeros(task.gates.toClifford(), task.zeroed, synthesizer);
        return synthesizer.bySize().compare(fromZeros, whole) < 0 ? fromZeros : whole;
    }

    /** Where a qudit starts in |0>, the image of its X is free. Where all do, only the state counts. */
    private static Circuit fromZeros(Clifford clifford, Set<Integer> zeroed, Synthesizer synthesizer) {
        int width = clifford.inputs();
        if (zeroed.size() == width) {
            StabilizerCode.Builder state = StabilizerCode.builder(clifford.dimension(), width);
            for (int qudit = 0; qudit < width; qudit++) state.generator(clifford.image(2 * qudit + 1));
            return Encoders.encode(state.build(), synthesizer, LogicalState.DATA)
                    .circuit();
        }
        PartialClifford.Builder images = PartialClifford.builder(clifford.dimension(), width, width);
        for (int row = 0; row < 2 * width; row++) {
            if (row % 2 == 1 || !zeroed.contains(row / 2)) images.image(row, clifford.image(row));
        }
        return synthesizer.synthesize(images.build());
    }
}
