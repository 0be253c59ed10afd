package dev.lpc.formats.spi;

import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.UnitaryStep;
import java.util.List;
import java.util.Optional;

/**
 * A step that a format cannot hold.
 *
 * @param reason a clause for users, such as "OpenQASM has no noise"
 */
public record StepObstacle(PlacedStep step, String reason) {
    /** Refuses a process on no qudits, which may have no step to blame. */
    public static Optional<StepObstacle> ifEmpty(QuantumProcess process, String reason) {
        return process.qudits() > 0
                ? Optional.empty()
                : Optional.of(new StepObstacle(new PlacedStep(new UnitaryStep.Gates(List.of())), reason));
    }
}
