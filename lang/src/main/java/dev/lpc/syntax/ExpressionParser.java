package dev.lpc.syntax;

import dev.lpc.diagnostic.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Operators, applications and atoms. {@link BinderParser} has the forms with a keyword, and {@link ListParser} lists. */
final class ExpressionParser {
    // How tightly the infix operators bind.
    private static final int NOT_INFIX = 0;
    private static final int DISJUNCTION = 1;
    private static final int CONJUNCTION = 2;
    private static final int COMPARISON = 3;
    private static final int LIST = 4;
    private static final int TENSOR = 5;
    private static final int SUM = 6;
    private static final int PRODUCT = 7;
    private static final int COMPOSITION = 8;

    /**
     * What ends an expression early. Brackets shield their contents from both.
     *
     * @param inPhase whether {@code >} closes a phase
     * @param bindingColumn the column in which a line starts the next binding of a {@code let}
     */
    private record EarlyEnd(boolean inPhase, int bindingColumn) {
        static final EarlyEnd BRACKETED = new EarlyEnd(false, TokenCursor.NO_MARGIN);
    }

    private final TokenCursor cursor;
    private final TypeParser types;
    private final BinderParser binders;
    private final ListParser lists;
    private final DoParser blocks;
    private EarlyEnd context = EarlyEnd.BRACKETED;
    private @Nullable BitSet pairs;

    ExpressionParser(TokenCursor cursor) {
        this.cursor = cursor;
        this.types = new TypeParser(cursor, this);
        this.binders = new BinderParser(cursor, this);
        this.lists = new ListParser(cursor, this, binders);
        this.blocks = new DoParser(cursor, this, binders);
    }

    /** {@code expression = operand {operator operand}} */
    Expr expression() {
        Token first = cursor.peek();
        Expr expression = infix(DISJUNCTION);
        cursor.note(PhraseKind.CHAIN, first);
        return expression;
    }

    /** {@code annotated = expression ["::" type]} */
    Expr annotated() {
        Token first = cursor.peek();
        Expr expression = expression();
        // A name that starts a line and has a type is a signature that was indented by mistake.
        boolean isSignature =
                cursor.kind().startsType() && !cursor.isInStatement() && ParseErrors.inIndentedDefinition(cursor);
        return isSignature ? expression : withType(first, expression);
    }

    private Expr withType(Token first, Expr expression) {
        if (!cursor.kind().startsType()) return expression;
        cursor.next();
        TypeExpr type = types.type();
        return new Expr.Annotated(cursor.from(first), expression, type);
    }

    /** An expression between brackets of any kind. */
    Expr bracketed() {
        return shielded(() -> withType(cursor.peek(), expression()));
    }

    /** Reads something that stands between brackets. */
    <T> T shielded(Supplier<T> rule) {
        EarlyEnd outer = context;
        context = EarlyEnd.BRACKETED;
        try {
            return rule.get();
        } finally {
            context = outer;
        }
    }

    /** The right side of a binding, or a statement, that starts in this column. */
    Expr bound(int column) {
        EarlyEnd outer = context;
        context = new EarlyEnd(outer.inPhase(), column);
        Expr value = annotated();
        context = outer;
        return value;
    }

    /** After an error, nothing is open any more. */
    void forgetBrackets() {
        context = EarlyEnd.BRACKETED;
    }

    /** Operators of this level and tighter. It loops along a chain, so that length costs no stack. */
    private Expr infix(int loosest) {
        Token first = cursor.peek();
        Expr left = operand(loosest);
        for (int level = level(); level >= loosest; level = level()) {
            if (level == SUM || level == PRODUCT || level == COMPARISON) {
                Token operator = cursor.next();
                left = binary(first, operator, left, infix(level + 1));
                if (level == COMPARISON && level() == COMPARISON)
                    throw cursor.fail(ParseErrors.chained(cursor, operator));
            } else {
                left = groupedRight(first, left, level);
            }
        }
        return left;
    }

    private Expr groupedRight(Token first, Expr leftmost, int level) {
        List<Token> starts = new ArrayList<>(List.of(first));
        List<Expr> operands = new ArrayList<>(List.of(leftmost));
        List<Token> operators = new ArrayList<>();
        while (level() == level) {
            operators.add(cursor.next());
            starts.add(cursor.peek());
            operands.add(infix(level + 1));
        }
        Expr right = operands.get(operators.size());
        for (int i = operators.size() - 1; i >= 0; i--) {
            right = binary(starts.get(i), operators.get(i), operands.get(i), right);
        }
        return right;
    }

