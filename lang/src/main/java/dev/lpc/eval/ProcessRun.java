package dev.lpc.eval;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs a process, and keeps its steps. Outside of repeats, they name outcomes by their index from 0. */
final class ProcessRun {
    private static final int STEPS_PER_STEP = 24;

    private record Waiting(
            ProcessValue.Continued statement, @Nullable Span caller) {}

    final CallMachine machine;

    /** What its outcomes know it by. It holds no steps, since a result may outlive them. */
    final Object identity = new Object();

    /** How many uses of {@code rounds} are running. */
    int openRounds;

    private final List<PlacedStep> steps = new ArrayList<>();
    private long outcomes;
    private int observables;

    private ProcessRun(CallMachine machine) {
        this.machine = machine;
    }

    static ProcessValue.Recording record(CallMachine machine, ProcessValue process) {
        ProcessRun run = new ProcessRun(machine);
        RuntimeValue result = run.perform(process);
        return new ProcessValue.Recording(
                new QuantumProcess(machine.dimension(), process.qudits, Optional.empty(), run.steps),
                result,
                run.identity);
    }

    /** Adds the steps of a process, and gives its result. A block's last statement is a tail call. */
    RuntimeValue perform(ProcessValue process) {
        Deque<Waiting> waiting = new ArrayDeque<>();
        Span outermost = machine.enter(machine.site());
        ProcessValue next = process;
        while (true) {
            machine.spend(CallMachine.STEPS_PER_CALL);
            if (next.plan instanceof ProcessValue.DoBlock block) {
                next = (ProcessValue)
                        machine.call(block.body(), new RuntimeValue[] {RuntimeValue.Data.NOTHING}, block.site());
            } else if (next.plan instanceof ProcessValue.Continued statement) {
                waiting.push(new Waiting(statement, machine.enter(statement.site())));
                next = statement.first();
            } else {
                RuntimeValue result =
                        ((ProcessValue.Action) next.plan).perform().apply(this);
                if (waiting.isEmpty()) {
                    machine.leave(outermost);
                    return result;
                }
                Waiting resumed = waiting.pop();
                next = resumed.statement.rest().apply(result);
                machine.leave(resumed.caller);
            }
        }
    }

    /** Runs a process, and replaces its steps by others that record as many outcomes. */
    RuntimeValue performChanged(ProcessValue process, UnaryOperator<List<PlacedStep>> change) {
        int start = steps.size();
        RuntimeValue result = perform(process);
        List<PlacedStep> own = stepsFrom(start);
        machine.spend(STEPS_PER_STEP * Steps.written(own).count());
        List<PlacedStep> changed = change.apply(List.copyOf(own));
        own.clear();
        steps.addAll(changed);
        return result;
    }

    void add(Step step, Span place) {
        machine.spend(STEPS_PER_STEP + step.qudits().count());
        steps.add(new PlacedStep(step, "", () -> place));
        count(step.outcomes(), place);
    }

    /** Adds steps whose outcomes and observables are numbered from 0. */
    void addRenumbered(List<PlacedStep> others, Span place) {
        long first = outcomes;
        int firstObservable = observables;
        count(Steps.total(others, Step::outcomes), place);
        long recorded = first;
        for (PlacedStep placed : Steps.replaced(others, other -> List.of(renumbered(other, first, firstObservable)))) {
            long before = recorded;
            steps.add(StepOutcomes.changed(placed, sum -> sum.absolute(before)));
            recorded += placed.step().outcomes();
        }
    }

    private PlacedStep renumbered(PlacedStep placed, long firstOutcome, int firstObservable) {
        machine.spend(STEPS_PER_STEP);
        Step step = placed.step();
        if (step instanceof Step.Observable value) {
            long index = (long) firstObservable + value.index();
            if (index >= Integer.MAX_VALUE) throw placed.span().refusal(Kind.LIMIT, "too many observables", null);
            step = new Step.Observable((int) index, value.sum(), value.pauli());
            observables = Math.max(observables, (int) index + 1);
        } else if (step instanceof Step.Measure measure) {
            // A file's name for an outcome would not be unique among those of its other uses.
            step = new Step.Measure(measure.pauli(), measure.misread(), measure.resets(), "");
        }
        return StepOutcomes.changed(placed.with(step), sum -> StepOutcomes.shifted(sum, 0, firstOutcome));
    }

    /** Notes more outcomes. */
    void count(long more, Span place) {
        if (more >= Long.MAX_VALUE - outcomes) {
            throw place.refusal(Kind.LIMIT, "the number of outcomes here does not fit in 64 bits", null);
        }
        outcomes += more;
    }

    /** The sum for a step at this place. */
    OutcomeSum sum(RuntimeValue value, Span place) {
        OutcomeValue outcome = (OutcomeValue) value;
        if (!outcome.belongsTo(identity)) throw foreignOutcome(place);
        machine.spend(outcome.terms.size());
        return outcome.sum();
    }

    static DiagnosticException foreignOutcome(Span place) {
        return new DiagnosticException(
                Diagnostic.error(Kind.RANGE, place, "this uses an outcome from outside the process that it is in")
                        .withNote("`==`, `corrected` and `toClifford` take a process on its own.")
                        .withHint("Move the measurement into that process, or this use out of it."));
    }

    /** The latest steps, as a view that may be changed. */
    List<PlacedStep> stepsFrom(int start) {
        return steps.subList(start, steps.size());
    }

    int length() {
        return steps.size();
    }

    long outcomes() {
        return outcomes;
    }

    int observables() {
        return observables;
    }

    int nextObservable() {
        return observables++;
    }
}
