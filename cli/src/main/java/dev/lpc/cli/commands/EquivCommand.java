package dev.lpc.cli.commands;

import dev.lpc.api.Equivalence;
import dev.lpc.api.Input;
import dev.lpc.api.Tolerance;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.FromOption;
import dev.lpc.cli.options.NoiseOptions;
import dev.lpc.cli.options.ProgramOptions;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.diagnostic.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "equiv",
        description = "Tell whether two Cliffords or processes are the same, up to a global phase.",
        footer = {
            "  lpc equiv before.stim after.qasm",
            "  lpc equiv examples/steane.lpc:logicalH routed.qasm --up-to permutation",
            "  lpc compile examples/steane.lpc --to stim | lpc equiv - examples/steane.lpc"
        })
public final class EquivCommand implements Subcommand {
    private static final String PHASES = "phases";
    private static final String PERMUTATION = "permutation";
    private static final String OUTCOMES = "outcomes";

    @Parameters(
            index = "0",
            paramLabel = "FIRST",
            description = "FILE.lpc, FILE.lpc:NAME, a circuit or tableau file, or - for standard input.")
    String first = "";

    @Parameters(index = "1", paramLabel = "SECOND", description = "The same.")
    String second = "";

    @Option(
            names = "--up-to",
            paramLabel = "WHAT",
            description = "Set aside `phases` (a Pauli at the end), a `permutation` of a Clifford's outputs,"
                    + " a process's `outcomes`, or several, as in `phases,permutation`.")
    List<String> upTo = new ArrayList<>();

    @Option(names = "--pad", description = "Add idle qudits to the narrower of the two.")
    boolean pad;

    @Option(
            names = "--keep-measurements",
            description = "Compare the resets and measurements around two Cliffords too.")
    boolean keepMeasurements;

    @Mixin
    NoiseOptions noise = new NoiseOptions();

    @Mixin
    ProgramOptions program = new ProgramOptions();

    @Mixin
    FromOption from = new FromOption();

    @Override
    public void run(Session session) {
        List<String> setAside = setAside();
        if (first.equals(Input.STANDARD) && second.equals(Input.STANDARD)) {
            throw new UsageException("only one source can be standard input", "Save the other in a file.");
        }
        Tolerance tolerance = new Tolerance(
                setAside.contains(PHASES), setAside.contains(PERMUTATION), setAside.contains(OUTCOMES), pad);
        Equivalence answer = session.pipeline(noise.applyTo(program.compiler()).withKeptMeasurements(keepMeasurements))
                .compare(input(first, second, session), input(second, first, session), tolerance);
        session.output().println(answer.toString());
        if (!answer.holds()) session.reporter().answerNo();
    }

    private List<String> setAside() {
        List<String> words = new ArrayList<>();
        for (String list : upTo)
            words.addAll(List.of(list.toLowerCase(Locale.ROOT).split(",", -1)));
        for (String word : words) {
            if (!List.of(PHASES, PERMUTATION, OUTCOMES).contains(word)) {
                throw new UsageException(
                        "`" + word + "` is not one of phases, permutation, outcomes",
                        "A global phase is always set aside. See `lpc equiv --help`.");
            }
        }
        return words;
    }

    /** Beside standard input, a file keeps its own format: {@code --from} is for the source that has no name. */
    private Input input(String source, String beside, Session session) {
        return beside.equals(Input.STANDARD) ? session.source(source) : from.source(source, session);
    }
}
