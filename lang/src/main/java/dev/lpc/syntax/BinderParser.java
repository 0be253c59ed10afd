package dev.lpc.syntax;

import java.util.ArrayList;
import java.util.List;

/** Lambdas, {@code let}, {@code if} and {@code case}. The first three reach as far right as they can. */
final class BinderParser {
    private record Binding(Token first, Pattern pattern, Expr value, boolean hasParameters) {}

    private final TokenCursor cursor;
    private final ExpressionParser expressions;
    private final PatternParser patterns;
    private final GuardParser guards;

    BinderParser(TokenCursor cursor, ExpressionParser expressions) {
        this.cursor = cursor;
        this.expressions = expressions;
        this.patterns = new PatternParser(cursor, expressions);
        this.guards = new GuardParser(cursor, expressions);
    }

    /** {@code lambda = "\" patternAtom {patternAtom} "->" expression} */
    Expr lambda() {
        Token backslash = cursor.next();
        List<Pattern> parameters = patterns.parameters();
        if (parameters.isEmpty() || !cursor.accept(TokenKind.ARROW)) {
            throw cursor.fail(cursor.expected(parameters.isEmpty() ? "a parameter" : "`->`")
                    .withHint("A function is `\\x y -> …`, and a Clifford is `\\|^ q ^| -> …`."));
        }
        Expr body = expressions.expression();
        cursor.note(PhraseKind.LAMBDA, backslash);
        return new Expr.Lambda(cursor.from(backslash), parameters, body);
    }

    /** {@code let = letBlock "in" expression} */
    Expr let() {
        return letBody(cursor.peek(), letBlock(false));
    }

    /** A {@code let} in a comprehension needs no {@code in}. With one, it is a condition. */
    List<Expr.Qualifier> qualifiers() {
        Token keyword = cursor.peek();
        List<Binding> bindings = letBlock(false);
        if (cursor.at(TokenKind.IN)) return List.of(ListParser.condition(letBody(keyword, bindings)));
        return bindings.stream()
                .map(binding -> new Expr.Qualifier(Expr.QualifierKind.BINDING, binding.pattern(), binding.value()))
                .toList();
    }

    /** A {@code let} in a {@code do} needs no {@code in} either. With one, it is a process. */
    List<Expr.Statement> statements() {
        Token keyword = cursor.peek();
        List<Binding> bindings = letBlock(true);
        if (cursor.at(TokenKind.IN)) return List.of(new Expr.Statement.Run(letBody(keyword, bindings)));
        return bindings.stream()
                .<Expr.Statement>map(binding -> new Expr.Statement.Let(binding.pattern(), binding.value()))
                .toList();
    }

    /** {@code letBlock = "let" (bindings | "{" bindings "}")} */
    private List<Binding> letBlock(boolean isStatement) {
        Token keyword = cursor.next();
        Token open = cursor.peek();
        boolean braced = cursor.accept(TokenKind.OPEN_BRACE);
        List<Binding> bindings = bindings(isStatement && !braced);
        if (braced) cursor.close(TokenKind.CLOSE_BRACE, open);
        cursor.note(PhraseKind.BLOCK, keyword);
        return bindings;
    }

    private Expr letBody(Token keyword, List<Binding> bindings) {
        cursor.close(TokenKind.IN, keyword);
        Expr body = expressions.expression();
        cursor.note(PhraseKind.LET, keyword);
        for (int i = bindings.size() - 1; i >= 0; i--) {
            Binding binding = bindings.get(i);
            body = new Expr.Let(
                    cursor.from(i == 0 ? keyword : binding.first()), binding.pattern(), binding.value(), body);
        }
        return body;
    }

    /** {@code bindings = binding {(";" | NEWLINE) binding} [";"]} */
    private List<Binding> bindings(boolean isStatement) {
        int column = cursor.peek().column();
        List<Binding> bindings = new ArrayList<>();
        do {
            Binding binding = binding(column);
            if (!bindings.isEmpty()) rejectSecondClause(bindings.get(bindings.size() - 1), binding);
            bindings.add(binding);
        } while ((!isStatement || atBinding()) && acceptSeparator(column));
        return bindings;
    }

    /** Whether one more binding comes next, rather than a statement. */
    private boolean atBinding() {
        return cursor.foresees(() -> {
            cursor.accept(TokenKind.SEMICOLON);
            patterns.pattern();
            patterns.parameters();
            return cursor.at(TokenKind.DEFINES) || guards.atGuard();
        });
    }

