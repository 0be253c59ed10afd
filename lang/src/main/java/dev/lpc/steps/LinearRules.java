package dev.lpc.steps;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.PauliString;
import dev.lpc.diagnostic.Span;
import dev.lpc.term.Binder;
import dev.lpc.term.Core;
import dev.lpc.term.Size;
import dev.lpc.term.Split;
import dev.lpc.term.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** The β-rules of λC and λP. Each method takes a redex: a term whose evaluated parts are values. */
final class LinearRules {
    /** Which branches of a case run. */
    enum Branching {
        /** All of them, as in the paper. */
        EVERY,
        /**
         * Those whose part is not zero, as in the language, where an image comes from its own clause alone. The others would
         * add nothing, unless they keep a phase that does not come from their part, as {@code case <1> X of { X -> q | … }} does.
         */
        NONZERO
    }

    private final Dimension dimension;
    private final Phases phases;
    private final Budget budget;
    private final Branching branching;

    LinearRules(Dimension dimension, Budget budget, Branching branching) {
        this.dimension = dimension;
        this.phases = new Phases(dimension);
        this.budget = budget;
        this.branching = branching;
    }

    Term reduce(Term redex) {
        return Term.scalar(phases.reduce(redex.part(0).number()));
    }

    /** {@code 0} becomes the scalar, {@code [0, 0]} or {@code \x -> 0}, by its type. */
    Term zero(Term redex, Span place) {
        if (redex.type() instanceof Type.Pauli pauli) return Term.of(Pauli.identity(dimension, qudits(pauli.shape())));
        Type type = Layout.view(redex.type());
        if (type instanceof Type.Sum sum) {
            return Term.of(Form.PAIR, Term.with(Form.ZERO, sum.first()), Term.with(Form.ZERO, sum.second()));
        }
        if (type instanceof Type.Linear function) {
            return Layout.lambda("x", function, place, x -> Term.with(Form.ZERO, function.output()));
        }
        return type instanceof Type.Unit ? Term.scalar(0) : Term.of(Form.PAIR);
    }

    /** Sums go into pairs and under lambdas, down to the scalars. */
    Term add(Term redex) {
        Term left = redex.part(0);
        Term right = Layout.groupLike(left, leaves(redex.part(1)).iterator());
        if (left.is(Form.SCALAR)) return Term.scalar(phases.reduce(left.number() + right.number()));
        if (left.is(Form.PAIR)) return eachPart(left, i -> Term.of(Form.ADD, left.part(i), right.part(i)));
        Binder x = left.part(0).bound().binder();
        return Layout.lambda(
                x.name(),
                left.datum(Type.Linear.class),
                x.span(),
                shared -> Term.of(
                        Form.ADD, left.part(0).open(shared), right.part(0).open(shared)));
    }

    /** Multiples go into pairs and under lambdas, down to the scalars. */
    Term scale(Term redex) {
        Term r = redex.part(0);
        Term value = redex.part(1);
        if (value.is(Form.SCALAR)) return Term.scalar(phases.reduce(r.number() * value.number()));
        if (value.is(Form.PAIR)) return eachPart(value, i -> Term.of(Form.SCALE, r, value.part(i)));
        Term binding = value.part(0);
        return value.withPart(0, binding.withPart(0, Term.of(Form.SCALE, r, binding.part(0))));
    }

    private static Term eachPart(Term pair, IntFunction<Term> part) {
        return pair.parts().isEmpty() ? pair : Term.of(Form.PAIR, part.apply(0), part.apply(1));
    }

    /** {@code v → <0> v}. */
    Term asPauli(Term redex) {
        return Term.of(pauli(leaves(redex.part(0))));
    }

    Term asVector(Term redex) {
        Term pauli = redex.part(0);
        return Layout.group(
                Layout.vectors(pauli.pauli().qudits()), leaves(pauli).iterator());
    }

