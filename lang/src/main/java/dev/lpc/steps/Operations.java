package dev.lpc.steps;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.NotSymplecticException;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.diagnostic.Span;
import dev.lpc.term.Constructor;
import dev.lpc.term.Primitive;
import dev.lpc.term.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The built-in operations on values. Those on Cliffords and functions reduce terms of the calculus to get their result. */
final class Operations {
    private final Dimension dimension;
    private final Budget budget;
    private final Span place;
    private final UnaryOperator<Term> evaluator;

    Operations(Dimension dimension, Budget budget, Span place, UnaryOperator<Term> evaluator) {
        this.dimension = dimension;
        this.budget = budget;
        this.place = place;
        this.evaluator = evaluator;
    }

    Term apply(Primitive primitive, List<Term> operands) {
        Term first = operands.get(0);
        Term last = operands.get(operands.size() - 1);
        return switch (primitive) {
            case ADD -> arithmetic(first, last, BigInteger::add);
            case SUBTRACT -> arithmetic(first, last, BigInteger::subtract);
            case MULTIPLY -> arithmetic(first, last, BigInteger::multiply);
            case RAISE -> arithmetic(first, last, Operations::raise);
            case DIV ->
                arithmetic(first, last, (a, b) -> a.subtract(remainder(a, b)).divide(b));
            case MOD -> arithmetic(first, last, Operations::remainder);
            case RECIPROCAL -> arithmetic(first, Term.integer(dimension.value()), BigInteger::modInverse);
            case LESS -> Term.of(first.number() < last.number());
            case AT_MOST -> Term.of(first.number() <= last.number());
            case EQUAL -> Term.of(equal(first, last));
            case INVERSE -> inverse(square(first));
            case REPEAT -> repeat(square(first), last.number());
            case TABLEAU -> pairsOfImages(first.clifford());
            case FROM_TABLEAU -> fromTableau(first, operands.get(1).number(), last.number());
            case PINV -> leftInverse(first.clifford());
        };
    }

    /** The Clifford with these images, completed where they are {@code auto}. */
    Clifford checked(List<Term> images, int outputs) {
        if (images.size() > 2 * outputs) throw new Halt("a Clifford maps into too few qudits");
        try {
            if (images.stream().allMatch(Term::isValue)) {
                return Clifford.of(
                        dimension, outputs, images.stream().map(Term::pauli).toList());
            }
            PartialClifford.Builder partial = PartialClifford.builder(dimension, images.size() / 2, outputs);
            for (int row = 0; row < images.size(); row++) {
                if (images.get(row).isValue())
                    partial.image(row, images.get(row).pauli());
            }
            return partial.build().complete();
        } catch (NotSymplecticException e) {
            throw new Halt("the images are not those of a Clifford");
        }
    }

    private static Term arithmetic(Term left, Term right, BinaryOperator<BigInteger> operator) {
        try {
            BigInteger result = operator.apply(BigInteger.valueOf(left.number()), BigInteger.valueOf(right.number()));
            return Term.integer(result.longValueExact());
        } catch (ArithmeticException e) {
            throw new Halt("an operation on Ints has no result");
        }
    }

    /** From the exponent 64 on, a power either overflows or depends only on the exponent's parity. */
    private static BigInteger raise(BigInteger base, BigInteger exponent) {
        long times = exponent.longValue();
        return base.pow((int) Math.max(-1, Math.min(times, Long.SIZE + times % 2)));
    }

    private static BigInteger remainder(BigInteger a, BigInteger b) {
        return b.signum() < 0 ? a.negate().mod(b.negate()).negate() : a.mod(b);
    }

    /** The paper's ≡. Linear functions are equal if they agree on a basis. */
    private boolean equal(Term left, Term right) {
        budget.spend(1);
        return switch (left.form()) {
            case INT -> left.number() == right.number();
            case PAULI -> left.pauli().equals(right.pauli());
            case TABLEAU -> left.clifford().equals(right.clifford());
            case DATA ->
                left.datum(Constructor.class).tag()
                                == right.datum(Constructor.class).tag()
                        && allEqual(left.parts(), right.parts(), this::equal);
            case SCALAR, PAIR, LINEAR_LAMBDA -> allEqual(Layout.leaves(left), Layout.leaves(right), this::equalLeaves);
            default -> throw new Halt("classical functions cannot be compared");
        };
    }

