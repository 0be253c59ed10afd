package dev.lpc.formats.cirq;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.json.JsonNode;
import dev.lpc.formats.numeric.Matrix;
import dev.lpc.formats.numeric.OneQuditRuns;
import dev.lpc.formats.numeric.Recognizer;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.ShortCircuits;
import dev.lpc.process.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A circuit as far as it has been read. Cirq declares no register, so qudits are numbered as they appear, and whoever
 * finishes the circuit puts them in order.
 */
final class CirqCircuit {
    private final Recorder recorder;
    private final OneQuditRuns<JsonNode> runs;
    private final boolean mustBeUnitary;
    private final KeyRecords records;
    private final boolean isBody;
    private boolean isUnitary = true;
    private final Map<Qid, Integer> numbers = new HashMap<>();
    private final List<Qid> qids = new ArrayList<>();

    /** Each open selection, under both of its qudits. Several may share a control, since they commute. */
    private final Map<Integer, Set<ControlledRun>> selections = new LinkedHashMap<>();

    /** The feedback on each qudit that is not yet linear. */
    private final Map<Integer, PendingFeedback> feedback = new LinkedHashMap<>();

    /** Starts a whole circuit, or a body inside another. */
    CirqCircuit(
            Dimension dimension,
            ReadOptions options,
            JsonNode start,
            @Nullable CirqCircuit outer,
            boolean mustBeUnitary) {
        this.isBody = outer != null;
        this.recorder = new Recorder(dimension, isBody ? options.keepingSteps() : options, start.span());
        this.records = new KeyRecords(outer == null ? null : outer.records);
        this.mustBeUnitary = mustBeUnitary;
        this.runs = new OneQuditRuns<>(dimension, (gate, node) -> at(node).gate(gate), CirqCircuit::openRun);
        recorder.nameQudits(qudit -> qids.get(qudit).quoted());
    }

    static DiagnosticException notClifford(JsonNode at, String message) {
        return new DiagnosticException(
                at.place().error(Kind.NOT_CLIFFORD, message).withNote(Recognizer.TOLERANCE_NOTE));
    }

    /** The qudits so far, by their numbers. */
    List<Qid> qids() {
        return qids;
    }

    /** The numbers of an operation's qudits, which must differ. */
    int[] number(List<Qid> operands, JsonNode at) {
        if (operands.size() > 1 && new HashSet<>(operands).size() < operands.size()) {
            throw at.refusal(Kind.RANGE, "this operation has a qudit twice");
        }
        int[] qudits = new int[operands.size()];
        for (int i = 0; i < qudits.length; i++) {
            qudits[i] = numbers.computeIfAbsent(operands.get(i), qid -> {
                qids.add(qid);
                return qids.size() - 1;
            });
        }
        at(at).widen(qids.size());
        return qudits;
    }

    void gates(Circuit circuit, int[] qudits, JsonNode at) {
        for (int qudit : qudits) {
            touch(qudit, at);
        }
        runs.add(circuit, qudits, at);
    }

    void single(Matrix unitary, int qudit, JsonNode at) {
        touch(qudit, at);
        runs.add(unitary, qudit, at);
    }

    /** A gate on the target that acts at some levels of the control. */
    void controlled(BitSet levels, Matrix gate, int control, int target, JsonNode at) {
        ControlledRun selection = firstSelection(target);
        if (selection == null || selection.control != control) {
            touchAsControl(control, at);
            touch(target, at);
            selection = new ControlledRun(recorder.dimension(), control, target, at);
            for (int qudit : List.of(control, target)) {
                selections.computeIfAbsent(qudit, none -> new LinkedHashSet<>()).add(selection);
            }
        }
        selection.add(levels, gate);
    }

    /** A diagonal gate, which is all that is left of a controlled global phase. */
    void phases(Matrix diagonal, int control, JsonNode at) {
        touchAsControl(control, at);
        runs.add(diagonal, control, at);
    }

    /** Adds the measurements of one key, whose qudit i is {@code qudits[i]}. */
    void measure(List<Step.Measure> steps, String key, int[] qudits, JsonNode at) {
        settle(qudits, at);
        records.add(key, recorder.outcomes(), steps.size(), at);
        for (Step.Measure step : steps) at(at).addChecked(step.on(qudits));
    }

    void noise(Step noise, int[] qudits, JsonNode at) {
        settle(qudits, at);
        at(at).add(noise.on(qudits));
    }

