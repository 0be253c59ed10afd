package dev.lpc.cli.io;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Renderer;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes everything that is not a result, and keeps the exit status that follows from it. */
public final class Reporter {
    private static final String ORIGIN = "lpc";
    private static final int PATIENCE_SECONDS = 2;

    private final PrintWriter err;
    private final Renderer renderer;
    private final boolean terminal;
    private final Set<Diagnostic> shown = new HashSet<>();
    private ExitStatus status = ExitStatus.DONE;
    private boolean afterMessage;
    private volatile @Nullable Progress progress;

    public Reporter(Environment environment) {
        this.err = new PrintWriter(environment.err(), false, StandardCharsets.UTF_8);
        this.renderer = environment.colour() ? Renderer.COLOURED : Renderer.PLAIN;
        this.terminal = environment.terminal();
    }

    public ExitStatus status() {
        return status;
    }

    /** Shows a diagnostic once, however many files or expressions run into it. */
    public void report(Diagnostic diagnostic) {
        if (shown.add(diagnostic)) {
            print(renderer.render(diagnostic), diagnostic.isError() ? ExitStatus.REJECTED : ExitStatus.DONE);
        }
    }

    /** Shows diagnostics, and tells whether the work may go on because none is an error. */
    public boolean accepts(List<Diagnostic> diagnostics) {
        diagnostics.forEach(this::report);
        return diagnostics.stream().noneMatch(Diagnostic::isError);
    }

    /** Follows a search, which must close it before anything else is shown. */
    public Progress progress() {
        Progress started =
                terminal ? Progress.shownAfter(Duration.ofSeconds(PATIENCE_SECONDS), err) : Progress.hidden();
        progress = started;
        return started;
    }

    /** Wipes the bar of a search that was cancelled, and has not yet come to close it. */
    public void endProgress() {
        Progress last = progress;
        if (last != null) last.close();
    }

    /** Takes on the status of work that has had reporters of its own. */
    public void conclude(ExitStatus outcome) {
        if (outcome.compareTo(status) > 0) status = outcome;
    }

    /** Notes that the command's result is a no. */
    public void answerNo() {
        if (status == ExitStatus.DONE) status = ExitStatus.REJECTED;
    }

    /** Runs a job, and turns whatever ends it early into a message. */
    public void attempt(Runnable job) {
        try {
            job.run();
        } catch (DiagnosticException e) {
            report(e.diagnostic());
        } catch (UsageException e) {
            print(renderer.render(ORIGIN, Kind.INPUT, e.problem(), e.hint()), ExitStatus.UNUSABLE);
        } catch (OutOfMemoryError e) {
            limit(
                    "ran out of memory at " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB",
                    "Use fewer qudits, or allow more memory, as in `LPC_JAVA_OPTS=-Xmx32g`.");
        } catch (StackOverflowError e) {
            limit("the input is nested too deeply", "Name some of its parts, or allow more: `LPC_JAVA_OPTS=-Xss1g`.");
        } catch (RuntimeException | AssertionError | LinkageError e) {
            bug(e);
        }
    }

    /** Shows text that ends with a line feed, a blank line away from the message before it. */
    public void print(String text, ExitStatus outcome) {
        if (afterMessage) err.print('\n');
        afterMessage = true;
        err.print(text);
        err.flush();
        conclude(outcome);
    }

    private void limit(String message, String hint) {
        print(renderer.render(ORIGIN, Kind.LIMIT, message, hint), ExitStatus.REJECTED);
    }

    private void bug(Throwable fault) {
        print(
                Version.text() + " on Java " + Runtime.version() + " has hit a bug of its own.\n"
                        + "Please report it with your input, your command and the lines below.\n",
                ExitStatus.BUG);
        fault.printStackTrace(err);
        err.flush();
    }
}
