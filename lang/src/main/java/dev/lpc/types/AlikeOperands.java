package dev.lpc.types;

import dev.lpc.ir.Type;
import dev.lpc.syntax.Expr;
import java.util.function.Predicate;

/** The two sides of an operator that wants them alike. The side that says more about its type guides the other. */
record AlikeOperands(TypedExpr left, TypedExpr right) {
    static AlikeOperands of(Elaborator rules, Expr.Binary node, Type hint) {
        boolean followsRight = node.left() instanceof Expr.Lambda
                || (node.left() instanceof Expr.Load && new ProcessRules(rules).isProcess(node.right()));
        if (followsRight && hint.isUnknown()) {
            TypedExpr right = rules.infer(node.right(), hint);
            return new AlikeOperands(rules.infer(node.left(), hintFrom(rules, right, hint)), right);
        }
        TypedExpr left = rules.infer(node.left(), hint);
        return new AlikeOperands(left, rules.infer(node.right(), hintFrom(rules, left, hint)));
    }

    /** A number guides nothing, since the other side may yet make it a scalar. */
    private static Type hintFrom(Elaborator rules, TypedExpr first, Type hint) {
        if (!hint.isUnknown()) return hint;
        return first.type().isUnknown() || first.type().isInteger()
                ? rules.inference().anyType()
                : first.type();
    }

    boolean either(Predicate<Type> test) {
        return test.test(left.type()) || test.test(right.type());
    }
}
