package dev.lpc.api;

import dev.lpc.English;
import dev.lpc.algebra.Pauli;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.distance.CircuitDistance;
import dev.lpc.process.distance.CircuitFault;
import dev.lpc.process.faults.FixedValues;
import dev.lpc.process.faults.Shifts;
import dev.lpc.synthesis.options.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Proved bounds on the fewest faults that change an observable of a process and no detector. Immutable. */
public final class FaultDistance {
    /** One case of one noise step, or one misread outcome. */
    public static final class Fault {
        private final CircuitFault fault;
        private final Span span;
        private final int qudits;

        private Fault(CircuitFault fault, int qudits) {
            this.fault = fault;
            this.span = fault.site().placed().span();
            this.qudits = qudits;
        }

        /** The name of the text that has the step, if one does. */
        public Optional<String> source() {
            return span.equals(Span.NOWHERE)
                    ? Optional.empty()
                    : Optional.of(span.source().name());
        }

        /** The line, from 1. It is 0 if there is no {@link #source()}. */
        public int line() {
            return source().isEmpty() ? 0 : span.source().line(span.start());
        }

        /** The round of each repeat around the step, from 1 and outermost first. */
        public List<Long> rounds() {
            return fault.site().rounds();
        }

        /** The Pauli that it applies. It is the identity for a misread outcome. */
        public Pauli pauli() {
            return fault.pauli().toPauli(qudits);
        }

        /** What it adds to its step's own outcome: the error of a misread one, 1 for a herald, and else 0. */
        public int outcomeShift() {
            return fault.outcomeShift();
        }

        private String place() {
            String place = source().map(name -> name + ":" + line())
                    .orElse("step " + (fault.site().time() + 1));
            return place + rounds().stream().map(round -> ", round " + round).collect(Collectors.joining());
        }

        private String effect() {
            String outcome = "m" + fault.site().outcomesBefore();
            if (fault.site().placed().step() instanceof Step.Measure measure) {
                return "misread " + outcome + " (" + measure.pauli() + ")" + by(outcomeShift(), fault);
            }
            String pauli =
                    fault.pauli().factors().isEmpty() ? "I" : fault.pauli().toString();
            return outcomeShift() == 0 ? pauli : pauli + " with herald " + outcome;
        }

        /** Its place and what it does, as {@code lpc distance} lists them. */
        @Override
        public String toString() {
            return place() + "  " + effect();
        }
    }

    private final CircuitDistance found;
    private final List<Fault> faults;

    FaultDistance(QuantumProcess process, Span source, Effort effort) {
        if (process.first(Step.Observable.class::isInstance).isEmpty()) {
            throw source.refusal(
                    Kind.INPUT,
                    "this source has no observable, so it has no distance",
                    "Declare the logical outcome: `observable m` in a program, `OBSERVABLE 0 m3` in a .circuit file, or"
                            + " `OBSERVABLE_INCLUDE(0) rec[-1]` in a Stim file.");
        }
        if (process.firstNoise().isEmpty()) {
            throw source.refusal(
                    Kind.INPUT,
                    "this source has no noise, so it has no distance",
                    "Add some, as with `--noise uniform:0.001`.");
        }
        FixedValues.require(process);
        this.found = CircuitDistance.of(process, effort);
        this.faults = found.faults().stream()
                .map(fault -> new Fault(fault, process.qudits()))
                .toList();
    }

    /** No such set of faults is smaller. It is {@link Integer#MAX_VALUE} if there is none at all. */
    public int lower() {
        return found.lower();
    }

    /** The number of {@link #faults()}, if a set was found. */
    public OptionalInt upper() {
        return found.upper();
    }

    /** Whether the bounds meet, or it is proved that there is no such set. */
    public boolean isExact() {
        return found.isExact();
    }

    /** The smallest set found, in time order, or an empty list. Its faults can happen together. */
    public List<Fault> faults() {
        return faults;
    }

    /** The lines that {@code lpc distance} prints, with no final newline. */
    @Override
    public String toString() {
        if (faults.isEmpty()) {
            return isExact()
                    ? "No set of faults changes an observable without changing a detector."
                    : "Distance at least " + lower() + " (a bound). No set of faults was found.";
        }
        List<String> lines = new ArrayList<>();
        lines.add(
                isExact()
                        ? "Distance " + lower() + " (exact)."
                        : "Distance from " + lower() + " to " + faults.size() + " (bounds).");
        lines.add((faults.size() == 1 ? "This fault changes " : "These faults change ") + changes()
                + " and no detector:");
        int width =
                faults.stream().mapToInt(fault -> fault.place().length()).max().orElseThrow();
        for (Fault fault : faults) {
            lines.add("  " + fault.place() + " ".repeat(width - fault.place().length() + 2) + fault.effect());
        }
        return String.join("\n", lines);
    }

    private String changes() {
        Shifts shifts = found.observables();
        List<String> each = IntStream.range(0, shifts.size())
                .mapToObj(
                        i -> shifts.sum(i) + by(shifts.amount(i), found.faults().get(0)))
                .toList();
        return (each.size() == 1 ? "observable " : "observables ") + English.and(each, 0);
    }

    /** On qubits, every change is by 1. */
    private static String by(int amount, CircuitFault any) {
        return any.pauli().dimension().value() == 2 ? "" : " by " + amount;
    }
}
