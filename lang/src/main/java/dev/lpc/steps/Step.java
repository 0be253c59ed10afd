package dev.lpc.steps;

/** What a term reduces to, and by which rule. */
record Step(Rule rule, Term result) {}
