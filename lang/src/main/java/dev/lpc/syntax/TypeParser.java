package dev.lpc.syntax;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Span;
import dev.lpc.syntax.TypeExpr.Connective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Types and sizes. */
final class TypeParser {
    /** The connectives that group to the right, from loose to tight. */
    private static final List<Connective> RIGHT =
            List.of(Connective.ARROW, Connective.LOLLIPOP, Connective.OPLUS, Connective.TENSOR);

    private static final Map<Operator, Connective> ARITHMETIC =
            Map.of(Operator.PLUS, Connective.PLUS, Operator.MINUS, Connective.MINUS, Operator.TIMES, Connective.TIMES);

    private final TokenCursor cursor;
    private final @Nullable ExpressionParser expressions;
    /** Where a parenthesis has turned out to hold no type. Nested ones would otherwise be tried again and again. */
    private final BitSet computed = new BitSet();

    /** For the types of declarations, which hold no expressions. */
    TypeParser(TokenCursor cursor) {
        this(cursor, null);
    }

    TypeParser(TokenCursor cursor, @Nullable ExpressionParser expressions) {
        this.cursor = cursor;
        this.expressions = expressions;
    }

    /** {@code type = sum {("->" | "-o" | "oplus" | "**") sum}} */
    TypeExpr type() {
        cursor.enter();
        Token first = cursor.peek();
        TypeExpr type = chain(0);
        cursor.note(PhraseKind.CHAIN, first);
        cursor.leave();
        return type;
    }

    private TypeExpr chain(int level) {
        if (level == RIGHT.size()) return sum();
        Connective connective = RIGHT.get(level);
        List<Token> starts = new ArrayList<>();
        List<TypeExpr> operands = new ArrayList<>();
        do {
            starts.add(cursor.peek());
            operands.add(chain(level + 1));
        } while (accept(connective));
        TypeExpr type = operands.get(operands.size() - 1);
        for (int i = operands.size() - 2; i >= 0; i--) type = binary(starts.get(i), connective, operands.get(i), type);
        return type;
    }

    private boolean accept(Connective connective) {
        if (connective == Connective.ARROW) return cursor.accept(TokenKind.ARROW);
        if (connective == Connective.OPLUS) return cursor.accept(TokenKind.OPLUS);
        if (connective == Connective.TENSOR) return cursor.accept(TokenKind.TENSOR);
        if (!atLollipop()) return cursor.accept(TokenKind.LOLLIPOP);
        Token minus = cursor.next();
        cursor.next();
        cursor.note(PhraseKind.LOLLIPOP, minus);
        return true;
    }

    private boolean atLollipop() {
        Token after = cursor.peek(1);
        return cursor.at(TokenKind.MINUS) && after.isWord("o") && cursor.peek().touches(after);
    }

    /** {@code sum = product {("+" | "-") product}} */
    private TypeExpr sum() {
        Token first = cursor.peek();
        TypeExpr size = product();
        while (cursor.at(TokenKind.PLUS) || (cursor.at(TokenKind.MINUS) && !atLollipop())) {
            Connective connective = cursor.next().is(TokenKind.PLUS) ? Connective.PLUS : Connective.MINUS;
            size = binary(first, connective, size, product());
        }
        return size;
    }

    /** {@code product = applied {"*" applied}} */
    private TypeExpr product() {
        Token first = cursor.peek();
        TypeExpr size = applied();
        while (cursor.accept(TokenKind.TIMES)) size = binary(first, Connective.TIMES, size, applied());
        return size;
    }

    /** {@code applied = UPPER {typeArgument} | typeArgument} */
    private TypeExpr applied() {
        if (!cursor.at(TokenKind.UPPER) || cursor.kind(1) == TokenKind.POWER) return argument();
        Token name = cursor.next();
        List<TypeExpr> arguments = new ArrayList<>();
        while (atArgument()) arguments.add(argument());
        return new TypeExpr.Named(cursor.from(name), name.text(), arguments);
    }

