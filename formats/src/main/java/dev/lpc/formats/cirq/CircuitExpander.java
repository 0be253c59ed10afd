package dev.lpc.formats.cirq;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.cirq.Factors.LocalUnitary;
import dev.lpc.formats.json.JsonNode;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Goes through the operations of one file, into its subcircuits, and puts them on a {@link CirqCircuit}. */
final class CircuitExpander {
    /** The most steps taken inside one outermost subcircuit, whose text may be much shorter than its meaning. */
    private static final long MAX_EXPANSION = 2_000_000;

    /** A repeat of fewer gates counts as written out. Up to this many rounds are tried of a body that is no Clifford. */
    private static final long SHORT_REPEAT = 4096;

    /**
     * What the enclosing subcircuits do to an operation. With {@code skipped} it only adds its qudits. Under a control it
     * goes into the {@code body}, and the circuit only numbers its qudits.
     */
    private record Surroundings(
            CirqCircuit out,
            @Nullable Factors body,
            UnaryOperator<Qid> rename,
            SymbolValues scope,
            KeyScope keys,
            boolean inverse,
            boolean skipped) {
        Surroundings into(CirqCircuit newOut, @Nullable Factors newBody) {
            return new Surroundings(newOut, newBody, rename, scope, keys, inverse, skipped);
        }

        Surroundings inRound(JsonNode subcircuit, long round, long rounds) {
            return new Surroundings(out, body, rename, scope, keys.inside(subcircuit, round, rounds), inverse, skipped);
        }
    }

    private final Dimension dimension;
    private final ReadOptions options;
    private final GateMeanings meanings;
    private final Surroundings outermost;
    private long expansion;

    CircuitExpander(Dimension dimension, ReadOptions options, JsonNode start) {
        this.dimension = dimension;
        this.options = options;
        this.meanings = new GateMeanings(dimension);
        CirqCircuit out = new CirqCircuit(dimension, options, start, null, false);
        this.outermost = new Surroundings(
                out, null, UnaryOperator.identity(), SymbolValues.EMPTY, KeyScope.OUTERMOST, false, false);
    }

    /** The first qudit in a circuit, a moment or an operation, which fixes the file's dimension. */
    static Optional<JsonNode> firstQudit(JsonNode node) {
        if (CirqObjects.typeOf(node).equals("CircuitOperation")) {
            return firstQudit(node.get("circuit"));
        }
        if (CirqObjects.typeOf(node).equals("ControlledOperation")) {
            return node.get("controls").items().stream().findFirst().or(() -> firstQudit(node.get("sub_operation")));
        }
        if (CirqObjects.typeOf(node).equals("ClassicallyControlledOperation")
                && node.find("sub_operation").isPresent()) {
            return firstQudit(node.get("sub_operation"));
        }
        Optional<List<JsonNode>> parts = parts(node);
        if (parts.isEmpty()) {
            return AppliedGate.of(node).qudits().stream().findFirst();
        }
        return parts.get().stream()
                .map(CircuitExpander::firstQudit)
                .flatMap(Optional::stream)
                .findFirst();
    }

    CirqCircuit out() {
        return outermost.out();
    }

    /** Adds a circuit, a moment or an operation. */
    void add(JsonNode node) {
        visit(node, outermost);
    }

    /** What a node holds, if it does no more than hold things. */
    private static Optional<List<JsonNode>> parts(JsonNode node) {
        return switch (CirqObjects.typeOf(node)) {
            case "Circuit", "FrozenCircuit" -> Optional.of(node.get("moments").items());
            case "Moment" -> Optional.of(node.get("operations").items());
            case "TaggedOperation" -> Optional.of(List.of(node.get("sub_operation")));
            default -> Optional.empty();
        };
    }

    @SuppressWarnings("ReferenceEquality") // Only the outermost context is free of charge.
    private void visit(JsonNode node, Surroundings context) {
        if (context == outermost) {
            expansion = 0;
        }
        spend(1, node);
        Optional<List<JsonNode>> parts = parts(node);
        if (parts.isPresent()) {
            List<JsonNode> list = parts.get();
            for (int i = 0; i < list.size(); i++) {
                visit(list.get(context.inverse() ? list.size() - 1 - i : i), context);
            }
        } else if (CirqObjects.typeOf(node).equals("CircuitOperation")) {
            subcircuit(node, context);
        } else if (CirqObjects.typeOf(node).equals("ClassicallyControlledOperation")) {
            feedback(node, context);
        } else if (controlsSubcircuit(node)) {
            controlled(node, context);
        } else {
            apply(AppliedGate.of(node), context);
        }
    }

