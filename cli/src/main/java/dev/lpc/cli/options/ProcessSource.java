package dev.lpc.cli.options;

import dev.lpc.api.Input;
import dev.lpc.api.Lpc;
import dev.lpc.api.Pipeline;
import dev.lpc.cli.io.Session;
import dev.lpc.diagnostic.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments of a command that takes one Clifford or process. */
public final class ProcessSource {
    @Parameters(
            paramLabel = "SOURCE",
            arity = "0..1",
            description = "FILE.lpc, FILE.lpc:NAME, a circuit or tableau file, or - for standard input.")
    @Nullable
    String source;

    @Option(
            names = {"-e", "--expression"},
            paramLabel = "EXPR",
            parameterConsumer = Arguments.NextExpression.class,
            description = "The Clifford or process to take from a program. The default is main.")
    List<String> expressions = new ArrayList<>();

    @Mixin
    NoiseOptions noise = new NoiseOptions();

    @Option(names = "--find-detectors", description = "Add the local detectors that are missing.")
    boolean findsDetectors;

    @Mixin
    ProgramOptions program = new ProgramOptions();

    @Mixin
    FromOption from = new FromOption();

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /** Takes the last words, and says whether they name one source. The messages for anything else need picocli. */
    public boolean take(PlainWords words) {
        noise.model = words.value("--noise").orElse(null);
        program.take(words);
        words.value("-e").ifPresent(expressions::add);
        source = words.operand().orElse(null);
        return source == null ? !expressions.isEmpty() : expressions.isEmpty() || !source.contains(":");
    }

    public Lpc compiler() {
        return noise.applyTo(program.compiler()).withFoundDetectors(findsDetectors);
    }

    public Pipeline pipeline(Session session) {
        return session.pipeline(compiler());
    }

    public Input input(Session session) {
        if (source == null && expressions.isEmpty()) {
            throw new UsageException(
                    "`" + commandName() + "` has no source",
                    "Name a file, or give an expression, as in `lpc " + commandName() + " -e cz`.");
        }
        Input named = (source == null ? Input.NO_FILE : from.source(source, session)).chosenWith("`-e EXPR`");
        if (expressions.isEmpty()) return named;
        if (expressions.size() == 1 && named.expression() == null) return named.evaluating(expressions.get(0));
        throw new UsageException(
                "`" + commandName() + "` takes only one Clifford or process at a time",
                "Give either one `-e` or `FILE.lpc:NAME`.");
    }

    private String commandName() {
        return Objects.requireNonNull(command).name();
    }
}
