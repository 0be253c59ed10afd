package dev.lpc.formats.ditqasm;

import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds what MQT Qudits would run wrongly: it starts each qudit in |0>, has no reset, and measures only at the end. */
final class FinalMeasurements {
    private final BitSet used = new BitSet();
    private final Map<Integer, PlacedStep> measured = new HashMap<>();

    private FinalMeasurements() {}

    /** @param steps plain steps */
    static Optional<StepObstacle> obstacle(List<PlacedStep> steps) {
        return new FinalMeasurements().follow(steps, true);
    }

    private Optional<StepObstacle> follow(List<PlacedStep> steps, boolean followsRounds) {
        for (PlacedStep placed : steps) {
            Optional<StepObstacle> obstacle;
            if (placed.step() instanceof Step.Repeat repeat) {
                // A second round meets all that any later one does.
                obstacle = follow(repeat.body(), followsRounds);
                if (obstacle.isEmpty() && followsRounds && repeat.count() > 1) obstacle = follow(repeat.body(), false);
            } else {
                obstacle = follow(placed);
            }
            if (obstacle.isPresent()) return obstacle;
        }
        return Optional.empty();
    }

    private Optional<StepObstacle> follow(PlacedStep placed) {
        Step step = placed.step();
        for (int qudit : step.qudits().toArray()) {
            PlacedStep measurement = measured.get(qudit);
            if (step instanceof Step.Reset && used.get(qudit)) {
                return Optional.of(new StepObstacle(placed, "DITQASM has no reset, and qudit " + qudit + " is in use"));
            }
            if (step instanceof UnitaryStep && measurement != null) {
                return Optional.of(
                        new StepObstacle(measurement, "DITQASM measures only Z, after the last gate on a qudit"));
            }
            if (step instanceof Step.Measure) measured.putIfAbsent(qudit, placed);
            if (step instanceof Step.Measure || step instanceof UnitaryStep) used.set(qudit);
        }
        return Optional.empty();
    }
}
