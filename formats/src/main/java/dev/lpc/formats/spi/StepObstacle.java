package dev.lpc.formats.spi;

import dev.lpc.process.PlacedStep;

/**
 * A step that a format cannot hold.
 *
 * @param reason a clause for users, such as "OpenQASM has no noise"
 */
public record StepObstacle(PlacedStep step, String reason) {}
