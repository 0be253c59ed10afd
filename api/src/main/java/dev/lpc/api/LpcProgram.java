package dev.lpc.api;

import dev.lpc.Internal;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.eval.Result;
import dev.lpc.files.FileWorkspace;
import dev.lpc.formats.codes.CodeReader;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Provenance;
import dev.lpc.lang.CheckReport;
import dev.lpc.lang.GeneratorValues;
import dev.lpc.lang.Program;
import dev.lpc.lang.Proofs;
import dev.lpc.lang.Settings;
import dev.lpc.process.faults.FixedValues;
import dev.lpc.runtime.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A LambdaPC program with the files that it imports and loads, as they were when it was read. Each method that meets a
 * fault in them throws an {@link LpcException}. A call that fails leaves the program usable.
 *
 * <p>A program remembers the values of its definitions, so calls from several threads take turns. It keeps nothing of
 * the expressions that it is given. Interrupting a thread ends its evaluation, or its wait for a turn, with a
 * {@code limit} error, and leaves it interrupted.
 */
public final class LpcProgram {
    private final Lock turn = new ReentrantLock();
    private final Options options;
    private final Source source;
    private final FileWorkspace workspace;
    private final Program program;

    /** The warnings about loaded files since the current call began. */
    private final List<Diagnostic> loadWarnings = new ArrayList<>();

    /** The diagnostics of the program as it was read, which concern every call. */
    private final List<Diagnostic> standing;

    /** The text has no file if it was a string or a stream. Its paths are then relative to the folder. */
    LpcProgram(Source source, @Nullable Path file, Options options) {
        this.options = options;
        this.source = source;
        workspace = new FileWorkspace(options.files, loadWarnings::add);
        if (file != null) workspace.place(source, file);
        program = Program.read(source, new Settings(options.dimension, options.limits), workspace);
        // A check that was cut short would leave its error in the program for good.
        Cancellation.check();
        standing = List.copyOf(loadWarnings);
        loadWarnings.clear();
    }

    /** The dimension that was asked for, else the one that the files state, else 2. */
    public Dimension dimension() {
        return program.dimension();
    }

    /**
     * Checks types, Cliffords and assertions, as {@code lpc check} does.
     *
     * @return the warnings
     * @throws LpcException with every error
     */
    public List<Problem> check() {
        return check(Proofs.SKIPPED);
    }

    /**
     * Also rejects a generic definition that is not proved to give a Clifford, as {@code lpc check --strict} does.
     *
     * @return the warnings
     * @throws LpcException with every error
     */
    public List<Problem> checkStrictly() {
        return check(Proofs.REQUIRED);
    }

    private List<Problem> check(Proofs proofs) {
        return Call.run(options, call -> {
            standing.forEach(call::report);
            call.accept(inTurn(() -> program.check(proofs)).diagnostics());
            return call.problems();
        });
    }

    /** Reports every fault, then those of an expression if there were none, and gives how each Clifford was checked. */
    List<String> report(Call call, Proofs proofs, @Nullable String expression) {
        standing.forEach(call::report);
        CheckReport report = inTurn(() -> program.check(proofs));
        report.diagnostics().forEach(call::report);
        if (expression != null && report.diagnostics().stream().noneMatch(Diagnostic::isError)) {
            Result result = inTurn(() -> program.evaluate(expression(expression)));
            result.diagnostics().forEach(call::report);
            if (result.process() != null) FixedValues.require(result.process());
        }
        return report.statuses();
    }

    /**
     * The Clifford {@code main}. Only what it needs is evaluated, so assertions are left to {@link #check()}.
     *
     * @throws LpcException if the program has an error, or {@code main} is missing or is not a Clifford
     */
    public Specification compile() {
        return Call.run(options, call -> compile(call, null, Input.WAYS_IN_JAVA));
    }

    /**
     * The Clifford that an expression stands for, such as {@code logicalH} or {@code ladder @8}.
     *
     * @throws LpcException if the program or the expression has an error, or the value is not a Clifford
     */
    public Specification compile(String expression) {
        Objects.requireNonNull(expression);
        return Call.run(options, call -> compile(call, expression, Input.WAYS_IN_JAVA));
    }

