package dev.lpc.lang.editor;

import dev.lpc.syntax.Expr;
import dev.lpc.syntax.Pattern;
import java.util.List;
import java.util.stream.Stream;

/** The immediate parts of expressions and patterns. */
final class Operands implements Expr.Visitor<List<Expr>> {
    private Operands() {}

    static List<Expr> of(Expr expr) {
        return expr.accept(new Operands());
    }

    static List<Pattern> of(Pattern pattern) {
        if (pattern instanceof Pattern.Constructor constructor) return constructor.arguments();
        if (pattern instanceof Pattern.Tuple tuple) return tuple.items();
        if (pattern instanceof Pattern.Brackets list) return list.items();
        if (pattern instanceof Pattern.Half half) return List.of(half.part());
        if (pattern instanceof Pattern.Slot slot) return List.of(slot.index(), slot.part());
        return pattern instanceof Pattern.Lifted lifted ? List.of(lifted.pauli()) : List.of();
    }

    @Override
    public List<Expr> name(Expr.Name node) {
        return List.of();
    }

    @Override
    public List<Expr> numeral(Expr.Numeral node) {
        return List.of();
    }

    @Override
    public List<Expr> text(Expr.Text node) {
        return List.of();
    }

    @Override
    public List<Expr> load(Expr.Load node) {
        return List.of();
    }

    @Override
    public List<Expr> auto(Expr.Auto node) {
        return List.of();
    }

    @Override
    public List<Expr> apply(Expr.Apply node) {
        return List.of(node.function(), node.argument());
    }

    @Override
    public List<Expr> specialize(Expr.Specialize node) {
        return List.of(node.function());
    }

    @Override
    public List<Expr> binary(Expr.Binary node) {
        return List.of(node.left(), node.right());
    }

    @Override
    public List<Expr> negate(Expr.Negate node) {
        return List.of(node.operand());
    }

    @Override
    public List<Expr> phase(Expr.Phase node) {
        return List.of(node.phase(), node.pauli());
    }

    @Override
    public List<Expr> half(Expr.Half node) {
        return List.of();
    }

    @Override
    public List<Expr> slot(Expr.Slot node) {
        return List.of(node.index());
    }

    @Override
    public List<Expr> lift(Expr.Lift node) {
        return List.of(node.pauli());
    }

    @Override
    public List<Expr> brackets(Expr.Brackets node) {
        return node.items();
    }

    @Override
    public List<Expr> tuple(Expr.Tuple node) {
        return node.items();
    }

    @Override
    public List<Expr> lambda(Expr.Lambda node) {
        return List.of(node.body());
    }

    @Override
    public List<Expr> let(Expr.Let node) {
        return List.of(node.value(), node.body());
    }

    @Override
    public List<Expr> conditional(Expr.If node) {
        return List.of(node.condition(), node.then(), node.otherwise());
    }

    @Override
    public List<Expr> cases(Expr.Case node) {
        return Stream.concat(
                        Stream.of(node.scrutinee()),
                        node.alternatives().stream().map(Expr.Alternative::body))
                .toList();
    }

    @Override
    public List<Expr> annotated(Expr.Annotated node) {
        return List.of(node.expression());
    }
}
