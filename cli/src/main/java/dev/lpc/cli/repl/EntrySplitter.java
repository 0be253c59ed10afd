package dev.lpc.cli.repl;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Parser;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Cuts typed or pasted lines into entries. A statement is the lines of one declaration, expression or command. */
final class EntrySplitter {
    /** After these, a line that looks like a definition is a local one. */
    private static final Set<TokenKind> BEFORE_BINDINGS =
            Set.of(TokenKind.LET, TokenKind.WHERE, TokenKind.SEMICOLON, TokenKind.OPEN_BRACE);

    private final String origin;
    private final Set<String> specialNames;
    private final List<PromptEntry> entries = new ArrayList<>();
    private final StringBuilder lines = new StringBuilder();
    private String lastStatement = "";
    private int firstLine;
    private int margin;
    /** Whether the statements of a {@code do} come without their indent. They then go on to an empty line. */
    private boolean indentsBlock;

    /** @param specialNames the {@linkplain Parser#isSpecialName special names} that are in scope */
    EntrySplitter(Source input, Set<String> specialNames) {
        this.origin = input.name();
        this.specialNames = new HashSet<>(specialNames);
        int number = input.line(0);
        for (String line : input.text().lines().toList()) add(line, number++);
        close();
    }

    List<PromptEntry> entries() {
        return entries;
    }

    /** The statements of the last entry, if it is made of declarations. */
    List<Source> lastDeclarations() {
        return !entries.isEmpty() && entries.get(entries.size() - 1) instanceof PromptEntry.Declarations last
                ? last.statements()
                : List.of();
    }

    /** The {@linkplain Parser#isSpecialName special names}, with those that the input declares. */
    Set<String> specialNames() {
        return specialNames;
    }

    /** Whether the last statement breaks off where the grammar expects more. */
    boolean breaksOff() {
        return breaksOff(lastStatement);
    }

    /** Whether the last statement ends in a {@code do} block, to which any indented line would add. */
    boolean endsInBlock() {
        return !specialNames.contains(TokenKind.DO.spelling()) && EntryTokens.endInBlock(EntryTokens.of(lastStatement));
    }

    /** Whether even a line without an indent would add to that block. */
    boolean indentsBlock() {
        return indentsBlock;
    }

    boolean endsInComment() {
        return isInComment(lastStatement);
    }

    private void add(String line, int number) {
        List<Token> tokens = EntryTokens.of(line);
        indentsBlock = indentsBlock ? !line.isBlank() && !isCommand(line) : startsUnindentedBlock(line, tokens);
        if (indentsBlock) {
            lines.append("\n  ").append(line);
        } else if (lines.length() > 0 && goesOn(line, tokens)) {
            lines.append('\n').append(line);
        } else if (lines.length() > 0 && completes(tokens)) {
            // A file would need the indent, which people leave out at a second prompt.
            lines.append('\n').append(" ".repeat(margin + 2)).append(line.stripLeading());
        } else {
            close();
            firstLine = number;
            if (tokens.isEmpty()) return;
            margin = tokens.get(0).column();
            lines.append(line);
        }
    }

    private boolean goesOn(String line, List<Token> tokens) {
        String sofar = lines.toString();
        if (isInComment(sofar)) return true;
        if (invocation(sofar)
                .filter(invocation -> !invocation.takesExpression())
                .isPresent()) return false;
        if (tokens.isEmpty()) return true;
        if (isCommand(line)) return false;
        // What has been read may be only a comment of several lines.
        if (sofar.stripLeading().startsWith("{-") && EntryTokens.of(sofar).isEmpty()) return false;
        return EntryTokens.goesOn(tokens.get(0), margin)
                || (tokens.get(0).kind() == TokenKind.IN
                        && EntryTokens.startWith(sofar, TokenKind.LET)
                        && breaksOffAsExpression(sofar));
    }

    private boolean isCommand(String line) {
        return invocation(line)
                .flatMap(invocation -> PromptCommand.find(invocation.word().text()))
                .isPresent();
    }

