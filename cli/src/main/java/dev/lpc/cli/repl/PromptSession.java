package dev.lpc.cli.repl;

import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.Version;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.Format;
import dev.lpc.lang.Settings;
import java.util.List;
import java.util.Set;

/** A session at the prompt. It knows no terminal: it takes text, and writes as a command does. */
final class PromptSession {
    static final String FIRST_PROMPT = "lpc> ";
    static final String FURTHER_PROMPT = "...> ";

    private final Session session;
    private final ReplOptions options;
    private final Feedback feedback;
    private final SessionState state;
    private final Loader loader;
    private final InputLines inputLines;
    private boolean over;

    /** @param attended whether a person is typing */
    PromptSession(Session session, ReplOptions options, boolean attended) {
        this.session = session;
        this.options = options;
        this.feedback = new Feedback(session, attended);
        Settings settings = new Settings(options.program.dimension, options.program.limits());
        this.state = new SessionState(session.environment().folder(), settings, feedback);
        this.loader = new Loader(options.program, state, feedback);
        this.inputLines = new InputLines(attended ? "<prompt>" : "<stdin>", state);
    }

    static String greeting() {
        return Version.text() + ". Enter :help for help, or Ctrl-D to leave.";
    }

    /** Loads the file of the command line, if there is one, and tells whether all is well. */
    boolean start() {
        String file = options.file;
        if (file != null) feedback.attempt(() -> loader.load(file, options.from.format));
        return file == null || loader.hasLoaded();
    }

    /** Carries out the entries of a text. Interrupting the thread ends the current one and skips the rest. */
    void run(String text) {
        EntrySplitter split = inputLines.take(text);
        for (PromptEntry entry : split.entries()) {
            if (over || !feedback.attempt(() -> run(entry, split.specialNames()))) return;
        }
    }

    private void run(PromptEntry entry, Set<String> specialNames) {
        if (entry instanceof PromptEntry.Declarations declarations) {
            state.define(PendingDeclarations.of(declarations.statements(), specialNames));
        } else if (entry instanceof PromptEntry.Expression expression) {
            about(expression.text().whole()).value(false);
        } else {
            PromptEntry.Invocation invocation = (PromptEntry.Invocation) entry;
            obey(PromptCommand.of(invocation), invocation.argument());
        }
    }

    private void obey(PromptCommand command, Span argument) {

        switch (command) {
            case TYPE -> about(argument).type();
            case TRACE -> about(argument).value(true);
            case CIRCUIT -> about(orMain(argument)).compile(Format.CIRCUIT, options.search);
            case DRAW -> about(orMain(argument)).compile(Format.TEXT, options.search);
            case LOAD -> loader.load(Loader.fileName(argument.text()), null);
            case RELOAD -> loader.reload();
            case DIMENSION -> dimension(argument);
            case FORGET ->
                state.forget(ForgetArgument.named(
                        argument, SessionItem.subjects(scope().items().all())));
            case HELP -> session.output().println(PromptCommand.help());
            case QUIT -> over = true;
        }
    }

    private Span orMain(Span argument) {
        if (!argument.text().isEmpty()) return argument;
        if (scope().names().stream().noneMatch(name -> name.text().equals("main"))) {
            throw new DiagnosticException(
                    Diagnostic.error(Kind.NAME, argument.source().whole(), "there is no `main` to compile")
                            .withHint("Put a Clifford or a process after the command, as in `:draw cz`."));
        }
        return Source.excerpt(
                        argument.source().name(), "main", argument.source().line(0))
                .whole();
    }

    private void dimension(Span argument) {
        String word = argument.text();
        if (word.isEmpty()) {
            session.output()
                    .println(String.valueOf(scope().program().dimension().value()));
        } else {
            state.changeDimension(
                    SessionState.dimension(word.matches("[0-9]{1,18}") ? Long.parseLong(word) : 0, argument));
        }
    }

    private Queries about(Span expression) {
        return new Queries(scope(), feedback, expression);
    }

    InputLines inputLines() {
        return inputLines;
    }

    SessionProgram scope() {
        return state.scope();
    }

    List<PromptCompletion> complete(String beforeCursor) {
        return PromptCompletion.of(beforeCursor, scope(), session.environment().folder());
    }

    boolean isOver() {
        return over || session.output().isAbandoned();
    }
}
