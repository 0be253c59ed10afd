package dev.lpc.syntax;

/** The infix operators of expressions. */
public enum Operator {
    POWER("^"),
    COMPOSE("."),
    TIMES("*"),
    DIVIDE("/"),
    STAR("*.*"),
    SCALE(".*"),
    PLUS("+"),
    MINUS("-"),
    TENSOR("**"),
    CONS(":"),
    APPEND("++"),
    EQUAL("=="),
    UNEQUAL("/="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    AND("&&"),
    OR("||");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    /** The ASCII spelling, which is also the name of a definition of this operator. */
    public String symbol() {
        return symbol;
    }
}