    private static boolean allEqual(List<Term> left, List<Term> right, BiPredicate<Term, Term> equal) {
        return IntStream.range(0, left.size()).allMatch(i -> equal.test(left.get(i), right.get(i)));
    }

    private boolean equalLeaves(Term left, Term right) {
        if (left.is(Form.SCALAR)) return left.number() == right.number();
        Type input = left.datum(Type.Linear.class).input();
        for (long i = 0; i < Layout.measure(input); i++) {
            Term basis = Layout.basis(input, i, place);
            Term one = evaluator.apply(Term.of(Form.LINEAR_APPLY, left, basis));
            if (!equal(one, evaluator.apply(Term.of(Form.LINEAR_APPLY, right, basis)))) return false;
        }
        return true;
    }

    private static Term square(Term clifford) {
        if (clifford.clifford().inputs() == clifford.clifford().outputs()) return clifford;
        throw new Halt("a Clifford into more qudits has no inverse and no powers");
    }

    /** {@code f^-1 v = <-s> pinv f v}, where {@code f (pinv f v) →* <s> v}. */
    private Term inverse(Term f) {
        Term pinv = leftInverse(f.clifford());
        return onBasis(f.clifford().inputs(), basis -> {
            Term vector = Term.of(Form.LINEAR_APPLY, pinv, Term.of(Form.AS_VECTOR, basis));
            Term preimage = evaluator.apply(Term.of(Form.AS_PAULI, vector));
            int s = evaluator
                    .apply(Term.of(Form.CONJUGATE, f, preimage))
                    .pauli()
                    .phase();
            return Term.of(preimage.pauli().withPhase(-s));
        });
    }

    /** By squaring. Halving rounds towards 0, so the least exponent needs no negation. */
    private Term repeat(Term f, long exponent) {
        int qudits = f.clifford().inputs();
        if (exponent == 0) return onBasis(qudits, basis -> basis);
        if (exponent == 1) return f;
        if (exponent == -1) return inverse(f);
        Term half = repeat(f, exponent / 2);
        Term even = compose(half, half);
        return exponent % 2 == 0 ? even : compose(even, repeat(f, exponent % 2));
    }

    private Term compose(Term g, Term f) {
        return onBasis(
                f.clifford().inputs(),
                basis -> evaluator.apply(Term.of(Form.CONJUGATE, g, Term.of(Form.CONJUGATE, f, basis))));
    }

    private Term onBasis(int qudits, UnaryOperator<Term> image) {
        budget.spend((long) qudits * qudits);
        List<Term> images = new ArrayList<>();
        for (int row = 0; row < 2 * qudits; row++)
            images.add(image.apply(Term.of(Pauli.basis(dimension, qudits, row))));
        return Term.with(Form.TABLEAU, checked(images, qudits));
    }

    /** {@code \q -> [omega(f Z, q), omega(q, f X)]} on each qudit. */
    private Term leftInverse(Clifford f) {
        Type.Linear type = new Type.Linear(Layout.vectors(f.outputs()), Layout.vectors(f.inputs()));
        return Layout.lambda("q", type, place, vector -> {
            Term q = Term.of(Form.AS_PAULI, vector);
            List<Term> coordinates = new ArrayList<>();
            for (int i = 0; i < f.inputs(); i++) {
                coordinates.add(Term.of(Form.OMEGA, Term.of(f.image(2 * i + 1)), q));
                coordinates.add(Term.of(Form.OMEGA, q, Term.of(f.image(2 * i))));
            }
            return Layout.group(type.output(), coordinates.iterator());
        });
    }

    private static Term pairsOfImages(Clifford f) {
        Term list = Term.with(Form.DATA, Constructor.NIL);
        for (int i = f.inputs() - 1; i >= 0; i--) {
            Term pair =
                    Term.with(Form.DATA, Constructor.tuple(2), Term.of(f.image(2 * i)), Term.of(f.image(2 * i + 1)));
            list = Term.with(Form.DATA, Constructor.CONS, pair, list);
        }
        return list;
    }

    private Term fromTableau(Term pairs, long inputs, long outputs) {
        List<Term> images = new ArrayList<>();
        for (Term rest = pairs; !rest.parts().isEmpty(); rest = rest.part(1))
            images.addAll(rest.part(0).parts());
        if (images.size() != 2 * inputs) throw new Halt("a tableau has the wrong number of rows");
        return Term.with(Form.TABLEAU, checked(images, (int) outputs));
    }
}
