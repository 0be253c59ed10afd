package dev.lpc.process.distance;

import dev.lpc.algebra.Dimension;
import dev.lpc.process.faults.Shifts;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The faults as some of the detectors and observables see them. It numbers those from 0, the detectors first. */
final class FaultSector {
    final Dimension dimension;
    final int detectors;
    final int observables;
    /** Those come first that are most likely to fit into a set: spans, then other cases that are seen whole. */
    final List<FaultFamily> families = new ArrayList<>();

    private FaultSector(FaultModel model, int[] positions) {
        this.dimension = model.dimension;
        this.detectors = (int)
                Arrays.stream(positions).filter(sum -> sum < model.detectors).count();
        this.observables = positions.length - detectors;
    }

    /** The sectors in which some fault changes an observable. */
    static List<FaultSector> partsOf(FaultModel model) {
        return split(model, model.sectors()).stream()
                .filter(sector -> sector.generators().stream().anyMatch(sector::changesObservable))
                .toList();
    }

    static FaultSector whole(FaultModel model) {
        return split(model, List.of(IntStream.range(0, model.sums()).toArray())).get(0);
    }

    private static List<FaultSector> split(FaultModel model, List<int[]> groups) {
        List<FaultSector> sectors = new ArrayList<>();
        int[] sectorOf = new int[model.sums()];
        int[] number = new int[model.sums()];
        for (int[] group : groups) {
            for (int i = 0; i < group.length; i++) {
                sectorOf[group[i]] = sectors.size();
                number[group[i]] = i;
            }
            sectors.add(new FaultSector(model, group));
        }
        Set<List<Shifts>> spans = new HashSet<>();
        for (FaultModel.Cases cases : model.cases) {
            Cancellation.check();
            Set<Integer> reached = new HashSet<>();
            for (CircuitFault generator : cases.generators()) {
                Shifts shifts = generator.shifts();
                for (int i = 0; i < shifts.size(); i++) reached.add(sectorOf[model.position(shifts.sum(i))]);
            }
            for (int index : reached) {
                if (sectors.get(index).observables == 0) continue;
                List<CircuitFault> generators = new ArrayList<>();
                List<Shifts> seen = new ArrayList<>();
                for (CircuitFault generator : cases.generators()) {
                    Shifts part = generator.shifts().without(sum -> sectorOf[model.position(sum)] != index);
                    if (part.isEmpty()) continue;
                    generators.add(generator);
                    seen.add(part);
                }
                // A lightest set never has cases of two equal spans, since their sum is a case too.
                if (cases.isSpan() && !spans.add(List.copyOf(seen))) continue;
                seen.replaceAll(part -> part.renumbered(sum -> number[model.position(sum)]));
                sectors.get(index).families.add(new FaultFamily(generators, seen, cases.isSpan()));
            }
        }
        Comparator<FaultFamily> order =
                Comparator.comparingInt(family -> family.isSpan() ? 0 : family.isSeenWhole() ? 1 : 2);
        sectors.forEach(sector -> sector.families.sort(order));
        return sectors;
    }

    /** The different shifts of all generators. */
    List<Shifts> generators() {
        return families.stream()
                .flatMap(family -> family.seen().stream())
                .distinct()
                .toList();
    }

    /** How many detectors move. They come first. */
    int detectorsIn(Shifts seen) {
        int count = seen.size();
        while (count > 0 && seen.sum(count - 1) >= detectors) count--;
        return count;
    }

    boolean changesObservable(Shifts seen) {
        return detectorsIn(seen) < seen.size();
    }
}
