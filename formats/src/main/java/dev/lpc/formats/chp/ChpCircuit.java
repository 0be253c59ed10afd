package dev.lpc.formats.chp;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.DimensionKind;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.ResetState;
import dev.lpc.process.ShortCircuits;
import dev.lpc.process.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operations of a file so far. Where versions of sdim disagree on {@code P}, it follows both readings. */
final class ChpCircuit {
    private final ReadOptions options;
    private final DimensionKind kind;
    private final Recorder released;
    private final @Nullable Recorder later;
    private @Nullable Piece firstPhase;
    private boolean hasLaterAlias;
    private final Map<Integer, Circuit> multiplications = new HashMap<>();
    private int observables;

    /** The outcomes that sdim's {@code rec} holds, which are all but those of resets. */
    private final List<Long> records = new ArrayList<>();

    ChpCircuit(Dimension dimension, ReadOptions options, Span start, String dataLine) {
        this.options = options;
        kind = DimensionKind.of(dimension);
        released = new Recorder(dimension, options, start);
        later = kind == DimensionKind.ODD_COMPOSITE
                ? new Recorder(
                        dimension,
                        new ReadOptions(dimension, repeated -> {}, null, options.keepsSteps(), step -> {}),
                        start)
                : null;
        released.comment(dataLine);
        if (later != null) later.comment(dataLine);
    }

    void widen(Piece count) {
        released.at(count::span).widen(count.natural());
        if (later != null) later.widen(count.natural());
    }

    void add(ChpLine line) {
        if (options.keepsSteps() && (line.gate() == ChpGate.M || line.gate() == ChpGate.M_X)) {
            records.add(released.outcomes());
        }
        record(line, released, kind == DimensionKind.ODD_PRIME);
        if (later != null) {
            record(line, later, true);
            hasLaterAlias |= line.gate().isLaterAlias(line.name());
            if (firstPhase == null && line.gate().gate == Gate.S) {
                firstPhase = line.name();
            }
        }
        if (line.gate() == ChpGate.LOGICAL_OBSERVABLE) observables++;
    }

    Content finish() {
        Content content = released.finish();
        if (later == null || firstPhase == null) {
            return content;
        }
        Content laterContent = later.finish();
        if (options.keepsSteps() ? hasLaterAlias : !laterContent.clifford().equals(content.clifford())) {
            options.warnings().accept(versionWarning(firstPhase));
        }
        return hasLaterAlias ? laterContent : content;
    }

    /** A shifted {@code P} is diag(ζ^(j(j-1)/2)), which is S Z^((d-1)/2). Otherwise it is S. */
    private void record(ChpLine line, Recorder recorder, boolean shifted) {
        recorder.at(line.name()::span);
        Gate gate = line.gate().gate;
        int power = line.gate().power;
        if (gate == null) {
            switch (line.gate()) {
                case M -> recorder.measure(line.first());
                case M_X -> recorder.measure(SparsePauli.single(recorder.dimension(), line.first(), -1, 0));
                // sdim shows what any reset measures. It is an outcome under a name that asks for it, such as `MR`.
                case RESET ->
                    recorder.reset(line.first(), ResetState.ZERO, !line.name().is("RESET"));
                case MUL -> multiply(line, recorder);
                case N1, N2 -> recorder.add(noise(line, recorder.dimension()));
                case TICK -> recorder.add(Step.Tick.ALL);
                case DETECTOR, LOGICAL_OBSERVABLE -> claim(line, recorder);
                default -> recorder.widen(line.first() + 1L);
            }
        } else {
            recorder.gate(new Operation(gate, power, line.first(), line.second()));
            if (gate == Gate.S && shifted) {
                recorder.gate(new Operation(
                        Gate.Z, power * (recorder.dimension().value() / 2), line.first(), Operation.NONE));
            }
        }
    }

    /** |j> becomes |a j>, so X becomes X^a, and Z becomes Z^(1/a). */
    private void multiply(ChpLine line, Recorder recorder) {
        Dimension dimension = recorder.dimension();
        String hint = "Write the line like `MUL 0 a=2`, with a number that shares no factor with the dimension.";
        line.parameters().allowOnly("a", "scalar");
        Piece text = line.parameters()
                .find("a")
                .or(() -> line.parameters().find("scalar"))
                .orElseGet(() -> line.name().line().code().after());
        if (!text.text().matches("[+-]?\\d{1,18}(\\.0*+)?")) throw text.expected("a whole number `a=…`", hint);
        int factor = dimension.reduce(new BigDecimal(text.text()).longValue());
        if (!dimension.isUnit(factor)) throw text.refusal(Kind.RANGE, "this multiplication has no inverse", hint);
        Circuit gates = multiplications.computeIfAbsent(factor, a -> {
            Pauli x = Pauli.basis(dimension, 1, 0).pow(a);
            Pauli z = Pauli.basis(dimension, 1, 1).pow(dimension.invert(a));
            return ShortCircuits.of(Clifford.of(dimension, 1, List.of(x, z)));
        });
        recorder.widen(line.first() + 1L);
        for (Operation gate : gates.gates()) recorder.gate(gate.on(new int[] {line.first()}));
    }

    private static Step noise(ChpLine line, Dimension dimension) {
        if (line.first() == line.second()) {
            throw line.name()
                    .refusal(
                            Kind.RANGE,
                            "this noise has qudit " + line.first() + " twice",
                            "Give it two different qudits.");
        }
        return ChpNoise.read(line, dimension);
    }

    /** A detector or an observable, whose label becomes its tag. */
    private void claim(ChpLine line, Recorder recorder) {
        Dimension dimension = recorder.dimension();
        OutcomeSum sum = line.parameters()
                .find("expr")
                .filter(text -> options.keepsSteps())
                .map(text -> ChpExpression.read(text, dimension, this::outcome))
                .orElse(OutcomeSum.ZERO);
        String label = line.parameters().find("label").map(Piece::text).orElse("");
        recorder.at(line.name()::span, label.replaceAll("\\\\([\"\\\\])", "$1"))
                .add(
                        line.gate() == ChpGate.DETECTOR
                                ? new Step.Detector(sum, List.of())
                                : new Step.Observable(observables, sum, SparsePauli.identity(dimension)));
    }

    private long outcome(long record, Piece at) {
        if (record >= records.size() || -record > records.size()) {
            throw at.refusal(
                    Kind.RANGE,
                    "this outcome does not exist yet",
                    "`rec` holds the " + records.size() + " outcomes of `M` and `M_X` so far, and none of a reset.");
        }
        return record < 0
                ? records.get((int) (records.size() + record)) - released.outcomes()
                : records.get((int) record);
    }

    private Diagnostic versionWarning(Piece phase) {
        String message = "at dimension " + released.dimension().value() + ", the meaning of " + phase.quoted()
                + " depends on the version of sdim";
        return Diagnostic.warning(Kind.INPUT, phase.span(), message)
                .withNote("`P` is S in sdim 1.2.0 and 1.4, and S Z^"
                        + released.dimension().value() / 2 + " in a development version.")
                .withNote(
                        hasLaterAlias
                                ? "This file has gate names that only the development version has, so it is read as there."
                                : "This file is read as 1.2.0 and 1.4 do.");
    }
}
