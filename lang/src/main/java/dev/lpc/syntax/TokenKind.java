package dev.lpc.syntax;

import org.jspecify.annotations.Nullable;

/** What a token is. A Unicode symbol has the kind of its ASCII form. */
public enum TokenKind {
    /** A name that does not start with a capital. */
    LOWER,
    UPPER,
    NUMERAL,
    /** A number with a point or an exponent. */
    DECIMAL,
    STRING,
    COMMENT,
    /** A comment that starts with {@code #} or {@code //}. It is an error, but what follows still parses. */
    FOREIGN_COMMENT,
    /** Text that is no token. The parser says why when it gets there. */
    INVALID,
    END,

    ASSERT("assert"),
    AUTO("auto"),
    CASE("case"),
    DATA("data"),
    /** To the lexer it is a name, since a program may define it. */
    DO("do"),
    ELSE("else"),
    IF("if"),
    IMPORT("import"),
    IN("in"),
    IN1("in1"),
    IN2("in2"),
    LET("let"),
    LOAD("load"),
    OF("of"),
    OPLUS("oplus"),
    THEN("then"),
    WHERE("where"),

    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    OPEN_LIFT("|^"),
    CLOSE_LIFT("^|"),
    COMMA(","),
    SEMICOLON(";"),
    BAR("|"),
    DOTS(".."),
    BACKSLASH("\\"),
    AT("@"),
    WILDCARD("_"),
    ARROW("->"),
    /** Only the Unicode form. {@code -o} is a minus and a name, which the parser of types puts together. */
    LOLLIPOP("⊸"),
    /** Only the Unicode form. {@code <-} is a comparison and a minus, which the parser of lists puts together. */
    LEFT_ARROW("←"),
    HAS_TYPE("::"),
    HAS_LINEAR_TYPE("::^L"),
    DEFINES("="),
    MULTIPLIES("*="),

    POWER(Operator.POWER),
    COMPOSE(Operator.COMPOSE),
    TIMES(Operator.TIMES),
    DIVIDE(Operator.DIVIDE),
    STAR(Operator.STAR),
    SCALE(Operator.SCALE),
    PLUS(Operator.PLUS),
    MINUS(Operator.MINUS),
    TENSOR(Operator.TENSOR),
    CONS(Operator.CONS),
    APPEND(Operator.APPEND),
    EQUAL(Operator.EQUAL),
    UNEQUAL(Operator.UNEQUAL),
    LESS(Operator.LESS),
    AT_MOST(Operator.AT_MOST),
    GREATER(Operator.GREATER),
    AT_LEAST(Operator.AT_LEAST),
    AND(Operator.AND),
    OR(Operator.OR);

    private final String spelling;
    private final @Nullable Operator operator;

    TokenKind() {
        this("");
    }

    TokenKind(String spelling) {
        this.spelling = spelling;
        this.operator = null;
    }

    TokenKind(Operator operator) {
        this.spelling = operator.symbol();
        this.operator = operator;
    }

    /** How a keyword or symbol is written. It is empty for the other kinds. */
    public String spelling() {
        return spelling;
    }

    public boolean isKeyword() {
        return !spelling.isEmpty() && Character.isLetter(spelling.charAt(0));
    }

    public @Nullable Operator operator() {
        return operator;
    }

    boolean isName() {
        return this == LOWER || this == UPPER;
    }

    public boolean opens() {
        return this == OPEN_PAREN || this == OPEN_BRACKET || this == OPEN_BRACE || this == OPEN_LIFT;
    }

    public boolean closes() {
        return this == CLOSE_PAREN || this == CLOSE_BRACKET || this == CLOSE_BRACE || this == CLOSE_LIFT;
    }

    public boolean startsType() {
        return this == HAS_TYPE || this == HAS_LINEAR_TYPE;
    }

    /** Whether it can only go on with something, so that its column does not matter. */
    public boolean continues() {
        return closes() || this == COMMA || this == BAR || this == THEN || this == ELSE || this == OF;
    }
}
