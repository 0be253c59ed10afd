package dev.lpc.syntax;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.syntax.Expr.Statement;
import java.util.ArrayList;
import java.util.List;

/** The statements of a {@code do}, in braces or lined up below it. */
final class DoParser {
    private static final String LINE_UP = "Start each statement in that column, and indent the rest of it deeper.";

    private final TokenCursor cursor;
    private final ExpressionParser expressions;
    private final BinderParser binders;
    private final PatternParser patterns;

    DoParser(TokenCursor cursor, ExpressionParser expressions, BinderParser binders) {
        this.cursor = cursor;
        this.expressions = expressions;
        this.binders = binders;
        this.patterns = new PatternParser(cursor, expressions);
    }

    /** {@code do = "do" ("{" {statement | ";"} "}" | NEWLINE {statement | ";"})}, the second with its lines in one column */
    Expr block(Token keyword) {
        List<Statement> statements = cursor.at(TokenKind.OPEN_BRACE) ? braced() : indented(keyword);
        if (statements.isEmpty()) {
            throw cursor.fail(
                    cursor.from(keyword),
                    "this `do` has no statements",
                    "Put them on the next lines, indented deeper than this one. To do nothing, write `return ()`.");
        }
        requireResult(statements.get(statements.size() - 1));
        cursor.note(PhraseKind.DO, keyword);
        return new Expr.Do(cursor.from(keyword), statements);
    }

    private List<Statement> braced() {
        Token open = cursor.next();
        List<Statement> statements = new ArrayList<>();
        do {
            boolean isEmpty = cursor.at(TokenKind.SEMICOLON) || cursor.at(TokenKind.CLOSE_BRACE);
            if (!isEmpty && !cursor.at(TokenKind.END)) statements.addAll(statement());
        } while (cursor.accept(TokenKind.SEMICOLON));
        cursor.close(TokenKind.CLOSE_BRACE, open);
        return statements;
    }

    private List<Statement> indented(Token keyword) {
        if (atEnd()) return List.of();
        Token first = cursor.peek();
        if (!first.startsLine()) {
            throw cursor.fail(
                    cursor.span(keyword).to(cursor.here()),
                    "a `do` without braces ends its line",
                    "Put the statements on the next lines, indented, or write `do { a; b }`.");
        }
        int outer = cursor.margin();
        List<Statement> statements = new ArrayList<>();
        try {
            do {
                cursor.startDeclaration(first.column());
                statements.addAll(statement());
            } while (acceptSeparator(first.column()));
        } finally {
            cursor.restoreMargin(outer);
        }
        if (cursor.peek().startsLine() && expressions.atArgument()) throw misaligned(first);
        return statements;
    }

    /** Whether what comes next can only belong to something around the block. */
    private boolean atEnd() {
        return cursor.at(TokenKind.END) || endsBlock(cursor.peek());
    }

    private static boolean endsBlock(Token token) {
        return token.kind().continues() || token.is(TokenKind.WHERE) || token.is(TokenKind.END);
    }

    /** Whether one more statement follows. A semicolon before a line further left separates something else. */
    private boolean acceptSeparator(int column) {
        boolean separated = false;
        while (cursor.at(TokenKind.SEMICOLON) && !TokenCursor.isOutside(cursor.peek(1), column - 1)) {
            cursor.next();
            separated = true;
        }
        Token next = cursor.peek();
        return !endsBlock(next) && (separated || (next.startsLine() && next.column() == column));
    }

    /** {@code statement = pattern "<-" annotated | "let" bindings | annotated} */
    private List<Statement> statement() {
        Token first = cursor.peek();
        List<Statement> statements = expressions.shielded(
                () -> cursor.at(TokenKind.LET) ? binders.statements() : List.of(atBind() ? bind() : run()));
        cursor.note(PhraseKind.STATEMENT, first);
        return statements;
    }

    private boolean atBind() {
        return cursor.foresees(() -> {
            patterns.pattern();
            return cursor.at(TokenKind.LEFT_ARROW) || ListParser.atArrow(cursor);
        });
    }

    private Statement bind() {
        Pattern pattern = patterns.pattern();
        ListParser.skipArrow(cursor);
        return new Statement.Bind(pattern, expressions.bracketed());
    }

    private Statement run() {
        return new Statement.Run(expressions.bracketed());
    }

    private static void requireResult(Statement last) {
        if (last instanceof Statement.Run) return;
        String what = last instanceof Statement.Bind ? "`<-`" : "a `let`";
        throw new DiagnosticException(Diagnostic.error(Kind.SYNTAX, last.span(), "a `do` cannot end with " + what)
                .withHint("The last statement gives the result. Add one, such as `return ()`."));
    }

    private DiagnosticException misaligned(Token first) {
        return cursor.fail(cursor.error("this line does not line up with its `do` block")
                .withRelated(cursor.span(first), "the block starts in this column")
                .withHint(LINE_UP));
    }
}
