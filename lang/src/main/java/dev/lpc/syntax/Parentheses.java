package dev.lpc.syntax;

import dev.lpc.diagnostic.Span;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** What the parser needs to know about parentheses, which have no node in the tree. */
final class Parentheses {
    private Parentheses() {}

    /** The indices of the opening brackets that hold a comma of their own. It tells {@code pow (a, b)} from {@code pow (a) b}. */
    static BitSet withComma(List<Token> tokens) {
        BitSet found = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            TokenKind kind = tokens.get(i).kind();
            if (kind.opens()) open.push(i);
            else if (kind.closes()) open.poll();
            else if (kind == TokenKind.COMMA && !open.isEmpty()) found.set(open.element());
        }
        return found;
    }

    /** The expression with its parentheses in its span. An atom needs none, and keeps its own. */
    static Expr widen(Expr inner, Span span) {
        if (inner instanceof Expr.Apply e) return new Expr.Apply(span, e.function(), e.argument());
        if (inner instanceof Expr.Binary e) {
            return new Expr.Binary(span, e.operator(), e.operatorSpan(), e.left(), e.right());
        }
        if (inner instanceof Expr.Specialize e) return new Expr.Specialize(span, e.function(), e.argument());
        if (inner instanceof Expr.Negate e) return new Expr.Negate(span, e.operand());
        if (inner instanceof Expr.Phase e) return new Expr.Phase(span, e.phase(), e.pauli());
        if (inner instanceof Expr.Slot e) return new Expr.Slot(span, e.index());
        if (inner instanceof Expr.Lambda e) return new Expr.Lambda(span, e.parameters(), e.body());
        if (inner instanceof Expr.Let e) return new Expr.Let(span, e.pattern(), e.value(), e.body());
        if (inner instanceof Expr.If e) return new Expr.If(span, e.condition(), e.then(), e.otherwise());
        if (inner instanceof Expr.Case e) return new Expr.Case(span, e.scrutinee(), e.alternatives());
        if (inner instanceof Expr.Annotated e) return new Expr.Annotated(span, e.expression(), e.type());
        return inner;
    }
}
