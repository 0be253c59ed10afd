package dev.lpc.formats.cirq;

import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.PlainOutput;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lays plain steps out in moments. Each run of gates, of resets and measurements, of feedback or of noise starts a new
 * one, so nothing passes a measurement. Within a run of gates, each takes the earliest moment that it can have.
 */
final class MomentWriter implements PlainOutput {
    private enum RunKind {
        GATES,
        COLLAPSES,
        FEEDBACK,
        NOISE
    }

    private final OperationJson json;
    private final KeyPlan keys;
    private final Appendable out;
    private final BitSet idle = new BitSet();
    private final Deque<Long> counts = new ArrayDeque<>();
    private RunKind run = RunKind.NOISE;
    private String separator = "\n";

    /** The moments of the open run of gates, and for each qudit how many of them it has passed. */
    private final List<List<Operation>> layers = new ArrayList<>();

    private final Map<Integer, Integer> busyUntil = new HashMap<>();

    /** The open moment of any other run, with the qudits and the keys that it has. */
    private final List<String> operations = new ArrayList<>();

    private final Set<Object> taken = new HashSet<>();

    MomentWriter(QuantumProcess process, KeyPlan keys, Appendable out) {
        this.json = new OperationJson(process.dimension());
        this.keys = keys;
        this.out = out;
        idle.set(0, process.qudits());
        Steps.written(process.steps()).forEach(placed -> {
            if (placed.step() instanceof UnitaryStep unitary) {
                unitary.gates().forEach(gate -> gate.qudits().forEach(idle::clear));
            }
        });
    }

    @Override
    public void unitary(UnitaryStep step) throws IOException {
        start(RunKind.GATES);
        for (Operation gate : step.gates()) json.split(gate).forEach(this::place);
    }

    @Override
    public void reset(int qudit) throws IOException {
        hold(RunKind.COLLAPSES, List.of(qudit), json.reset(qudit));
    }

    @Override
    public void measure(int qudit, long outcome, Step.Measure step) throws IOException {
        String key = keys.key(outcome, step.key());
        hold(RunKind.COLLAPSES, List.of(qudit, key), json.measurement(qudit, key, step.misread()));
    }

    @Override
    public void correct(Operation pauli, long outcome, boolean countsBack) throws IOException {
        for (String operation : json.feedback(pauli, keys.nextCondition())) {
            hold(RunKind.FEEDBACK, pauli.qudits(), operation);
        }
    }

    @Override
    public void other(Step noise, long recorded) throws IOException {
        List<Integer> qudits = noise.qudits().distinct().boxed().toList();
        if (!qudits.isEmpty()) hold(RunKind.NOISE, qudits, json.noise(noise));
    }

    @Override
    public void tick(Step.Tick tick) throws IOException {
        flush();
    }

    @Override
    public void beginRepeat(Step.Repeat repeat, long recorded) throws IOException {
        start(RunKind.NOISE);
        flush();
        out.append(separator).append(" {\"cirq_type\":\"Moment\",\"operations\":[{\"cirq_type\":\"CircuitOperation\",");
        out.append("\"circuit\":{\"cirq_type\":\"FrozenCircuit\",\"moments\":[");
        separator = "\n";
        counts.push(repeat.count());
    }

    @Override
    public void endRepeat() throws IOException {
        start(RunKind.NOISE);
        flush();
        out.append("]},\n  \"repetitions\":" + counts.pop() + ",\"qubit_map\":[],\"measurement_key_map\":{},");
        out.append("\"param_resolver\":null,\"repetition_ids\":null,\"use_repetition_ids\":false}]}");
        separator = ",\n";
    }

    void finish() throws IOException {
        start(RunKind.GATES);
        flush();
    }

    private void start(RunKind kind) throws IOException {
        if (kind != run) flush();
        run = kind;
    }

    private void hold(RunKind kind, List<?> needs, String operation) throws IOException {
        start(kind);
        if (needs.stream().anyMatch(taken::contains)) flush();
        taken.addAll(needs);
        operations.add(operation);
    }

    private void place(Operation gate) {
        int other = gate.second() == Operation.NONE ? gate.first() : gate.second();
        int layer = Math.max(busyUntil.getOrDefault(gate.first(), 0), busyUntil.getOrDefault(other, 0));
        if (layer == layers.size()) layers.add(new ArrayList<>());
        layers.get(layer).add(gate);
        busyUntil.put(gate.first(), layer + 1);
        busyUntil.put(other, layer + 1);
    }

    private void flush() throws IOException {
        // A Cirq circuit has no width, so a qudit with no gate gets one to the power 0.
        if (run == RunKind.GATES && counts.isEmpty()) {
            idle.stream().forEach(qudit -> place(new Operation(Gate.X, 0, qudit, Operation.NONE)));
            idle.clear();
        }
        for (List<Operation> layer : layers)
            writeMoment(layer.stream().map(json::json).toList());
        if (!operations.isEmpty()) writeMoment(operations);
        layers.clear();
        busyUntil.clear();
        operations.clear();
        taken.clear();
    }

    private void writeMoment(List<String> moment) throws IOException {
        out.append(separator).append(" {\"cirq_type\":\"Moment\",\"operations\":[\n  ");
        out.append(String.join(",\n  ", moment)).append("]}");
        separator = ",\n";
    }
}