    private boolean startsUnindentedBlock(String line, List<Token> tokens) {
        if (lines.indexOf(TokenKind.DO.spelling()) < 0
                || tokens.isEmpty()
                || tokens.get(0).column() != margin) return false;
        List<Token> before = EntryTokens.of(lines.toString());
        return !before.isEmpty()
                && EntryTokens.isDo(before.get(before.size() - 1))
                && tokens.get(0).kind() != TokenKind.OPEN_BRACE
                && !isCommand(line)
                && completes(tokens);
    }

    private boolean completes(List<Token> tokens) {
        if (tokens.isEmpty() || tokens.get(0).kind() == TokenKind.CONS) return false;
        String sofar = withoutLet(lines.toString());
        if (!breaksOff(sofar)) return false;
        List<Token> before = EntryTokens.of(sofar);
        return !EntryTokens.areDeclaration(tokens)
                || BEFORE_BINDINGS.contains(before.get(before.size() - 1).kind());
    }

    private void close() {
        String text = withoutLet(lines.toString().stripTrailing());
        lines.setLength(0);
        if (EntryTokens.of(text).isEmpty()) return;
        Source statement = Source.excerpt(origin, text, firstLine);
        lastStatement = text;
        Optional<PromptEntry.Invocation> invocation = PromptEntry.Invocation.of(statement);
        if (invocation.isPresent()) entries.add(invocation.get());
        else if (!EntryTokens.areDeclaration(EntryTokens.of(text))) entries.add(new PromptEntry.Expression(statement));
        else if (lastDeclarations().isEmpty())
            entries.add(new PromptEntry.Declarations(new ArrayList<>(List.of(statement))));
        else lastDeclarations().add(statement);
        if (!text.contains("::")) return;
        for (Declaration found : Parser.file(statement, specialNames, error -> {})) {
            if (found instanceof Declaration.Signature signature
                    && Parser.isSpecialName(signature.name().name())) {
                specialNames.add(signature.name().name());
            }
        }
    }

    /** As in GHCi, {@code let x = 1} without {@code in} defines {@code x}. */
    private String withoutLet(String text) {
        if (!EntryTokens.startWith(text, TokenKind.LET)) return text;
        String rest = text.replaceFirst("let[ \\t]+(?=\\S)", "");
        return errorsAsDeclarations(rest).isEmpty() ? rest : text;
    }

    private List<Diagnostic> errorsAsDeclarations(String text) {
        List<Diagnostic> errors = new ArrayList<>();
        Parser.file(Source.of(origin, text), specialNames, errors::add);
        return errors;
    }

    private Optional<PromptEntry.Invocation> invocation(String text) {
        return PromptEntry.Invocation.of(Source.of(origin, text));
    }

    private boolean isInComment(String text) {
        return text.contains("{-") && invocation(text).isEmpty() && EntryTokens.endInComment(EntryTokens.of(text));
    }

    private boolean breaksOff(String text) {
        Optional<PromptEntry.Invocation> invocation = invocation(text);
        if (invocation.isPresent()) {
            return invocation.get().takesExpression()
                    && breaksOffAsExpression(invocation.get().argument().text());
        }
        return EntryTokens.areDeclaration(EntryTokens.of(text))
                ? failsAtEnd(text, errorsAsDeclarations(text))
                : breaksOffAsExpression(text);
    }

    private boolean breaksOffAsExpression(String text) {
        List<Diagnostic> errors = new ArrayList<>();
        Parser.expression(Source.of(origin, text), specialNames, errors::add);
        return failsAtEnd(text, errors);
    }

    private static boolean failsAtEnd(String text, List<Diagnostic> errors) {
        List<Token> tokens = EntryTokens.of(text);
        return !errors.isEmpty()
                && !tokens.isEmpty()
                && errors.get(0).at().span().start()
                        >= tokens.get(tokens.size() - 1).end();
    }
}