    private int level() {
        return switch (cursor.kind()) {
            case OR -> DISJUNCTION;
            case AND -> CONJUNCTION;
            case GREATER -> context.inPhase() ? NOT_INFIX : COMPARISON;
            case EQUAL, UNEQUAL, LESS, AT_MOST, AT_LEAST -> COMPARISON;
            case CONS, APPEND -> LIST;
            case TENSOR -> TENSOR;
            case PLUS, MINUS -> SUM;
            case TIMES, DIVIDE, STAR, SCALE -> PRODUCT;
            case COMPOSE -> COMPOSITION;
            default -> NOT_INFIX;
        };
    }

    private Expr binary(Token first, Token symbol, Expr left, Expr right) {
        Operator operator = Objects.requireNonNull(symbol.kind().operator());
        return new Expr.Binary(cursor.from(first), operator, cursor.span(symbol), left, right);
    }

    /** {@code operand = "-" product | phase | lambda | let | if | case | application} */
    private Expr operand(int loosest) {
        cursor.enter();
        Expr operand = switch (cursor.kind()) {
            case MINUS -> negation(cursor.next(), infix(Math.max(loosest, PRODUCT)));
            case LESS -> phase();
            case BACKSLASH -> binders.lambda();
            case LET -> binders.let();
            case IF -> binders.conditional();
            case CASE -> binders.cases();
            default -> application();
        };
        cursor.leave();
        return operand;
    }

    private Expr negation(Token minus, Expr operand) {
        return new Expr.Negate(cursor.from(minus), operand);
    }

    /** {@code phase = "<" expression ">" list}: the Pauli reaches as far as a comparison */
    private Expr phase() {
        Token open = cursor.next();
        EarlyEnd outer = context;
        context = new EarlyEnd(true, TokenCursor.NO_MARGIN);
        Expr phase = expression();
        context = outer;
        cursor.close(TokenKind.GREATER, open);
        cursor.note(PhraseKind.PHASE, open);
        Expr pauli = infix(LIST);
        return new Expr.Phase(cursor.from(open), phase, pauli);
    }

    /** {@code application = ("in" argument | argument) {argument}}: any later {@code in} closes a {@code let} */
    private Expr application() {
        Token first = cursor.peek();
        Expr function = cursor.accept(TokenKind.IN) ? slot(first) : argument();
        while (atAtom() && !atEarlyEnd() && !blocks.atBindingLine()) {
            Expr argument = argument();
            function = new Expr.Apply(cursor.from(first), function, argument);
        }
        return function;
    }

    /** Whether the next line starts another binding or statement. */
    boolean atEarlyEnd() {
        return TokenCursor.isOutside(cursor.peek(), context.bindingColumn());
    }

    private Expr slot(Token keyword) {
        if (!atAtom()) {
            throw cursor.fail(cursor.expected("an index after `in`")
                    .withHint("An injection is `in 0 X` or `in (i + 1) X`. Indices start at 0."));
        }
        Expr index = argument();
        return new Expr.Slot(cursor.from(keyword), index);
    }

    /** {@code argument = atom {"^" exponent | "@" typeOrSize}} */
    Expr argument() {
        Token first = cursor.peek();
        Expr result = atom();
        while (cursor.at(TokenKind.POWER) || cursor.at(TokenKind.AT)) {
            Token symbol = cursor.next();
            if (symbol.is(TokenKind.POWER)) {
                result = binary(first, symbol, result, exponent());
            } else {
                TypeExpr type = types.typeOrSize();
                result = new Expr.Specialize(cursor.from(first), result, type);
            }
        }
        return result;
    }

    /** {@code exponent = ["-"] atom ["^" exponent]}: {@code f^2^k} is {@code f^(2^k)}, as in Haskell and on paper */
    private Expr exponent() {
        cursor.enter();
        Token sign = cursor.peek();
        boolean negative = cursor.accept(TokenKind.MINUS);
        Token first = cursor.peek();
        Expr exponent = atom();
        if (cursor.at(TokenKind.POWER)) exponent = binary(first, cursor.next(), exponent, exponent());
        cursor.leave();
        return negative ? negation(sign, exponent) : exponent;
    }

