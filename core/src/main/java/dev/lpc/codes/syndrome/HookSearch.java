package dev.lpc.codes.syndrome;

import dev.lpc.algebra.Packed;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.linear.LocalRing;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import dev.lpc.runtime.Cancellation;
import dev.lpc.synthesis.symplectic.Letter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for few faults that make a logical operator, among errors of one kind and modulo one prime factor of d.
 *
 * <p>A trial eliminates the faults' syndromes in order of their distance from one generator. Where each fault has at most
 * two checks that is a breadth-first tree, so it finds the lightest operator through that generator. Elsewhere it is a
 * random information set.
 */
final class HookSearch {
    /**
     * An error that one fault can leave.
     *
     * @param qudit where it is, unless it needs hooks
     * @param row its form with each generator, and then with each logical operator
     */
    private record Fault(int qudit, List<Hook> hooks, int[] checks, long[] row) {}

    private final TannerGraph graph;
    private final Kernel kernel;
    private final SplittableRandom random;
    private final int checks;
    private final int lanes;

    /** The forms of X and Z on each qudit. */
    private final long[][] axes;

    private final IntFunction<List<Letter>> letters;
    private final List<Fault> singles = new ArrayList<>();

    /** The generators whose hooks are of this kind. */
    private final List<List<Edge>> sources = new ArrayList<>();

    /** Sets of hooks, each with the fewest faults that are known to make a logical operator if they all occur. */
    private final Map<Set<Hook>, Integer> weights = new LinkedHashMap<>();

    /** The lightest logical operator that was found without hooks. */
    private int distance = Integer.MAX_VALUE;

    /** The code must be free. */
    static List<HookSearch> allOf(StabilizerCode code, TannerGraph graph, SplittableRandom random) {
        List<IntFunction<List<Letter>>> kinds = CssLetters.of(code)
                .filter(css -> graph.ofGenerator.stream()
                        .allMatch(edges -> isMadeOf(edges, css.x(), graph) || isMadeOf(edges, css.z(), graph)))
                .map(css -> List.of(only(css.x()), only(css.z())))
                .orElse(List.of(qudit -> List.of(Letter.X, Letter.Z, new Letter(1, 1))));
        return LocalRing.factors(Packed.kernel(code.dimension())).stream()
                .flatMap(ring -> kinds.stream().map(kind -> new HookSearch(code, graph, ring.prime(), kind, random)))
                .toList();
    }

    private static IntFunction<List<Letter>> only(List<Letter> letters) {
        return qudit -> List.of(letters.get(qudit));
    }

    private static boolean isMadeOf(List<Edge> edges, List<Letter> letters, TannerGraph graph) {
        return edges.stream().allMatch(edge -> graph.plane.omega(edge.letter(), letters.get(edge.qudit())) == 0);
    }

    private HookSearch(
            StabilizerCode code,
            TannerGraph graph,
            int prime,
            IntFunction<List<Letter>> letters,
            SplittableRandom random) {
        this.graph = graph;
        this.kernel = Kernel.of(prime);
        this.random = random;
        this.letters = letters;
        List<Pauli> forms = new ArrayList<>();
        for (int i = 0; i < graph.ofGenerator.size(); i++) {
            List<Edge> edges = graph.ofGenerator.get(i);
            boolean isCheck = edges.stream()
                    .anyMatch(edge -> letters.apply(edge.qudit()).stream()
                            .anyMatch(letter -> graph.plane.omega(edge.letter(), letter) != 0));
            if (isCheck) forms.add(code.generators().get(i));
            if (!edges.isEmpty() && (!isCheck || letters.apply(0).size() > 1)) sources.add(edges);
        }
        this.checks = forms.size();
        forms.addAll(code.logicals());
        this.lanes = forms.size();
        this.axes = Stream.generate(() -> kernel.newRow(lanes))
                .limit(2L * code.qudits())
                .toArray(long[][]::new);
        for (int lane = 0; lane < lanes; lane++) {
            Pauli form = forms.get(lane);
            for (int q = form.nextSupport(0); q >= 0; q = form.nextSupport(q + 1)) {
                kernel.set(axes[2 * q], lane, form.z(q) % prime);
                kernel.set(axes[2 * q + 1], lane, Math.floorMod(-form.x(q), prime));
            }
        }
        for (int q = 0; q < code.qudits(); q++) {
            for (Letter letter : letters.apply(q))
                singles.add(fault(q, List.of(), plus(kernel.newRow(lanes), q, letter)));
        }
    }

