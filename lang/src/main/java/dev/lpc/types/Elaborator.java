package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.ir.Type;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Expr;
import java.util.List;
import java.util.Optional;

/**
 * The typing rules for one expression. Each gives the expression's own type and its core term. The expected type only
 * guides a rule; {@link #check} is the one place where the two are compared.
 */
record Elaborator(Inference inference, TypingScope scope, Type expected) implements Expr.Visitor<TypedExpr> {
    TypedExpr infer(Expr expr) {
        return infer(expr, inference.anyType());
    }

    TypedExpr infer(Expr expr, Type hint) {
        TypedExpr typed = expr.accept(new Elaborator(inference, scope, hint));
        inference.sizes.confine(typed.span(), typed.type(), scope);
        return typed;
    }

    PendingCore check(Expr expr, Type type) {
        return inference.convert(infer(expr, type), type);
    }

    Elaborator in(TypingScope inner) {
        return new Elaborator(inference, inner, expected);
    }

    @Override
    public TypedExpr name(Expr.Name node) {
        Optional<Expr> operator = OperatorRules.asFunction(node, scope);
        if (operator.isPresent()) return infer(operator.get(), expected);
        // A faulty name fits anywhere, so that the rest of the expression is still checked.
        return inference
                .reporter
                .recover(node.span(), () -> new ReferenceRules(this).name(node, List.of()))
                .orElseGet(() -> new TypedExpr(node.span(), inference.anyType(), new PendingCore.Later()));
    }

    @Override
    public TypedExpr specialize(Expr.Specialize node) {
        return new ReferenceRules(this).specialized(node);
    }

    @Override
    public TypedExpr numeral(Expr.Numeral node) {
        return new LiteralRules(this).numeral(node);
    }

    @Override
    public TypedExpr decimal(Expr.Decimal node) {
        return new LiteralRules(this).decimal(node);
    }

    @Override
    public TypedExpr block(Expr.Do node) {
        return new ProcessRules(this).block(node);
    }

    @Override
    public TypedExpr text(Expr.Text node) {
        return new LiteralRules(this).pauliString(node);
    }

    @Override
    public TypedExpr load(Expr.Load node) {
        return new LiteralRules(this).load(node);
    }

    @Override
    public TypedExpr brackets(Expr.Brackets node) {
        return new LiteralRules(this).brackets(node);
    }

    @Override
    public TypedExpr tuple(Expr.Tuple node) {
        return new LiteralRules(this).tuple(node);
    }

    @Override
    public TypedExpr auto(Expr.Auto node) {
        throw new DiagnosticException(
                Diagnostic.error(Kind.TYPE, node.span(), "`auto` must be the whole right side of a Clifford's clause")
                        .withHint("Write a clause such as `f |^ _ ^| = auto` after those that give images."));
    }

    @Override
    public TypedExpr apply(Expr.Apply node) {
        return new ApplicationRules(this).apply(node);
    }

    @Override
    public TypedExpr binary(Expr.Binary node) {
        return new OperatorRules(this).binary(node);
    }

    @Override
    public TypedExpr negate(Expr.Negate node) {
        return new ArithmeticRules(this).negate(node);
    }

    @Override
    public TypedExpr phase(Expr.Phase node) {
        return new OperatorRules(this).ruleLPhase(node);
    }

    @Override
    public TypedExpr half(Expr.Half node) {
        return new InjectionRules(this, node).asClifford();
    }

    @Override
    public TypedExpr slot(Expr.Slot node) {
        return new InjectionRules(this, node).asClifford();
    }

    /** From t : τ, for a Pauli type τ: {@code |^ t ^|} : τ. */
    @Override
    public TypedExpr lift(Expr.Lift node) {
        Type type = inference.pauliFor(expected);
        return new TypedExpr(node.span(), type, check(node.pauli(), type));
    }

    /** A lambda is a definition of one clause. */
    @Override
    public TypedExpr lambda(Expr.Lambda node) {
        boolean guided = expected.head() instanceof Type.Function
                || expected.head() instanceof Type.Clifford
                || Types.isLinear(expected);
        Type type = guided ? expected : inference.anyType();
        Declaration.Identifier name = new Declaration.Identifier(node.span(), "");
        Declaration.Clause clause =
                new Declaration.Clause(node.span(), name, node.parameters(), false, node.body(), List.of());
        return new TypedExpr(node.span(), type, new ClauseRules(this, List.of(clause), type).function());
    }

    @Override
    public TypedExpr cases(Expr.Case node) {
        return new CaseRules(this).cases(node, false);
    }

    /** Guards with nothing to fall through to are a definition of one clause. */
    @Override
    public TypedExpr guarded(Expr.Guarded node) {
        Declaration.Identifier name = new Declaration.Identifier(node.span(), "");
        Declaration.Clause clause = new Declaration.Clause(node.span(), name, List.of(), false, node, List.of());
        return new TypedExpr(node.span(), expected, new ClauseRules(this, List.of(clause), expected).function());
    }

    @Override
    public TypedExpr generate(Expr.Generate node) {
        return new CaseRules(this).generate(node);
    }

    @Override
    public TypedExpr sugar(Expr.Sugar node) {
        throw new IllegalStateException("sugar ends before typing");
    }

    /** From e : A: {@code e :: A} : A. */
    @Override
    public TypedExpr annotated(Expr.Annotated node) {
        TypeReader reader = new TypeReader(this);
        Type type = reader.classical(node.type());
        reader.equalSizes()
                .forEach(clifford -> inference.requireEqualSizes(node.type().span(), clifford));
        return new TypedExpr(node.span(), type, check(node.expression(), type));
    }
}