    boolean atAtom() {
        return switch (cursor.kind()) {
            case LOWER,
                    UPPER,
                    NUMERAL,
                    DECIMAL,
                    STRING,
                    IN1,
                    IN2,
                    AUTO,
                    LOAD,
                    DO,
                    OPEN_PAREN,
                    OPEN_BRACKET,
                    OPEN_LIFT -> true;
            default -> false;
        };
    }

    /** {@code atom = name | call | number | STRING | "in1" | "in2" | "auto" | load | do | parenthesized | list | lift} */
    private Expr atom() {
        if (!atAtom()) throw cursor.fail(ParseErrors.noExpression(cursor));
        Span span = cursor.here();
        if (cursor.at(TokenKind.NUMERAL)) return new Expr.Numeral(span, cursor.numeral());
        if (cursor.at(TokenKind.DECIMAL)) return new Expr.Decimal(span, cursor.decimal());
        Token first = cursor.next();
        return switch (first.kind()) {
            case STRING -> new Expr.Text(span, withPlainBlanks(first.text()));
            case IN1, IN2 -> new Expr.Half(span, first.is(TokenKind.IN2));
            case AUTO -> new Expr.Auto(span);
            case LOAD -> load(first);
            case DO -> blocks.block(first);
            case OPEN_PAREN -> parenthesized(first);
            case OPEN_BRACKET -> lists.list(first);
            case OPEN_LIFT -> lift(first);
            default -> takesPair(first.text()) && atPair() ? call(first) : new Expr.Name(span, first.text());
        };
    }

    private static String withPlainBlanks(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] == '\t' || Character.isSpaceChar(characters[i])) characters[i] = ' ';
        }
        return new String(characters);
    }

    static boolean takesPair(String name) {
        return name.equals("pow") || name.equals("omega");
    }

    private boolean atPair() {
        if (!cursor.at(TokenKind.OPEN_PAREN)) return false;
        if (pairs == null) pairs = Parentheses.withComma(cursor.tokens());
        return pairs.get(cursor.index());
    }

    /** {@code call = ("pow" | "omega") "(" annotated "," annotated ")"} */
    private Expr call(Token name) {
        Token open = cursor.next();
        Expr left = bracketed();
        Expr partial = new Expr.Apply(cursor.from(name), new Expr.Name(cursor.span(name), name.text()), left);
        cursor.expect(TokenKind.COMMA, "`,`");
        Expr right = bracketed();
        cursor.close(TokenKind.CLOSE_PAREN, open);
        return new Expr.Apply(cursor.from(name), partial, right);
    }

    /** {@code load = "load" STRING} */
    private Expr load(Token keyword) {
        if (!cursor.at(TokenKind.STRING)) {
            throw cursor.fail(cursor.expected("a file name in quotes after `load`")
                    .withHint("Write `load \"bell.stim\"`. The file is read before anything is computed."));
        }
        String path = cursor.next().text();
        return new Expr.Load(cursor.from(keyword), path);
    }

    /** {@code parenthesized = "(" (operator | items) ")"} */
    private Expr parenthesized(Token open) {
        if (cursor.kind().operator() != null && cursor.kind(1) == TokenKind.CLOSE_PAREN) {
            String symbol = cursor.next().kind().spelling();
            cursor.next();
            return new Expr.Name(cursor.from(open), symbol);
        }
        List<Expr> items = items(TokenKind.CLOSE_PAREN);
        cursor.close(TokenKind.CLOSE_PAREN, open);
        Span span = cursor.from(open);
        return items.size() == 1 ? Parentheses.widen(items.get(0), span) : new Expr.Tuple(span, items);
    }

    /** {@code lift = "|^" annotated "^|"} */
    private Expr lift(Token open) {
        Expr pauli = bracketed();
        cursor.close(TokenKind.CLOSE_LIFT, open);
        return new Expr.Lift(cursor.from(open), pauli);
    }

    /** {@code items = [annotated {"," annotated}]} */
    List<Expr> items(TokenKind closer) {
        List<Expr> items = new ArrayList<>();
        if (!cursor.at(closer) && !cursor.at(TokenKind.END)) {
            do items.add(bracketed());
            while (cursor.accept(TokenKind.COMMA));
        }
        return items;
    }
}
