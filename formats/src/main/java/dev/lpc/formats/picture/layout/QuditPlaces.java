package dev.lpc.formats.picture.layout;

import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Puts qudits in the plane, from the origin rightwards and down, with the nearest two a unit apart. */
public final class QuditPlaces {
    /** Up to this many qudits without coordinates stand in one column, as their wires would. */
    private static final int ONE_COLUMN = 4;

    /** Coordinates that would spread each qudit over more units than this keep only their order. */
    private static final int SPARSEST = 4;

    public record Spot(double x, double y) {
        public double distance(Spot other) {
            return Math.hypot(x - other.x, y - other.y);
        }
    }

    private QuditPlaces() {}

    /** Those without coordinates fill a grid below the others, or are left out if no step uses them. */
    public static SortedMap<Integer, Spot> of(QuantumProcess process) {
        SortedMap<Integer, double[]> coordinates = new TreeMap<>();
        follow(process.steps(), new double[0], coordinates);
        SortedMap<Integer, Spot> spots = normalized(separated(projected(coordinates)));
        BitSet rest = new BitSet();
        if (spots.isEmpty()) rest.set(0, process.qudits());
        else process.steps().forEach(placed -> placed.step().qudits().forEach(rest::set));
        spots.keySet().forEach(rest::clear);
        int count = rest.cardinality();
        int across = spots.isEmpty() && count <= ONE_COLUMN
                ? 1
                : Math.max(side(count), (int) most(spots.values(), Spot::x) + 1);
        double top = spots.isEmpty() ? 0 : most(spots.values(), Spot::y) + 1.5;
        int[] qudits = rest.stream().toArray();
        for (int i = 0; i < count; i++) spots.put(qudits[i], new Spot(i % across, top + Math.floorDiv(i, across)));
        return spots;
    }

    /** Notes each qudit's last coordinates, and returns the shift after the steps. */
    private static double[] follow(List<PlacedStep> steps, double[] before, Map<Integer, double[]> coordinates) {
        double[] shift = before;
        for (PlacedStep placed : steps) {
            if (placed.step() instanceof Remark.Shift more) {
                shift = plus(shift, array(more.offsets()), 1);
            } else if (placed.step() instanceof Remark.Position position) {
                double[] given = array(position.coordinates());
                if (given.length > 0) coordinates.put(position.qudit(), shifted(given, shift));
            } else if (placed.step() instanceof Step.Repeat repeat) {
                Map<Integer, double[]> inside = new HashMap<>();
                double[] round = follow(repeat.body(), new double[0], inside);
                double[] last = plus(shift, round, repeat.count() - 1.0);
                inside.forEach((qudit, given) -> coordinates.put(qudit, shifted(given, last)));
                shift = plus(last, round, 1);
            }
        }
        return shift;
    }

