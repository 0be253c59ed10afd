package dev.lpc.syntax;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads files and expressions. Errors in the text are reported, in order, and never thrown. Deeply nested text needs
 * a thread with {@link #STACK_BYTES}.
 */
public final class Parser {
    /** How deep brackets, lambdas, {@code let}, {@code if} and the like may nest. Chains and lists have no limit. */
    public static final int MAX_NESTING = 2_000;

    /** A stack that is ample for that nesting. It is only address space until it is used. */
    public static final long STACK_BYTES = 64L << 20;

    private final TokenCursor cursor;
    private final List<Token> comments = new ArrayList<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private List<Declaration> declarations = List.of();

    private Parser(
            Source source,
            Set<String> specialNames,
            int tabWidth,
            boolean keepsPhrases,
            Function<TokenCursor, BitSet> doScopes) {
        List<Token> code = new ArrayList<>();
        for (Token token : Lexer.tokens(source, tabWidth)) {
            if (token.is(TokenKind.FOREIGN_COMMENT)) {
                if (errors.isEmpty()) errors.add(ForeignSyntaxHints.comment(source.span(token.start(), token.end())));
            } else {
                (token.is(TokenKind.COMMENT) ? comments : code).add(token);
            }
        }
        List<Token> tokens = DoKeyword.mark(
                Hyphens.join(code, specialNames),
                named -> specialNames.contains(DoKeyword.WORD)
                        ? everywhere(named)
                        : doScopes.apply(new TokenCursor(source, named, false)));
        cursor = new TokenCursor(source, tokens, keepsPhrases);
    }

    private static BitSet everywhere(List<Token> tokens) {
        BitSet all = new BitSet();
        all.set(0, tokens.size());
        return all;
    }

    private static BitSet doScopesOfFile(TokenCursor trial) {
        return new FileParser(trial, new ArrayList<>()).doScopes();
    }

    private static BitSet doScopesOfExpression(TokenCursor trial) {
        boolean binds = trial.foresees(() -> {
            new ExpressionParser(trial).annotated();
            return trial.bindsDo(0);
        });
        return binds ? everywhere(trial.tokens()) : new BitSet();
    }

    /** Whether the parser must be told of this name, lest it read a difference or a keyword. */
    public static boolean isSpecialName(String name) {
        return name.indexOf('-') > 0 || name.equals(DoKeyword.WORD);
    }

    public static List<Declaration> file(Source source, Consumer<Diagnostic> report) {
        return file(source, Set.of(), report);
    }

    /**
     * The declarations of a file. One that does not parse leaves a {@link Declaration.Broken} for each name it is known
     * to be about.
     *
     * @param specialNames the {@linkplain Parser#isSpecialName special names} that the file can see in other files
     */
    public static List<Declaration> file(Source source, Set<String> specialNames, Consumer<Diagnostic> report) {
        Parser parser = readFile(source, specialNames, false);
        parser.reportTo(report);
        return parser.declarations;
    }

    /** A file with all that its tree leaves out, or nothing if an error was reported. Imports are not read. */
    public static Optional<ParsedFile> withTokens(Source source, Consumer<Diagnostic> report) {
        Parser parser = readFile(source, Set.of(), true);
        boolean imports = parser.cursor.tokens().stream().anyMatch(token -> token.is(TokenKind.IMPORT));
        List<List<Token>> maybeNames = imports ? Hyphens.candidates(parser.cursor.tokens()) : List.of();
        if (!parser.errors.isEmpty() && !maybeNames.isEmpty()) {
            // An imported name such as `in-place` does not parse as a difference.
            Parser retry = readFile(source, Hyphens.names(maybeNames), true);
            if (retry.errors.size() < parser.errors.size()) parser = retry;
        }
        if (!parser.errors.isEmpty() && imports) {
            // Nor does an imported `do` as a block.
            for (Set<String> names : List.of(Set.<String>of(), Hyphens.names(maybeNames))) {
                Parser retry = readFile(source, DoKeyword.withName(names), true);
                if (retry.errors.isEmpty() && !parser.errors.isEmpty()) parser = retry;
            }
        }
        parser.reportTo(report);
        if (!parser.errors.isEmpty()) return Optional.empty();
        return Optional.of(ParsedFile.of(parser.declarations, parser.cursor, parser.comments, maybeNames));
    }

    private static Parser readFile(Source source, Set<String> specialNames, boolean keepsPhrases) {
        Parser parser = new Parser(source, specialNames, Lexer.TAB_WIDTH, keepsPhrases, Parser::doScopesOfFile)
                .readDeclarations();
        // Lines that mix tabs and spaces line up only at the tab width of their author's editor.
        for (int width = Lexer.TAB_WIDTH / 2; width > 0 && parser.mayBlameTabs(source); width /= 2) {
            Parser retry =
                    new Parser(source, specialNames, width, keepsPhrases, Parser::doScopesOfFile).readDeclarations();
            if (retry.errors.size() < parser.errors.size()) parser = retry;
        }
        return parser;
    }

    private Parser readDeclarations() {
        declarations = new FileParser(cursor, errors).file();
        return this;
    }

    public static Optional<Expr> expression(Source source, Consumer<Diagnostic> report) {
        return expression(source, Set.of(), report);
    }

    /**
     * A source that is one expression, or nothing if an error was reported.
     *
     * @param specialNames the {@linkplain Parser#isSpecialName special names} that are in scope
     */
    public static Optional<Expr> expression(Source source, Set<String> specialNames, Consumer<Diagnostic> report) {
        Parser parser = new Parser(source, specialNames, Lexer.TAB_WIDTH, false, Parser::doScopesOfExpression);
        TokenCursor cursor = parser.cursor;
        try {
            Expr expression = new ExpressionParser(cursor).annotated();
            if (!cursor.at(TokenKind.END)) throw cursor.fail(cursor.expected("the end of the expression"));
            parser.errors.addAll(cursor.takeDeferred());
            if (parser.errors.isEmpty()) return Optional.of(expression);
        } catch (DiagnosticException e) {
            parser.errors.addAll(cursor.takeDeferred());
            parser.errors.add(ParseErrors.withHabits(e.diagnostic(), cursor, 0));
        }
        parser.reportTo(report);
        return Optional.empty();
    }

    /** Only the {@code import} and {@code dimension} declarations of a file. Errors are left to {@link #file}. */
    public static List<Declaration> imports(Source source) {
        if (!source.text().contains("import") && !source.text().contains("dimension")) return List.of();
        Parser parser = new Parser(source, Set.of(), Lexer.TAB_WIDTH, false, trial -> new BitSet());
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
