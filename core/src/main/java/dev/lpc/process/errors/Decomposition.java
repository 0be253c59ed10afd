package dev.lpc.process.errors;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.errors.ErrorModel.Block;
import dev.lpc.process.errors.ErrorModel.ErrorMechanism;
import dev.lpc.process.errors.ErrorModel.Loop;
import dev.lpc.process.errors.ErrorModel.Stretch;
import dev.lpc.process.faults.Shifts;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.LongStream;

/** Splits the errors of a model at d = 2 into its edges, which are the parts that flip one or two detectors. */
final class Decomposition {
    /** How many edges one search may try. */
    private static final int MAX_TRIES = 100_000;

    /**
     * What may be left of an error beside the model's edges, best first. Observables stand alone before they join a detector,
     * since a matcher cannot hold two edges that differ only in their observables.
     */
    private enum Remnant {
        NONE(0),
        OBSERVABLES(0),
        SINGLE(1),
        PAIR(2);

        final int detectors;

        Remnant(int detectors) {
            this.detectors = detectors;
        }
    }

    private final long detectors;

    /** The edges by their first detector, in the order in which to try them. */
    private final Map<Long, List<Shifts>> edges = new HashMap<>();

    private int tries;

    private Decomposition(long detectors) {
        this.detectors = detectors;
    }

    static List<Block> of(List<Block> blocks, long detectors) {
        Decomposition decomposition = new Decomposition(detectors);
        if (blocks.stream().flatMap(Block::stretches).allMatch(decomposition::isSplit)) return blocks;
        decomposition.findEdges(blocks, 0);
        Comparator<Shifts> pairsFirst =
                Comparator.comparingLong(edge -> weight(edge, detectors) == 2 ? edge.sum(1) : Long.MAX_VALUE);
        decomposition.edges.values().forEach(here -> here.sort(pairsFirst));
        return decomposition.split(blocks);
    }

    /** How many detectors some flips have. */
    static int weight(Shifts flips, long detectors) {
        int weight = flips.size();
        while (weight > 0 && flips.sum(weight - 1) >= detectors) weight--;
        return weight;
    }

    /** The first parts of an array, in one order however they were found. */
    static List<Shifts> inOrder(Shifts[] parts, int count) {
        Arrays.sort(parts, 0, count, MechanismTable::compare);
        return count == 2 ? List.of(parts[0], parts[1]) : List.of(Arrays.copyOf(parts, count));
    }

    private boolean isSplit(Stretch stretch) {
        for (ErrorMechanism mechanism : stretch.mechanisms()) {
            if (!isSplit(mechanism)) return false;
        }
        return true;
    }

    private boolean isSplit(ErrorMechanism mechanism) {
        return mechanism.parts().size() > 1 || weight(mechanism.parts().get(0), detectors) <= 2;
    }

    /** Of a loop, takes the rounds that lie near a written error: the first two and the last two. */
    private void findEdges(List<Block> blocks, long back) {
        for (Block block : blocks) {
            if (block instanceof Loop loop) {
                LongStream.of(0, 1, loop.count() - 2, loop.count() - 1)
                        .map(rounds -> back + rounds * loop.detectorsPerRound())
                        .distinct()
                        .forEach(further -> findEdges(loop.body(), further));
                continue;
            }
            Cancellation.check();
            for (ErrorMechanism mechanism : ((Stretch) block).mechanisms()) {
                for (Shifts part : mechanism.parts()) addEdge(part, back);
            }
        }
    }

    private void addEdge(Shifts part, long back) {
        int weight = weight(part, detectors);
        if (weight == 0 || weight > 2) return;
        Shifts edge = part.renumbered(sum -> sum < detectors ? sum - back : sum);
        List<Shifts> here = edges.computeIfAbsent(edge.sum(0), first -> new ArrayList<>());
        if (!here.contains(edge)) here.add(edge);
    }

    private List<Block> split(List<Block> blocks) {
        return blocks.stream()
                .<Block>map(block -> block instanceof Loop loop
                        ? new Loop(loop.count(), loop.detectorsPerRound(), split(loop.body()), loop.tag())
                        : split((Stretch) block))
                .toList();
    }

    private Stretch split(Stretch stretch) {
        FlipTally tally = new FlipTally();
        for (ErrorMechanism mechanism : stretch.mechanisms()) {
            List<Shifts> parts = isSplit(mechanism) ? mechanism.parts() : split(mechanism);
            tally.add(mechanism.cause(), mechanism.probability(), parts);
        }
        return new Stretch(stretch.firstDetector(), tally.finish(), stretch.declarations());
    }

    private List<Shifts> split(ErrorMechanism mechanism) {
        Cancellation.check();
        Shifts flips = mechanism.parts().get(0);
        for (Remnant remnant : Remnant.values()) {
            List<Shifts> parts = new ArrayList<>();
            tries = 0;
            if (cover(flips, 0, remnant, parts)) return inOrder(parts.toArray(new Shifts[0]), parts.size());
        }
        throw new DiagnosticException(
                Diagnostic.error(Kind.INPUT, mechanism.cause().span(), "an error cannot be split for matching")
                        .labelled("this can flip " + names(flips))
                        .withNote("Matching needs parts with one or two detectors, and "
                                + (tries > MAX_TRIES
                                        ? "the search for them ended after 100,000 tries."
                                        : "the other errors do not give them."))
                        .withHint("Leave out `--decompose`, and use a decoder that takes any error."));
    }

    /** Takes edges from some flips until a remnant is left, to which the first {@code kept} detectors belong. */
    private boolean cover(Shifts rest, int kept, Remnant remnant, List<Shifts> parts) {
        int weight = weight(rest, detectors);
        if (weight <= remnant.detectors) return rest.isEmpty() || (remnant != Remnant.NONE && parts.add(rest));
        for (Shifts edge : edges.getOrDefault(rest.sum(kept), List.of())) {
            Shifts less = rest.plus(edge, 1, Dimension.QUBIT);
            if (weight(less, detectors) != weight - weight(edge, detectors)) continue;
            if (++tries > MAX_TRIES) return false;
            if (cover(less, kept, remnant, parts)) return parts.add(edge);
        }
        return kept < remnant.detectors && cover(rest, kept + 1, remnant, parts);
    }

    private String names(Shifts flips) {
        StringJoiner names = new StringJoiner(" ");
        for (int i = 0; i < Math.min(flips.size(), 12); i++) {
            names.add(flips.sum(i) < detectors ? "D" + flips.sum(i) : "L" + (flips.sum(i) - detectors));
        }
        return names + (flips.size() > 12 ? " and " + (flips.size() - 12) + " more" : "");
    }
}
