package dev.lpc.eval;

import dev.lpc.English;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Core;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One use of an operation on processes, outcomes or reals, with the values of its operands. */
final class ProcessNode {
    private static final int BYTES_PER_OUTCOME = 160;

    private final CallMachine machine;
    private final Dimension dimension;
    private final Core.ProcessOperation node;
    private final RuntimeValue[] operands;

    /** In the user's text, also if the operation is the prelude's. */
    private final Span place;

    ProcessNode(CallMachine machine, Core.ProcessOperation node, RuntimeValue[] operands) {
        this.machine = machine;
        this.dimension = machine.dimension();
        this.node = node;
        this.operands = operands;
        this.place = machine.usersPlace(node.span());
    }

    RuntimeValue value() {
        return switch (node.primitive()) {
            case BLOCK -> new ProcessValue(width(), new ProcessValue.DoBlock(operands[0], machine.site()));
            case BIND -> throw new IllegalStateException("a statement is compiled with its block");
            case GATE -> gate(((CliffordValue) operands[0]).asStep());
            case LOAD, LOAD_STEPS -> action(this::load);
            case RETURN -> action(run -> operands[0]);
            case MEASURE -> measure(new Step.Measure(pauli(0)));
            case RESET -> step(new Step.Reset(qudit("reset", operands[0])));
            case PREPARE -> prepare();
            case CORRECT -> step(run -> new Step.Correct(pauli(0), run.sum(operands[1], place)));
            case NOISE -> step(new NoiseStep.Fault(probability(), pauli(1), NoiseStep.Chain.NONE));
            case DEPOLARIZE -> depolarize();
            case DETECTOR -> step(run -> new Step.Detector(run.sum(operands[0], place), List.of()));
            case OBSERVABLE ->
                step(run -> new Step.Observable(
                        run.nextObservable(), run.sum(operands[0], place), SparsePauli.identity(dimension)));
            case TICK -> step(Step.Tick.ALL);
            case ROUNDS -> rounds(integer(operands[0]));
            case WITHIN ->
                changed(process(1), steps -> new StepEmbedding(machine, (CliffordValue) operands[0]).apply(steps));
            case CORRECTED -> corrected(process(0), process(1));
            case NOISELESS -> changed(process(0), this::noiseless);
            case UNDO -> changed(process(0), steps -> Unitaries.undone(steps, dimension, place));
            case TO_CLIFFORD ->
                Unitaries.product(
                        machine, process(0).recording(machine).process().steps(), width(), place);
            case NO_OUTCOME -> OutcomeValue.ZERO;
            case ADD_OUTCOMES -> sum(outcome(0), outcome(1));
            case SCALE_OUTCOME -> outcome(1).times(((Sparse) operands[0]).scalar(), dimension);
            case DECIMAL -> RealValue.of((BigDecimal) Objects.requireNonNull(node.constant()));
            case PI -> RealValue.PI;
            case TO_REAL -> RealValue.of(BigDecimal.valueOf(integer(operands[0])));
            case ADD_REALS -> arithmetic(() -> real(0).plus(real(1)));
            case SUBTRACT_REALS -> arithmetic(() -> real(0).minus(real(1)));
            case MULTIPLY_REALS -> arithmetic(() -> real(0).times(real(1)));
            case DIVIDE_REALS -> arithmetic(() -> real(0).times(reciprocal(real(1))));
            case RAISE_REAL -> arithmetic(() -> raised(real(0), integer(operands[1])));
            case COMPARE_REALS -> new RuntimeValue.Int(real(0).order(real(1)));
        };
    }

    private ProcessValue action(Function<ProcessRun, RuntimeValue> perform) {
        return new ProcessValue(width(), new ProcessValue.Action(perform));
    }

    private ProcessValue step(Step step) {
        return step(run -> step);
    }

    private ProcessValue step(Function<ProcessRun, Step> step) {
        return action(run -> {
            run.add(step.apply(run), place);
            return RuntimeValue.Data.NOTHING;
        });
    }

    private ProcessValue changed(ProcessValue process, UnaryOperator<List<PlacedStep>> change) {
        return action(run -> run.performChanged(process, change));
    }

    private ProcessValue gate(UnitaryStep.ByImages gate) {
        return gate.targets().isEmpty() ? action(run -> RuntimeValue.Data.NOTHING) : step(gate);
    }

    private ProcessValue measure(Step step) {
        return action(run -> {
            run.add(step, place);
            return OutcomeValue.of(run.identity, run.outcomes() - 1);
        });
    }

    private ProcessValue prepare() {
        int omega = ((Sparse) operands[0]).omega(dimension, (Sparse) operands[1]);
        if (omega == 1) return step(new Step.Reset(new QuditAxes(pauli(1), pauli(0))));
        throw rangeError(
                "`prepare z x` needs `omega z x` to be 1, but it is " + omega,
                omega != 0 && dimension.isUnit(omega)
                        ? "Raise x to the power " + (omega == dimension.value() - 1 ? -1 : dimension.invert(omega))
                                + "."
                        : "x is what moves z to its next eigenvalue, as X does for Z.");
    }

