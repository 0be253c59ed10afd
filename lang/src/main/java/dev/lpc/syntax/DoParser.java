package dev.lpc.syntax;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.syntax.Expr.Statement;
import java.util.ArrayList;
import java.util.List;

/** The statements of a {@code do}, in braces or lined up below it. */
final class DoParser {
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
        if (atStrayLine()) {
            throw cursor.fail(
                    cursor.here(),
                    "a `;` is missing before this statement",
                    "In braces, statements have `;` between them. Without braces, a new line is enough.");
        }
        if (cursor.at(TokenKind.CLOSE_BRACE)) requireResult(statements);
        cursor.close(TokenKind.CLOSE_BRACE, open);
        return statements;
    }

    private List<Statement> indented(Token keyword) {
        Token first = cursor.peek();
        if (cursor.at(TokenKind.END) || endsBlock(first)) throw empty();
        if (!first.startsLine()) {
            throw cursor.fail(
                    cursor.span(keyword).to(cursor.here()),
                    "a `do` without braces ends its line",
                    "Put the statements on the next lines, indented, or write `do { a; b }`.");
        }
        int outer = cursor.margin();
        List<Statement> statements = new ArrayList<>();
        try {
            do statements.addAll(statementOrSkip(first));
            while (acceptSeparator(first.column()));
        } finally {
            cursor.restoreMargin(outer);
        }
        if (atStrayLine() && !expressions.atEarlyEnd()) throw misaligned(first);
        requireResult(statements);
        return statements;
    }

    /** After an error, the next line in the block's column is a fresh start. */
    private List<Statement> statementOrSkip(Token first) {
        int start = cursor.index();
        int depth = cursor.depth();
        cursor.startDeclaration(first.column());
        try {
            List<Statement> statements = statement();
            requireEnd(first, cursor.tokens().get(start));
            return statements;
        } catch (DiagnosticException e) {
            if (e.diagnostic().kind() != Kind.SYNTAX) throw e;
            Diagnostic error = ParseErrors.withHabits(e.diagnostic(), cursor, start);
            if (!cursor.skipToLine(start, first.column(), depth)) throw new DiagnosticException(error);
            cursor.defer(error);
            return List.of();
        }
    }

    private void requireEnd(Token block, Token statement) {
        if (atStrayLine()) throw misaligned(block);
        boolean isLoop = statement.isWord("for") && cursor.at(TokenKind.IN);
        if (isLoop || cursor.at(TokenKind.INVALID) || cursor.at(TokenKind.BACKSLASH))
            throw cursor.fail(cursor.expected("the end of the statement"));
        Token next = cursor.peek();
        if (statement.is(TokenKind.LET) && next.is(TokenKind.IN) && next.column() == block.column()) {
            throw cursor.fail(
                    cursor.span(next),
                    "a `let` in a `do` has no `in`",
                    "Leave it out: the names reach all statements below.");
        }
    }

    /** Whether it can only belong to something around the block. */
    private static boolean endsBlock(Token token) {
        return token.kind().continues() || token.is(TokenKind.WHERE) || token.is(TokenKind.END);
    }

    /** Whether one more statement follows. A semicolon before a line further left separates something else. */
    private boolean acceptSeparator(int column) {
        boolean separated = false;
        while (cursor.peek().is(TokenKind.SEMICOLON) && !isLeftOf(0, column) && !isLeftOf(1, column)) {
            cursor.next();
            separated = true;
        }
        Token next = cursor.peek();
        if (endsBlock(next) || next.is(TokenKind.SEMICOLON)) return false;
        return separated || (next.startsLine() && next.column() == column);
    }

    private boolean isLeftOf(int ahead, int column) {
        return TokenCursor.isOutside(cursor.peek(ahead), column - 1);
    }

    /** Whether a line starts like a statement where none can. */
    private boolean atStrayLine() {
        return cursor.peek().startsLine()
                && switch (cursor.kind()) {
                    case LET, IF, CASE, WILDCARD -> true;
                    default -> expressions.atAtom();
                };
    }

    /** {@code statement = pattern "<-" annotated | "let" bindings | annotated} */
    private List<Statement> statement() {
        Token first = cursor.peek();
        rejectContinuation(first);
        List<Statement> statements = cursor.inStatement(() -> expressions.shielded(
                () -> cursor.at(TokenKind.LET) ? binders.statements() : List.of(bindOrRun(first))));
        cursor.note(PhraseKind.STATEMENT, first);
        return statements;
    }

    private Statement bindOrRun(Token first) {
        int column = first.startsLine() ? first.column() : TokenCursor.NO_MARGIN;
        if (atBind()) {
            Pattern pattern = patterns.pattern();
            ListParser.skipArrow(cursor);
            if (cursor.at(TokenKind.END) || cursor.kind().continues())
                throw cursor.fail(cursor.expected("a process after `<-`"));
            return new Statement.Bind(pattern, expressions.bound(column));
        }
        Expr process = expressions.bound(column);
        if (cursor.at(TokenKind.DEFINES)) {
            throw cursor.fail(
                    cursor.here(),
                    "a statement has no `=`",
                    "Name the result of a process with `m <- measure Z`, and any other value with `let x = …`.");
        }
        return new Statement.Run(process);
    }

    private boolean atBind() {
        return cursor.foresees(() -> {
            patterns.pattern();
            return cursor.at(TokenKind.LEFT_ARROW) || ListParser.atArrow(cursor);
        });
    }

    /** Whether a line within a statement starts with {@code p <-}, which is never meant as a comparison. */
    boolean atBindingLine() {
        return cursor.isInStatement() && cursor.peek().startsLine() && atBind();
    }

    private void rejectContinuation(Token first) {
        boolean isInfix = first.kind().operator() != null && !first.is(TokenKind.MINUS) && !first.is(TokenKind.LESS);
        if (isInfix) {
            throw cursor.fail(
                    cursor.here(),
                    "a statement cannot start with `" + first.text() + "`",
                    "To go on with the statement above, indent this line deeper.");
        }
    }

    private void requireResult(List<Statement> statements) {
        if (statements.isEmpty()) throw empty();
        Statement last = statements.get(statements.size() - 1);
        if (last instanceof Statement.Run) return;
        String what = last instanceof Statement.Bind ? "`<-`" : "a `let`";
        throw new DiagnosticException(Diagnostic.error(Kind.SYNTAX, gap(), "a `do` cannot end with " + what)
                .withHint("The last statement gives the result. Add one, such as `return ()`."));
    }

    private DiagnosticException empty() {
        Diagnostic error = Diagnostic.error(Kind.SYNTAX, gap(), "this `do` has no statements")
                .withHint(
                        "Put them on the next lines, indented deeper than this one. To do nothing, write `return ()`.");
        // The message has said to indent these lines, so they get none of their own.
        while (ParseErrors.goesOn(cursor) && cursor.peek().column() == cursor.margin()) {
            do cursor.next();
            while (!cursor.at(TokenKind.END));
        }
        return new DiagnosticException(error);
    }

    /** Where a statement is missing. */
    private Span gap() {
        return cursor.after(cursor.previous());
    }

    private DiagnosticException misaligned(Token first) {
        return cursor.fail(cursor.error("this line does not line up with its `do` block")
                .withRelated(cursor.span(first), "the block starts in this column")
                .withHint("Start each statement in that column, and indent the rest of it deeper."));
    }
}
