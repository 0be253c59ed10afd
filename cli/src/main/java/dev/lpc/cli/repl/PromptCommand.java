package dev.lpc.cli.repl;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.diagnostic.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The commands of the prompt, in the order of its help. */
enum PromptCommand {
    TYPE("EXPR", "Show the type of an expression."),
    TRACE("EXPR", "Show the steps from an expression to its value."),
    CIRCUIT("[EXPR]", "Compile a Clifford or a process, by default main."),
    DRAW("[EXPR]", "Draw that circuit."),
    LOAD("FILE", "Load a program, or a circuit or tableau as main."),
    RELOAD("", "Read that file again."),
    DIMENSION("[D]", "Show or change the dimension."),
    FORGET("NAME...", "Remove definitions, with all that need them."),
    HELP("", "Show this help."),
    QUIT("", "Leave, as Ctrl-D does.");

    private final String argument;
    private final String summary;

    PromptCommand(String argument, String summary) {
        this.argument = argument;
        this.summary = summary;
    }

    /** The command that a word after the colon stands for: its name, or a start that no other name has. */
    static Optional<PromptCommand> find(String word) {
        if (word.equals("t")) return Optional.of(TYPE);
        if (word.equals("?")) return Optional.of(HELP);
        List<PromptCommand> matches = Arrays.stream(values())
                .filter(command -> command.spelling().startsWith(":" + word))
                .toList();
        return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }

    /** The command of an entry, once it is known to have the argument that it needs. */
    static PromptCommand of(PromptEntry.Invocation invocation) {
        PromptCommand command = find(invocation.word().text()).orElseThrow(() -> unknown(invocation.word()));
        boolean given = !invocation.argument().text().isEmpty();
        if (given ? command.argument.isEmpty() : command.argument.matches("[A-Z.]+")) {
            String message = "`" + command.spelling() + (given ? "` takes no argument" : "` needs an argument");
            throw new DiagnosticException(
                    Diagnostic.error(Kind.SYNTAX, given ? invocation.argument() : invocation.word(), message)
                            .withHint("Write `" + command.usage() + "`."));
        }
        return command;
    }

    private static DiagnosticException unknown(Span word) {
        List<String> all = Arrays.stream(values()).map(PromptCommand::spelling).toList();
        List<String> matches = all.stream()
                .filter(known -> known.startsWith(":" + word.text()))
                .toList();
        boolean ambiguous = !word.text().isEmpty() && !matches.isEmpty();
        String hint = ambiguous
                ? "It is the start of " + Feedback.listed(matches) + "."
                : Suggestions.hint(":" + word.text(), all).orElse("`:help` lists the commands.");
        String message = (ambiguous ? "ambiguous" : "unknown") + " command `:" + word.text() + "`";
        return new DiagnosticException(
                Diagnostic.error(Kind.NAME, word, message).withHint(hint));
    }

    static String help() {
        StringBuilder help = new StringBuilder("""
                Enter an expression to see its value, or a declaration as in a file.
                A definition goes on until its clauses cover every input, or to an empty line.
                An empty line also ends a `do` block.
                Tab completes, and Ctrl-C stops an evaluation.
                """);
        for (PromptCommand command : values()) help.append("\n  %-17s %s".formatted(command.usage(), command.summary));
        return help.toString();
    }

    String spelling() {
        return ":" + name().toLowerCase(Locale.ROOT);
    }

    String summary() {
        return summary;
    }

    boolean takesExpression() {
        return argument.contains("EXPR");
    }

    private String usage() {
        return (spelling() + " " + argument).strip();
    }
}
