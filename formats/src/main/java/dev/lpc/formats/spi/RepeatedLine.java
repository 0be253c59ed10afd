package dev.lpc.formats.spi;

import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A line written several times, which is how a format without powers spells one. */
public record RepeatedLine(String line, long times) {
    private static final long ALWAYS_ALLOWED_LINES = 1_000_000;
    private static final long LINES_PER_GATE = 1000;

    /** Why a circuit should not be written this way, if its file would be out of all proportion to it. */
    public static Optional<String> excess(Circuit circuit, Function<Operation, List<RepeatedLine>> spelling) {
        return excess(lines(circuit.gates(), spelling), circuit.size());
    }

    /** The same for plain steps. It blames the one with the most lines. */
    public static Optional<StepObstacle> excess(
            List<PlacedStep> steps, Function<Operation, List<RepeatedLine>> spelling) {
        ToLongFunction<Step> lines = step -> step instanceof UnitaryStep run ? lines(run.gates(), spelling) : 0;
        long gates = Steps.total(
                steps, step -> step instanceof UnitaryStep run ? run.gates().size() : 0);
        return excess(Steps.total(steps, lines), gates)
                .flatMap(reason -> Steps.written(steps)
                        .max(Comparator.comparingLong(placed -> lines.applyAsLong(placed.step())))
                        .map(longest -> new StepObstacle(longest, reason)));
    }

    private static long lines(List<Operation> gates, Function<Operation, List<RepeatedLine>> spelling) {
        return gates.stream()
                .flatMap(spelling.andThen(List::stream))
                .mapToLong(RepeatedLine::times)
                .sum();
    }

    private static Optional<String> excess(long lines, long gates) {
        return lines <= Math.max(ALWAYS_ALLOWED_LINES, LINES_PER_GATE * gates)
                ? Optional.empty()
                : Optional.of("it has no powers of gates, so the file would have " + lines + " lines");
    }

    public static void write(List<Operation> gates, Function<Operation, List<RepeatedLine>> spelling, Appendable out)
            throws IOException {
        for (Operation operation : gates) {
            for (RepeatedLine repeat : spelling.apply(operation)) {
                for (long i = 0; i < repeat.times(); i++) {
                    out.append(repeat.line()).append('\n');
                }
            }
        }
    }
}
