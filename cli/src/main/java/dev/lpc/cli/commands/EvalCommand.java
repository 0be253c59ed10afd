package dev.lpc.cli.commands;

import dev.lpc.api.Input;
import dev.lpc.api.LpcProgram;
import dev.lpc.api.Value;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.Arguments;
import dev.lpc.cli.options.FromOption;
import dev.lpc.cli.options.PlainWords;
import dev.lpc.cli.options.ProgramOptions;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.files.ShellWord;
import java.util.ArrayList;
import java.util.List;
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
    ProgramOptions program = new ProgramOptions();

    @Mixin
    FromOption from = new FromOption();

    @Override
    public boolean take(PlainWords words) {
        program.take(words);
        words.value("-e").ifPresent(expressions::add);
        file = words.operand().orElse(null);
        return true;
    }

    @Override
    public void run(Session session) {
        Input input = file == null ? Input.NO_FILE : from.source(file, session);
        if (input.expression() != null) expressions.add(0, input.expression());
        boolean isFile = file == null || input.isStandard() || Session.isProgramName(file) || session.exists(file);
        if (expressions.isEmpty() && !isFile) throw nothingToEvaluate(input.word());
        LpcProgram read =
                session.pipeline(program.compiler()).readProgram(input).orElseThrow(() -> notAProgram(input));
        if (expressions.isEmpty()) throw nothingToEvaluate("qft X");
        // Stopping at the first error keeps the values that are printed in step with the expressions.
        for (String expression : expressions) {
            Value value = read.evaluate(expression);
            if (trace) read.trace(expression).forEach(session.output()::println);
            session.output().println(value.text());
            if (session.output().isAbandoned()) return;
        }
    }

    private static UsageException notAProgram(Input input) {
        return new UsageException(
                input.word() + " is not a program",
                "To see its tableau, run `lpc compile " + ShellWord.of(input.word())
                        + " --to tableau`. In an expression, `load \"FILE\"` is its Clifford.");
    }

    private static UsageException nothingToEvaluate(String example) {
        return new UsageException(
                "there is nothing to evaluate",
                "Put each expression after `-e`, as in `lpc eval -e " + ShellWord.of(example) + "`.");
    }
}
