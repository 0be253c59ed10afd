package dev.lpc.syntax;

import dev.lpc.diagnostic.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An expression as it was written. Parentheses only widen its span, and leave that of a name or literal alone. */
public sealed interface Expr {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** The same form at another place, with each of its immediate parts changed. A form without parts stays as it is. */
    Expr rebuilt(Span at, UnaryOperator<Expr> change);

    /** The expressions that stand directly in this one, in source order. */
    default List<Expr> parts() {
        List<Expr> parts = new ArrayList<>();
        rebuilt(span(), part -> {
            parts.add(part);
            return part;
        });
        return parts;
    }

    /** The patterns that this form itself binds. */
    default List<BoundPattern> boundPatterns() {
        return List.of();
    }

    /** A pattern whose variables can be used from the end of one place to the end of another. */
    record BoundPattern(Pattern pattern, Span after, Span through) {}

    /** A form with no expression in it. */
    sealed interface Leaf extends Expr {
        @Override
        default Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return this;
        }
    }

    /** A form that {@link Desugarer} writes with the others, so that it needs no typing rule. */
    sealed interface Sugar extends Expr {
        @Override
        default <R> R accept(Visitor<R> visitor) {
            return visitor.sugar(this);
        }
    }

    /** A pass over the tree. It has no default methods, so a new node cannot be forgotten. */
    interface Visitor<R> {
        R name(Name node);

        R numeral(Numeral node);

        R decimal(Decimal node);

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

        R cases(Case node);

        R guarded(Guarded node);

        R generate(Generate node);

        R block(Do node);

        R annotated(Annotated node);

        R sugar(Sugar node);
    }

    /** A variable, a constructor, or an operator in parentheses, named without them. */
    record Name(Span span, String name) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.name(this);
        }
    }

    /** A whole number, never negative. */
    record Numeral(Span span, long value) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.numeral(this);
        }
    }

    /** A number with a point or an exponent, never negative. A {@code double} can hold its size. */
    record Decimal(Span span, BigDecimal value) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.decimal(this);
        }
    }

    /** A Pauli string. Its text starts one character into the span. */
    record Text(Span span, String text) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.text(this);
        }
    }

    /** {@code load "file"}. */
    record Load(Span span, String path) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.load(this);
        }
    }

    /** {@code auto}. */
    record Auto(Span span) implements Leaf {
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

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Apply(at, change.apply(function), change.apply(argument));
        }
    }

    /** {@code f @5}. */
    record Specialize(Span span, Expr function, TypeExpr argument) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.specialize(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Specialize(at, change.apply(function), argument);
        }
    }

    /** {@code a + b}, {@code g . f}, {@code t^a} and the other infix forms. */
    record Binary(Span span, Operator operator, Span operatorSpan, Expr left, Expr right) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.binary(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Binary(at, operator, operatorSpan, change.apply(left), change.apply(right));
        }
    }

    /** {@code -a}. */
    record Negate(Span span, Expr operand) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.negate(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Negate(at, change.apply(operand));
        }
    }

    /** {@code <a> t}. */
    record Phase(Span span, Expr phase, Expr pauli) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.phase(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Phase(at, change.apply(phase), change.apply(pauli));
        }
    }

    /** {@code in1} or {@code in2}, without its argument. */
    record Half(Span span, boolean second) implements Leaf {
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

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Slot(at, change.apply(index));
        }
    }

    /** {@code |^ t ^|}. */
    record Lift(Span span, Expr pauli) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lift(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Lift(at, change.apply(pauli));
        }
    }

    /** A list or, with two items, perhaps a vector. */
    record Brackets(Span span, List<Expr> items) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.brackets(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Brackets(at, items.stream().map(change).toList());
        }
    }

    /** {@code ()} or {@code (a, b, ...)}. */
    record Tuple(Span span, List<Expr> items) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tuple(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Tuple(at, items.stream().map(change).toList());
        }
    }

    /** A classical, linear or Clifford function. */
    record Lambda(Span span, List<Pattern> parameters, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lambda(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Lambda(at, parameters, change.apply(body));
        }

        @Override
        public List<BoundPattern> boundPatterns() {
            Span last = parameters.get(parameters.size() - 1).span();
            return parameters.stream()
                    .map(each -> new BoundPattern(each, last, body.span()))
                    .toList();
        }
    }

    /** {@code let p = e in e}. The parser reads {@code let f x = e} as {@code let f = \x -> e}. */
    record Let(Span span, Pattern pattern, Expr value, Expr body) implements Sugar {
        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Let(at, pattern, change.apply(value), change.apply(body));
        }

        @Override
        public List<BoundPattern> boundPatterns() {
            return List.of(new BoundPattern(pattern, value.span(), body.span()));
        }
    }

    /** {@code if c then a else b}. */
    record If(Span span, Expr condition, Expr then, Expr otherwise) implements Sugar {
        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new If(at, change.apply(condition), change.apply(then), change.apply(otherwise));
        }
    }

    /** {@code case e of { p -> e | ... }}. Messages call it by the keyword, which is another where it stands for sugar. */
    record Case(Span span, String keyword, Expr scrutinee, List<Alternative> alternatives) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cases(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Case(
                    at,
                    keyword,
                    change.apply(scrutinee),
                    alternatives.stream()
                            .map(each -> new Alternative(each.span, each.pattern, change.apply(each.body)))
                            .toList());
        }

        @Override
        public List<BoundPattern> boundPatterns() {
            return alternatives.stream()
                    .map(each -> new BoundPattern(each.pattern, each.pattern.span(), each.span))
                    .toList();
        }
    }

    /** {@code | c = a | d = b}. It is only ever the whole right side of a clause, a binding or an alternative. */
    record Guarded(Span span, List<Guard> guards) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.guarded(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Guarded(
                    at,
                    guards.stream()
                            .map(each -> new Guard(
                                    each.span, change.apply(each.condition), each.multiplies, change.apply(each.body)))
                            .toList());
        }
    }

    /** {@code [a .. b]} or {@code [a, next .. b]}, with its two or three numbers. */
    record NumberRange(Span span, List<Expr> numbers) implements Sugar {
        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new NumberRange(at, numbers.stream().map(change).toList());
        }
    }

    /** {@code [item | p <- list, condition, let p = e]}. */
    record Comprehension(Span span, Expr item, List<Qualifier> qualifiers) implements Sugar {
        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Comprehension(
                    at,
                    change.apply(item),
                    qualifiers.stream()
                            .map(each -> new Qualifier(each.kind, each.pattern, change.apply(each.value)))
                            .toList());
        }

        /** A qualifier's variables reach the later qualifiers, and the item in front. */
        @Override
        public List<BoundPattern> boundPatterns() {
            Span open = span.source().span(span.start(), span.start());
            return qualifiers.stream()
                    .flatMap(each -> Stream.of(
                            new BoundPattern(each.pattern, open, item.span()),
                            new BoundPattern(each.pattern, each.value.span(), span)))
                    .toList();
        }
    }

    /** What a generator is without its sugar: the lists that the body gives for the items that match, joined. */
    record Generate(Span span, Pattern pattern, Expr items, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.generate(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Generate(at, pattern, change.apply(items), change.apply(body));
        }
    }

    /** {@code do} with its statements. The last one is a {@link Statement.Run}. */
    record Do(Span span, List<Statement> statements) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Do(
                    at,
                    statements.stream()
                            .map(each -> each.with(change.apply(each.expr())))
                            .toList());
        }

        @Override
        public List<BoundPattern> boundPatterns() {
            List<BoundPattern> bound = new ArrayList<>();
            for (Statement each : statements) {
                if (each instanceof Statement.Bind bind) bound.add(new BoundPattern(bind.pattern, each.span(), span));
                if (each instanceof Statement.Let let) bound.add(new BoundPattern(let.pattern, each.span(), span));
            }
            return bound;
        }
    }

    /** One step of a {@code do}. What it binds reaches the statements after it. */
    sealed interface Statement {
        Expr expr();

        Span span();

        /** The same statement about another expression. */
        Statement with(Expr other);

        /** {@code p <- e}. */
        record Bind(Pattern pattern, Expr expr) implements Statement {
            @Override
            public Span span() {
                return pattern.span().to(expr.span());
            }

            @Override
            public Statement with(Expr other) {
                return new Bind(pattern, other);
            }
        }

        /** One {@code p = e} of a {@code let}. The parser reads {@code f x = e} as {@code f = \x -> e}. */
        record Let(Pattern pattern, Expr expr) implements Statement {
            @Override
            public Span span() {
                return pattern.span().to(expr.span());
            }

            @Override
            public Statement with(Expr other) {
                return new Let(pattern, other);
            }
        }

        /** A process or a Clifford on its own. */
        record Run(Expr expr) implements Statement {
            @Override
            public Span span() {
                return expr.span();
            }

            @Override
            public Statement with(Expr other) {
                return new Run(other);
            }
        }
    }

    /** {@code (e :: type)}. */
    record Annotated(Span span, Expr expression, TypeExpr type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.annotated(this);
        }

        @Override
        public Expr rebuilt(Span at, UnaryOperator<Expr> change) {
            return new Annotated(at, change.apply(expression), type);
        }
    }

    /** One {@code p -> e} of a {@code case}. */
    record Alternative(Span span, Pattern pattern, Expr body) {}

    /** One {@code | condition = body}. It multiplies if it is written with {@code *=}. */
    record Guard(Span span, Expr condition, boolean multiplies, Expr body) {}

    /** One part of a comprehension after its bar. A condition has the pattern {@code _}. */
    record Qualifier(QualifierKind kind, Pattern pattern, Expr value) {}

    /** {@code p <- list}, {@code let p = e} or a {@code Bool}. */
    enum QualifierKind {
        GENERATOR,
        BINDING,
        CONDITION
    }
}
