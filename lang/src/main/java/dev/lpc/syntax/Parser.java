package dev.lpc.syntax;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads files and expressions. Errors in the text are reported, in order, and never thrown. Text that is nested to
 * {@link #MAX_NESTING} needs a few megabytes of stack.
 */
public final class Parser {
    /** How deep brackets, lambdas, {@code let}, {@code if} and the like may nest. Chains and lists have no limit. */
    public static final int MAX_NESTING = 2_000;

    private final Cursor cursor;
    private final List<Diagnostic> errors = new ArrayList<>();

    private Parser(Source source, Set<String> hyphenated, int tabWidth) {
        List<Token> code = new ArrayList<>();
        for (Token token : Lexer.tokens(source, tabWidth)) {
            if (token.is(TokenKind.FOREIGN_COMMENT)) {
                if (errors.isEmpty()) errors.add(Habits.comment(source.span(token.start(), token.end())));
            } else if (!token.is(TokenKind.COMMENT)) {
                code.add(token);
            }
        }
        cursor = new Cursor(source, Hyphens.join(code, hyphenated));
    }

    public static List<Declaration> file(Source source, Consumer<Diagnostic> report) {
        return file(source, Set.of(), report);
    }

    /**
     * The declarations of a file. One that does not parse leaves a {@link Declaration.Broken} for each name it is known
     * to be about.
     *
     * @param hyphenated the names with a hyphen that the file can see in other files
     */
    public static List<Declaration> file(Source source, Set<String> hyphenated, Consumer<Diagnostic> report) {
        Parser parser = new Parser(source, hyphenated, Lexer.TAB_WIDTH);
        List<Declaration> declarations = new FileParser(parser.cursor, parser.errors).file();
        // Lines that mix tabs and spaces line up only at the tab width of their author's editor.
        for (int width = Lexer.TAB_WIDTH / 2; width > 0 && parser.mayBlameTabs(source); width /= 2) {
            Parser retry = new Parser(source, hyphenated, width);
            List<Declaration> found = new FileParser(retry.cursor, retry.errors).file();
            if (retry.errors.size() < parser.errors.size()) {
                parser = retry;
                declarations = found;
            }
        }
        parser.reportTo(report);
        return declarations;
    }

    public static Optional<Expr> expression(Source source, Consumer<Diagnostic> report) {
        return expression(source, Set.of(), report);
    }

    /**
     * A source that is one expression, or nothing if an error was reported.
     *
     * @param hyphenated the names with a hyphen that are in scope
     */
    public static Optional<Expr> expression(Source source, Set<String> hyphenated, Consumer<Diagnostic> report) {
        Parser parser = new Parser(source, hyphenated, Lexer.TAB_WIDTH);
        Cursor cursor = parser.cursor;
        try {
            Expr expression = new ExpressionParser(cursor).annotated();
            if (!cursor.at(TokenKind.END)) throw cursor.fail(cursor.expected("the end of the expression"));
            if (parser.errors.isEmpty()) return Optional.of(expression);
        } catch (DiagnosticException e) {
            parser.errors.add(Advice.withHabits(e.diagnostic(), cursor, 0));
        }
        parser.reportTo(report);
        return Optional.empty();
    }

    /** Only the {@code import} and {@code dimension} declarations of a file. Errors are left to {@link #file}. */
    public static List<Declaration> imports(Source source) {
        if (!source.text().contains("import") && !source.text().contains("dimension")) return List.of();
        Parser parser = new Parser(source, Set.of(), Lexer.TAB_WIDTH);
        return new FileParser(parser.cursor, parser.errors).headers();
    }

    private boolean mayBlameTabs(Source source) {
        return !errors.isEmpty() && source.text().indexOf('\t') >= 0;
    }

    private void reportTo(Consumer<Diagnostic> report) {
        if (errors.size() > 1)
            errors.sort(Comparator.comparingInt(error -> error.at().span().start()));
        errors.forEach(report);
    }
}
