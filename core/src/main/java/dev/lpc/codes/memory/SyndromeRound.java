package dev.lpc.codes.memory;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.circuit.Propagation;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import dev.lpc.process.NamedGate;
import dev.lpc.process.ResetState;
import dev.lpc.process.ShortCircuits;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import dev.lpc.synthesis.options.Entangler;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Plane;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One round in layers, which measures each generator with its own ancilla and resets it. Ancillas come first.
 *
 * <p>An ancilla starts in |+> and controls its gates, or for a generator of Z alone starts in |0> and is their target.
 * So only the code's qudits ever need one-qudit gates, and each is turned back while the ancillas are measured.
 */
final class SyndromeRound {
    private final StabilizerCode code;
    private final Dimension dimension;
    private final Entangler entangler;
    private final int ancillas;
    private final List<ResetState> starts;
    private final List<Step> steps = new ArrayList<>();

    /** The one-qudit gates so far, on those of the code's qudits that have had any. */
    private final Map<Integer, Clifford> turned = new TreeMap<>();

    private final Map<Clifford, Circuit> words = new HashMap<>();

    SyndromeRound(StabilizerCode code, List<List<Edge>> layers, Entangler entangler) {
        this.code = code;
        this.dimension = code.dimension();
        this.entangler = entangler;
        this.ancillas = code.generators().size();
        this.starts = code.generators().stream()
                .map(generator ->
                        entangler != Entangler.CZ && generator.support().allMatch(q -> generator.x(q) == 0)
                                ? ResetState.ZERO
                                : ResetState.PLUS)
                .toList();
        layers.forEach(this::addLayer);
        turned.forEach((qudit, turn) -> addTurn(turn.inverse(), qudit));
        steps.addAll(measurements());
    }

    /** The resets that the first round needs. */
    List<Step> resets() {
        return IntStream.range(0, ancillas)
                .<Step>mapToObj(ancilla -> new Step.Reset(starts.get(ancilla).axes(dimension, ancilla)))
                .toList();
    }

    /** The last layer has no tick yet. Its outcomes are in the order of the generators. */
    List<Step> steps() {
        return steps;
    }

    private void addLayer(List<Edge> layer) {
        Cancellation.check();
        int before = steps.size();
        List<Step> couplings = new ArrayList<>();
        for (Edge edge : layer) couplings.add(coupling(edge));
        if (steps.size() > before) steps.add(Step.Tick.ALL);
        steps.addAll(couplings);
        steps.add(Step.Tick.ALL);
    }

    /** An edge's two-qudit gate. Any one-qudit gates that it needs first are added to the steps. */
    private Step coupling(Edge edge) {
        int ancilla = edge.generator();
        int qudit = ancillas + edge.qudit();
        boolean isTarget = starts.get(ancilla) == ResetState.ZERO;
        boolean allowsX = !isTarget && entangler != Entangler.CZ;
        boolean allowsZ = isTarget || entangler != Entangler.SUM;
        Letter letter = turnedLetter(edge);
        if (allowsX && allowsZ && dimension.value() == 2 && letter.equals(new Letter(1, 1))) {
            return new UnitaryStep.Named(NamedGate.CY, List.of(ancilla, qudit));
        }
        if (!(allowsX && letter.z() == 0) && !(allowsZ && letter.x() == 0)) {
            Clifford turn = ontoAxis(letter, allowsZ).toClifford();
            addTurn(turn, edge.qudit());
            turned.merge(edge.qudit(), turn, Clifford::then);
            letter = turnedLetter(edge);
        }
        Operation gate = isTarget
                ? new Operation(Gate.SUM, letter.z(), qudit, ancilla)
                : new Operation(
                        letter.z() == 0 ? Gate.SUM : Gate.CZ,
                        dimension.reduce(-letter.x() - letter.z()),
                        ancilla,
                        qudit);
        return new UnitaryStep.Gates(List.of(gate));
    }

    private Letter turnedLetter(Edge edge) {
        Clifford turn = turned.get(edge.qudit());
        if (turn == null) return edge.letter();
        Pauli image = turn.apply(SparsePauli.single(
                        dimension, 0, edge.letter().x(), edge.letter().z())
                .toPauli(1));
        return new Letter(image.x(0), image.z(0));
    }

    /** Euclid's algorithm: gates that make a letter a power of Z, or else of X. */
    private Circuit ontoAxis(Letter letter, boolean isZ) {
        Plane plane = new Plane(dimension);
        Circuit.Builder gates = Circuit.builder(dimension, 1);
        for (Letter left = letter; (isZ ? left.x() : left.z()) != 0; ) {
            int power = plane.solve(left.x(), -left.z()).orElse(left.x() == 0 ? 0 : -(left.z() / left.x()));
            gates.add(Gate.S, power, 0);
            left = plane.letter(left.x(), left.z() + (long) power * left.x());
            if (!isZ && left.z() == 0) break;
            gates.add(Gate.F, 1, 0);
            left = plane.letter(-left.z(), left.x());
        }
        return gates.build();
    }

    private void addTurn(Clifford turn, int qudit) {
        List<Operation> gates = words.computeIfAbsent(turn, ShortCircuits::of).gates();
        if (!gates.isEmpty()) steps.add(new UnitaryStep.Gates(gates).on(new int[] {ancillas + qudit}));
    }

    /**
     * Follows each ancilla's basis back through the gates. It must come from itself times its generator, and the phase
     * between the two goes into the measurement, so that a sign costs no gate.
     */
    private List<Step> measurements() {
        int width = ancillas + code.qudits();
        Circuit.Builder gates = Circuit.builder(dimension, width);
        for (Step step : steps) {
            if (step instanceof UnitaryStep unitary) unitary.gates().forEach(gates::add);
        }
        List<SparsePauli> bases = IntStream.range(0, ancillas)
                .mapToObj(
                        ancilla -> starts.get(ancilla).axes(dimension, ancilla).z())
                .toList();
        Iterator<Pauli> origins = Propagation.images(
                gates.build().inverse(),
                bases.stream().map(basis -> basis.toPauli(width)).iterator());
        List<Step> measurements = new ArrayList<>();
        for (int i = 0; i < ancillas; i++) {
            Pauli wanted =
                    bases.get(i).toPauli(ancillas).tensor(code.generators().get(i));
            Pauli origin = origins.next();
            if (!origin.withPhase(0).equals(wanted.withPhase(0))) {
                throw new IllegalStateException("ancilla " + i + " does not measure its generator");
            }
            int phase = dimension.reduce(wanted.phase() - origin.phase());
            measurements.add(new Step.Measure(bases.get(i).withPhase(phase), 0, true, ""));
        }
        return measurements;
    }
}
