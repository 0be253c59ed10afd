package dev.lpc.cli.commands;

import dev.lpc.cli.io.Disk;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.UsageException;
import dev.lpc.cli.options.Arguments;
import dev.lpc.cli.options.Input;
import dev.lpc.cli.options.InputOptions;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.diagnostic.Source;
import dev.lpc.driver.Compilation;
import dev.lpc.driver.ShellWord;
import dev.lpc.lang.Program;
import dev.lpc.lang.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "eval",
        description = "Print the value of each expression. A Clifford prints as its tableau.",
        footer = {
            "  lpc eval -e 'cnot (X ** Z)'",
            "  lpc eval -d 3 -e qft -e 'qft^4 == id'",
            "  lpc eval examples/steane.lpc -e 'main (in 6 X)'"
        })
public final class EvalCommand implements Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A program whose definitions the expressions may use; - is standard input.")
    @Nullable
    String file;

    @Option(
            names = {"-e", "--expression"},
            paramLabel = "EXPR",
            parameterConsumer = Arguments.NextExpression.class,
            description = "An expression to evaluate. Repeat the option for several.")
    List<String> expressions = new ArrayList<>();

    @Option(names = "--trace", description = "Before each value, print the steps that lead to it, with their rules.")
    boolean trace;

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public void run(Session session) {
        Input.Code code = file == null ? Input.Code.none() : open(file, session);
        if (code.name() != null) expressions.add(0, code.name());
        if (expressions.isEmpty()) throw nothingToEvaluate("qft X");
        Program program = input.read(code, session);
        if (!session.reporter().accepts(program.diagnostics())) return;
        // Stopping at the first error keeps the values that are printed in step with the expressions.
        for (String expression : expressions) {
            Source source = Compilation.expression(expression);
            Result result = program.evaluate(source);
            if (!session.reporter().accepts(result.diagnostics())) return;
            if (trace) program.trace(source).forEach(session.output()::println);
            session.output().println(Objects.requireNonNull(result.text()));
            if (session.output().isAbandoned()) return;
        }
    }

    private Input.Code open(String argument, Session session) {
        boolean isFile = argument.equals(Disk.STANDARD_INPUT)
                || InputOptions.namesProgram(argument)
                || session.disk().exists(argument);
        if (!isFile && expressions.isEmpty()) throw nothingToEvaluate(argument);
        if (input.open(argument, session) instanceof Input.Code code) return code;
        throw new UsageException(
                argument + " is not a program",
                "To see its tableau, run `lpc compile " + ShellWord.of(argument)
                        + " --to tableau`. In an expression, `load \"FILE\"` is its Clifford.");
    }

    private static UsageException nothingToEvaluate(String example) {
        return new UsageException(
                "there is nothing to evaluate",
                "Put each expression after `-e`, as in `lpc eval -e " + ShellWord.of(example) + "`.");
    }
}