    private long[] plus(long[] row, int qudit, Letter letter) {
        long[] sum = row.clone();
        kernel.addMultiple(sum, axes[2 * qudit], letter.x() % kernel.modulus());
        kernel.addMultiple(sum, axes[2 * qudit + 1], letter.z() % kernel.modulus());
        return sum;
    }

    private Fault fault(int qudit, List<Hook> hooks, long[] row) {
        return new Fault(qudit, hooks, nonZero(row, 0, checks), row);
    }

    private int[] nonZero(long[] row, int from, int to) {
        return IntStream.iterate(
                        kernel.nextNonZero(row, from),
                        lane -> lane >= 0 && lane < to,
                        lane -> kernel.nextNonZero(row, lane + 1))
                .toArray();
    }

    /** Finds the code's light logical operators, and from each the hooks that lie in it. */
    void survey(WorkLeft work) {
        boolean isOneKind = letters.apply(0).size() == 1;
        trials(
                singles,
                16,
                work,
                faults -> {
                    distance = Math.min(distance, faults.size());
                    if (isOneKind && faults.size() == distance) noteHooksIn(faults);
                },
                () -> false);
    }

    private void noteHooksIn(List<Fault> logical) {
        Map<Integer, List<Edge>> overlaps = new LinkedHashMap<>();
        for (Fault fault : logical) {
            for (Edge edge : graph.ofQudit.get(fault.qudit())) {
                if (graph.plane.omega(edge.letter(), letters.apply(edge.qudit()).get(0)) == 0) {
                    overlaps.computeIfAbsent(edge.generator(), unused -> new ArrayList<>())
                            .add(edge);
                }
            }
        }
        overlaps.forEach((generator, inside) -> {
            List<Edge> order = new ArrayList<>(graph.ofGenerator.get(generator));
            if (inside.size() < 2 || inside.size() > order.size() - 2) return;
            order.sort(Comparator.comparing(edge -> !inside.contains(edge)));
            weights.merge(Set.of(Hook.after(inside.size(), order)), logical.size() - inside.size() + 1, Math::min);
        });
    }

    /** By how much a schedule is found to lower the distance. The search ends early once that is {@code enough}. */
    int loss(int[] layers, int enough, WorkLeft work) {
        List<Fault> faults = new ArrayList<>(singles);
        sources.forEach(edges -> addHooks(edges, layers, faults));
        work.spend(200L * faults.size());
        int[] least = {distance};
        trials(
                faults,
                256,
                work,
                found -> {
                    if (found.size() >= distance) return;
                    least[0] = Math.min(least[0], found.size());
                    Set<Hook> hooks = new LinkedHashSet<>();
                    found.forEach(fault -> hooks.addAll(fault.hooks()));
                    if (hooks.isEmpty()) distance = found.size();
                    else if (found.size() == least[0]) weights.merge(hooks, found.size(), Math::min);
                },
                () -> distance - least[0] >= enough);
        return distance - least[0];
    }

    /** A faulty gate leaves the later edges' letters, and any letter on its own qudit. */
    private void addHooks(List<Edge> edges, int[] layers, List<Fault> faults) {
        List<Edge> order = edges.stream()
                .sorted(Comparator.comparingInt(edge -> layers[edge.index()]))
                .toList();
        long[] row = kernel.newRow(lanes);
        for (int cut = order.size() - 1; cut > 1; cut--) {
            row = plus(row, order.get(cut).qudit(), order.get(cut).letter());
            Hook hook = Hook.after(cut, order);
            if (cut < order.size() - 1) faults.add(fault(-1, List.of(hook), row));
            Edge own = order.get(cut - 1);
            for (Letter letter : letters.apply(own.qudit())) {
                if (graph.plane.omega(letter, own.letter()) == 0) continue;
                faults.add(fault(-1, List.of(hook, Hook.after(cut - 1, order)), plus(row, own.qudit(), letter)));
            }
        }
    }

