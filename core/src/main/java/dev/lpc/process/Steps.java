package dev.lpc.process;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Walks over lists of steps that may hold repeats. */
public final class Steps {
    private Steps() {}

    /** Every step once, in the order written: a repeat, and then its body. */
    public static Stream<PlacedStep> written(List<PlacedStep> steps) {
        return steps.stream().mapMulti(Steps::offerWithBody);
    }

    private static void offerWithBody(PlacedStep placed, Consumer<PlacedStep> out) {
        out.accept(placed);
        if (placed.step() instanceof Step.Repeat repeat) repeat.body().forEach(inner -> offerWithBody(inner, out));
    }

    /** Replaces each step but the repeats, inside those too. */
    public static List<PlacedStep> replaced(List<PlacedStep> steps, Function<PlacedStep, List<PlacedStep>> change) {
        List<PlacedStep> changed = new ArrayList<>();
        for (PlacedStep placed : steps) {
            if (placed.step() instanceof Step.Repeat repeat) {
                changed.add(placed.with(new Step.Repeat(repeat.count(), replaced(repeat.body(), change))));
            } else {
                changed.addAll(change.apply(placed));
            }
        }
        return changed;
    }

    /** The same steps, moved from each qudit i to {@code places[i]}. */
    public static List<PlacedStep> on(List<PlacedStep> steps, int[] places) {
        return steps.stream()
                .map(placed -> placed.with(placed.step().on(places)))
                .toList();
    }

    /** Sums a count over the steps as they run, without unfolding them. It stops at {@link Long#MAX_VALUE}. */
    public static long total(List<PlacedStep> steps, ToLongFunction<Step> count) {
        long total = 0;
        for (PlacedStep placed : steps) {
            long more = placed.step() instanceof Step.Repeat repeat
                    ? cappedProduct(repeat.count(), total(repeat.body(), count))
                    : count.applyAsLong(placed.step());
            total = more > Long.MAX_VALUE - total ? Long.MAX_VALUE : total + more;
        }
        return total;
    }

    private static long cappedProduct(long rounds, long each) {
        return each > Long.MAX_VALUE / rounds ? Long.MAX_VALUE : rounds * each;
    }

    /**
     * Hands on every step as it runs, so never a repeat.
     *
     * @param limit how many steps and gates the repeats may come to
     * @param purpose what needs them unfolded, to start a sentence, such as "Sampling"
     * @throws DiagnosticException at once if the repeats are too long
     */
    public static void unfold(List<PlacedStep> steps, long limit, String purpose, Consumer<PlacedStep> out) {
        requireUnfoldable(steps, limit, purpose);
        unfold(steps, out);
    }

    /** The check that {@link #unfold} starts with, for a pass that follows repeats itself. */
    public static void requireUnfoldable(List<PlacedStep> steps, long limit, String purpose) {
        List<PlacedStep> repeats = steps.stream()
                .filter(placed -> placed.step() instanceof Step.Repeat)
                .toList();
        if (total(repeats, Steps::size) <= limit) return;
        PlacedStep longest = repeats.stream()
                .max(Comparator.comparingLong(placed -> total(List.of(placed), Steps::size)))
                .orElseThrow();
        throw new DiagnosticException(Diagnostic.error(Kind.LIMIT, longest.span(), "this repeat is too long to unfold")
                .withNote(String.format(
                        Locale.ROOT, "%s unfolds repeats, and they may come to %,d steps in all.", purpose, limit))
                .withHint("Lower its count."));
    }

    private static long size(Step step) {
        return step instanceof UnitaryStep.Gates run ? Math.max(1, run.gates().size()) : 1;
    }

    private static void unfold(List<PlacedStep> steps, Consumer<PlacedStep> out) {
        for (PlacedStep placed : steps) {
            if (!(placed.step() instanceof Step.Repeat repeat)) {
                out.accept(placed);
            } else if (total(repeat.body(), Steps::size) > 0) {
                for (long round = 0; round < repeat.count(); round++) {
                    Cancellation.check();
                    unfold(repeat.body(), out);
                }
            }
        }
    }
}
