package dev.lpc.syntax;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Span;
import dev.lpc.syntax.Declaration.Identifier;
import java.util.ArrayList;
import java.util.List;

/** Signatures, clauses and their {@code where} blocks. */
final class DefinitionParser {
    private final TokenCursor cursor;
    private final ExpressionParser expressions;
    private final PatternParser patterns;
    private final TypeParser types;
    private final GuardParser guards;

    DefinitionParser(TokenCursor cursor, ExpressionParser expressions) {
        this.cursor = cursor;
        this.expressions = expressions;
        this.patterns = new PatternParser(cursor, expressions);
        this.types = new TypeParser(cursor);
        this.guards = new GuardParser(cursor, expressions);
    }

    /** {@code definition = signature | (name | infix | "(" infix ")") {patternAtom} rightSide} */
    List<Declaration> definition() {
        Token first = cursor.peek();
        ParseErrors.rejectForeignDeclaration(cursor);
        List<Pattern> parameters = new ArrayList<>();
        Identifier name;
        if (atOperatorName() || (cursor.kind().isName() && cursor.kind(1).operator() == null)) {
            name = name();
            if (cursor.at(TokenKind.COMMA) || cursor.kind().startsType()) return signatures(first, name);
        } else if (cursor.at(TokenKind.OPEN_PAREN) && isDefinable(cursor.kind(2))) {
            cursor.next();
            name = infix(parameters);
            cursor.close(TokenKind.CLOSE_PAREN, first);
        } else {
            name = infix(parameters);
        }
        parameters.addAll(patterns.parameters());
        return List.of(rightSide(first, name, uncurried(name, parameters)));
    }

    /** A declaration ends with its lines, or at a semicolon. */
    void expectEnd() {
        if (!cursor.at(TokenKind.END) && !cursor.at(TokenKind.SEMICOLON)) {
            throw cursor.fail(cursor.expected("the end of the declaration"));
        }
    }

    /** {@code signature = name {"," name} ("::" | "::^L") type} */
    private List<Declaration> signatures(Token first, Identifier firstName) {
        List<Identifier> names = new ArrayList<>(List.of(firstName));
        while (cursor.accept(TokenKind.COMMA)) names.add(name());
        if (!cursor.kind().startsType()) {
            throw cursor.fail(cursor.expected("`::`").withHint("Only a signature lists several names: `a, b :: Int`."));
        }
        boolean linear = cursor.next().is(TokenKind.HAS_LINEAR_TYPE);
        TypeExpr type = types.type();
        if (cursor.at(TokenKind.DEFINES) && !ParseErrors.inIndentedDefinition(cursor)) {
            throw cursor.fail(cursor.error("a signature cannot also give the value")
                    .withHint("Put `" + firstName.name() + " = …` on a line of its own."));
        }
        List<Declaration> signatures = new ArrayList<>();
        for (Identifier name : names) signatures.add(new Declaration.Signature(cursor.from(first), name, linear, type));
        return signatures;
    }

    /** {@code name = LOWER | UPPER | "(" operator ")"} */
    private Identifier name() {
        if (atOperatorName()) {
            Token open = cursor.next();
            String symbol = cursor.next().kind().spelling();
            cursor.next();
            return new Identifier(cursor.from(open), symbol);
        }
        if (!cursor.kind().isName()) throw cursor.fail(cursor.expected("a name"));
        Token token = cursor.next();
        cursor.noteBinder();
        return new Identifier(cursor.span(token), token.text());
    }

    private boolean atOperatorName() {
        return cursor.at(TokenKind.OPEN_PAREN)
                && isDefinable(cursor.kind(1))
                && cursor.kind(2) == TokenKind.CLOSE_PAREN;
    }

    private static boolean isDefinable(TokenKind kind) {
        return kind.operator() != null && kind != TokenKind.CONS;
    }