    /** The known sets of hooks that lower the distance by more than this. */
    Stream<Set<Hook>> losingMoreThan(int loss) {
        return weights.entrySet().stream()
                .filter(known -> distance - known.getValue() > loss)
                .map(Map.Entry::getKey);
    }

    int distance() {
        return distance;
    }

    /** Starts from each generator in turn, at most so many times. */
    private void trials(
            List<Fault> faults,
            int passes,
            WorkLeft work,
            Consumer<List<Fault>> found,
            java.util.function.BooleanSupplier isDone) {
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(checks).toList();
        for (int i = 0; i < faults.size(); i++) {
            for (int check : faults.get(i).checks()) lists.get(check).add(i);
        }
        int[][] ofCheck = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
        int[] starts = IntStream.range(0, sources.size()).toArray();
        shuffle(starts, 0, starts.length);
        for (int trial = 0; trial < passes * starts.length && work.remains() && !isDone.getAsBoolean(); trial++) {
            Cancellation.check();
            eliminate(faults, nearestFirst(sources.get(starts[trial % starts.length]), faults, ofCheck), work, found);
        }
    }

    /** The faults that checks link to a generator's qudits, breadth first and otherwise at random. */
    private int[] nearestFirst(List<Edge> start, List<Fault> faults, int[][] ofCheck) {
        int[] order = new int[faults.size()];
        BitSet isListed = new BitSet();
        BitSet isReached = new BitSet();
        int width = singles.size() / graph.ofQudit.size();
        int listed = 0;
        for (Edge edge : start) {
            for (int single = width * edge.qudit(); single < width * (edge.qudit() + 1); single++) {
                isListed.set(single);
                order[listed++] = single;
            }
        }
        for (int next = 0, shellEnd = 0; next < listed; next++) {
            if (next == shellEnd) {
                shuffle(order, next, listed);
                shellEnd = listed;
            }
            for (int check : faults.get(order[next]).checks()) {
                if (isReached.get(check)) continue;
                isReached.set(check);
                for (int fault : ofCheck[check]) {
                    if (!isListed.get(fault)) order[listed++] = fault;
                    isListed.set(fault);
                }
            }
        }
        return Arrays.copyOf(order, listed);
    }

    private void shuffle(int[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            int other = random.nextInt(i, to);
            int value = values[other];
            values[other] = values[i];
            values[i] = value;
        }
    }

    /** A row goes on with a lane for each pivot, which says how much of that pivot's fault it holds. */
    private void eliminate(List<Fault> faults, int[] order, WorkLeft work, Consumer<List<Fault>> found) {
        long[][] pivots = new long[checks][];
        Fault[] owners = new Fault[checks];
        int words = kernel.words(lanes + checks);
        for (int index : order) {
            Fault fault = faults.get(index);
            long[] row = Arrays.copyOf(fault.row(), words);
            int lane = kernel.nextNonZero(row, 0);
            for (; lane >= 0 && lane < checks && pivots[lane] != null; lane = kernel.nextNonZero(row, lane)) {
                kernel.addMultiple(row, pivots[lane], kernel.negate(kernel.get(row, lane)));
                work.spend(8 + words / 4);
            }
            work.spend(30 + words);
            if (lane < 0 || lane >= lanes) continue;
            if (lane < checks) {
                kernel.set(row, lanes + lane, 1);
                int entry = kernel.get(row, lane);
                if (entry != 1) kernel.scale(row, kernel.invert(entry));
                pivots[lane] = row;
                owners[lane] = fault;
                continue;
            }
            List<Fault> set = new ArrayList<>(List.of(fault));
            for (lane = kernel.nextNonZero(row, lanes);
                    lane >= 0 && set.size() <= distance;
                    lane = kernel.nextNonZero(row, lane + 1)) {
                set.add(owners[lane - lanes]);
            }
            work.spend(4L * set.size());
            if (set.size() <= distance) found.accept(set);
        }
    }
}
