package dev.lpc.formats.qasm;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.numeric.OneQuditRuns;
import dev.lpc.formats.numeric.Recognizer;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.process.Step;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The file's qubits. What is done to them goes through the runs of one-qubit gates to the recorder. */
final class QasmQubits {
    /** Whether the file is read as a process, and not as a Clifford. */
    final boolean keepsSteps;

    private final Recorder recorder;
    private final OneQuditRuns<QasmToken> runs;
    private final QasmWarnings warnings;
    private final BitSet used = new BitSet();

    /** For each qubit, the first barrier on it that has a gate before it. */
    private final Map<Integer, QasmToken> barriers = new HashMap<>();

    private boolean hasRegisters;
    private boolean hasPhysicalQubits;

    QasmQubits(Recorder recorder, QasmWarnings warnings, boolean keepsSteps) {
        this.keepsSteps = keepsSteps;
        this.warnings = warnings;
        this.recorder = recorder;
        this.runs =
                new OneQuditRuns<>(Dimension.QUBIT, (gate, token) -> at(token).gate(gate), QasmQubits::notClifford);
    }

    /** A new register, after those declared so far. */
    List<Integer> allocate(int size, QasmToken at) {
        hasRegisters = true;
        requireOneNumbering(at);
        recorder.register(at.text());
        int first = recorder.qudits();
        at(at).widen((long) first + size);
        return IntStream.range(first, first + size).boxed().toList();
    }

    /** The qubit with a name like {@code $3}. */
    QasmValue physical(QasmToken name) {
        int number = name.line().piece(name.start() + 1, name.piece().end()).natural();
        if (number < 0) {
            throw name.piece().expected("a qubit number after `$`", "Write a physical qubit like `$0`.");
        }
        hasPhysicalQubits = true;
        requireOneNumbering(name);
        at(name).widen(number + 1L);
        return new QasmValue.Qubits(List.of(number), false);
    }

    private void requireOneNumbering(QasmToken at) {
        if (hasRegisters && hasPhysicalQubits) {
            throw at.refusal(
                    Kind.NAME,
                    "this file has both registers and physical qubits",
                    "Use either `$0` or `q[0]` throughout: nothing says how they correspond.");
        }
    }

    void apply(QasmGate operator, int[] qubits, QasmToken at) {
        for (int qubit : qubits) {
            used.set(qubit);
            QasmToken barrier = barriers.isEmpty() ? null : barriers.remove(qubit);
            if (barrier != null) {
                warnings.barrier(barrier);
            }
        }
        if (operator.factors > 0) {
            at(at);
            for (int qubit : qubits) {
                recorder.touch(qubit);
            }
        }
        if (!operator.addTo(runs, qubits, at)) {
            String note = operator.isSmall()
                    ? Recognizer.TOLERANCE_NOTE
                    : "A gate on more than " + QasmGate.MAX_DENSE + " qubits is judged one step at a time.";
            throw new DiagnosticException(
                    at.piece()
                            .error(Kind.NOT_CLIFFORD, at.quoted() + " is not a Clifford gate here")
                            .withNote(note)
                            .withHint(
                                    "Gates that make a Clifford only together are accepted inside one small `gate` definition."));
        }
    }

    List<Integer> allQubits() {
        return Indexing.computed(recorder.qudits(), qubit -> qubit);
    }

    /** A Clifford leaves a barrier out, which is worth a warning once there are gates on both sides of it. */
    void barrier(List<Integer> qubits, QasmToken at) {
        List<Integer> listed = qubits.stream().distinct().toList();
        if (listed.isEmpty()) return;
        at(at).add(listed.size() == recorder.qudits() ? Step.Tick.ALL : new Step.Tick(listed));
        if (keepsSteps) {
            if (listed.stream().anyMatch(runs::isOpen)) warnings.barrierInsideGate(at);
        } else if (listed.stream().anyMatch(used::get)) {
            listed.forEach(qubit -> barriers.putIfAbsent(qubit, at));
        }
    }

    void reset(int qubit, QasmToken at) {
        runs.end(qubit);
        at(at).reset(qubit);
    }

    void measure(int qubit, QasmToken at) {
        runs.end(qubit);
        at(at).measure(qubit);
    }

    Content finish() {
        runs.endAll();
        return recorder.finish();
    }

    private static DiagnosticException notClifford(QasmToken start) {
        return new DiagnosticException(start.piece()
                .error(Kind.NOT_CLIFFORD, start.quoted() + " is not a Clifford gate here")
                .withNote("Nor does it make one with the one-qubit gates that follow it.")
                .withNote(Recognizer.TOLERANCE_NOTE));
    }

    private Recorder at(QasmToken token) {
        return recorder.at(() -> token.piece().span());
    }
}
