package dev.lpc.formats.stim;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.stim.Instruction.Category;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.NamedGate;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.NoiseStep.Chain;
import dev.lpc.process.NoiseStep.ChannelCase;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads the targets of one instruction, and records a step for each target, pair or product. */
final class StimSteps {
    private final Piece name;
    private final Instruction instruction;
    private final StimScanner scanner;
    private final StimTargets targets;
    private final Recorder out;

    StimSteps(Piece name, Instruction instruction, StimScanner scanner, StimTargets targets, Recorder out) {
        this.name = name;
        this.instruction = instruction;
        this.scanner = scanner;
        this.targets = targets;
        this.out = out;
    }

    void read(StimArguments arguments) {
        switch (instruction.category()) {
            case GATE -> {
                while (scanner.hasTarget()) gate(instruction.gate(), scanner.target());
            }
            case PRODUCT_PHASE, PRODUCT_PHASE_INVERSE -> {
                int power = instruction.category() == Category.PRODUCT_PHASE ? 1 : -1;
                while (scanner.hasTarget()) out.addChecked(new UnitaryStep.PauliPhase(product(), power));
            }
            case RESET -> {
                while (scanner.hasTarget()) out.addChecked(new Step.Reset(axes(instruction.basis())));
            }
            case MEASURE, MEASURE_AND_RESET, MEASURE_PAIRS, MEASURE_PRODUCTS, PAD -> measure(arguments.misread());
            case FAULT -> faults(arguments.probability());
            case CHAIN -> chained(arguments.probability(), Chain.FIRST);
            case ELSE -> chained(arguments.probability(), Chain.OTHERWISE);
            case DEPOLARIZE -> {
                double probability = arguments.probability();
                while (scanner.hasTarget()) out.addChecked(new NoiseStep.Depolarize(probability, group()));
            }
            case CHANNEL ->
                channels(
                        instruction.isOnPairs()
                                ? arguments.probabilities(15, "IX, IY, IZ, XI and so on up to ZZ")
                                : arguments.probabilities(3, "X, Y and Z"),
                        false);
            case HERALDED_CHANNEL -> channels(arguments.probabilities(4, "I, X, Y and Z"), true);
            case ERASE -> channels(Collections.nCopies(4, arguments.probability() / 4), true);
            case DETECTOR -> detector(arguments.values());
            case OBSERVABLE -> observable(arguments.observableIndex());
            case FOREIGN_NOISE -> {
                List<Double> probabilities = arguments.probabilities();
                while (scanner.hasTarget()) {
                    out.addChecked(new Remark.ForeignNoise(probabilities, qubits(scanner.target())));
                }
            }
            case POSITION -> {
                List<Double> at = arguments.values();
                while (scanner.hasTarget()) out.addChecked(new Remark.Position(targets.qubit(scanner.target()), at));
            }
            case SHIFT -> withoutTargets(new Remark.Shift(arguments.values()));
            case TICK -> withoutTargets(Step.Tick.ALL);
            case REPEAT -> throw new IllegalArgumentException("a block has no targets");
        }
    }

    private void withoutTargets(Step step) {
        if (scanner.hasTarget()) {
            throw scanner.target().refusal(Kind.SYNTAX, name.quoted() + " takes no targets", "Remove them.");
        }
        out.addChecked(step);
    }

    private void gate(NamedGate gate, Piece target) {
        Piece partner = instruction.isOnPairs() ? partner(target) : target;
        if ((target.natural() < 0 && StimTargets.isBit(target))
                || (partner.natural() < 0 && StimTargets.isBit(partner))) {
            feedback(gate, target, partner);
            return;
        }
        int first = targets.qubit(target);
        int[] qubits =
                instruction.isOnPairs() ? new int[] {first, targets.other(name, first, partner)} : new int[] {first};
        if (out.keepsSteps() && !instruction.isOneOfOurGates()) {
            out.addChecked(
                    new UnitaryStep.Named(gate, qubits.length == 1 ? List.of(first) : List.of(first, qubits[1])));
            return;
        }
        for (int qubit : qubits) {
            if (gate.circuit.size() > 0) out.touch(qubit);
        }
        for (Operation part : gate.circuit.gates()) out.gate(part.on(qubits));
    }

    /** A bit may stand for a qubit that controls in the Z basis. */
    private void feedback(NamedGate gate, Piece first, Piece second) {
        if (!out.keepsSteps()) {
            Piece bit = StimTargets.isBit(first) ? first : second;
            throw bit.refusal(
                    Kind.NOT_CLIFFORD,
                    "a gate that depends on the classical bit " + bit.quoted() + " is not one unitary",
                    "Remove the gate, or use a qubit as its control.");
        }
        switch (gate) {
            case CX -> controlled(first, 'X', second);
            case CY -> controlled(first, 'Y', second);
            case XCZ -> controlled(second, 'X', first);
            case YCZ -> controlled(second, 'Y', first);
            case CZ -> {
                if (!StimTargets.isBit(second)) controlled(first, 'Z', second);
                else if (!StimTargets.isBit(first)) controlled(second, 'Z', first);
                // Between two bits it is only a global phase.
                else List.of(first, second).forEach(bit -> byBit(bit, SparsePauli.identity(Dimension.QUBIT)));
            }
            default -> targets.qubit(StimTargets.isBit(first) ? first : second);
        }
    }

