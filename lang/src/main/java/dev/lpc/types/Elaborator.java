package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Expr;
import dev.lpc.term.Core;
import dev.lpc.term.Type;
import java.util.List;
import java.util.Optional;

/**
 * The typing rules for one expression. Each gives the expression's own type and its core term. The expected type only
 * guides a rule; {@link #check} is the one place where the two are compared.
 */
record Elaborator(Inference inference, Scope scope, Type expected) implements Expr.Visitor<Typed> {
    Typed infer(Expr expr) {
        return infer(expr, inference.anyType());
    }

    Typed infer(Expr expr, Type hint) {
        return expr.accept(new Elaborator(inference, scope, hint));
    }

    Term check(Expr expr, Type type) {
        return inference.convert(infer(expr, type), type);
    }

    Elaborator in(Scope inner) {
        return new Elaborator(inference, inner, expected);
    }

    @Override
    public Typed name(Expr.Name node) {
        Optional<Expr> operator = Operators.asFunction(node, scope);
        if (operator.isPresent()) return infer(operator.get(), expected);
        // A faulty name fits anywhere, so that the rest of the expression is still checked.
        return inference
                .reporter
                .recover(node.span(), () -> new References(this).name(node, List.of()))
                .orElseGet(() -> new Typed(node.span(), inference.anyType(), new Term.Later()));
    }

    @Override
    public Typed specialize(Expr.Specialize node) {
        return new References(this).specialized(node);
    }

    @Override
    public Typed numeral(Expr.Numeral node) {
        return new Literals(this).numeral(node);
    }

    @Override
    public Typed text(Expr.Text node) {
        return new Literals(this).pauliString(node);
    }

    @Override
    public Typed load(Expr.Load node) {
        return new Literals(this).load(node);
    }

    @Override
    public Typed brackets(Expr.Brackets node) {
        return new Literals(this).brackets(node);
    }

    @Override
    public Typed tuple(Expr.Tuple node) {
        return new Literals(this).tuple(node);
    }

    @Override
    public Typed auto(Expr.Auto node) {
        throw new DiagnosticException(
                Diagnostic.error(Kind.TYPE, node.span(), "`auto` must be the whole right side of a Clifford's clause")
                        .withHint("Write a clause such as `f |^ _ ^| = auto` after those that give images."));
    }

    @Override
    public Typed apply(Expr.Apply node) {
        return new Applications(this).apply(node);
    }

    @Override
    public Typed binary(Expr.Binary node) {
        return new Operators(this).binary(node);
    }

    @Override
    public Typed negate(Expr.Negate node) {
        return new Arithmetic(this).negate(node);
    }

    /** From a : Unit and t : τ: {@code <a> t} : τ. */
    @Override
    public Typed phase(Expr.Phase node) {
        Term scalar = check(node.phase(), Types.UNIT);
        Type type = inference.pauliFor(expected);
        Term pauli = check(node.pauli(), type);
        return new Typed(node.span(), type, () -> new Core.Phase(node.span(), scalar.build(), pauli.build()));
    }

    @Override
    public Typed half(Expr.Half node) {
        return new Injections(this, node).asClifford();
    }

    @Override
    public Typed slot(Expr.Slot node) {
        return new Injections(this, node).asClifford();
    }

    /** From t : τ, for a Pauli type τ: {@code |^ t ^|} : τ. */
    @Override
    public Typed lift(Expr.Lift node) {
        Type type = inference.pauliFor(expected);
        return new Typed(node.span(), type, check(node.pauli(), type));
    }

    /** A lambda is a definition of one clause. */
    @Override
    public Typed lambda(Expr.Lambda node) {
        boolean guided = expected.head() instanceof Type.Function
                || expected.head() instanceof Type.Clifford
                || Types.isLinear(expected);
        Type type = guided ? expected : inference.anyType();
        Declaration.Identifier name = new Declaration.Identifier(node.span(), "");
        Declaration.Clause clause =
                new Declaration.Clause(node.span(), name, node.parameters(), false, node.body(), List.of());
        return new Typed(node.span(), type, new Clauses(this, List.of(clause), type).function());
    }

    @Override
    public Typed let(Expr.Let node) {
        return new Cases(this).let(node);
    }

    @Override
    public Typed cases(Expr.Case node) {
        return new Cases(this).cases(node, false);
    }

    /** From c : Bool, a : A and b : A: {@code if c then a else b} : A. */
    @Override
    public Typed conditional(Expr.If node) {
        Term condition = check(node.condition(), Type.Data.BOOL);
        Term then = check(node.then(), expected);
        Term otherwise = check(node.otherwise(), expected);
        return new Typed(
                node.span(),
                expected,
                () -> new Core.If(node.span(), condition.build(), then.build(), otherwise.build()));
    }

    /** From e : A: {@code e :: A} : A. */
    @Override
    public Typed annotated(Expr.Annotated node) {
        TypeReader reader = new TypeReader(scope, inference.dimension, inference.solver);
        Type type = reader.classical(node.type());
        reader.equalSizes()
                .forEach(clifford -> inference.requireEqualSizes(node.type().span(), clifford));
        return new Typed(node.span(), type, check(node.expression(), type));
    }
}
