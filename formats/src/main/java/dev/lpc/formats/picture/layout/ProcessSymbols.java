package dev.lpc.formats.picture.layout;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.algebra.kernel.Integers;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.formats.picture.layout.WireMark.Shape;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Remark;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns steps into symbols, in the order written. A step without a qudit goes on a spare wire below the register. */
final class ProcessSymbols implements Step.Visitor<RuntimeException> {
    private final Dimension dimension;
    private final int qudits;
    private final List<StepSymbol> symbols = new ArrayList<>();
    private final Numbering outcomes = new Numbering("m");
    private final Numbering detectors = new Numbering("D");

    /** The index of a wire's last symbol, if that is a plain X or Z on a qubit. */
    private Map<Integer, Integer> halvesOfY = new HashMap<>();

    /** The index of the last fault in a chain, if there is one. */
    private List<Integer> chain = List.of();

    private int depth;
    private String tag = "";

    private ProcessSymbols(QuantumProcess process) {
        dimension = process.dimension();
        qudits = process.qudits();
    }

    static List<StepSymbol> of(QuantumProcess process) {
        ProcessSymbols pass = new ProcessSymbols(process);
        pass.visit(process.steps());
        return pass.symbols;
    }

    private void visit(List<PlacedStep> steps) {
        for (PlacedStep placed : steps) {
            Cancellation.check();
            tag = placed.tag().isEmpty() ? "" : "[" + placed.tag() + "]";
            placed.step().accept(this);
        }
    }

    private void add(StepSymbol symbol) {
        if (!halvesOfY.isEmpty()) {
            if (symbol.divides()) halvesOfY = new HashMap<>();
            for (WireMark mark : symbol.marks()) halvesOfY.remove(mark.wire());
        }
        symbols.add(symbol.saying(tag));
    }

    @Override
    public void unitary(UnitaryStep step) {
        if (step instanceof UnitaryStep.Named named) {
            add(GateSymbols.of(named.gate(), named.targets()));
        } else if (step instanceof UnitaryStep.PauliPhase gate) {
            add(operation("Pauli phase", GateSymbols.marks(gate), Shape.BOX).saying(phase(gate.axis())));
        } else {
            step.gates().forEach(this::gate);
        }
    }

    /** No gate is Y, but on a qubit an X next to a Z is, up to a global phase. */
    private void gate(Operation gate) {
        StepSymbol symbol = GateSymbols.of(gate, dimension);
        boolean isHalf = dimension.value() == 2
                && tag.isEmpty()
                && (symbol.name().equals("X") || symbol.name().equals("Z"));
        Integer other = isHalf ? halvesOfY.remove(gate.first()) : null;
        if (other != null && !symbols.get(other).name().equals(symbol.name())) {
            symbols.set(other, GateSymbols.named("Y", gate.qudits()));
        } else {
            add(symbol);
            if (isHalf) halvesOfY.put(gate.first(), symbols.size() - 1);
        }
    }

    @Override
    public void reset(Step.Reset step) {
        Optional<ResetState> state = step.target().state();
        String letter = state.map(ProcessSymbols::ket).orElse("R");
        add(operation("reset", marks(step.qudits(), Shape.RESET, letter), Shape.RESET)
                .saying(state.isPresent() ? "" : NoiseSymbols.axes(List.of(step.target()))));
    }

    private static String ket(ResetState state) {
        return switch (state) {
            case ZERO -> "|0⟩";
            case PLUS -> "|+⟩";
            case PLUS_I -> "|+i⟩";
        };
    }

    @Override
    public void measure(Step.Measure step) {
        List<WireMark> marks = WireMark.of(step.pauli(), Shape.METER);
        if (marks.size() == 1) {
            WireMark only = marks.get(0);
            String letter = (step.resets() ? "R" : "") + (only.spelling().equals("Z") ? "" : only.letter());
            marks = List.of(new WireMark(only.wire(), Shape.METER, letter, only.exponent()));
        }
        add(operation("measurement", marks, Shape.METER)
                .measuring(step.pauli())
                .saying(outcomes.take(symbols.size()) + (step.key().isEmpty() ? "" : "=" + step.key()))
                .saying(phase(step.pauli()))
                .withOdds(step.misread() > 0 ? "p=" + Captions.decimal(step.misread()) : "", step.misread()));
    }

    private String phase(SparsePauli pauli) {
        if (pauli.phase() == 0) return "";
        return dimension.value() == 2 ? "negated" : "phase <" + pauli.phase() + ">";
    }