    boolean atArgument() {
        return switch (cursor.kind()) {
            case LOWER, UPPER, WILDCARD, NUMERAL, OPEN_PAREN, OPEN_LIFT, OPEN_BRACKET -> true;
            default -> false;
        };
    }

    /** {@code typeArgument = typeAtom {"^" typeOrSize}} */
    TypeExpr argument() {
        Token first = cursor.peek();
        TypeExpr type = atom();
        while (cursor.accept(TokenKind.POWER)) type = binary(first, Connective.POWER, type, typeOrSize());
        return type;
    }

    /** {@code typeOrSize = typeAtom | "(" annotated ")"}: what reads as a type is one */
    TypeExpr typeOrSize() {
        if (expressions == null || !cursor.at(TokenKind.OPEN_PAREN) || !mayStartNumber(cursor.kind(1))) return atom();
        int start = cursor.index();
        Runnable back = cursor.bookmark();
        try {
            if (!computed.get(start)) return atom();
        } catch (DiagnosticException notAType) {
            computed.set(start);
            back.run();
        }
        Token open = cursor.next();
        Expr value = expressions.bracketed();
        cursor.close(TokenKind.CLOSE_PAREN, open);
        return size(value);
    }

    private static boolean mayStartNumber(TokenKind kind) {
        return kind != TokenKind.UPPER && kind != TokenKind.OPEN_BRACKET && kind != TokenKind.OPEN_LIFT;
    }

    /** Sums and products stay sizes, so that types can be compared through them. */
    private static TypeExpr size(Expr value) {
        Span span = value.span();
        if (value instanceof Expr.Numeral numeral) return new TypeExpr.Numeral(span, numeral.value());
        if (value instanceof Expr.Name name) return new TypeExpr.Variable(span, name.name());
        if (value instanceof Expr.Negate negate)
            return new TypeExpr.Binary(span, Connective.MINUS, new TypeExpr.Numeral(span, 0), size(negate.operand()));
        if (value instanceof Expr.Binary binary && ARITHMETIC.containsKey(binary.operator()))
            return new TypeExpr.Binary(
                    span, ARITHMETIC.get(binary.operator()), size(binary.left()), size(binary.right()));
        return new TypeExpr.Computed(span, value);
    }

    /** {@code typeAtom = LOWER | "_" | UPPER | NUMERAL | "(" [type {"," type}] ")" | "|^" type "^|"} */
    TypeExpr atom() {
        Span span = cursor.here();
        return switch (cursor.kind()) {
            case LOWER, WILDCARD -> {
                String name = cursor.next().text();
                cursor.noteBinder();
                yield new TypeExpr.Variable(span, name);
            }
            case UPPER -> new TypeExpr.Named(span, cursor.next().text(), List.of());
            case NUMERAL -> new TypeExpr.Numeral(span, cursor.numeral());
            case OPEN_PAREN -> parenthesized();
            case OPEN_LIFT -> lifted();
            case OPEN_BRACKET ->
                throw cursor.fail(span, "a type has no square brackets", "The type of a list of `Int`s is `List Int`.");
            default -> throw cursor.fail(ParseErrors.noType(cursor));
        };
    }

    private TypeExpr parenthesized() {
        Token open = cursor.next();
        List<TypeExpr> items = new ArrayList<>();
        if (!cursor.at(TokenKind.CLOSE_PAREN)) {
            do items.add(type());
            while (cursor.accept(TokenKind.COMMA));
        }
        cursor.close(TokenKind.CLOSE_PAREN, open);
        return items.size() == 1 ? items.get(0) : new TypeExpr.Tuple(cursor.from(open), items);
    }

    private TypeExpr lifted() {
        Token open = cursor.next();
        TypeExpr inner = type();
        cursor.close(TokenKind.CLOSE_LIFT, open);
        return new TypeExpr.Lifted(cursor.from(open), inner);
    }

    private TypeExpr binary(Token first, Connective connective, TypeExpr left, TypeExpr right) {
        return new TypeExpr.Binary(cursor.from(first), connective, left, right);
    }
}
