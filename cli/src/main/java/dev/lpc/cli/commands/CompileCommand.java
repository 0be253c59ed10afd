package dev.lpc.cli.commands;

import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.UsageException;
import dev.lpc.cli.options.Arguments;
import dev.lpc.cli.options.Evaluation;
import dev.lpc.cli.options.Input;
import dev.lpc.cli.options.InputOptions;
import dev.lpc.cli.options.OutputOptions;
import dev.lpc.cli.options.Subcommand;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compile",
        description = "Write a Clifford as a verified circuit, a tableau or a picture.",
        footer = {
            "  lpc compile examples/steane.lpc --to stim",
            "  lpc compile examples/steane.lpc:logicalH -o logical-h.qasm",
            "  lpc compile examples/steane.lpc --to text",
            "  lpc compile examples/ladder.lpc -d 5 -e 'ladder @8' --stats",
            "  lpc compile slow.qasm --effort best --minimize depth --entangler cz",
            "  lpc compile mine.stim --no-optimize -o mine.svg",
            "  lpc compile -e 'cz . (qft ** qft)' | lpc compile - --to tableau"
        })
public final class CompileCommand implements Subcommand {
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
            description = "The Clifford to compile. The default is main.")
    List<String> expressions = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(names = "--no-optimize", description = "Keep the gates of a circuit file, to draw or convert it.")
    boolean keepGates;

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public void run(Session session) {
        if (source == null && expressions.isEmpty()) {
            throw new UsageException(
                    "there is nothing to compile", "Name a file, or give an expression, as in `lpc compile -e cz`.");
        }
        Input opened = source == null ? Input.Code.none() : input.open(source, session);
        if (opened instanceof Input.Code code) {
            evaluate(code, session).ifPresent(data -> write(data, session));
        } else if (expressions.isEmpty()) {
            write((Input.Data) opened, session);
        } else {
            throw new UsageException(source + " is not a program, so `-e` cannot choose from it", "Leave out `-e`.");
        }
    }

    private void write(Input.Data data, Session session) {
        if (keepGates) output.writeGivenCircuit(data, session);
        else output.write(data, session);
    }

    private Optional<Input.Data> evaluate(Input.Code code, Session session) {
        if (code.name() != null) expressions.add(code.name());
        if (expressions.size() > 1) {
            throw new UsageException(
                    "only one Clifford can be compiled at a time", "Give either one `-e` or `FILE.lpc:NAME`.");
        }
        String chosen = expressions.isEmpty() ? null : expressions.get(0);
        return Evaluation.clifford(code, chosen, "`-e EXPR` or `FILE.lpc:NAME`", input, session);
    }
}
