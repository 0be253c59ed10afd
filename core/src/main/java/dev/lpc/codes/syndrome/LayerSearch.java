package dev.lpc.codes.syndrome;

import dev.lpc.codes.syndrome.TannerGraph.Clash;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import dev.lpc.runtime.Cancellation;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A bounded search for a valid schedule of a given depth. It takes a broken rule, and moves one of its variables to the
 * layer where the broken rules weigh least. If no move gains, the rule gets heavier.
 */
final class LayerSearch {
    private static final int STEPS_PER_VARIABLE = 100;
    private static final int MAX_STARTS = 12;

    private final TannerGraph graph;
    private final List<List<Clash>> clashes;
    private final int[] variableOfEdge;
    private final int variables;
    private final Set<LayerRule> validity = new LinkedHashSet<>();
    private final SplittableRandom random;

    /** Edges that have the same variable get the same layer. */
    LayerSearch(TannerGraph graph, List<List<Clash>> clashes, int[] variableOfEdge, SplittableRandom random) {
        this.variableOfEdge = variableOfEdge;
        this.variables = Arrays.stream(variableOfEdge).max().orElse(-1) + 1;
        this.random = random;
        this.graph = graph;
        this.clashes = clashes;
    }

    /** The rules are made on first use, since most large codes never need a search with a variable for each edge. */
    private void addValidity() {
        graph.nodes().forEach(edges -> {
            int[] here = Arrays.stream(variablesOf(edges)).sorted().toArray();
            for (int i = 0; i < here.length; i++) {
                for (int j = 0; j < i; j++) {
                    validity.add(new LayerRule.Apart(here[j], here[i]));
                }
            }
        });
        for (List<Clash> shared : clashes) {
            int[] omegas = shared.stream().mapToInt(Clash::omega).toArray();
            validity.add(new LayerRule.Untwisted(
                    variablesOf(shared, Clash::first), variablesOf(shared, Clash::second), omegas, graph.plane));
        }
    }

    private int[] variablesOf(List<Clash> clashes, Function<Clash, Edge> side) {
        return variablesOf(clashes.stream().map(side).toList());
    }

    private int[] variablesOf(List<Edge> edges) {
        return edges.stream().mapToInt(edge -> variableOfEdge[edge.index()]).toArray();
    }

    /** The further steps that a large graph deserves. Few variables for many edges are likely to repay them. */
    long stepsForSize() {
        int edges = variableOfEdge.length;
        return 8L * variables < edges ? Math.min(30_000L * edges, 2_000_000_000) : Math.min(2_000L * edges, 20_000_000);
    }

    /** The layer of each edge, in a schedule that lacks at least one hook of each forbidden set. */
    Optional<int[]> find(int depth, Collection<Set<Hook>> forbidden, WorkLeft work) {
        if (validity.isEmpty()) addValidity();
        Set<LayerRule> rules = new LinkedHashSet<>(validity);
        for (Set<Hook> hooks : forbidden) {
            rules.add(new LayerRule.NotAllHooks(hooks.stream()
                    .flatMap(hook -> Stream.of(variablesOf(hook.one()), variablesOf(hook.other())))
                    .toArray(int[][]::new)));
        }
        Walk walk = new Walk(rules.toArray(LayerRule[]::new), depth, work);
        for (int start = 1; start <= MAX_STARTS && work.remains(); start++) {
            if (walk.fromRandomLayers((long) STEPS_PER_VARIABLE * variables * start)) {
                return Optional.of(Arrays.stream(variableOfEdge)
                        .map(variable -> walk.layers[variable])
                        .toArray());
            }
        }
        return Optional.empty();
    }

    private final class Walk {
        private final LayerRule[] rules;
        private final WorkLeft work;
        private final int[][] rulesOf = new int[variables][];
        private final int[] layers = new int[variables];
        private final int[] costs;
        private final int[] weights;

        /** The broken rules come first in this list. */
        private final int[] listed;

        private final int[] placeInList;
        private int broken;

        Walk(LayerRule[] rules, int depth, WorkLeft work) {
            this.rules = rules;
            this.work = work;
            this.costs = new int[depth];
            this.weights = new int[rules.length];
            this.listed = IntStream.range(0, rules.length).toArray();
            this.placeInList = listed.clone();
            List<IntStream.Builder> lists =
                    Stream.generate(IntStream::builder).limit(variables).toList();
            for (int rule = 0; rule < rules.length; rule++) {
                for (int variable : rules[rule].variables) lists.get(variable).add(rule);
                work.spend(20L * rules[rule].size);
            }
            Arrays.setAll(rulesOf, variable -> lists.get(variable).build().toArray());
        }

        boolean fromRandomLayers(long steps) {
            Arrays.setAll(layers, variable -> random.nextInt(costs.length));
            Arrays.fill(weights, 1);
            for (int rule = 0; rule < rules.length; rule++) update(rule);
            for (long step = 0; step < steps && broken > 0 && work.remains(); step++) {
                Cancellation.check();
                mend(listed[random.nextInt(broken)]);
            }
            return broken == 0;
        }

        private void mend(int target) {
            int bestChange = Integer.MAX_VALUE;
            int bestVariable = -1;
            int bestLayer = 0;
            int ties = 0;
            for (int variable : rules[target].variables) {
                Arrays.fill(costs, 0);
                for (int rule : rulesOf[variable]) {
                    work.spend(rules[rule].addCosts(variable, layers, weights[rule], costs));
                }
                for (int layer = 0; layer < costs.length; layer++) {
                    int change = costs[layer] - costs[layers[variable]];
                    if (layer == layers[variable] || change > bestChange) continue;
                    ties = change < bestChange ? 1 : ties + 1;
                    bestChange = change;
                    if (ties == 1 || random.nextInt(ties) == 0) {
                        bestVariable = variable;
                        bestLayer = layer;
                    }
                }
            }
            // A variable with many rules would take long to outweigh in steps of 1.
            if (bestChange >= 0) weights[target] += 1 + rulesOf[rules[target].variables[0]].length / 32;
            if (bestChange > 0) return;
            layers[bestVariable] = bestLayer;
            for (int rule : rulesOf[bestVariable]) update(rule);
        }

        private void update(int rule) {
            work.spend(rules[rule].size);
            int place = placeInList[rule];
            boolean isBroken = rules[rule].isBroken(layers);
            if (isBroken == (place < broken)) return;
            int border = isBroken ? broken++ : --broken;
            listed[place] = listed[border];
            placeInList[listed[place]] = place;
            listed[border] = rule;
            placeInList[rule] = border;
        }
    }
}