    private static double[] array(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double[] shifted(double[] given, double[] shift) {
        return Arrays.copyOf(plus(given, shift, 1), given.length);
    }

    private static double[] plus(double[] a, double[] b, double times) {
        return IntStream.range(0, Math.max(a.length, b.length))
                .mapToDouble(i -> at(a, i) + times * at(b, i))
                .toArray();
    }

    private static double at(double[] coordinates, int i) {
        return i < coordinates.length ? coordinates[i] : 0;
    }

    /** The first two coordinates. If those leave qudits on one spot, the rest choose among planes side by side. */
    private static SortedMap<Integer, Spot> projected(SortedMap<Integer, double[]> coordinates) {
        SortedMap<Integer, Spot> given = new TreeMap<>();
        coordinates.forEach((qudit, all) -> given.put(qudit, new Spot(at(all, 0), at(all, 1))));
        SortedMap<Integer, Spot> spots = normalized(given);
        if (spots.values().stream().distinct().count() == spots.size()) return spots;
        SortedMap<double[], List<Integer>> planes = new TreeMap<>(Arrays::compare);
        coordinates.forEach((qudit, all) -> planes.computeIfAbsent(
                        Arrays.copyOfRange(all, Math.min(2, all.length), all.length), unused -> new ArrayList<>())
                .add(qudit));
        double width = most(spots.values(), Spot::x) + 1.5;
        double height = most(spots.values(), Spot::y) + 1.5;
        spread(spots, planes.values(), side(planes.size()), width, height);
        return spots;
    }

    /** Qudits that are still on one spot form a small square there. */
    private static SortedMap<Integer, Spot> separated(SortedMap<Integer, Spot> spots) {
        Map<Spot, Integer> counts = new HashMap<>();
        SortedMap<Integer, List<Integer>> byTurn = new TreeMap<>();
        spots.forEach((qudit, spot) -> byTurn.computeIfAbsent(
                        counts.merge(spot, 1, Integer::sum), unused -> new ArrayList<>())
                .add(qudit));
        int across = side(byTurn.size());
        spread(spots, byTurn.values(), across, 1.0 / (across + 1), 1.0 / (across + 1));
        return spots;
    }

    /** Moves each group by the place of its cell in a grid. */
    private static void spread(
            Map<Integer, Spot> spots, Collection<List<Integer>> groups, int across, double width, double height) {
        int cell = 0;
        for (List<Integer> group : groups) {
            double x = width * (cell % across);
            double y = height * Math.floorDiv(cell++, across);
            for (int qudit : group) spots.computeIfPresent(qudit, (unused, at) -> new Spot(at.x + x, at.y + y));
        }
    }

    private static SortedMap<Integer, Spot> normalized(SortedMap<Integer, Spot> spots) {
        double left = -most(spots.values(), spot -> -spot.x);
        double top = -most(spots.values(), spot -> -spot.y);
        double unit = nearest(spots.values());
        double extent = Math.max(most(spots.values(), Spot::x) - left, most(spots.values(), Spot::y) - top);
        SortedMap<Integer, Spot> moved = new TreeMap<>();
        if (extent / unit <= SPARSEST * (double) spots.size()) {
            spots.forEach((qudit, at) -> moved.put(qudit, new Spot((at.x - left) / unit, (at.y - top) / unit)));
        } else {
            double[] xs = spots.values().stream()
                    .mapToDouble(Spot::x)
                    .distinct()
                    .sorted()
                    .toArray();
            double[] ys = spots.values().stream()
                    .mapToDouble(Spot::y)
                    .distinct()
                    .sorted()
                    .toArray();
            spots.forEach((qudit, at) ->
                    moved.put(qudit, new Spot(Arrays.binarySearch(xs, at.x), Arrays.binarySearch(ys, at.y))));
        }
        return moved;
    }

    /** The least distance between different spots, by a sweep from the left. */
    private static double nearest(Collection<Spot> spots) {
        List<Spot> sorted = spots.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Spot::x))
                .toList();
        NavigableSet<Spot> near =
                new TreeSet<>(Comparator.comparingDouble(Spot::y).thenComparingDouble(Spot::x));
        double least = Double.MAX_VALUE;
        int behind = 0;
        for (Spot spot : sorted) {
            if (!Double.isFinite(spot.x + spot.y)) return Double.NaN;
            while (spot.x - sorted.get(behind).x > least) near.remove(sorted.get(behind++));
            Spot low = new Spot(Double.NEGATIVE_INFINITY, spot.y - least);
            Spot high = new Spot(Double.POSITIVE_INFINITY, spot.y + least);
            for (Spot other : near.subSet(low, high)) least = Math.min(least, spot.distance(other));
            near.add(spot);
        }
        return least;
    }

    public static double most(Collection<Spot> spots, ToDoubleFunction<Spot> coordinate) {
        return spots.stream().mapToDouble(coordinate).max().orElse(0);
    }

    private static int side(int count) {
        return Math.max(1, (int) Math.ceil(Math.sqrt(count)));
    }
}
