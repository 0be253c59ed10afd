package dev.lpc.syntax;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.syntax.Declaration.Identifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The top level of a file: what can stand only there, and how to go on after an error. */
final class FileParser {
    private final TokenCursor cursor;
    private final List<Diagnostic> errors;
    private final List<Declaration> declarations = new ArrayList<>();
    private final Token firstToken;
    private final DefinitionParser definitions;
    private final ExpressionParser expressions;
    private final TypeParser types;
    private final BitSet doScopes = new BitSet();
    private boolean reportedMargin;

    FileParser(TokenCursor cursor, List<Diagnostic> errors) {
        this.cursor = cursor;
        this.errors = errors;
        this.firstToken = cursor.peek();
        this.expressions = new ExpressionParser(cursor);
        this.definitions = new DefinitionParser(cursor, expressions);
        this.types = new TypeParser(cursor);
    }

    /** {@code file = {declaration | ";"}} */
    List<Declaration> file() {
        while (!cursor.peek().is(TokenKind.END)) {
            if (cursor.peek().is(TokenKind.SEMICOLON)) cursor.next();
            else declarationOrBroken();
        }
        return declarations;
    }

    /** Reads the file for the indices at which a name {@code do} may be in scope. */
    BitSet doScopes() {
        file();
        return doScopes;
    }

    /** Reads the imports and the dimension, and steps over all else. */
    List<Declaration> headers() {
        while (!cursor.peek().is(TokenKind.END)) {
            Token token = cursor.peek();
            boolean starts = TokenCursor.isOutside(token, firstToken.column())
                    || cursor.previous().is(TokenKind.SEMICOLON);
            if (starts && (token.is(TokenKind.IMPORT) || token.isWord("dimension"))) declarationOrBroken();
            else cursor.next();
        }
        return declarations;
    }

    private void declarationOrBroken() {
        Token first = cursor.peek();
        int start = cursor.index();
        int margin = Math.min(first.column(), firstToken.column());
        if (margin < firstToken.column()) reportMargin(first);
        cursor.startDeclaration(margin);
        List<Declaration> found = List.of();
        int earlierErrors = errors.size();
        try {
            found = declaration();
            cursor.note(PhraseKind.DECLARATION, first);
            definitions.expectEnd();
        } catch (DiagnosticException e) {
            cursor.defer(ParseErrors.withHabits(e.diagnostic(), cursor, start));
            expressions.forgetBrackets();
            // The message has said to indent such a line, so it gets none of its own.
            if (ParseErrors.goesOn(cursor)) cursor.next();
            cursor.skipDeclaration(start, margin);
        }
        errors.addAll(cursor.takeDeferred());
        if (errors.size() > earlierErrors) {
            found = UnparsedNames.names(cursor, start).stream()
                    .<Declaration>map(name -> new Declaration.Broken(cursor.from(first), name))
                    .toList();
        } else if (cursor.bindsDo(start)
                && (first.isWord(DoKeyword.WORD) || found.get(0) instanceof Declaration.Signature)) {
            // The sizes of a signature, too, reach clauses that stand anywhere.
            doScopes.set(0, cursor.tokens().size());
        }
        if (cursor.bindsDo(start)) doScopes.set(start, cursor.index());
        declarations.addAll(found);
    }

    private void reportMargin(Token token) {
        if (reportedMargin) return;
        reportedMargin = true;
        errors.add(Diagnostic.error(Kind.SYNTAX, cursor.span(token), "this declaration starts left of the first one")
                .withRelated(cursor.span(firstToken), "the first declaration starts here")
                .withHint("Start all declarations of a file in the same column."));
    }

    /** {@code declaration = dimension | import | data | "assert" expression | definition} */
    private List<Declaration> declaration() {
        Token first = cursor.peek();
        if (first.isWord("dimension")) return List.of(dimension());
        if (first.is(TokenKind.IMPORT)) return List.of(importOf());
        if (first.is(TokenKind.DATA)) return List.of(data());
        if (!cursor.accept(TokenKind.ASSERT)) return definitions.definition();
        Expr condition = expressions.expression();
        return List.of(new Declaration.Assert(cursor.from(first), condition));
    }

    /** {@code dimension = "dimension" NUMERAL} */
    private Declaration dimension() {
        Token keyword = cursor.next();
        if (!cursor.at(TokenKind.NUMERAL)) {
            throw cursor.fail(cursor.expected("a number after `dimension`").withHint("Write `dimension 3`."));
        }
        long value = cursor.numeral();
        return new Declaration.Dimension(cursor.from(keyword), value);
    }

    /** {@code import = "import" STRING} */
    private Declaration importOf() {
        Token keyword = cursor.next();
        if (!cursor.at(TokenKind.STRING)) {
            String name = cursor.kind().isName() ? cursor.peek().text() : "codes";
            throw cursor.fail(cursor.expected("a file name in quotes")
                    .withHint("Write `import \"" + name + ".lpc\"`. The prelude needs no import."));
        }
        String path = cursor.next().text();
        return new Declaration.Import(cursor.from(keyword), path);
    }

    /** {@code data = "data" UPPER {LOWER} "=" variant {"|" variant}} */
    private Declaration data() {
        Token keyword = cursor.next();
        Identifier name = identifier(cursor.expect(TokenKind.UPPER, "a type name that starts with a capital"));
        List<Identifier> parameters = new ArrayList<>();
        while (cursor.at(TokenKind.LOWER)) parameters.add(identifier(cursor.next()));
        Token sign = cursor.expect(TokenKind.DEFINES, "`=` and the constructors");
        cursor.accept(TokenKind.BAR);
        List<Declaration.Variant> variants = new ArrayList<>();
        do variants.add(variant());
        while (cursor.accept(TokenKind.BAR));
        cursor.note(PhraseKind.VARIANTS, sign);
        return new Declaration.Data(cursor.from(keyword), name, parameters, variants);
    }

    /** {@code variant = UPPER {typeArgument}} */
    private Declaration.Variant variant() {
        Identifier name = identifier(cursor.expect(TokenKind.UPPER, "a constructor that starts with a capital"));
        List<TypeExpr> fields = new ArrayList<>();
        while (types.atArgument()) {
            if (cursor.peek().isWord("deriving")) {
                throw cursor.fail(cursor.here(), "there is no `deriving`", "Leave it out: all data can be printed.");
            }
            fields.add(types.argument());
        }
        if (cursor.at(TokenKind.OPEN_BRACE)) {
            throw cursor.fail(cursor.here(), "fields have no names", "List their types: `data Step = Add Int Int`.");
        }
        return new Declaration.Variant(name, fields);
    }

    private Identifier identifier(Token token) {
        return new Identifier(cursor.span(token), token.text());
    }
}
