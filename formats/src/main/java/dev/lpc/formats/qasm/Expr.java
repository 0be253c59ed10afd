package dev.lpc.formats.qasm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, for a classical value or for qubits. */
sealed interface Expr {
    /** The token to blame. */
    Token at();

    record Literal(Token at, Value value) implements Expr {}

    record Name(Token at) implements Expr {}

    record Unary(Token at, Expr operand) implements Expr {}

    /** {@code operator} is the meaning of the token, which for {@code ^} depends on the version. */
    record Binary(Token at, String operator, Expr left, Expr right) implements Expr {}

    record Call(Token at, List<Expr> arguments) implements Expr {}

    record Cast(Token at, Type type, Expr operand) implements Expr {}

    record Index(Token at, Expr target, Expr index) implements Expr {}

    /** {@code first:step:last}, with both ends included. */
    record Range(
            Token at,
            @Nullable Expr first,
            @Nullable Expr step,
            @Nullable Expr last) implements Expr {}

    /** <code>{a, b, c}</code>. */
    record Items(Token at, List<Expr> items) implements Expr {}

    record Measure(Token at, Expr qubits) implements Expr {}

    /** A type as written, such as {@code uint[8]}. For an array, {@code size} is that of its elements. */
    record Type(Token at, Scalar scalar, @Nullable Expr size, boolean isArray) {}
}