    private ProcessValue depolarize() {
        double probability = probability();
        List<QuditAxes> targets = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (RuntimeValue item : ((RuntimeValue.Data) operands[1]).items()) {
            machine.spend(CallMachine.STEPS_PER_CALL);
            targets.add(qudit("depolarize", item));
            if (!seen.add(integer(item))) throw rangeError("`depolarize` has qudit " + integer(item) + " twice", null);
        }
        if (targets.isEmpty()) throw rangeError("`depolarize` needs at least one qudit", null);
        return step(new NoiseStep.Depolarize(probability, targets));
    }

    private ProcessValue rounds(long count) {
        if (count < 0) throw rangeError("a process cannot run " + count + " times", null);
        return action(run -> new RoundFolding(run, place, operands[1], operands[2]).perform(count));
    }

    private List<PlacedStep> noiseless(List<PlacedStep> steps) {
        return new QuantumProcess(dimension, width(), Optional.empty(), steps)
                .noiseless()
                .steps();
    }

    private ProcessValue corrected(ProcessValue goal, ProcessValue process) {
        List<PlacedStep> steps = new ProcessComparison(machine, place, process, goal).corrected();
        RuntimeValue result = process.recording(machine).result();
        return action(run -> {
            long first = run.outcomes();
            run.addRenumbered(steps, place);
            return OutcomeValue.shifted(result, 0, first, run.identity);
        });
    }

    private RuntimeValue load(ProcessRun run) {
        long first = run.outcomes();
        run.addRenumbered(((QuantumProcess) Objects.requireNonNull(node.constant())).steps(), place);
        if (node.primitive() == ProcessPrimitive.LOAD_STEPS) return RuntimeValue.Data.NOTHING;
        long count = run.outcomes() - first;
        if (!machine.affords(count, BYTES_PER_OUTCOME / 8)) {
            throw place.refusal(
                    Kind.LIMIT,
                    "this file has too many outcomes for a list: " + CallMachine.grouped(count),
                    "As a `Process t ()` it gives no list.");
        }
        machine.spend(count * (BYTES_PER_OUTCOME / 8));
        return RuntimeValue.Data.list(LongStream.range(first, run.outcomes())
                .mapToObj(index -> OutcomeValue.of(run.identity, index))
                .toList());
    }

    private OutcomeValue sum(OutcomeValue left, OutcomeValue right) {
        if (!left.belongsTo(right.run)) throw ProcessRun.foreignOutcome(place);
        return left.plus(right, dimension);
    }

    private RealValue arithmetic(Supplier<RealValue> work) {
        try {
            RealValue result = work.get();
            machine.spend(16L + result.bits());
            return result;
        } catch (ArithmeticException e) {
            throw rangeError("this `Real` is too large", null);
        }
    }

    private RealValue raised(RealValue base, long exponent) {
        return exponent < 0 ? reciprocal(base).raised(-exponent) : base.raised(exponent);
    }

    private RealValue reciprocal(RealValue divisor) {
        if (divisor.isZero()) throw rangeError("division by zero", null);
        return divisor.reciprocal();
    }

    private double probability() {
        if (real(0).isProbability()) return real(0).toDouble();
        throw rangeError("a probability is from 0 to 1, but this is " + Printer.cut(real(0).toString()), null);
    }

    private QuditAxes qudit(String name, RuntimeValue number) {
        long qudit = integer(number);
        if (qudit >= 0 && qudit < width()) return QuditAxes.of(dimension, (int) qudit);
        throw rangeError(
                "`" + name + "` cannot reach qudit " + qudit + " of " + English.count(width(), "qudit"),
                "Qudits count from 0. A type such as `Process Pauli^3 ()` says how many there are.");
    }

    private DiagnosticException rangeError(String message, @Nullable String hint) {
        return new DiagnosticException(
                machine.error(Kind.RANGE, node.span(), message).withHint(hint));
    }

    private int width() {
        return machine.width(integer(operands[operands.length - 1]), place);
    }

    private SparsePauli pauli(int operand) {
        return ((Sparse) operands[operand]).toSparsePauli(dimension);
    }

    private ProcessValue process(int operand) {
        return (ProcessValue) operands[operand];
    }

    private OutcomeValue outcome(int operand) {
        OutcomeValue outcome = (OutcomeValue) operands[operand];
        machine.spend(2 + outcome.terms.size() / 8);
        return outcome;
    }

    private RealValue real(int operand) {
        return (RealValue) operands[operand];
    }

    private static long integer(RuntimeValue value) {
        return ((RuntimeValue.Int) value).value();
    }
}
