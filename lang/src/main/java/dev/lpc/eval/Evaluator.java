package dev.lpc.eval;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Reason;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Core;
import dev.lpc.ir.Definition;
import dev.lpc.ir.Size;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.faults.FixedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Evaluates the checked definitions of one program, and remembers their values. Each request has the full limits. It
 * reports at most one error, and none if it fails for a reason that the checker has reported. Use it from one thread at
 * a time, with a stack that suits {@link Limits#depth}.
 */
public final class Evaluator {

    private final CallMachine machine;
    private final GlobalDefinitions library;

    /** An error in the prelude's source is reported at the user's call. */
    public Evaluator(Dimension dimension, Limits limits, Source prelude) {
        this(dimension, limits, prelude, true);
    }

    Evaluator(Dimension dimension, Limits limits, Source prelude, boolean useIntrinsics) {
        this.machine = new CallMachine(dimension, limits, prelude);
        this.library = new GlobalDefinitions(machine, useIntrinsics);
    }

    /** Evaluates a definition that has one value, runs it if it is a process, and says whether that succeeded. */
    public boolean build(Definition definition, Consumer<Diagnostic> report) {
        return attempt(definition.span(), report, () -> {
                    RuntimeValue value = library.instances(definition).getAlone();
                    return value instanceof ProcessValue process ? process.recording(machine) : value;
                })
                .isPresent();
    }

    /** Requires the detectors and observables of a process that has been built to be fixed. */
    public void requireFixed(Definition definition, Consumer<Diagnostic> report) {
        attempt(definition.span(), report, () -> {
            FixedValues.require(((ProcessValue) library.instances(definition).getAlone())
                    .recording(machine)
                    .process());
            return definition;
        });
    }

    /** Evaluates a definition at these measures of its type and size parameters, only to report its error. */
    public void buildInstance(Definition definition, long[] measures, Consumer<Diagnostic> report) {
        attempt(definition.span(), report, () -> new DefinitionCode(library, definition).instantiate(measures, null));
    }

    /** The value of an expression, with the warnings so far. It is not remembered, because nothing can refer to it. */
    public Result evaluate(Definition expression, boolean withText, List<Diagnostic> warnings) {
        List<Diagnostic> found = new ArrayList<>(warnings);
        int known = warnings().size();
        Optional<Result> result = answer(expression.span(), found::add, () -> {
            Definition.Meaning meaning = expression.meaning().orElseThrow(CallMachine.AlreadyReported::new);
            RuntimeValue value = new DefinitionCode(library, expression).instantiate(new long[0], null);
            String text = withText ? Printer.full(machine, value, meaning.type()) : null;
            QuantumProcess steps = value instanceof ProcessValue process
                    ? process.recording(machine).process()
                    : null;
            warnings().stream().skip(known).forEach(found::add);
            return value instanceof CliffordValue clifford
                    ? new Result(List.copyOf(found), text, clifford.tableau(), clifford.partial(), null)
                    : new Result(List.copyOf(found), text, null, null, steps);
        });
        return result.orElseGet(() -> Result.failure(found));
    }

    /** The items of a list of Paulis, or the values of a function to Paulis at the numbers below {@code arguments}. */
    public Optional<List<Pauli>> paulis(Definition expression, long arguments, Consumer<Diagnostic> report) {
        return answer(expression.span(), report, () -> {
            RuntimeValue value = new DefinitionCode(library, expression).instantiate(new long[0], null);
            if (!(value instanceof RuntimeValue.Data)) machine.foresee(arguments, CallMachine.STEPS_PER_CALL);
            Stream<RuntimeValue> items = value instanceof RuntimeValue.Data list
                    ? list.items().stream()
                    : LongStream.range(0, arguments)
                            .mapToObj(i -> machine.call(value, new RuntimeValue[] {new RuntimeValue.Int(i)}, null));
            return items.map(item -> {
                        machine.spend(((Sparse) item).rank() / Long.SIZE + 1);
                        return ((Sparse) item).toPauli(machine.dimension());
                    })
                    .toList();
        });
    }

    /** What only building shows: the Cliffords so far whose left sides leave images open. */
    public List<Diagnostic> warnings() {
        return library.tabulator().warnings();
    }

    /** The value of a size in the type of an expression. It may be a computed one. */
    public Optional<Long> size(Size size, Span place, Consumer<Diagnostic> report) {
        return attempt(place, report, () -> {
            FrameLayout scope = new FrameLayout(null);
            Sizes.Measure measure = new ClosureCompiler(library, scope, place.text()).sizes.measure(size, place);
            return measure.in(new Frame(scope, null));
        });
    }

    /** Drops the values of a definition that nothing uses any more. */
    public void forget(Definition definition) {
        library.forget(definition);
    }

    /** Runs an assertion. */
    public void require(Core assertion, Consumer<Diagnostic> report) {
        attempt(assertion.span(), report, () -> {
            new Assertion(library).require(assertion);
            return assertion;
        });
    }

    private <T> Optional<T> answer(Span place, Consumer<Diagnostic> report, Supplier<T> work) {
        Optional<T> result = attempt(place, report, work);
        library.keepOnlyLastInstances();
        return result;
    }

    private <T> Optional<T> attempt(Span place, Consumer<Diagnostic> report, Supplier<T> work) {
        machine.start(place);
        try {
            return Optional.of(work.get());
        } catch (DiagnosticException e) {
            report.accept(e.diagnostic());
        } catch (CallMachine.AlreadyReported e) {
            // A second error would only repeat the checker's.
        } catch (CancellationException e) {
            report.accept(Diagnostic.error(Kind.LIMIT, place, "the evaluation was interrupted")
                    .because(Reason.INTERRUPTED));
        } catch (StackOverflowError e) {
            report.accept(Diagnostic.error(Kind.LIMIT, place, "the evaluation is nested too deeply for the stack")
                    .withHint("Check that every recursion ends. A larger `--max-depth` gives a larger stack."));
        } catch (OutOfMemoryError e) {
            report.accept(Diagnostic.error(Kind.LIMIT, place, "the evaluation ran out of memory")
                    .withHint("Check that every recursion ends. `LPC_JAVA_OPTS=-Xmx32g` allows more memory."));
        } finally {
            machine.stop();
            library.tabulator().reset();
        }
        return Optional.empty();
    }
}
