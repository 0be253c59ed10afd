package dev.lpc.formats.qasm;

import org.jspecify.annotations.Nullable;

/** Parses expressions and types. */
final class ExprParser {
    private static final int POWER = 11;

    private final Tokens tokens;
    private final Budget budget;
    private boolean versionTwo;

    ExprParser(Tokens tokens, Budget budget) {
        this.tokens = tokens;
        this.budget = budget;
    }

    /** In version 2, {@code ^} is a power. In version 3 it is an exclusive or. */
    void versionTwo(boolean isTwo) {
        versionTwo = isTwo;
    }

    Expr expression() {
        return binary(1);
    }

    /** operand := NAME ('[' index ']')* */
    Expr operand() {
        if (tokens.peek().sort() != Token.Sort.NAME) {
            throw tokens.expected("a qubit", "Name a qubit like `q[0]`, or a whole register like `q`.");
        }
        return indexed(new Expr.Name(tokens.take()));
    }

    Expr indexed(Expr target) {
        Expr result = target;
        while (tokens.accept('[')) {
            do {
                result = new Expr.Index(target.at(), result, index());
            } while (tokens.accept(','));
            tokens.expect(']');
        }
        return result;
    }

    /** index := expression | expression? ':' expression? (':' expression?)? */
    Expr index() {
        Token start = tokens.peek();
        Expr first = start.is(':') ? null : expression();
        if (first != null && !tokens.peek().is(':')) {
            return first;
        }
        tokens.take();
        Expr second = bound();
        return tokens.accept(':')
                ? new Expr.Range(start, first, second, bound())
                : new Expr.Range(start, first, null, second);
    }

    private @Nullable Expr bound() {
        return tokens.peek().is(':') || tokens.peek().is(']') ? null : expression();
    }

    static boolean startsType(Token token) {
        return Scalar.named(token.lowerCase()) != null || token.is("array");
    }

    /** type := SCALAR ('[' expression ']')? | 'array' '[' type (',' expression)+ ']' */
    Expr.Type type() {
        Token start = tokens.peek();
        if (!tokens.accept("array")) {
            return scalarType();
        }
        tokens.expect('[');
        Expr.Type element = scalarType();
        tokens.expect(',');
        tokens.listUpTo(']', this::expression);
        return new Expr.Type(start, element.scalar(), element.size(), true);
    }

    private Expr.Type scalarType() {
        Scalar scalar = Scalar.named(tokens.peek().lowerCase());
        if (scalar == null) {
            throw tokens.expected("a type", "Write one like `qubit[2]`, `int` or `float[64]`.");
        }
        Token start = tokens.take();
        return new Expr.Type(start, scalar, size(), false);
    }

    /** size := ('[' expression ']')? */
    @Nullable
    Expr size() {
        if (!tokens.accept('[')) {
            return null;
        }
        budget.enter(tokens.peek());
        Expr size = tokens.peek().is("float") ? scalarType().size() : expression(); // As in complex[float[64]].
        budget.leave();
        tokens.expect(']');
        return size;
    }

    private Expr binary(int weakest) {
        budget.enter(tokens.peek());
        Expr left = unary();
        while (true) {
            String operator =
                    versionTwo && tokens.peek().is('^') ? "**" : tokens.peek().text();
            int strength = strength(operator);
            if (strength < weakest) {
                budget.leave();
                return left;
            }
            left = new Expr.Binary(tokens.take(), operator, left, binary(strength == POWER ? POWER : strength + 1));
        }
    }

    private static int strength(String operator) {
        return switch (operator) {
            case "||", "++" -> 1;
            case "&&" -> 2;
            case "|" -> 3;
            case "^" -> 4;
            case "&" -> 5;
            case "==", "!=" -> 6;
            case "<", "<=", ">", ">=" -> 7;
            case "<<", ">>" -> 8;
            case "+", "-" -> 9;
            case "*", "/", "%" -> 10;
            case "**" -> POWER;
            default -> 0;
        };
    }

    private Expr unary() {
        Token start = tokens.peek();
        if (start.is('-') || start.is('+') || start.is('!') || start.is('~')) {
            return new Expr.Unary(tokens.take(), binary(POWER));
        }
        return switch (start.sort()) {
            case NUMBER -> new Expr.Literal(start, Arithmetic.number(tokens.take()));
            case STRING -> new Expr.Literal(start, Arithmetic.bitString(tokens.take()));
            case NAME -> named(start);
            case SYMBOL, END ->
                tokens.accept('{')
                        ? new Expr.Items(start, tokens.listUpTo('}', this::expression))
                        : indexed(bracketed());
        };
    }

    private Expr named(Token name) {
        if (name.text().equals("measure") || name.text().equals("MEASURE")) {
            return new Expr.Measure(tokens.take(), operand());
        }
        if (Scalar.named(name.text()) != null) {
            return cast(name);
        }
        tokens.take();
        return indexed(
                tokens.accept('(') ? new Expr.Call(name, tokens.listUpTo(')', this::expression)) : new Expr.Name(name));
    }

    /** Version 2 reserves no type names, so {@code angle} without a bracket after it is a variable. */
    private Expr cast(Token name) {
        Expr.Type type = scalarType();
        if (tokens.peek().is('(')) {
            return new Expr.Cast(name, type, bracketed());
        }
        Expr index = type.size();
        return index == null ? new Expr.Name(name) : new Expr.Index(name, new Expr.Name(name), index);
    }

    Expr bracketed() {
        if (!tokens.accept('(')) {
            throw tokens.expected("a value", "Write a number, a name, or an expression in brackets like `(pi/2)`.");
        }
        Expr inner = expression();
        tokens.expect(')');
        return inner;
    }
}