    /** The outcomes of a key's record, counted from 0. The own outcomes of a body are complemented, to tell them apart. */
    List<Long> outcomes(List<String> keys, long index, JsonNode at) {
        KeyRecords.KeyRecord record = records.find(keys, index, at);
        return LongStream.range(record.first(), record.first() + record.digits())
                .mapToObj(outcome -> isBody && !record.isOuter() ? ~outcome : outcome)
                .toList();
    }

    void feedback(Condition condition, SparsePauli pauli, JsonNode at) {
        for (SparsePauli.OnQudit factor : pauli.factors()) {
            int qudit = factor.qudit();
            PendingFeedback pending = feedback.remove(qudit);
            settle(new int[] {qudit}, at);
            if (pending == null) pending = new PendingFeedback(recorder.dimension(), condition.outcomes(), at);
            pending.add(condition, factor);
            if (pending.isLinear()) pending.emit(qudit, at(pending.start));
            else feedback.put(qudit, pending);
        }
    }

    boolean hasOutcomes() {
        return recorder.outcomes() > 0;
    }

    /**
     * Adds rounds of a finished body whose qudit i is {@code qudits[i]}. They stay folded, unless they are unitary and a run
     * that is open on one of these qudits must see the gates. Returns how many gates that took.
     */
    int repeat(CirqCircuit read, QuantumProcess body, long count, int[] qudits, JsonNode at) {
        Step rounds = new Step.Repeat(count, body.steps());
        if (!read.isUnitary) {
            if (rounds.outcomes() >= Long.MAX_VALUE - recorder.outcomes()) {
                throw at.refusal(Kind.LIMIT, "this circuit records 2^63 outcomes or more");
            }
            settle(qudits, at);
            records.addRounds(read.records, recorder.outcomes(), body.outcomes(), count, at);
        }
        for (int qudit : qudits) {
            touch(qudit, at);
        }
        if (Arrays.stream(qudits).noneMatch(runs::isOpen)) {
            at(at).addChecked(rounds.on(qudits));
            return 0;
        }
        Recorder unfolded = new Recorder(body.dimension(), new ReadOptions(null, warning -> {}), at.span());
        unfolded.widen(body.qudits());
        unfolded.add(rounds);
        Content content = unfolded.finish();
        Circuit gates = content.asCircuit().orElseGet(() -> ShortCircuits.of(content.clifford()));
        runs.add(gates, qudits, at);
        return gates.size();
    }

    void reset(int[] qudits, JsonNode at) {
        settle(qudits, at);
        for (int qudit : qudits) {
            at(at).reset(qudit);
        }
    }

    Content finish() {
        List.copyOf(selections.keySet()).forEach(this::endSelections);
        runs.endAll();
        feedback.keySet().forEach(this::requireLinearFeedback);
        return recorder.finish();
    }

    /** Ends all that is held back on these qudits, before a step that is no gate. */
    private void settle(int[] qudits, JsonNode at) {
        if (mustBeUnitary) {
            throw at.refusal(Kind.NOT_CLIFFORD, "a repeated or controlled subcircuit must be unitary");
        }
        isUnitary = false;
        for (int qudit : qudits) {
            requireLinearFeedback(qudit);
            endSelections(qudit);
            runs.end(qudit);
        }
    }

    private void requireLinearFeedback(int qudit) {
        PendingFeedback pending = feedback.isEmpty() ? null : feedback.get(qudit);
        if (pending != null) throw PendingFeedback.notLinear(pending.start);
    }

    private void touch(int qudit, JsonNode at) {
        requireLinearFeedback(qudit);
        endSelections(qudit);
        at(at).touch(qudit);
    }

    /** Keeps open the selections that this qudit controls. */
    private void touchAsControl(int qudit, JsonNode at) {
        ControlledRun open = firstSelection(qudit);
        if (open == null || open.control != qudit) {
            touch(qudit, at);
        }
    }

    private void endSelections(int qudit) {
        for (ControlledRun open = firstSelection(qudit); open != null; open = firstSelection(qudit)) {
            Objects.requireNonNull(selections.get(open.control)).remove(open);
            selections.remove(open.target);
            open.emit(runs);
        }
        selections.remove(qudit);
    }

    private @Nullable ControlledRun firstSelection(int qudit) {
        Set<ControlledRun> open = selections.get(qudit);
        return open == null || open.isEmpty() ? null : open.iterator().next();
    }

    private Recorder at(JsonNode node) {
        return recorder.at(node::span);
    }

    private static DiagnosticException openRun(JsonNode start) {
        return notClifford(
                start,
                "this " + CirqObjects.quoted(start)
                        + " is not a Clifford, alone or with the one-qudit gates that follow it");
    }
}
