package dev.lpc.cli;

import dev.lpc.cli.code.CodeCommand;
import dev.lpc.cli.commands.CheckCommand;
import dev.lpc.cli.commands.CompileCommand;
import dev.lpc.cli.commands.DistanceCommand;
import dev.lpc.cli.commands.EquivCommand;
import dev.lpc.cli.commands.ErrorsCommand;
import dev.lpc.cli.commands.EvalCommand;
import dev.lpc.cli.commands.FlowsCommand;
import dev.lpc.cli.commands.FmtCommand;
import dev.lpc.cli.commands.SampleCommand;
import dev.lpc.cli.io.Environment;
import dev.lpc.cli.io.ExitStatus;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.Version;
import dev.lpc.cli.lsp.LspCommand;
import dev.lpc.cli.options.Arguments;
import dev.lpc.cli.options.PlainWords;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.cli.repl.ReplCommand;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** Parses a command line and runs the subcommand that it names. */
@Command(
        name = "lpc",
        description = "Compiles Cliffords, written as what they do to Paulis, to verified circuits in any dimension.",
        footer = {
            "  lpc compile examples/steane.lpc --to stim",
            "  lpc eval -d 3 -e 'sum (X ** Z)'",
            "  lpc check examples/tour.lpc",
            "",
            "Exit status: 0 done, 1 rejected or no, 2 wrong command line or unusable file."
        })
public final class RootCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            CheckCommand.class,
            EvalCommand.class,
            CompileCommand.class,
            EquivCommand.class,
            FlowsCommand.class,
            SampleCommand.class,
            ErrorsCommand.class,
            DistanceCommand.class,
            CodeCommand.class,
            FmtCommand.class,
            ReplCommand.class,
            LspCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private RootCommand() {}

    /** Every command with its options, from which the build writes shell completion. */
    public static CommandSpec model() {
        return parser("").getCommandSpec();
    }

    /** Returns the exit status. */
    static int run(Environment environment, String... args) {
        Session session = new Session(environment);
        session.reporter().attempt(() -> dispatch(session, args));
        return session.reporter().status().code();
    }

    private static void dispatch(Session session, String... args) {
        Optional<Subcommand> plain = plain(List.of(args));
        if (plain.isPresent()) {
            plain.get().run(session);
            return;
        }
        CommandLine root = parser(args.length == 0 ? "" : args[0]);
        CommandLine chosen = parse(root, args);
        if (root.isVersionHelpRequested()) {
            session.output().println(Version.text());
        } else if (root.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            session.output().println(chosen.getUsageMessage(Ansi.OFF).stripTrailing());
        } else if (chosen.getCommand() instanceof Subcommand subcommand) {
            subcommand.run(session);
        } else {
            session.reporter().print(chosen.getUsageMessage(Ansi.OFF), ExitStatus.UNUSABLE);
        }
    }

    /** The command with its options filled in, if the line can be read as {@link PlainWords}. */
    static Optional<Subcommand> plain(List<String> args) {
        Subcommand command = switch (args.isEmpty() ? "" : args.get(0)) {
            case "check" -> new CheckCommand();
            case "eval" -> new EvalCommand();
            case "compile" -> new CompileCommand();
            case "sample" -> new SampleCommand();
            case "errors" -> new ErrorsCommand();
            default -> null;
        };
        if (command == null) return Optional.empty();
        PlainWords words = new PlainWords(args.subList(1, args.size()));
        try {
            return command.take(words) && words.isUsedUp() ? Optional.of(command) : Optional.empty();
        } catch (TypeConversionException wrongValue) {
            return Optional.empty();
        }
    }

    /** Reading a command's annotations is slow, so the others are left out once the first word names one. */
    private static CommandLine parser(String firstWord) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(firstWord))
                .toList();
        CommandLine root = new CommandLine(new RootCommand());
        (named.isEmpty() ? COMMANDS : named).forEach(root::addSubcommand);
        layOutHelp(root);
        return Arguments.withConverters(root).setExpandAtFiles(false);
    }

    private static void layOutHelp(CommandLine command) {
        UsageMessageSpec help = command.getCommandSpec().usageMessage();
        help.sortOptions(false)
                .abbreviateSynopsis(command.getSubcommands().isEmpty())
                .synopsisSubcommandLabel("COMMAND")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .commandListHeading("%nCommands:%n");
        if (help.footer().length > 0) help.footerHeading("%nExamples:%n");
        command.getSubcommands().values().forEach(RootCommand::layOutHelp);
    }

    private static CommandLine parse(CommandLine root, String... args) {
        try {
            List<CommandLine> commands = root.parseArgs(args).asCommandLineList();
            return commands.get(commands.size() - 1);
        } catch (ParameterException e) {
            throw Mistakes.explain(e);
        }
    }
}
