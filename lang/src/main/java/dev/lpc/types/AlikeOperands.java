package dev.lpc.types;

import dev.lpc.ir.DataType;
import dev.lpc.ir.Type;
import dev.lpc.syntax.Expr;
import java.util.function.Predicate;

/** The two sides of an operator that wants them alike. The side that says more about its type guides the other. */
record AlikeOperands(TypedExpr left, TypedExpr right) {
    static AlikeOperands of(Elaborator rules, Expr.Binary node, Type hint) {
        boolean followsRight = node.left() instanceof Expr.Lambda
                || (node.left() instanceof Expr.Load && isProcess(rules, node.right()));
        if (followsRight && hint.isUnknown()) {
            TypedExpr right = rules.infer(node.right(), hint);
            return new AlikeOperands(rules.infer(node.left(), hintFrom(rules, right, hint)), right);
        }
        TypedExpr left = rules.infer(node.left(), hint);
        return new AlikeOperands(left, rules.infer(node.right(), hintFrom(rules, left, hint)));
    }

    /** Whether it is a block, or a definition or a call of one that is known to give a process. */
    private static boolean isProcess(Elaborator rules, Expr expr) {
        if (expr instanceof Expr.Apply call) return isProcess(rules, call.function());
        if (expr instanceof Expr.Specialize sized) return isProcess(rules, sized.function());
        if (!(expr instanceof Expr.Name name)) return expr instanceof Expr.Do;
        if (!(rules.scope().find(name.name(), name.span()).orElse(null) instanceof Declared declared)) return false;
        Type type = rules.inference().definitions.schemeOf(declared).type();
        while (type.head() instanceof Type.Function function) type = function.result();
        return type.is(DataType.PROCESS);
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
