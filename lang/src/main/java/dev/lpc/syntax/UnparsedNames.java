package dev.lpc.syntax;

import dev.lpc.syntax.Declaration.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the names that a declaration was meant to introduce, although it did not parse. */
final class UnparsedNames {
    private static final Set<TokenKind> OPEN_BLOCKS = Set.of(TokenKind.WHERE, TokenKind.LET, TokenKind.DO);

    private final TokenCursor cursor;
    private final List<Token> tokens;
    private final List<Identifier> names = new ArrayList<>();

    private UnparsedNames(TokenCursor cursor, int start) {
        this.cursor = cursor;
        this.tokens = cursor.tokens().subList(start, cursor.index());
    }

    /** The declaration reaches from the index {@code start} to the cursor. */
    static List<Identifier> names(TokenCursor cursor, int start) {
        UnparsedNames salvage = new UnparsedNames(cursor, start);
        Token first = salvage.tokens.get(0);
        if (first.is(TokenKind.DATA)) {
            salvage.dataNames();
        } else if (first.is(TokenKind.LET) || first.isWord("def")) {
            salvage.add(1);
        } else if (!first.isWord("dimension")) {
            salvage.definedNames();
        }
        salvage.indentedNames();
        return salvage.names;
    }

    private void dataNames() {
        add(1);
        for (int i = 2; i < tokens.size(); i++) {
            boolean startsVariant = kind(i - 1) == TokenKind.DEFINES || kind(i - 1) == TokenKind.BAR;
            if (startsVariant && kind(i) == TokenKind.UPPER) add(i);
        }
    }

    private void definedNames() {
        boolean isInfix = kind(1).operator() != null && kind(1) != TokenKind.CONS && kind(1) != TokenKind.MINUS;
        if (kind(0).isName() && isInfix) {
            boolean isClause = tokens.stream().anyMatch(token -> token.is(TokenKind.DEFINES));
            if (isClause) names.add(new Identifier(cursor.span(tokens.get(1)), kind(1).spelling()));
            return;
        }
        int i = 0;
        do {
            boolean isOperator = kind(i) == TokenKind.OPEN_PAREN && kind(i + 1).operator() != null;
            if (isOperator)
                names.add(new Identifier(
                        cursor.span(tokens.get(i + 1)), kind(i + 1).spelling()));
            else add(i);
            i += isOperator ? 3 : 1;
        } while (kind(i++) == TokenKind.COMMA);
    }

    /** Declarations that were indented by mistake, and so were skipped with this one. */
    private void indentedNames() {
        for (int i = 1; i < tokens.size() && !OPEN_BLOCKS.contains(kind(i - 1)); i++) {
            if (tokens.get(i).startsLine() && ParseErrors.startsDefinition(tokens, i)) add(i);
        }
    }

    private void add(int index) {
        if (!kind(index).isName()) return;
        Token token = tokens.get(index);
        names.add(new Identifier(cursor.span(token), token.text()));
    }

    private TokenKind kind(int index) {
        return index < tokens.size() ? tokens.get(index).kind() : TokenKind.END;
    }
}
