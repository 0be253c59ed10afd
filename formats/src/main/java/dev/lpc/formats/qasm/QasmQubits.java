package dev.lpc.formats.qasm;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.numeric.OneQuditRuns;
import dev.lpc.formats.numeric.Recognizer;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The file's qubits. What is done to them goes through the runs of one-qubit gates to the recorder. */
final class QasmQubits {
    /** Whether the file is read as a process, and not as a Clifford. */
    final boolean keepsSteps;

    final HeldSteps held;
    private final Recorder recorder;
    private final QasmWarnings warnings;
    private final BitSet used = new BitSet();

    /** For each qubit, the first barrier on it that has a gate before it. */
    private final Map<Integer, QasmToken> barriers = new HashMap<>();

    private OneQuditRuns<QasmToken> runs;

    /** Takes the gates while they are under a measured condition. */
    private @Nullable Branch branch;

    /** Feedback that is not linear in the outcomes, unless the next {@code if} makes it so, and where it began. */
    private Branch unsettled = new Branch();

    private @Nullable QasmToken firstUnsettled;
    private boolean hasRegisters;
    private boolean hasPhysicalQubits;

    QasmQubits(Recorder recorder, QasmWarnings warnings, boolean keepsSteps) {
        this.keepsSteps = keepsSteps;
        this.warnings = warnings;
        this.recorder = recorder;
        this.held = new HeldSteps(recorder);
        this.runs = new OneQuditRuns<>(Dimension.QUBIT, this::add, QasmQubits::notClifford);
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

    void declareBits(String lastBit) {
        recorder.declareBits(lastBit);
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
        if (keepsSteps && addAsWritten(operator, qubits, at)) return;
        if (operator.factors > 0 && !held.isHolding()) {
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

    /** Keeps the named gates and barriers of an operator, unless it must be multiplied out. */
    private boolean addAsWritten(QasmGate operator, int[] qubits, QasmToken at) {
        if (operator.name != null && branch == null && IntStream.of(qubits).noneMatch(runs::isOpen)) {
            add(
                    new UnitaryStep.Named(
                            operator.name, IntStream.of(qubits).boxed().toList()),
                    at);
        } else if (operator.hasBarrier && operator.steps().isEmpty()) {
            barrier(IntStream.of(qubits).boxed().toList(), at);
        } else if (operator.isPlain && operator.circuit == null) {
            operator.steps().forEach(step -> apply(step.operator(), step.on(qubits), at));
        } else {
            if (operator.hasBarrier) warnings.barrierInsideGate(at);
            return false;
        }
        return true;
    }

    List<Integer> allQubits() {
        return Indexing.computed(recorder.qudits(), qubit -> qubit);
    }

    /** A Clifford leaves a barrier out, which is worth a warning once there are gates on both sides of it. */
    void barrier(List<Integer> qubits, QasmToken at) {
        List<Integer> listed = qubits.stream().distinct().toList();
        if (listed.isEmpty()) return;
        if (branch == null) add(listed.size() == recorder.qudits() ? Step.Tick.ALL : new Step.Tick(listed), at);
        if (keepsSteps) {
            if (branch != null || listed.stream().anyMatch(runs::isOpen)) warnings.barrierInsideGate(at);
        } else if (listed.stream().anyMatch(used::get)) {
            listed.forEach(qubit -> barriers.putIfAbsent(qubit, at));
        }
    }

    void reset(int qubit, QasmToken at) {
        requireUnconditional("a reset", at);
        runs.end(qubit);
        add(new Step.Reset(Dimension.QUBIT, qubit), at);
    }

    /** The outcomes, which a Clifford may not depend on. */
    QasmValue measure(List<Integer> qubits, QasmToken at) {
        requireUnconditional("a measurement", at);
        long first = held.outcomes();
        for (int qubit : qubits) {
            runs.end(qubit);
            add(new Step.Measure(Dimension.QUBIT, qubit), at);
        }
        return keepsSteps
                ? MeasuredBits.of(ValueType.bits(qubits.size()), qubits.size(), i -> BitFunction.outcome(first + i))
                : new QasmValue.Unknown("the measurement in line " + at.line().number(), true);
    }

    /** Runs both parts of an {@code if} on outcomes, and adds what they share and the Paulis by which they differ. */
    void choose(BitFunction condition, Runnable then, Runnable otherwise, QasmBudget budget, QasmToken at) {
        Branch taken = capture(then);
        Branch both = capture(otherwise);
        both.replaceWhere(condition, taken, budget, at);
        both.gates.forEach(gate -> runs.add(gate, at));
        both.qubitsOfPaulis().forEach(runs::end);
        if (branch != null) {
            branch.addPaulisOf(both);
            return;
        }
        unsettled.addPaulisOf(both);
        if (unsettled.isAffine()) {
            unsettled.pauliSteps().forEach(step -> held.add(step, at));
            unsettled = new Branch();
            firstUnsettled = null;
        } else if (firstUnsettled == null) {
            firstUnsettled = at;
        }
    }

    private Branch capture(Runnable statements) {
        OneQuditRuns<QasmToken> outerRuns = runs;
        Branch outer = branch;
        Branch inner = new Branch();
        branch = inner;
        runs = new OneQuditRuns<>(Dimension.QUBIT, (gate, token) -> inner.add(gate), QasmQubits::notClifford);
        statements.run();
        runs.endAll();
        runs = outerRuns;
        branch = outer;
        return inner;
    }

    boolean isInBranch() {
        return branch != null;
    }

    /** Whether all that has been read so far has become steps. */
    boolean isSettled() {
        return firstUnsettled == null && !runs.isAnyOpen();
    }

    void requireUnconditional(String what, QasmToken at) {
        if (branch != null) {
            throw at.refusal(
                    Kind.NOT_CLIFFORD,
                    what + " depends on an outcome here",
                    "Only `x`, `y` and `z` may. Move the rest out of the `if`, and compute bits like `b = b ^ c[0];`.");
        }
    }

    private void requireLinearFeedback() {
        if (firstUnsettled != null) {
            throw firstUnsettled.refusal(
                    Kind.NOT_CLIFFORD,
                    "this feedback is not linear in the outcomes, even with the `if`s right after it",
                    "Test one bit, or an exclusive or like `c[0] ^ c[1]`. For a syndrome look-up, decode the samples afterwards.");
        }
    }

    private void add(Operation gate, QasmToken at) {
        if (held.isHolding()) add(new UnitaryStep.Gates(List.of(gate)), at);
        else at(at).gate(gate);
    }

    private void add(Step step, QasmToken at) {
        requireLinearFeedback();
        held.add(step, at);
    }

    Content finish() {
        requireLinearFeedback();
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
