package dev.lpc.syntax;

import dev.lpc.diagnostic.Span;
import java.util.List;

/** An expression as it was written. Parentheses only widen its span, and leave that of a name or literal alone. */
public sealed interface Expr {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** A pass over the tree. It has no default methods, so a new node cannot be forgotten. */
    interface Visitor<R> {
        R name(Name node);

        R numeral(Numeral node);

        R text(Text node);

        R load(Load node);

        R auto(Auto node);

        R apply(Apply node);

        R specialize(Specialize node);

        R binary(Binary node);

        R negate(Negate node);

        R phase(Phase node);

        R half(Half node);

        R slot(Slot node);

        R lift(Lift node);

        R brackets(Brackets node);

        R tuple(Tuple node);

        R lambda(Lambda node);

        R let(Let node);

        R conditional(If node);

        R cases(Case node);

        R annotated(Annotated node);
    }

    /** A variable, a constructor, or an operator in parentheses, named without them. */
    record Name(Span span, String name) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    /** A whole number, never negative. */
    record Numeral(Span span, long value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.numeral(this);
        }
    }

    /** A Pauli string. Its text starts one character into the span. */
    record Text(Span span, String text) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.text(this);
        }
    }

    /** {@code load "file"}. */
    record Load(Span span, String path) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.load(this);
        }
    }

    /** {@code auto}. */
    record Auto(Span span) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.auto(this);
        }
    }

    /** {@code f x}. The atoms {@code pow(t, a)} and {@code omega(t, u)} are two applications. */
    record Apply(Span span, Expr function, Expr argument) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.apply(this);
        }
    }

    /** {@code f @5}. */
    record Specialize(Span span, Expr function, TypeExpr argument) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.specialize(this);
        }
    }

    /** {@code a + b}, {@code g . f}, {@code t^a} and the other infix forms. */
    record Binary(Span span, Operator operator, Span operatorSpan, Expr left, Expr right) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.binary(this);
        }
    }

    /** {@code -a}. */
    record Negate(Span span, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.negate(this);
        }
    }

    /** {@code <a> t}. */
    record Phase(Span span, Expr phase, Expr pauli) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.phase(this);
        }
    }

    /** {@code in1} or {@code in2}, without its argument. */
    record Half(Span span, boolean second) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.half(this);
        }
    }

    /** {@code in i}, without its argument. */
    record Slot(Span span, Expr index) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.slot(this);
        }
    }

    /** {@code |^ t ^|}. */
    record Lift(Span span, Expr pauli) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lift(this);
        }
    }

    /** A list or, with two items, perhaps a vector. */
    record Brackets(Span span, List<Expr> items) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.brackets(this);
        }
    }

    /** {@code ()} or {@code (a, b, ...)}. */
    record Tuple(Span span, List<Expr> items) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tuple(this);
        }
    }

    /** A classical, linear or Clifford function. */
    record Lambda(Span span, List<Pattern> parameters, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lambda(this);
        }
    }

    /** {@code let p = e in e}. The parser reads {@code let f x = e} as {@code let f = \x -> e}. */
    record Let(Span span, Pattern pattern, Expr value, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.let(this);
        }
    }

    /** {@code if c then a else b}. */
    record If(Span span, Expr condition, Expr then, Expr otherwise) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    /** {@code case e of { p -> e | ... }}. */
    record Case(Span span, Expr scrutinee, List<Alternative> alternatives) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cases(this);
        }
    }

    /** {@code (e :: type)}. */
    record Annotated(Span span, Expr expression, TypeExpr type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.annotated(this);
        }
    }

    /** One {@code p -> e} of a {@code case}. */
    record Alternative(Span span, Pattern pattern, Expr body) {}
}