    /** A line left of the bindings is one more only if it looks like it. Otherwise it lacks its {@code in}. */
    private boolean acceptSeparator(int column) {
        if (cursor.accept(TokenKind.SEMICOLON)) return patterns.atAtom();
        if (!cursor.peek().startsLine() || !patterns.atAtom()) return false;
        return cursor.peek().column() == column || ParseErrors.startsDefinition(cursor.tokens(), cursor.index());
    }

    /** {@code binding = (pattern | LOWER patternAtom {patternAtom}) ("=" annotated | guards)} */
    private Binding binding(int column) {
        Token first = cursor.peek();
        Pattern pattern = patterns.pattern();
        List<Pattern> parameters = pattern instanceof Pattern.Variable ? patterns.parameters() : List.of();
        if (cursor.kind().startsType() || cursor.at(TokenKind.MULTIPLIES)) {
            String what = cursor.at(TokenKind.MULTIPLIES) ? "`*=`" : "signatures";
            throw cursor.fail(cursor.here(), "a `let` has no " + what, "Move this definition to a `where` block.");
        }
        boolean guarded = guards.atGuard();
        if (!guarded && !cursor.accept(TokenKind.DEFINES)) {
            throw cursor.fail(cursor.expected("`=`").withHint("Write `let x = … in …`."));
        }
        Expr value =
                guarded ? guards.guards(TokenKind.DEFINES, () -> expressions.bound(column)) : expressions.bound(column);
        cursor.note(PhraseKind.BINDING, first);
        if (parameters.isEmpty()) return new Binding(first, pattern, value, false);
        return new Binding(first, pattern, new Expr.Lambda(cursor.from(first), parameters, value), true);
    }

    /** Each binding shadows those before it, so a second clause would silently replace the first. */
    private void rejectSecondClause(Binding earlier, Binding later) {
        String name = later.first().text();
        if (earlier.hasParameters() && later.hasParameters() && earlier.first().isWord(name)) {
            throw cursor.fail(
                    later.pattern().span(),
                    "a `let` gives `" + name + "` only one clause",
                    "Move its clauses to a `where` block, or use `case`.");
        }
    }

    /** {@code if = "if" expression "then" expression "else" expression} */
    Expr conditional() {
        Token keyword = cursor.next();
        Expr condition = expressions.expression();
        cursor.close(TokenKind.THEN, keyword);
        Expr then = expressions.expression();
        cursor.close(TokenKind.ELSE, keyword);
        Expr otherwise = expressions.expression();
        cursor.note(PhraseKind.IF, keyword);
        return new Expr.If(cursor.from(keyword), condition, then, otherwise);
    }

    /** {@code case = "case" expression "of" "{" [bar] alternative {bar alternative} [";"] "}"} */
    Expr cases() {
        Token keyword = cursor.next();
        Expr scrutinee = expressions.expression();
        cursor.close(TokenKind.OF, keyword);
        Token open = cursor.peek();
        if (!cursor.accept(TokenKind.OPEN_BRACE)) {
            throw cursor.fail(cursor.expected("`{` after `of`")
                    .withHint("The alternatives stand in braces: `case q of { X -> … | Z -> … }`."));
        }
        acceptBar();
        List<Expr.Alternative> alternatives = new ArrayList<>();
        do alternatives.add(alternative());
        while (acceptBar() && !cursor.at(TokenKind.CLOSE_BRACE));
        cursor.close(TokenKind.CLOSE_BRACE, open);
        cursor.note(PhraseKind.CASE, keyword);
        return new Expr.Case(cursor.from(keyword), keyword.text(), scrutinee, alternatives);
    }

    /** {@code bar = "|" | ";"} */
    private boolean acceptBar() {
        return cursor.accept(TokenKind.BAR) || cursor.accept(TokenKind.SEMICOLON);
    }

    /** {@code alternative = pattern ("->" annotated | guards)} */
    private Expr.Alternative alternative() {
        Token first = cursor.peek();
        Pattern pattern = patterns.pattern();
        boolean guarded = guards.atGuard();
        if (!guarded && !cursor.accept(TokenKind.ARROW)) {
            throw cursor.fail(cursor.expected("`->`").withHint("An alternative is `pattern -> value`."));
        }
        Expr body = guarded ? guards.guards(TokenKind.ARROW, expressions::bracketed) : expressions.bracketed();
        cursor.note(PhraseKind.ALTERNATIVE, first);
        return new Expr.Alternative(cursor.from(first), pattern, body);
    }
}
