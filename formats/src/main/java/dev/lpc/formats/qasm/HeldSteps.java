package dev.lpc.formats.qasm;

import dev.lpc.formats.spi.Recorder;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Steps on their way to the recorder. They wait while a measurement may still get its key, or a loop be folded. */
final class HeldSteps {
    private final Recorder recorder;
    private final List<PlacedStep> steps = new ArrayList<>();

    /** Where each waiting measurement without a key is, by its outcome. */
    private final Map<Long, Integer> unnamed = new HashMap<>();

    private int holders;
    private long outcomes;

    HeldSteps(Recorder recorder) {
        this.recorder = recorder;
    }

    /** Keeps steps back until the matching {@link #release}. */
    void hold() {
        holders++;
    }

    boolean isHolding() {
        return holders > 0;
    }

    void release() {
        if (--holders > 0) return;
        steps.forEach(this::record);
        steps.clear();
        if (!unnamed.isEmpty()) unnamed.clear();
    }

    private void record(PlacedStep placed) {
        recorder.at(placed.place());
        if (placed.step() instanceof UnitaryStep.Gates run) run.gates().forEach(recorder::gate);
        else recorder.add(placed.step());
    }

    void add(Step step, QasmToken at) {
        PlacedStep placed = new PlacedStep(step, "", () -> at.piece().span());
        if (isHolding() && step instanceof Step.Measure) unnamed.put(outcomes, steps.size());
        outcomes += step.outcomes();
        if (isHolding()) steps.add(placed);
        else record(placed);
    }

    long outcomes() {
        return outcomes;
    }

    int size() {
        return steps.size();
    }

    List<PlacedStep> between(int start, int end) {
        return steps.subList(start, end);
    }

    /** Puts a repeat in place of the steps from a position on, which are its first rounds. */
    void fold(int start, Step.Repeat repeat, QasmToken at) {
        List<PlacedStep> rounds = between(start, steps.size());
        rounds.forEach(placed -> outcomes -= placed.step().outcomes());
        rounds.clear();
        unnamed.values().removeIf(position -> position >= start);
        if (!repeat.body().isEmpty()) add(repeat, at);
    }

    /** Gives a measurement the name of the first bit that takes its outcome, and says whether this is that bit. */
    boolean name(long outcome, String key) {
        Integer position = unnamed.remove(outcome);
        if (position == null) return false;
        PlacedStep placed = steps.get(position);
        steps.set(position, placed.with(new Step.Measure(((Step.Measure) placed.step()).pauli(), 0, false, key)));
        return true;
    }
}
