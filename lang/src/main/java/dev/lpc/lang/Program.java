package dev.lpc.lang;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Reason;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.eval.Evaluator;
import dev.lpc.eval.Limits;
import dev.lpc.eval.Result;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Definition;
import dev.lpc.ir.Type;
import dev.lpc.ir.TypePrinter;
import dev.lpc.trace.Trace;
import dev.lpc.types.Checker;
import dev.lpc.types.NameInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file with its imports, parsed and type-checked. Faults in it are returned as diagnostics, never thrown. Values are
 * remembered between calls. Use it from one thread at a time; interrupting that thread ends its work with an error.
 */
public final class Program {
    /** The checker and the evaluator, which exist unless reading itself ran into a limit. */
    private record Stages(Checker checker, Evaluator evaluator) {}

    private final Source source;
    private final Limits limits;
    private final Dimension dimension;
    private final List<Diagnostic> diagnostics;
    private final @Nullable Stages stages;

    private Program(
            Source source, Limits limits, Dimension dimension, List<Diagnostic> found, @Nullable Stages stages) {
        this.source = source;
        this.limits = limits;
        this.dimension = dimension;
        this.diagnostics = List.copyOf(found);
        this.stages = stages;
    }

    /** Reads a program. An empty source gives the prelude alone. */
    public static Program read(Source source, Settings settings, Workspace workspace) {
        Limits limits = settings.limits();
        Dimension fallback = Objects.requireNonNullElse(settings.dimension(), Dimension.QUBIT);
        return guarded(
                source,
                limits,
                () -> of(source, limits, Checker.of(source, settings.dimension(), workspace)),
                error -> new Program(source, limits, fallback, List.of(error), null));
    }

    private static Program of(Source source, Limits limits, Checker checker) {
        Source prelude = checker.prelude("id").span().source();
        Stages stages = new Stages(checker, new Evaluator(checker.dimension(), limits, prelude));
        return new Program(source, limits, checker.dimension(), checker.diagnostics(), stages);
    }

    public Dimension dimension() {
        return dimension;
    }

    /** What is found without evaluating: faults of syntax, names, types and linearity. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Builds every definition that has no parameters and runs every assertion, in all files. */
    public CheckReport check(Proofs proofs) {
        Stages ready = stages;
        if (ready == null) return new CheckReport(diagnostics, List.of());
        return guarded(
                source,
                limits,
                () -> new Inspection(dimension, ready.evaluator, proofs, diagnostics).run(ready.checker.files()),
                error -> new CheckReport(diagnosticsWith(error), List.of()));
    }

    /**
     * Adds definitions and data types, at a cost that follows them and not the program. They replace those with the same
     * names, and must include every definition that mentions one of their names. What was read at first remains the
     * subject of {@link #diagnostics} and {@link #check}.
     *
     * @param accepts is given what {@code check} finds in the declarations, and says whether to add them
     */
    public boolean amend(Source declarations, Predicate<List<Diagnostic>> accepts) {
        Stages ready = Objects.requireNonNull(stages);
        List<Checker.Amendment> checked = new ArrayList<>(1);
        Supplier<List<Diagnostic>> work = () -> {
            List<Diagnostic> found = new ArrayList<>();
            checked.add(ready.checker.amendment(declarations, found::add));
            if (hasError(found)) return found;
            return new Inspection(dimension, ready.evaluator, Proofs.SKIPPED, found)
                    .run(List.of(checked.get(0).file()))
                    .diagnostics();
        };
        boolean accepted = false;
        try {
            List<Diagnostic> found = guarded(declarations, limits, work, List::of);
            accepted = accepts.test(found) && !hasError(found);
            return accepted;
        } finally {
            for (Checker.Amendment amendment : checked) {
                (accepted ? amendment.adopt() : amendment.file().definitions()).forEach(ready.evaluator::forget);
            }
        }
    }

    /** What is found in such declarations without evaluating. They are not added. */
    public List<Diagnostic> preview(Source declarations) {
        Stages ready = Objects.requireNonNull(stages);
        Supplier<List<Diagnostic>> work = () -> {
            List<Diagnostic> found = new ArrayList<>();
            ready.checker.amendment(declarations, found::add);
            return found;
        };
        return guarded(declarations, limits, work, List::of);
    }

    /** The values and types in the program's scope, in alphabetical order, whether or not it has errors. */
    public List<NameInfo> names() {
        Stages ready = stages;
        return ready == null ? List.of() : guarded(source, limits, ready.checker::names, error -> List.of());
    }

    /** For each of the {@link #names}, the name of the source that defines it. It is empty for the compiler's own. */
    public Map<String, String> definingSources() {
        Map<String, String> sources = new HashMap<>();
        for (NameInfo name : names()) {
            sources.put(
                    name.text(),
                    name.place() == null ? "" : name.place().source().name());
        }
        return sources;
    }

    /** The variables and local definitions of the main file, as far as checking reached them. */
    public List<NameInfo> locals() {
        Stages ready = stages;
        return ready == null ? List.of() : guarded(source, limits, ready.checker::locals, error -> List.of());
    }

    /** What each {@code import} of any file has found, in the order in which they were followed. */
    public Map<Span, Source> imports() {
        return stages == null ? Map.of() : stages.checker.imports();
    }