    /** {@code infix = patternAtom operator patternAtom} */
    private Identifier infix(List<Pattern> parameters) {
        if (!patterns.atAtom()) throw cursor.fail(ParseErrors.noDeclaration(cursor));
        Pattern left = patterns.atom();
        if (cursor.at(TokenKind.DEFINES)) {
            throw cursor.fail(
                    left.span(),
                    "a definition starts with a name",
                    "To take a value apart, write `let (a, b) = … in …`.");
        }
        if (!isDefinable(cursor.kind()))
            throw cursor.fail(left.span(), "a declaration cannot start like this", ParseErrors.STRAY_LINE);
        Token operator = cursor.next();
        parameters.add(left);
        parameters.add(patterns.atom());
        return new Identifier(cursor.span(operator), operator.kind().spelling());
    }

    /** A file's own {@code pow(t, a)} has two parameters, as its uses have two arguments. */
    private static List<Pattern> uncurried(Identifier name, List<Pattern> parameters) {
        if (ExpressionParser.takesPair(name.name())
                && parameters.size() == 1
                && parameters.get(0) instanceof Pattern.Tuple pair
                && pair.items().size() == 2) {
            return pair.items();
        }
        return parameters;
    }

    /** {@code rightSide = (("=" | "*=") expression | guards) ["where" block]} */
    private Declaration rightSide(Token first, Identifier name, List<Pattern> parameters) {
        boolean guarded = guards.atGuard();
        boolean multiplies = cursor.accept(TokenKind.MULTIPLIES);
        if (!guarded && !multiplies && !cursor.accept(TokenKind.DEFINES))
            throw cursor.fail(ParseErrors.noRightSide(cursor));
        Expr body = guarded ? guards.guards(TokenKind.DEFINES, expressions::annotated) : expressions.annotated();
        Span span = cursor.from(first);
        List<Declaration> where = cursor.accept(TokenKind.WHERE) ? block() : List.of();
        return new Declaration.Clause(span, name, parameters, multiplies, body, where);
    }

    /** {@code block = "{" {definition | ";"} "}" | {definition | ";"}}, the second with its lines in one column */
    private List<Declaration> block() {
        cursor.enter();
        Token keyword = cursor.previous();
        List<Declaration> block = cursor.at(TokenKind.OPEN_BRACE) ? bracedBlock() : indentedBlock();
        cursor.note(PhraseKind.BLOCK, keyword);
        cursor.leave();
        return block;
    }

    private List<Declaration> bracedBlock() {
        Token open = cursor.next();
        List<Declaration> block = new ArrayList<>();
        do {
            boolean isEmpty = cursor.at(TokenKind.SEMICOLON) || cursor.at(TokenKind.CLOSE_BRACE);
            if (!isEmpty && !cursor.at(TokenKind.END)) block.addAll(localDefinition());
        } while (cursor.accept(TokenKind.SEMICOLON));
        cursor.close(TokenKind.CLOSE_BRACE, open);
        return block;
    }

    private List<Declaration> indentedBlock() {
        if (cursor.at(TokenKind.END)) {
            throw cursor.fail(cursor.expected("a definition after `where`")
                    .withHint("Indent the local definitions deeper than the clause that they belong to."));
        }
        int outer = cursor.margin();
        Token first = cursor.peek();
        List<Declaration> block = new ArrayList<>();
        while (!cursor.at(TokenKind.END) && !cursor.at(TokenKind.CLOSE_BRACE)) {
            if (cursor.accept(TokenKind.SEMICOLON)) continue;
            if (cursor.peek().column() < first.column()) throw misaligned(first);
            cursor.startDeclaration(first.column());
            block.addAll(localDefinition());
            if (!cursor.at(TokenKind.CLOSE_BRACE)) expectEnd();
            cursor.restoreMargin(outer);
        }
        return block;
    }

    private List<Declaration> localDefinition() {
        Token first = cursor.peek();
        List<Declaration> definition = definition();
        cursor.note(PhraseKind.DECLARATION, first);
        return definition;
    }

    private DiagnosticException misaligned(Token first) {
        Diagnostic error = cursor.error("this line does not line up with its `where` block")
                .withRelated(cursor.span(first), "the block starts in this column")
                .withHint("Start each local definition in that column, and indent the rest of it deeper.");
        return cursor.fail(error);
    }
}