    private void spend(long steps, JsonNode at) {
        Cancellation.check();
        expansion += steps;
        if (expansion > MAX_EXPANSION) {
            throw at.refusal(
                    Kind.LIMIT, "a subcircuit expands to more than " + MAX_EXPANSION + " moments and operations");
        }
    }

    private void apply(AppliedGate application, Surroundings context) {
        JsonNode gate = application.gate();
        int[] qudits = context.out().number(qids(application.qudits(), context), gate);
        if (context.skipped()) {
            return;
        }
        if (context.body() == null && CirqMeasurements.isMeasurement(gate)) {
            measure(gate, qudits, context);
        } else if (context.body() == null) {
            meanings.of(gate, qudits.length, context.scope(), context.inverse()).apply(context.out(), qudits, gate);
        } else {
            context.body().add(gate, Arrays.stream(qudits).boxed().toList(), context.scope(), context.inverse());
        }
    }

    /** A Clifford leaves its measurements out, so it does not ask what they record. */
    private void measure(JsonNode gate, int[] qudits, Surroundings context) {
        if (context.inverse()) throw GateMeanings.noInverse(gate);
        List<SparsePauli> paulis = CirqMeasurements.paulis(gate, qudits.length, dimension, context.scope());
        String key = options.keepsSteps() ? context.keys().recorded(KeyScope.text(gate.get("key"))) : "";
        List<Step.Measure> steps = options.keepsSteps()
                ? CirqMeasurements.steps(gate, paulis, key, dimension)
                : paulis.stream().map(Step.Measure::new).toList();
        context.out().measure(steps, key, qudits, gate);
    }

    private void feedback(JsonNode operation, Surroundings context) {
        if (!options.keepsSteps() || context.body() != null || context.inverse()) {
            throw AppliedGate.dependsOnMeasurement(operation);
        }
        CirqCircuit out = context.out();
        CirqCircuit body = new CirqCircuit(dimension, options, operation, out, true);
        visit(operation.get("sub_operation"), context.into(body, null));
        SparsePauli pauli = pauli(body.finish().clifford(), operation).on(out.number(body.qids(), operation));
        if (context.skipped()) return;
        Condition.KeyLookup keys =
                (key, index, at) -> out.outcomes(context.keys().candidates(key), index, at);
        for (Condition condition : Condition.of(operation.get("conditions"), dimension.value(), keys)) {
            out.feedback(condition, pauli, operation);
        }
    }

    /** X^x Z^z multiplies X by ζ^z, and Z by ζ^-x. */
    private SparsePauli pauli(Clifford body, JsonNode at) {
        List<SparsePauli.OnQudit> factors = new ArrayList<>();
        for (int qudit = 0; qudit < body.inputs(); qudit++) {
            Pauli x = body.image(2 * qudit);
            Pauli z = body.image(2 * qudit + 1);
            if (x.withPhase(0).basisRow() != 2 * qudit || z.withPhase(0).basisRow() != 2 * qudit + 1) {
                throw at.refusal(
                        Kind.NOT_CLIFFORD,
                        "this operation depends on a measurement, and is not a Pauli",
                        "lpc reads only Pauli gates under a classical control.");
            }
            factors.add(new SparsePauli.OnQudit(qudit, -z.phase(), x.phase()));
        }
        return new SparsePauli(dimension, 0, factors);
    }

    /** Any other controlled operation is a gate on qudits. */
    private static boolean controlsSubcircuit(JsonNode node) {
        return switch (CirqObjects.typeOf(node)) {
            case "ControlledOperation", "TaggedOperation" -> controlsSubcircuit(node.get("sub_operation"));
            case "CircuitOperation" -> true;
            default -> false;
        };
    }