    @Override
    public void correct(Step.Correct step) {
        add(operation("feedback", WireMark.of(step.pauli(), Shape.FEEDBACK), Shape.FEEDBACK)
                .saying("if " + spelling(step.power()))
                .after(sources(step.power())));
    }

    @Override
    public void sweep(Step.Sweep step) {
        add(operation("sweep", WireMark.of(step.pauli(), Shape.FEEDBACK), Shape.FEEDBACK)
                .saying("if sweep[" + step.bit() + "]"));
    }

    @Override
    public void noise(NoiseStep step) {
        StepSymbol symbol = NoiseSymbols.of(step, qudits);
        if (step.outcomes() > 0) symbol = symbol.saying(outcomes.take(symbols.size()));
        if (step instanceof NoiseStep.Fault fault && fault.chain() != NoiseStep.Chain.NONE) {
            symbol = symbol.after(chain);
            chain = List.of(symbols.size());
        }
        add(symbol);
    }

    @Override
    public void detector(Step.Detector step) {
        claim("detector", detectors.take(symbols.size()), step.sum(), SparsePauli.identity(dimension));
    }

    @Override
    public void observable(Step.Observable step) {
        claim("observable", "L" + step.index(), step.sum(), step.pauli());
    }

    /** It stands on its Pauli, or else on the wire of its latest outcome. */
    private void claim(String name, String letter, OutcomeSum sum, SparsePauli pauli) {
        List<Integer> sources = sources(sum);
        int latest = sources.stream()
                .max(Integer::compare)
                .map(index -> symbols.get(index).bottom())
                .orElse(qudits);
        boolean hasPauli = !pauli.factors().isEmpty();
        String terms = spelling(sum);
        if (hasPauli || pauli.phase() != 0) terms = (sources.isEmpty() ? "" : terms + " + ") + pauli;
        List<WireMark> marks = marks(hasPauli ? pauli.support() : IntStream.of(latest), Shape.CLAIM, letter);
        add(new StepSymbol(Role.CLAIM, name, marks).saying(terms).after(sources));
    }

    private List<Integer> sources(OutcomeSum sum) {
        return sum.terms().stream().map(term -> outcomes.symbol(term.index())).toList();
    }

    private String spelling(OutcomeSum sum) {
        StringBuilder text = new StringBuilder();
        for (OutcomeSum.Summand term : sum.terms()) {
            long factor = Integers.nearestZero(term.coefficient(), dimension.value());
            text.append(factor < 0 ? "-" : text.isEmpty() ? "" : "+");
            text.append(Math.abs(factor) == 1 ? "" : Math.abs(factor) + "*").append(outcomes.name(term.index()));
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    @Override
    public void tick(Step.Tick step) {
        List<WireMark> marks = marks(step.qudits(), Shape.BARRIER, "");
        boolean isWhole = marks.isEmpty() || marks.size() == qudits;
        add(isWhole ? new StepSymbol(Role.TICK, "tick", List.of()) : new StepSymbol(Role.BARRIER, "barrier", marks));
    }

    @Override
    public void remark(Remark step) {
        if (step instanceof Remark.ForeignNoise noise) add(NoiseSymbols.of(noise, qudits));
    }

    @Override
    public void repeat(Step.Repeat step) {
        String variable = depth < 3 ? "ijk".substring(depth, depth + 1) : "i" + (depth + 1);
        BigInteger recorded = Captions.total(step.body(), Step::outcomes);
        BigInteger claimed = Captions.total(step.body(), inner -> inner instanceof Step.Detector ? 1 : 0);
        boolean isNumbered = recorded.signum() > 0 || claimed.signum() > 0;
        add(new StepSymbol(Role.REPEAT_START, "repeat", List.of())
                .saying("×" + Captions.number(step.count()) + (isNumbered ? " (" + variable + ")" : "")));
        outcomes.beginRepeat(recorded, variable);
        detectors.beginRepeat(claimed, variable);
        depth++;
        visit(step.body());
        depth--;
        outcomes.endRepeat(step.count());
        detectors.endRepeat(step.count());
        tag = "";
        add(new StepSymbol(Role.REPEAT_END, "repeat", List.of()));
    }

    /** A Pauli without factors is an I on the spare wire. */
    private StepSymbol operation(String name, List<WireMark> marks, Shape shape) {
        return new StepSymbol(
                Role.OPERATION, name, marks.isEmpty() ? List.of(new WireMark(qudits, shape, "I")) : marks);
    }

    private static List<WireMark> marks(IntStream wires, Shape shape, String letter) {
        return wires.distinct()
                .mapToObj(wire -> new WireMark(wire, shape, letter))
                .toList();
    }
}
