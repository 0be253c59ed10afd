package dev.lpc.formats.spi;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import dev.lpc.circuit.Simulator;
import dev.lpc.process.ShortCircuits;
import dev.lpc.runtime.Cancellation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The gates so far: as a circuit while that is of a reasonable size, and from then on only as their product. */
final class GateBuffer {
    /** About 55 MB of gates. */
    static final int MAX_KEPT = 1 << 22;

    /** Up to this width, synthesis is cheaper than a product of tableaus as wide as a large register. */
    private static final int MAX_SPELLED = 64;

    /** So it is for a Clifford on no more than one qudit in this many. */
    private static final int SPARSE = 8;

    private static final int GATES_PER_CHECK = 256;

    private final Dimension dimension;
    private Circuit.Builder kept;
    private int qudits;
    private long gates;

    /** Takes over from {@link #kept}. */
    private @Nullable Simulator simulator;

    /** What came before the gates that are kept or simulated. */
    private @Nullable Clifford earlier;

    GateBuffer(Dimension dimension) {
        this.dimension = dimension;
        this.kept = Circuit.builder(dimension, 0);
    }

    void widen(int width) {
        qudits = width;
        kept.widen(width);
        if (simulator != null) {
            simulator.widen(width);
        }
    }

    void add(Operation gate) {
        if (++gates % GATES_PER_CHECK == 0) Cancellation.check();
        if (simulator == null && gates <= MAX_KEPT) kept.add(gate);
        else simulator().apply(gate);
    }

    void add(Circuit circuit, int[] on) {
        circuit.gates().forEach(gate -> add(gate.on(on)));
    }

    void add(Clifford clifford, int[] on) {
        Cancellation.check();
        if (on.length <= Math.max(MAX_SPELLED, qudits / SPARSE)) {
            add(ShortCircuits.of(clifford), on);
            return;
        }
        Clifford placed = Clifford.identity(dimension, qudits).toBuilder()
                .prepend(clifford, on)
                .build();
        earlier = product().then(placed);
        simulator = null;
        gates = 0;
    }

    /** The circuit or its Clifford, as an encoder if there are input qudits. */
    Content content(Optional<List<Integer>> data) {
        if (simulator != null || (earlier != null && earlier.outputs() > qudits / SPARSE)) {
            return new Content.OfClifford(product(), data);
        }
        Circuit circuit = kept.build();
        if (earlier != null) {
            Circuit.Builder whole = Circuit.builder(dimension, qudits);
            ShortCircuits.of(earlier).gates().forEach(whole::add);
            circuit.gates().forEach(whole::add);
            circuit = whole.build();
        }
        return Content.of(data.map(circuit::withData).orElse(circuit));
    }

    private Clifford product() {
        Clifford recent = simulator().toClifford();
        return earlier == null
                ? recent
                : earlier.tensor(Clifford.identity(dimension, qudits - earlier.outputs()))
                        .then(recent);
    }

    private Simulator simulator() {
        if (simulator == null) {
            simulator = Simulator.identity(dimension, qudits).apply(kept.build());
            kept = Circuit.builder(dimension, qudits);
        }
        return simulator;
    }
}