    /** The body's qudits are numbered on a circuit of their own, after the controls. */
    private void controlled(JsonNode operation, Surroundings context) {
        Controls controls = Controls.of(operation.get("control_values"));
        List<Qid> on = qids(operation.get("controls").items(controls.count()), context);
        CirqCircuit local = new CirqCircuit(dimension, options, operation, context.out(), true);
        local.number(on, operation);
        Factors body = new Factors(dimension, operation);
        visit(operation.get("sub_operation"), context.into(local, body));
        if (body.all().stream().anyMatch(factor -> Collections.min(factor.qudits()) < on.size())) {
            throw operation.refusal(Kind.RANGE, "this operation has a qudit twice");
        }
        int[] qudits = context.out().number(local.qids(), operation);
        if (context.skipped()) {
            return;
        }
        if (context.body() == null) {
            meanings.controlled(controls, body, operation).apply(context.out(), qudits, operation);
        } else {
            LocalUnitary whole = body.controlled(controls);
            context.body()
                    .add(new LocalUnitary(
                            whole.matrix(),
                            whole.qudits().stream().map(i -> qudits[i]).toList()));
        }
    }

    private List<Qid> qids(List<JsonNode> qudits, Surroundings context) {
        return qudits.stream().map(this::qid).map(context.rename()).toList();
    }

    private Qid qid(JsonNode node) {
        Qid qid = Qid.of(node);
        if (Qid.dimension(node) != dimension.value()) {
            throw node.refusal(
                    Kind.INPUT,
                    "this qudit has dimension " + Qid.dimension(node) + ", but the first has " + dimension,
                    "All the qudits of a Clifford have one dimension. Split the circuit.");
        }
        return qid;
    }

    private void subcircuit(JsonNode operation, Surroundings outer) {
        if (operation.find("repeat_until").isPresent()) {
            throw operation.refusal(
                    Kind.NOT_CLIFFORD,
                    "lpc cannot read `repeat_until`, since the number of rounds depends on a measurement",
                    "Give a fixed number of `repetitions`.");
        }
        Map<Qid, Qid> moved = new HashMap<>();
        for (JsonNode pair : operation.get("qubit_map").items()) {
            moved.put(qid(pair.items(2).get(0)), qid(pair.items().get(1)));
        }
        long count = repetitions(operation.get("repetitions"), outer.scope());
        Surroundings inner = new Surroundings(
                outer.out(),
                outer.body(),
                qid -> outer.rename().apply(moved.getOrDefault(qid, qid)),
                operation.find("param_resolver").map(outer.scope()::with).orElse(outer.scope()),
                outer.keys(),
                outer.inverse() != (count < 0),
                outer.skipped() || count == 0);
        if (inner.skipped() || Math.abs(count) == 1) {
            visit(operation.get("circuit"), inner.inRound(operation, 0, 1));
        } else if (inner.body() != null) {
            Factors once = new Factors(dimension, operation);
            visit(operation.get("circuit"), inner.into(inner.out(), once));
            inner.body().add(once, Math.abs(count));
        } else {
            repeat(operation, Math.abs(count), inner);
        }
    }

    private static long repetitions(JsonNode count, SymbolValues scope) {
        JsonNode number = count.is(JsonNode.JsonType.OBJECT)
                ? JsonNode.scalar(JsonNode.JsonType.NUMBER, Double.toString(scope.real(count)), count.place())
                : count;
        return number.integer(-Long.MAX_VALUE, Long.MAX_VALUE);
    }

    /** A body is read once if it can stand alone. The rounds of any other may still make sense together. */
    private void repeat(JsonNode operation, long count, Surroundings context) {
        CirqCircuit body = new CirqCircuit(dimension, options, operation, context.out(), !options.keepsSteps());
        QuantumProcess once;
        try {
            visit(operation.get("circuit"), context.inRound(operation, 0, count).into(body, null));
            if (body.hasOutcomes() && KeyScope.namesRounds(operation)) throw KeyRecords.differsByRound(operation);
            once = body.finish().asProcess();
        } catch (DiagnosticException e) {
            if (e.diagnostic().kind() != Kind.NOT_CLIFFORD || count > SHORT_REPEAT) {
                throw e;
            }
            for (long i = 0; i < count; i++) {
                visit(operation.get("circuit"), context.inRound(operation, i, count));
            }
            return;
        }
        int[] qudits = context.out().number(body.qids(), operation);
        long gates = once.steps().stream()
                .mapToLong(step -> step.step() instanceof UnitaryStep.Gates run
                        ? run.gates().size()
                        : 0)
                .sum();
        if (gates < SHORT_REPEAT / count) spend(count * gates, operation);
        spend(context.out().repeat(body, once, count, qudits, operation), operation);
    }
}