    Term string(Term redex) {
        Core.Literal literal = redex.datum(Core.Literal.class);
        PauliString string = literal.string();
        int width = qudits(literal.shape());
        if (string.isSparse() ? string.qudits() > width : string.qudits() != width) {
            throw new Halt("a Pauli string does not fit its type");
        }
        return Term.of(string.toPauli(width));
    }

    Term omega(Term redex) {
        return Term.scalar(phases.omega(operand(redex, 0), operand(redex, 1)));
    }

    /** {@code <r'> (<r> v) → <r' + r> v}. */
    Term phase(Term redex) {
        Pauli pauli = operand(redex, 1);
        return Term.of(pauli.withPhase((int) phases.reduce(redex.part(0).number() + pauli.phase())));
    }

    Term star(Term redex) {
        return Term.of(phases.star(operand(redex, 0), operand(redex, 1)));
    }

    Term pow(Term redex) {
        return Term.of(phases.pow(operand(redex, 0), redex.part(1).number()));
    }

    /** {@code star r (\j -> t) → t{0/j} ⋆ … ⋆ t{r-1/j}}. */
    Term expand(Term redex) {
        long count = Math.max(0, redex.part(0).number());
        budget.spend(count);
        List<Term> factors = new ArrayList<>();
        for (long j = 0; j < count; j++) factors.add(redex.part(1).open(Term.integer(j)));
        return combine(factors, redex.type());
    }

    /** {@code in i (<r> v) → <r> [0, …, v, …, 0]}. */
    Term inject(Term redex) {
        Split split = redex.datum(Split.class);
        long index = redex.part(0).number();
        Term part = redex.part(1);
        if (index < 0 || index >= Layout.measure(split.count())) throw new Halt("an index is out of range");
        if (split instanceof Split.Halves && !part.is(Form.PAULI)) {
            Term zero = Term.with(Form.ZERO, split.part(1 - index));
            return index == 0 ? Term.of(Form.PAIR, part, zero) : Term.of(Form.PAIR, zero, part);
        }
        long size = Layout.leafCount(split.whole());
        budget.spend(size);
        List<Term> whole = new ArrayList<>(Collections.nCopies((int) size, Term.scalar(0)));
        Collections.copy(whole.subList((int) Layout.offset(split, index), whole.size()), leaves(part));
        return part.is(Form.PAULI)
                ? Term.of(pauli(whole).withPhase(part.pauli().phase()))
                : Layout.group(split.whole(), whole.iterator());
    }

    /** {@code let x = <r> v in t → <r> t{v/x}}. */
    Term let(Term redex) {
        Term value = redex.part(0);
        if (!value.is(Form.PAULI)) return redex.part(1).open(value);
        return turned(
                value.pauli().phase(), redex.part(1).open(Term.of(value.pauli().withPhase(0))));
    }

    /** {@code case <r> [x, z] of { X -> tx | Z -> tz } → <r + k> pow(tz, z) ⋆ pow(tx, x)}. */
    Term caseBasis(Term redex) {
        Pauli scrutinee = operand(redex, 0);
        int x = scrutinee.x(0);
        int z = scrutinee.z(0);
        List<Term> factors = new ArrayList<>();
        if (z != 0 || branching == Branching.EVERY) factors.add(power(redex.part(2), z));
        if (x != 0 || branching == Branching.EVERY) factors.add(power(redex.part(1), x));
        return turned(scrutinee.phase() + phases.ofCase(x, z), combine(factors, redex.type()));
    }