    /** Whether this is a copy of the prelude, which is no valid program: the compiler supplies part of it. */
    public boolean isPrelude() {
        return stages != null
                && stages.checker.prelude("id").span().source().text().equals(source.text());
    }

    /** Checks and evaluates one definition in the program's scope, whatever errors the others have. */
    public Examination examine(String name) {
        Stages ready = stages;
        if (ready == null) return Examination.NOTHING;
        Supplier<Examination> work = () -> ready.checker
                .definition(name)
                .map(definition -> Examination.of(definition, dimension, ready.evaluator))
                .orElse(Examination.NOTHING);
        return guarded(source, limits, work, error -> Examination.NOTHING);
    }

    /** The most general type of an expression. Nothing is evaluated, and errors elsewhere do not matter. */
    public TypeReport typeOf(Source expression) {
        Stages ready = stages;
        if (ready == null) return new TypeReport(diagnostics, null);
        Supplier<TypeReport> inference = () -> {
            List<Diagnostic> found = new ArrayList<>();
            String type = ready.checker.typeOf(expression, found::add).orElse(null);
            return new TypeReport(type == null && !hasError(found) ? diagnostics : List.copyOf(found), type);
        };
        return guarded(expression, limits, inference, error -> new TypeReport(List.of(error), null));
    }

    /** The value of an expression in the program's scope. */
    public Result evaluate(Source expression) {
        return run(expression, false);
    }

    /**
     * The steps from an expression to its value by the paper's rules, one a line. Call it once {@link #evaluate} has
     * succeeded, because it reports no errors: it only stops, with a last line that says why.
     */
    public List<String> trace(Source expression) {
        Stages ready = stages;
        if (ready == null || hasError(diagnostics)) return List.of();
        Supplier<List<String>> steps = () -> ready.checker
                .expression(expression, warning -> {})
                .filter(checked -> checked.meaning().isPresent())
                .map(checked -> Trace.of(checked, dimension))
                .orElse(List.of());
        return guarded(expression, limits, steps, error -> List.of());
    }

    /** The Clifford or the process that an expression stands for, without its text. Any other value is an error. */
    public Result compile(Source expression) {
        return run(expression, true);
    }

    /** The Paulis of a stabilizer function, {@code Nat r -> |^ Pauli^n ^|}, or of a list of Paulis. */
    public GeneratorValues generators(Source expression) {
        Span whole = expression.span(0, expression.text().length());
        Stages ready = stages;
        if (ready == null || hasError(diagnostics)) return new GeneratorValues(diagnostics, List.of(), whole);
        return guarded(
                expression,
                limits,
                () -> Stabilizers.evaluate(ready.checker, ready.evaluator, whole, diagnostics),
                error -> new GeneratorValues(diagnosticsWith(error), List.of(), whole));
    }

    private Result run(Source expression, boolean isCompiled) {
        Stages ready = stages;
        if (ready == null || hasError(diagnostics)) return Result.failure(diagnostics);
        return guarded(
                expression,
                limits,
                () -> run(ready, expression, isCompiled),
                error -> Result.failure(diagnosticsWith(error)));
    }

    private Result run(Stages ready, Source text, boolean isCompiled) {
        List<Diagnostic> found = new ArrayList<>(diagnostics);
        Optional<Definition> expression = ready.checker.expression(text, found::add);
        Optional<Type> type = expression.flatMap(Definition::meaning).map(Definition.Meaning::type);
        if (isCompiled
                && type.isPresent()
                && !(type.get().head() instanceof Type.Clifford || type.get().is(DataType.PROCESS))) {
            found.add(notClifford(text, type.get()));
        }
        if (hasError(found)) return Result.failure(found);
        Result result = ready.evaluator.evaluate(expression.orElseThrow(), !isCompiled, found);
        if (result.text() == null
                && result.clifford() == null
                && result.process() == null
                && !hasError(result.diagnostics())) throw new IllegalStateException("a failure was not reported");
        return result;
    }

    private static Diagnostic notClifford(Source text, Type type) {
        String message =
                "only a Clifford or a process can be compiled, and this has type `" + TypePrinter.print(type) + "`";
        Diagnostic error = Diagnostic.error(Kind.TYPE, text.whole(), message);
        if (type.head() instanceof Type.Function) return error.withHint("Give it its arguments.");
        return error.because(Reason.PLAIN_VALUE_COMPILED).withHint("`lpc eval` prints any value.");
    }

    private static boolean hasError(List<Diagnostic> found) {
        return found.stream().anyMatch(Diagnostic::isError);
    }

    private List<Diagnostic> diagnosticsWith(Diagnostic error) {
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.add(error);
        return List.copyOf(all);
    }

    /** Runs work on a large stack, and turns an interruption and the JVM's own limits into errors at the start of the source. */
    private static <T> T guarded(Source source, Limits limits, Supplier<T> work, Function<Diagnostic, T> failure) {
        Span start = source.span(0, 0);
        try {
            return Exhaustion.guard(start, () -> DeepStack.run(limits, work::get), failure);
        } catch (CancellationException e) {
            return failure.apply(Diagnostic.error(Kind.LIMIT, start, "the check was interrupted")
                    .because(Reason.INTERRUPTED));
        }
    }
}