    /** @param ways how the caller lets users choose an expression in place of {@code main} */
    Specification compile(Call call, @Nullable String chosen, String ways) {
        Source text = expression(chosen == null ? "main" : chosen);
        return inTurn(() -> {
            Result result = program.compile(text);
            accept(
                    call,
                    result.diagnostics().stream()
                            .map(found -> chosen == null && isUndefined(text, found) ? noMain(ways) : found)
                            .toList());
            Origin origin = origin(text).at((chosen == null ? source : text).span(0, 0));
            return new Specification(content(result), origin, call.problems(), true);
        });
    }

    /**
     * A compiled process, or a Clifford with its written images if they leave a choice.
     *
     * @hidden
     */
    @Internal
    public static Content content(Result result) {
        if (result.process() != null) return Content.of(result.process());
        Clifford clifford = Objects.requireNonNull(result.clifford());
        return result.partial() == null ? Content.of(clifford) : new Content.Partial(result.partial(), clifford);
    }

    /**
     * The code of a stabilizer function or a list of Paulis, such as {@code surface @5}.
     *
     * @throws LpcException if the program or the expression has an error, or the Paulis make no code
     */
    public Code code(String expression) {
        Objects.requireNonNull(expression);
        return Call.run(options, call -> code(call, expression));
    }

    Code code(Call call, String expression) {
        Source text = expression(expression);
        return inTurn(() -> {
            GeneratorValues found = program.generators(text);
            accept(call, found.diagnostics());
            return new Code(CodeReader.of(found.paulis(), found.place()), origin(text), call);
        });
    }

    /**
     * The value of an expression of any type, such as {@code main (in 6 X)}.
     *
     * @throws LpcException if the program or the expression has an error
     */
    public Value evaluate(String expression) {
        Source text = expression(Objects.requireNonNull(expression));
        return Call.run(
                options,
                call -> inTurn(() -> {
                    Result result = program.evaluate(text);
                    accept(call, result.diagnostics());
                    return new Value(Objects.requireNonNull(result.text()), call.problems());
                }));
    }

    /** The names in scope, each with the name of the source that defines it. */
    Map<String, String> names() {
        return inTurn(program::definingSources);
    }

    /**
     * The steps of the paper's rules that lead to a value, one a line. Call it once {@link #evaluate} has succeeded.
     *
     * @hidden
     */
    @Internal
    public List<String> trace(String expression) {
        return Call.run(options, call -> inTurn(() -> program.trace(expression(expression))));
    }

    private <T> T inTurn(Supplier<T> work) {
        try {
            // A free program is taken even by an interrupted thread, whose error then shows what it was evaluating.
            if (!turn.tryLock()) turn.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            return work.get();
        } finally {
            loadWarnings.clear();
            turn.unlock();
        }
    }

    /** A loaded file's warnings come in the order in which the files were read. */
    private void accept(Call call, List<Diagnostic> diagnostics) {
        call.accept(Stream.of(standing, program.diagnostics(), loadWarnings, diagnostics)
                .flatMap(List::stream)
                .toList());
    }

    private Origin origin(Source expression) {
        Provenance file = source.name().equals(Input.NO_FILE.name()) ? Provenance.UNKNOWN : Provenance.of(source);
        return new Origin(Span.NOWHERE, file.and(Provenance.ofExpression(expression.text())), workspace.roles());
    }

    private static Source expression(String text) {
        return Source.of("<expression>", text);
    }

    private static boolean isUndefined(Source name, Diagnostic diagnostic) {
        return diagnostic.kind() == Kind.NAME && diagnostic.at().span().source().equals(name);
    }

    private Diagnostic noMain(String ways) {
        if (source.text().isBlank()) {
            return Diagnostic.error(Kind.INPUT, source.span(0, 0), "this input is empty")
                    .withHint("Give a program, a circuit or a tableau. In a pipe, check the command that comes first.");
        }
        return Diagnostic.error(Kind.NAME, source.span(0, 0), "this program does not define `main`")
                .withHint("Define `main`, or say what to compile with " + ways + ".");
    }

    /** The program's name, for logs. */
    @Override
    public String toString() {
        return "LpcProgram[" + source.name() + ", dimension " + dimension() + "]";
    }
}
