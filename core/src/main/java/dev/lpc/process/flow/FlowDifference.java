package dev.lpc.process.flow;

/** A flow that exactly one of two processes has. */
public record FlowDifference(Flow flow, boolean isOfFirst) {}
