package dev.lpc.formats.numeric;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies the one-qudit gates on each qudit until they make a Clifford, so that {@code t; t} is S.
 *
 * <p>Every gate of a circuit goes through here on its way to the sink. A run that is not yet a Clifford stays open
 * across SWAP, and across a CZ or SUM that it commutes with. Anything else on its qudit ends it.
 *
 * @param <P> a place in the file
 */
public final class OneQuditRuns<P> {
    private record OpenRun<P>(Matrix product, P start, long serial) {}

    private final Dimension dimension;
    private final Recognizer recognizer;
    private final BiConsumer<Operation, P> sink;
    private final Function<P, DiagnosticException> notClifford;
    private final Map<Integer, OpenRun<P>> open = new HashMap<>();
    private long started;

    /** @param notClifford the error for a run that ends without making a Clifford, given its first gate's place */
    public OneQuditRuns(
            Dimension dimension, BiConsumer<Operation, P> sink, Function<P, DiagnosticException> notClifford) {
        this.dimension = dimension;
        this.recognizer = new Recognizer(dimension);
        this.sink = sink;
        this.notClifford = notClifford;
    }

    /** Adds any one-qudit unitary. */
    public void add(Matrix unitary, int qudit, P at) {
        OpenRun<P> before = open.remove(qudit);
        OpenRun<P> run = before == null
                ? new OpenRun<>(unitary, at, started++)
                : new OpenRun<>(before.product().then(unitary), before.start(), before.serial());
        if (isSlight(run.product()) || !emit(run, qudit)) {
            open.put(qudit, run);
        }
    }

    /** Adds a gate that is known to be a Clifford. */
    public void add(Operation operation, P at) {
        if (!open.isEmpty() && operation.gate().arity() == 1 && isOpen(operation.first())) {
            add(GateMatrices.of(operation.gate(), operation.power(), dimension), operation.first(), at);
        } else {
            if (!open.isEmpty()) cross(operation);
            sink.accept(operation, at);
        }
    }

    /** Adds a circuit with its qudit i on {@code qudits[i]}. */
    public void add(Circuit circuit, int[] qudits, P at) {
        for (Operation gate : circuit.gates()) {
            add(gate.on(qudits), at);
        }
    }

    /** Whether a qudit has gates that are not yet a Clifford. */
    public boolean isOpen(int qudit) {
        return open.containsKey(qudit);
    }

    public boolean isAnyOpen() {
        return !open.isEmpty();
    }

    /** Ends the run on a qudit, as before a measurement or a reset. */
    public void end(int qudit) {
        OpenRun<P> run = open.remove(qudit);
        if (run != null && !emit(run, qudit)) {
            throw notClifford.apply(run.start());
        }
    }

    /** Ends every run, the earliest first. */
    public void endAll() {
        open.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> entry.getValue().serial()))
                .map(Map.Entry::getKey)
                .toList()
                .forEach(this::end);
    }

    private void cross(Operation operation) {
        int a = operation.first();
        int b = operation.second();
        switch (operation.gate()) {
            case SUM -> {
                endUnlessCommuting(a, Gate.Z);
                endUnlessCommuting(b, Gate.X);
            }
            case CZ -> {
                endUnlessCommuting(a, Gate.Z);
                endUnlessCommuting(b, Gate.Z);
            }
            case SWAP -> {
                OpenRun<P> first = open.remove(a);
                reopen(a, open.remove(b));
                reopen(b, first);
            }
            case X, Z, F, S -> {}
        }
    }

    private void reopen(int qudit, @Nullable OpenRun<P> run) {
        if (run != null) {
            open.put(qudit, run);
        }
    }

    private void endUnlessCommuting(int qudit, Gate pauli) {
        OpenRun<P> run = open.get(qudit);
        if (run == null) {
            return;
        }
        Matrix axis = GateMatrices.of(pauli, 1, dimension);
        if (run.product().then(axis).distance(axis.then(run.product())) > Recognizer.TOLERANCE / 2) {
            end(qudit);
        }
    }

    /** Whether a product is a rotation too small to notice. Its run stays open, so that many of them add up. */
    private static boolean isSlight(Matrix product) {
        double distance = product.distanceFromScalar();
        return distance > Matrix.EXACT && distance <= 2 * Recognizer.TOLERANCE;
    }

    private boolean emit(OpenRun<P> run, int qudit) {
        Optional<Circuit> circuit = recognizer.circuit(run.product());
        circuit.ifPresent(found -> found.gates().forEach(gate -> sink.accept(gate.on(new int[] {qudit}), run.start())));
        return circuit.isPresent();
    }
}
