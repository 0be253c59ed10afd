package dev.lpc.cli.repl;

import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Parser;
import dev.lpc.syntax.Pattern;
import dev.lpc.syntax.TokenKind;
import dev.lpc.types.NameInfo;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers the lines of a session, and knows when they add up to something that can be carried out. */
final class InputLines {
    private final String origin;
    private final SessionState state;
    private int nextLine = 1;
    /** The declarations that the last text ended in, which the next line may still go on with. */
    private @Nullable Source declared;

    /** @param origin what messages call the input */
    InputLines(String origin, SessionState state) {
        this.origin = origin;
        this.state = state;
    }

    /** Whether the text can be carried out, or needs a further line. An empty line ends anything but a comment. */
    boolean isFinished(String text) {
        return isFinished(text, EntrySplitter::endsInBlock);
    }

    /** The same where the next line is known to have no indent. */
    boolean isFinishedAtMargin(String text) {
        return isFinished(text, EntrySplitter::indentsBlock);
    }

    private boolean isFinished(String text, Predicate<EntrySplitter> awaitsStatement) {
        EntrySplitter split = split(text);
        if (split.endsInComment()) return false;
        if (split.entries().isEmpty()
                || text.substring(text.lastIndexOf('\n') + 1).isBlank()) return true;
        if (awaitsStatement.test(split) || split.breaksOff() || awaitsGuards(split)) return false;
        return split.lastDeclarations().isEmpty() || pending(split).isFinished(state.scope());
    }

    /** Whether a text ends in what is no valid expression, but would be the left side of a clause with guards. */
    boolean awaitsGuards(String text) {
        return awaitsGuards(split(text));
    }

    private boolean awaitsGuards(EntrySplitter split) {
        List<PromptEntry> entries = split.entries();
        if (entries.isEmpty() || !(entries.get(entries.size() - 1) instanceof PromptEntry.Expression last))
            return false;
        Source completed = Source.of(origin, last.text().text() + " = 0");
        if (!(Parser.file(completed, split.specialNames(), error -> {}).stream()
                        .findFirst()
                        .orElse(null)
                instanceof Declaration.Clause head)) return false;
        String name = head.name().name();
        boolean binds = head.parameters().stream().anyMatch(this::bindsNewName);
        if (entries.size() > 1 && entries.get(entries.size() - 2) instanceof PromptEntry.Declarations before) {
            PendingDeclarations pending = PendingDeclarations.of(before.statements(), split.specialNames());
            if (SessionItem.subjects(pending.items()).contains(name))
                return binds || pending.undefined().contains(name);
        }
        return binds && known(name).noneMatch(NameInfo::isBuiltIn);
    }

    private boolean bindsNewName(Pattern pattern) {
        if (pattern instanceof Pattern.Variable variable)
            return !variable.name().equals("d")
                    && known(variable.name()).findAny().isEmpty();
        return pattern instanceof Pattern.Wildcard || pattern.parts().stream().anyMatch(this::bindsNewName);
    }

    private Stream<NameInfo> known(String name) {
        return state.scope().names().stream().filter(each -> each.text().equals(name));
    }

    /** How many names have a signature but no clause yet, in the declarations that a text ends in. */
    int undefined(String text) {
        return pending(split(text)).undefined().size();
    }

    /** The statement that a text ends in, if it is a declaration. */
    Optional<Source> lastDeclaration(String text) {
        return split(text).lastDeclarations().stream().reduce((earlier, later) -> later);
    }

    /** The entries of the next text. */
    EntrySplitter take(String text) {
        Source input = input(text);
        EntrySplitter split = split(text);
        nextLine += text.split("\n", -1).length;
        // A second `where` corrects the first.
        if (EntryTokens.startWith(text, TokenKind.WHERE)) return split;
        declared = split.lastDeclarations().isEmpty()
                ? null
                : from(input, split.lastDeclarations().get(0));
        return split;
    }

    private static PendingDeclarations pending(EntrySplitter split) {
        return PendingDeclarations.of(split.lastDeclarations(), split.specialNames());
    }

    private static Source from(Source input, Source statement) {
        int line = statement.line(0);
        return Source.excerpt(input.name(), input.text().substring(input.startOfLine(line)), line);
    }

    private EntrySplitter split(String text) {
        return new EntrySplitter(input(text), state.scope().specialNames());
    }

    private Source input(String text) {
        return declared != null && goesOn(declared.text(), text)
                ? Source.excerpt(origin, declared.text() + "\n" + text, declared.line(0))
                : Source.excerpt(origin, text, nextLine);
    }

    /** Some lines can only be the rest of the one before, although that looked finished. */
    private static boolean goesOn(String earlier, String text) {
        return EntryTokens.startWith(text, TokenKind.WHERE)
                || EntryTokens.startWithInfix(text)
                || EntryTokens.startWith(text, TokenKind.BAR)
                || (EntryTokens.startWith(text, TokenKind.IN) && EntryTokens.startWith(earlier, TokenKind.LET));
    }
}