    private void controlled(Piece bit, char letter, Piece qubit) {
        out.addChecked(byBit(bit, targets.pauli(letter, targets.qubit(qubit))));
    }

    private Step byBit(Piece bit, SparsePauli pauli) {
        return StimTargets.isRecord(bit)
                ? new Step.Correct(pauli, OutcomeSum.of(targets.outcome(bit)))
                : new Step.Sweep(pauli, StimTargets.sweepBit(bit));
    }

    private void measure(double misread) {
        boolean resets = instruction.category() == Category.MEASURE_AND_RESET;
        while (scanner.hasTarget()) {
            SparsePauli measured = switch (instruction.category()) {
                case MEASURE_PRODUCTS -> product();
                case PAD -> constant(scanner.target());
                default -> inBasis(scanner.target());
            };
            out.addChecked(new Step.Measure(measured, misread, resets, ""));
        }
    }

    private static SparsePauli constant(Piece value) {
        if (value.natural() == 0 || value.natural() == 1) {
            return SparsePauli.identity(Dimension.QUBIT).withPhase(value.natural());
        }
        throw value.expected("0 or 1", "`MPAD` takes the outcomes to record, as in `MPAD 0 1`.");
    }

    /** The instruction's letter on a target or pair, negated by each {@code !}. */
    private SparsePauli inBasis(Piece target) {
        int qubit = targets.qubit(StimTargets.uninverted(target));
        boolean isInverted = StimTargets.isInverted(target);
        if (!instruction.isOnPairs()) {
            return targets.pauli(instruction.basis(), qubit).withPhase(isInverted ? 1 : 0);
        }
        Piece second = partner(StimTargets.uninverted(target));
        PauliProduct product = new PauliProduct(targets);
        product.multiply(instruction.basis(), qubit, isInverted);
        product.multiply(
                instruction.basis(),
                targets.other(name, qubit, StimTargets.uninverted(second)),
                StimTargets.isInverted(second));
        return product.pauli();
    }

    private SparsePauli product() {
        return new PauliProduct(targets).readHermitian(scanner);
    }

    private void faults(double probability) {
        while (scanner.hasTarget()) {
            SparsePauli pauli = targets.pauli(instruction.basis(), targets.qubit(scanner.target()));
            out.addChecked(new NoiseStep.Fault(probability, pauli, Chain.NONE));
        }
    }

    private void chained(double probability, Chain chain) {
        PauliProduct product = new PauliProduct(targets);
        while (scanner.hasTarget()) {
            do {
                product.multiply(scanner.target());
            } while (scanner.take('*'));
        }
        out.addChecked(new NoiseStep.Fault(probability, product.pauli(), chain));
    }

    /** Only a herald makes I a case. */
    private void channels(List<Double> probabilities, boolean isHeralded) {
        int width = instruction.isOnPairs() ? 2 : 1;
        List<ChannelCase> cases = new ArrayList<>();
        for (int i = 0; i < probabilities.size(); i++) {
            if (probabilities.get(i) == 0) continue;
            cases.add(new ChannelCase(probabilities.get(i), StimNoise.casePauli(isHeralded ? i : i + 1, width)));
        }
        List<ChannelCase> shared = List.copyOf(cases);
        while (scanner.hasTarget()) {
            // Stim takes a `!` here, and does not invert the herald.
            List<QuditAxes> group = isHeralded
                    ? List.of(targets.axes('Z', targets.qubit(StimTargets.uninverted(scanner.target()))))
                    : group();
            out.addChecked(new NoiseStep.Channel(shared, group, isHeralded));
        }
    }

    private void detector(List<Double> coordinates) {
        List<OutcomeSum.Summand> terms = new ArrayList<>();
        while (scanner.hasTarget()) terms.add(new OutcomeSum.Summand(targets.outcome(scanner.target()), 1));
        out.addChecked(new Step.Detector(new OutcomeSum(terms), coordinates));
    }

    private void observable(int index) {
        List<OutcomeSum.Summand> terms = new ArrayList<>();
        PauliProduct product = new PauliProduct(targets);
        while (scanner.hasTarget()) {
            Piece target = scanner.target();
            if (StimTargets.isBit(target)) terms.add(new OutcomeSum.Summand(targets.outcome(target), 1));
            else product.multiply(target);
        }
        out.addChecked(new Step.Observable(index, new OutcomeSum(terms), product.pauli()));
    }

    private QuditAxes axes(char basis) {
        return targets.axes(basis, targets.qubit(scanner.target()));
    }

    /** The next qubit, or the next two if the instruction acts on pairs. */
    private List<QuditAxes> group() {
        List<Integer> qubits = qubits(scanner.target());
        QuditAxes first = targets.axes('Z', qubits.get(0));
        return qubits.size() == 1 ? List.of(first) : List.of(first, targets.axes('Z', qubits.get(1)));
    }

    private List<Integer> qubits(Piece target) {
        int first = targets.qubit(target);
        return instruction.isOnPairs() ? List.of(first, targets.other(name, first, partner(target))) : List.of(first);
    }

    private Piece partner(Piece first) {
        if (scanner.hasTarget()) return scanner.target();
        if (!StimTargets.isBit(first)) targets.qubit(first);
        throw first.refusal(
                Kind.SYNTAX,
                name.quoted() + " acts on pairs of qubits, and the last target has no partner",
                "Give it an even number of targets. The file may be cut off.");
    }
}