    /** {@code case <r> [v1, v2] of { in1 x1 -> t1 | in2 x2 -> t2 } → <r> t1{v1/x1} ⋆ t2{v2/x2}}; in λC, their sum. */
    Term caseSplit(Term redex) {
        Term.Branches branches = redex.datum(Term.Branches.class);
        Split split = branches.split();
        Term scrutinee = redex.part(0);
        List<Term> leaves = leaves(scrutinee);
        List<Term> results = new ArrayList<>();
        long count = Layout.measure(split.count());
        budget.spend(count);
        for (long index = 0; index < count; index++) {
            int start = (int) Layout.offset(split, index);
            List<Term> own = leaves.subList(start, start + (int) Layout.leafCount(split.part(index)));
            if (own.isEmpty() || (branching == Branching.NONZERO && isZero(own))) continue;
            Term part =
                    scrutinee.is(Form.PAULI) ? Term.of(pauli(own)) : Layout.group(split.part(index), own.iterator());
            int written = branches.indices().indexOf(index);
            Term branch = redex.part(1 + (written < 0 ? branches.indices().size() : written));
            results.add(branch.open(Term.integer(index)).open(part));
        }
        return turned(scrutinee.is(Form.PAULI) ? scrutinee.pauli().phase() : 0, combine(results, branches.result()));
    }

    /**
     * A Clifford on a Pauli. Its body would be wrong for even d, so this is the rule for a case on each qudit, with the
     * tableau's images as the branches.
     */
    Term conjugate(Term redex) {
        Clifford tableau = redex.part(0).clifford();
        Pauli pauli = operand(redex, 1);
        long phase = pauli.phase();
        List<Term> qudits = new ArrayList<>();
        Type result = new Type.Pauli(new Type.Power(new Type.Qudit(), Size.of(tableau.outputs())));
        for (int i = 0; i < pauli.qudits(); i++) {
            List<Term> factors = new ArrayList<>();
            if (pauli.z(i) != 0) factors.add(power(Term.of(tableau.image(2 * i + 1)), pauli.z(i)));
            if (pauli.x(i) != 0) factors.add(power(Term.of(tableau.image(2 * i)), pauli.x(i)));
            if (!factors.isEmpty()) qudits.add(combine(factors, result));
            phase += phases.ofCase(pauli.x(i), pauli.z(i));
        }
        return turned(phase, combine(qudits, result));
    }

    /** The number of qudits of a shape whose Paulis are about to be written out. */
    int qudits(Type shape) {
        long qudits = Layout.measure(shape);
        if (qudits < 0) throw new Halt("a size is negative");
        budget.spend(qudits);
        return (int) qudits;
    }

    private Term power(Term base, int exponent) {
        return exponent == 1 && branching == Branching.NONZERO ? base : Term.of(Form.POW, base, Term.scalar(exponent));
    }

    private Term turned(long phase, Term pauli) {
        long r = phases.reduce(phase);
        return r == 0 ? pauli : Term.of(Form.PHASE, Term.scalar(r), pauli);
    }

    /** The product of Paulis or the sum of vectors, from the left. */
    private static Term combine(List<Term> terms, Type type) {
        Form operator = type instanceof Type.Pauli ? Form.STAR : Form.ADD;
        return terms.stream()
                .reduce((left, right) -> Term.of(operator, left, right))
                .orElseGet(() -> Term.with(Form.ZERO, type));
    }

    private static boolean isZero(List<Term> leaves) {
        return leaves.stream().allMatch(leaf -> leaf.is(Form.SCALAR) && leaf.number() == 0);
    }

    private Pauli operand(Term redex, int index) {
        Pauli pauli = redex.part(index).pauli();
        budget.spend(pauli.qudits());
        return pauli;
    }

    private List<Term> leaves(Term value) {
        List<Term> leaves = Layout.leaves(value);
        budget.spend(leaves.size());
        return leaves;
    }

    private Pauli pauli(List<Term> coordinates) {
        Pauli.Builder pauli = Pauli.builder(dimension, coordinates.size() / 2);
        for (int i = 0; i < coordinates.size(); i += 2) {
            pauli.set(i / 2, (int) coordinates.get(i).number(), (int)
                    coordinates.get(i + 1).number());
        }
        return pauli.build();
    }
}
