package dev.lpc.steps;

import dev.lpc.algebra.Pauli;
import dev.lpc.diagnostic.Span;
import dev.lpc.term.Binder;
import dev.lpc.term.Size;
import dev.lpc.term.Split;
import dev.lpc.term.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How linear values are laid out. Types are equal however their qudits are grouped, so a value may be bracketed unlike the
 * type at which it is used. Its leaves, the scalars and functions from left to right, are the same in every grouping.
 */
final class Layout {
    private static final Type UNIT = new Type.Unit();

    private Layout() {}

    static long measure(Type type) {
        return type.measure().constant().orElseThrow();
    }

    /** The type of the vectors of this many qudits. */
    static Type vectors(long qudits) {
        return new Type.Vector(new Type.Power(new Type.Qudit(), Size.of(qudits)));
    }

    /** A linear or Pauli type as {@code Unit}, a sum or a function. Only the type of no qudits is none of these. */
    static Type view(Type type) {
        if (!(type instanceof Type.Vector || type instanceof Type.Pauli)) return type;
        Type shape = type.parts().get(0);
        if (shape instanceof Type.Qudit) return new Type.Sum(UNIT, UNIT);
        if (shape instanceof Type.Tensor tensor) {
            return new Type.Sum(new Type.Vector(tensor.first()), new Type.Vector(tensor.second()));
        }
        if (measure(shape) <= 0) return type;
        Type.Power power = (Type.Power) shape;
        Type first = new Type.Vector(power.base());
        if (measure(power.count()) == 1) return view(first);
        return new Type.Sum(
                first,
                new Type.Vector(new Type.Power(power.base(), power.count().minus(Size.ONE))));
    }

    static long leafCount(Type type) {
        if (type instanceof Type.Sum sum) return leafCount(sum.first()) + leafCount(sum.second());
        return type instanceof Type.Linear ? 1 : measure(type);
    }

    /** The number of leaves before a part. */
    static long offset(Split split, long index) {
        return index * leafCount(split.part(0));
    }

    static List<Term> leaves(Term value) {
        List<Term> leaves = new ArrayList<>();
        collect(value, leaves);
        return leaves;
    }

    private static void collect(Term value, List<Term> leaves) {
        if (value.is(Form.PAIR)) {
            for (Term part : value.parts()) collect(part, leaves);
        } else if (value.is(Form.PAULI)) {
            Pauli pauli = value.pauli();
            for (int i = 0; i < pauli.qudits(); i++) {
                leaves.add(Term.scalar(pauli.x(i)));
                leaves.add(Term.scalar(pauli.z(i)));
            }
        } else {
            leaves.add(value);
        }
    }

    /** Brackets the next leaves as a type does. */
    static Term group(Type type, Iterator<Term> leaves) {
        Type view = view(type);
        if (view instanceof Type.Sum sum) {
            return Term.of(Form.PAIR, group(sum.first(), leaves), group(sum.second(), leaves));
        }
        return view instanceof Type.Unit || view instanceof Type.Linear ? leaves.next() : Term.of(Form.PAIR);
    }

    /** Brackets the next leaves as another value is. */
    static Term groupLike(Term model, Iterator<Term> leaves) {
        if (!model.is(Form.PAIR)) return leaves.next();
        List<Term> parts = new ArrayList<>();
        for (Term part : model.parts()) parts.add(groupLike(part, leaves));
        return new Term(Form.PAIR, null, parts);
    }

    /** A basis vector of any linear type. Those of a function type send one basis vector to another. */
    static Term basis(Type type, long index, Span place) {
        Type view = view(type);
        if (view instanceof Type.Sum sum) {
            long first = measure(sum.first());
            return index < first
                    ? Term.of(Form.PAIR, basis(sum.first(), index, place), Term.with(Form.ZERO, sum.second()))
                    : Term.of(Form.PAIR, Term.with(Form.ZERO, sum.first()), basis(sum.second(), index - first, place));
        }
        if (!(view instanceof Type.Linear function)) return Term.scalar(1);
        long rows = measure(function.output());
        Term image = basis(function.output(), index % rows, place);
        return lambda(
                "x",
                function,
                place,
                x -> Term.of(Form.SCALE, coordinate(function.input(), index / rows, x, place), image));
    }

    /** The term for one coordinate of a vector. */
    private static Term coordinate(Type type, long index, Term vector, Span place) {
        Type view = view(type);
        if (view instanceof Type.Linear function) {
            long rows = measure(function.output());
            Term image = Term.of(Form.LINEAR_APPLY, vector, basis(function.input(), index / rows, place));
            return coordinate(function.output(), index % rows, image, place);
        }
        if (!(view instanceof Type.Sum sum)) return vector;
        Split split = new Split.Halves(sum, sum.first(), sum.second());
        long first = measure(sum.first());
        long side = index < first ? 0 : 1;
        Type wanted = split.part(side);
        Term kept = branch(wanted, place, part -> coordinate(wanted, index - side * first, part, place));
        Term dropped = branch(split.part(1 - side), place, part -> Term.with(Form.ZERO, UNIT));
        return Term.with(
                Form.CASE_SPLIT, new Term.Branches(split, List.of(side, 1 - side), UNIT), vector, kept, dropped);
    }

    private static Term branch(Type part, Span place, UnaryOperator<Term> body) {
        return Term.binding(new Binder("i", place, Type.Data.INT, false), Type.Data.INT, bind("x", part, place, body));
    }

    /** A linear function of a new variable. */
    static Term lambda(String name, Type.Linear type, Span place, UnaryOperator<Term> body) {
        return Term.with(Form.LINEAR_LAMBDA, type, bind(name, type.input(), place, body));
    }

    private static Term bind(String name, Type type, Span place, UnaryOperator<Term> body) {
        Binder binder = new Binder(name, place, type, true);
        return Term.binding(binder, type, body.apply(Term.with(Form.VARIABLE, binder)));
    }
}
