package dev.lpc.formats.ditqasm;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.numeric.Matrix;
import dev.lpc.formats.numeric.OneQuditRuns;
import dev.lpc.formats.numeric.Recognizer;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.Step;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Passes gates to the recorder, and holds back one-qudit and controlled gates until their product is a Clifford. */
final class GateStream {
    /** Successive lines {@code x t ctl c [level]}, or the same with {@code z}, and the power that each level gets. */
    private record Controlled(Piece place, Gate gate, int control, int target, Map<Integer, Long> powers) {
        long power(int level) {
            return powers.getOrDefault(level, 0L);
        }
    }

    private final Recorder recorder;
    private final OneQuditRuns<Piece> runs;
    private final Dimension dimension;
    private final boolean keepsSteps;
    private final Map<Integer, Piece> measured = new HashMap<>();
    private @Nullable Controlled pending;

    GateStream(Recorder recorder, boolean keepsSteps) {
        this.keepsSteps = keepsSteps;
        this.recorder = recorder;
        this.dimension = recorder.dimension();
        this.runs = new OneQuditRuns<>(
                dimension, (gate, at) -> recorder.at(at::span).gate(gate), GateStream::notClifford);
    }

    void gate(Gate gate, long power, int qudit, Piece at) {
        gate(gate, power, qudit, Operation.NONE, at);
    }

    void gate(Gate gate, long power, int first, int second, Piece at) {
        endControlled();
        if (first == second) {
            throw at.refusal(Kind.RANGE, "this gate has qudit " + first + " twice", "Give it two different qudits.");
        }
        touch(first, at);
        if (second != Operation.NONE) {
            touch(second, at);
        }
        int reduced = (int) Math.floorMod(power, gate.order(dimension));
        if (reduced != 0) {
            runs.add(new Operation(gate, reduced, first, second), at);
        }
    }

    void unitary(Matrix matrix, int qudit, Piece at) {
        endControlled();
        touch(qudit, at);
        runs.add(matrix, qudit, at);
    }

    void measure(int qudit, String key, Piece at) {
        endControlled();
        runs.end(qudit);
        recorder.at(at::span).add(new Step.Measure(SparsePauli.single(dimension, qudit, 0, 1), 0, false, key));
        if (keepsSteps) measured.putIfAbsent(qudit, at);
    }

    private void touch(int qudit, Piece at) {
        Piece measurement = measured.get(qudit);
        if (measurement != null) {
            throw new DiagnosticException(measurement
                    .error(Kind.NOT_CLIFFORD, "qudit " + qudit + " is measured before its last gate")
                    .withRelated(at.span(), "this gate follows")
                    .withNote("MQT Qudits skips `measure` lines, and measures only at the end.")
                    .withHint("Move it to the end, or write the circuit in a format such as `circuit`."));
        }
        recorder.at(at::span).touch(qudit);
    }

    void controlled(Gate gate, int control, int level, int target, Piece at) {
        if (pending == null || pending.gate != gate || pending.control != control || pending.target != target) {
            endControlled();
            pending = new Controlled(at, gate, control, target, new HashMap<>());
        }
        if (pending.powers.merge(level, 1L, Long::sum) == dimension.value()) pending.powers.remove(level);
    }

    void end() {
        endControlled();
        runs.endAll();
    }

    /** The lines are a Clifford if the power that they apply is a + k·level, as it is for one such line on qubits. */
    private void endControlled() {
        Controlled lines = pending;
        if (lines == null) return;
        pending = null;
        long offset = lines.power(0);
        long slope = lines.power(1) - offset;
        // Unless all powers are 0, no two in a row are. So a huge d fails within as many steps as there were lines.
        for (int level = 2; level < dimension.value() && !lines.powers.isEmpty(); level++) {
            if (lines.power(level) != dimension.reduce(offset + slope * level)) {
                throw lines.place.refusal(
                        Kind.NOT_CLIFFORD,
                        "a gate that only some levels control is not a Clifford at dimension " + dimension,
                        "`csum` applies X once for each unit of its control.");
            }
        }
        gate(lines.gate == Gate.X ? Gate.SUM : Gate.CZ, slope, lines.control, lines.target, lines.place);
        gate(lines.gate, offset, lines.target, lines.place);
    }

    private static DiagnosticException notClifford(Piece start) {
        String message = "this gate is not a Clifford, alone or with the one-qudit gates that follow it";
        return new DiagnosticException(start.error(Kind.NOT_CLIFFORD, message).withNote(Recognizer.TOLERANCE_NOTE));
    }
}
