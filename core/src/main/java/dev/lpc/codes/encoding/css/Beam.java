package dev.lpc.codes.encoding.css;

import dev.lpc.codes.encoding.css.Position.Focus;
import dev.lpc.codes.encoding.css.Scan.Option;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** One beam search, which keeps the positions with the lowest sums of row costs after each gate or layer. */
final class Beam {
    /** How many gates of a position are tried in full, in focus and again out of it. */
    private static final int OPTIONS = 4;

    private static final BitSet NOBODY = new BitSet();

    /**
     * A position with its score.
     *
     * @param profile a hash of the row weights. Positions that share it are much alike, so a beam keeps only one.
     * @param open the number of unfinished rows
     * @param bar what a gate out of focus must beat: the lowest score since a row was last finished
     * @param busy the qubits that have a gate in the current layer
     */
    private record Node(Position position, long score, long profile, int open, long bar, BitSet busy) {}

    private final Position start;
    private final Style style;
    private final int width;
    private final long[] costs;
    private final SplittableRandom random;
    private final Scan scan;
    private long work;

    Beam(Position start, Style style, int width, SplittableRandom random) {
        this.start = start;
        this.style = style;
        this.width = width;
        this.random = random;
        costs = style.costs(start.qubits());
        scan = new Scan(start, costs, random);
    }

    long work() {
        return work + scan.work();
    }

    /** The gates of a solution, unless it takes more steps than given. Elimination finishes if the work runs out. */
    Optional<List<Cnot>> solve(int mostSteps, long mostWork) {
        List<Node> beam = List.of(node(start, Integer.MAX_VALUE, 0, NOBODY));
        for (int step = 0; step <= mostSteps && !beam.isEmpty(); step++) {
            Optional<List<Cnot>> solution = beam.stream()
                    .filter(node -> node.open() == 0)
                    .map(node -> node.position().gates())
                    .min(Comparator.comparingInt(List::size));
            if (solution.isPresent()) {
                return solution;
            }
            if (work() > mostWork) {
                return Optional.of(Elimination.shortest(beam.get(0).position(), random));
            }
            beam = style.layered() ? afterLayer(beam, mostWork) : afterGate(beam);
        }
        return Optional.empty();
    }

    private List<Node> afterGate(List<Node> beam) {
        List<Node> children = new ArrayList<>();
        for (Node parent : beam) {
            for (Option option : options(parent, NOBODY)) {
                Node child = child(parent, option.gate(), NOBODY);
                if (option.focused() || child.score() < parent.bar()) {
                    children.add(child);
                }
            }
            children = children.size() > 3 * width ? best(children, 0) : children;
        }
        return best(children, 0);
    }

    /** An inner beam grows matchings gate by gate, for as long as one pays. */
    private List<Node> afterLayer(List<Node> beam, long mostWork) {
        long drive = (long) (style.drive() * typicalStep(beam.get(0)));
        List<Node> complete = new ArrayList<>();
        List<Node> growing = beam;
        for (boolean first = true; !growing.isEmpty(); first = false) {
            List<Node> children = new ArrayList<>();
            for (Node parent : growing) {
                BitSet busy = first ? NOBODY : parent.busy();
                int before = children.size();
                for (Option option : options(parent, busy)) {
                    BitSet busier = (BitSet) busy.clone();
                    busier.set(option.gate().control());
                    busier.set(option.gate().target());
                    Node child = child(parent, option.gate(), busier);
                    if (option.focused() || child.score() < parent.score() + drive) {
                        children.add(child);
                    }
                }
                if (children.size() == before) {
                    complete.add(parent);
                }
            }
            growing = best(children, 0);
            complete = best(complete, drive);
            if (complete.isEmpty() && work() > mostWork) {
                return growing;
            }
        }
        return complete;
    }

    private long typicalStep(Node node) {
        int total = 0;
        for (int sector = 0; sector < 2; sector++) {
            Rows rows = node.position().rows(sector);
            for (int row = 0; row < rows.size(); row++) {
                total += rows.weight(row) > 1 ? rows.weight(row) : 0;
            }
        }
        int mean = total / node.open();
        return costs[mean + 1] - costs[mean];
    }

    private List<Option> options(Node node, BitSet busy) {
        Focus focus = node.position().focus();
        return focus == null ? List.of() : scan.options(node.position(), focus, busy, OPTIONS);
    }

    private Node child(Node parent, Cnot gate, BitSet busy) {
        long ties = style.drifts() ? random.nextInt(16) : 0;
        return node(parent.position().after(gate, ties), parent.open(), parent.bar(), busy);
    }

    private Node node(Position position, int openBefore, long bar, BitSet busy) {
        long score = 0;
        long profile = 0;
        int open = 0;
        for (int sector = 0; sector < 2; sector++) {
            Rows rows = position.rows(sector);
            for (int row = 0; row < rows.size(); row++) {
                int weight = rows.weight(row);
                score += costs[weight];
                profile = profile * 0x9E3779B97F4A7C15L + weight;
                open += weight > 1 ? 1 : 0;
            }
            work += 3L * rows.size();
        }
        work += position.work();
        return new Node(position, score, profile, open, open < openBefore ? score : Math.min(bar, score), busy);
    }

    private List<Node> best(List<Node> nodes, long drive) {
        nodes.sort(Comparator.comparingLong(node -> node.open() == 0
                ? Long.MIN_VALUE
                : node.score() - drive * node.busy().cardinality() / 2));
        Set<Long> seen = new HashSet<>();
        List<Node> best = new ArrayList<>();
        for (int i = 0; i < nodes.size() && best.size() < width; i++) {
            if (seen.add(nodes.get(i).profile() + 31L * nodes.get(i).busy().hashCode())) {
                best.add(nodes.get(i));
            }
        }
        return best;
    }
}
