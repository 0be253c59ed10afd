package dev.lpc.lang;

import dev.lpc.algebra.Dimension;
import dev.lpc.eval.Limits;
import org.jspecify.annotations.Nullable;

/**
 * How a program is read and run.
 *
 * @param dimension overrides the one that the files state
 */
public record Settings(@Nullable Dimension dimension, Limits limits) {}
