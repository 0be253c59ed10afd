package dev.lpc.cli.repl;

import dev.lpc.api.Destination;
import dev.lpc.api.Lpc;
import dev.lpc.api.LpcProgram;
import dev.lpc.api.Specification;
import dev.lpc.cli.io.Output;
import dev.lpc.cli.options.SearchOptions;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Reason;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.eval.Result;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.lang.TypeReport;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Answers what is asked about an expression. None of it changes the session. */
final class Queries {
    private static final Set<String> COMMAND_WORDS = Set.of("help", "quit", "exit");

    private final SessionProgram scope;
    private final Feedback feedback;
    private final Span written;
    private final JoinedSources joined = new JoinedSources();
    private final Source expression;

    Queries(SessionProgram scope, Feedback feedback, Span written) {
        this.scope = scope;
        this.feedback = feedback;
        this.written = written;
        this.expression = joined.copy(written.source().name(), written);
    }

    void value(boolean traced) {
        Result result = scope.program().evaluate(expression);
        if (!accepts(result.diagnostics())) return;
        if (traced) scope.program().trace(expression).forEach(feedback.session().output()::println);
        feedback.session().output().println(Objects.requireNonNull(result.text()));
    }

    void type() {
        TypeReport report = scope.program().typeOf(expression);
        if (!accepts(report.diagnostics())) return;
        String shown = EntryTokens.of(written.text()).stream()
                .reduce((earlier, later) -> later)
                .map(last -> written.text().substring(0, last.end()))
                .orElse("");
        feedback.session().output().println(shown + " :: " + report.type());
    }

    /** Prints what {@code lpc compile} would. */
    void compile(Format format, SearchOptions options) {
        Result result = scope.program().compile(expression);
        if (!accepts(result.diagnostics())) return;
        Output output = feedback.session().output();
        options.pipeline(Lpc.standard().withTextWidth(output.width("-")), feedback.session())
                .withListener(found ->
                        asTyped(List.of(found)).forEach(feedback.session().reporter()::report))
                .write(
                        Specification.of(content(result), written),
                        new Destination(format, null, false, text -> output.write("-", text)));
    }

    /** The gates of a loaded circuit are a start for the search. */
    private Content content(Result result) {
        Content compiled = LpcProgram.content(result);
        Content loaded = scope.file().content();
        boolean hasSteps = loaded instanceof Content.OfProcess || compiled instanceof Content.OfProcess;
        if (loaded == null || hasSteps || compiled.asPartial().isPresent()) return compiled;
        return loaded.clifford().equals(compiled.clifford()) ? loaded : compiled;
    }

    private boolean accepts(List<Diagnostic> found) {
        return feedback.accepts(asTyped(found), written.source());
    }

    private List<Diagnostic> asTyped(List<Diagnostic> found) {
        return joined.restore(scope.restore(found)).stream()
                .map(this::forPrompt)
                .toList();
    }

    private Diagnostic forPrompt(Diagnostic found) {
        if (found.reason() == Reason.PLAIN_VALUE_COMPILED)
            return found.withHint("Enter it without a command to see its value.");
        boolean meansCommand = found.kind() == Kind.NAME
                && COMMAND_WORDS.contains(written.text().strip());
        return meansCommand ? found.withHint("Commands start with a colon: `:help`, `:quit`.") : found;
    }
}
