package dev.lpc.steps;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.term.Binder;
import dev.lpc.term.Constructor;
import dev.lpc.term.DataPattern;
import dev.lpc.term.Split;
import dev.lpc.term.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A term that reduces by substitution. Unlike {@link Core} it can hold values, and its types have no variables. All forms
 * share one class, so that substitution and evaluation contexts are each written once.
 */
final class Term {
    /** A variable where it is bound. */
    record Bound(Binder binder, Type type) {}

    /** The pattern of each body of a match. */
    record Rows(List<DataPattern> patterns) {}

    /** The index that each body of a case serves. One further body may serve the other indices. */
    record Branches(Split split, List<Long> indices, Type result) {}

    private final Form form;
    private final @Nullable Object datum;
    private final List<Term> parts;
    private final Set<Binder> free;
    private final boolean value;

    Term(Form form, @Nullable Object datum, List<Term> parts) {
        this.form = form;
        this.datum = datum;
        this.parts = List.copyOf(parts);
        this.free = findFree();
        this.value = findWhetherValue();
    }

    static Term of(Form form, Term... parts) {
        return new Term(form, null, List.of(parts));
    }

    static Term with(Form form, Object datum, Term... parts) {
        return new Term(form, datum, List.of(parts));
    }

    static Term integer(long number) {
        return with(Form.INT, number);
    }

    static Term scalar(long residue) {
        return with(Form.SCALAR, residue);
    }

    static Term of(Pauli pauli) {
        return with(Form.PAULI, pauli);
    }

    static Term of(boolean truth) {
        return with(Form.DATA, truth ? Constructor.TRUE : Constructor.FALSE);
    }

    static Term binding(Binder binder, Type type, Term body) {
        return with(Form.BINDING, new Bound(binder, type), body);
    }

    Form form() {
        return form;
    }

    boolean is(Form other) {
        return form == other;
    }

    List<Term> parts() {
        return parts;
    }

    Term part(int index) {
        return parts.get(index);
    }

    <T> T datum(Class<T> kind) {
        return kind.cast(Objects.requireNonNull(datum));
    }

    long number() {
        return datum(Long.class);
    }

    Pauli pauli() {
        return datum(Pauli.class);
    }

    Clifford clifford() {
        return datum(Clifford.class);
    }

    Type type() {
        return datum(Type.class);
    }

    Bound bound() {
        return datum(Bound.class);
    }

    Set<Binder> free() {
        return free;
    }

    boolean isValue() {
        return value;
    }

    Term withPart(int index, Term part) {
        List<Term> changed = new ArrayList<>(parts);
        changed.set(index, part);
        return new Term(form, datum, changed);
    }

    /** The body of this binding, with its variable replaced. */
    Term open(Term replacement) {
        return part(0).substitute(bound().binder(), replacement);
    }

    /** Nothing is captured, as long as the replacement is closed or its variables are new. */
    Term substitute(Binder variable, Term replacement) {
        if (!free.contains(variable)) return this;
        if (is(Form.VARIABLE)) return replacement;
        List<Term> changed = new ArrayList<>(parts.size());
        for (Term part : parts) changed.add(part.substitute(variable, replacement));
        return new Term(form, datum, changed);
    }

    /** The {@code f} of {@code f a b}. */
    Term callee() {
        return is(Form.CALL) ? part(0).callee() : this;
    }

    /** The {@code a} and {@code b} of {@code f a b}. */
    List<Term> arguments() {
        if (!is(Form.CALL)) return new ArrayList<>();
        List<Term> arguments = part(0).arguments();
        arguments.add(part(1));
        return arguments;
    }

    private Set<Binder> findFree() {
        if (is(Form.VARIABLE)) return Set.of(datum(Binder.class));
        Set<Binder> found = new HashSet<>();
        for (Term part : parts) found.addAll(part.free);
        if (is(Form.BINDING)) found.remove(bound().binder());
        return found.isEmpty() ? Set.of() : found;
    }

    /** A named function is a value until it has all its arguments, so that traces show its name and not its body. */
    private boolean findWhetherValue() {
        return switch (form) {
            case INT, SCALAR, PAULI, TABLEAU, LAMBDA, LINEAR_LAMBDA -> true;
            case DATA, PAIR -> parts.stream().allMatch(Term::isValue);
            case NAME -> datum(Instance.class).arity() > 0;
            case CALL ->
                part(0).value
                        && part(1).value
                        && callee().is(Form.NAME)
                        && arguments().size() < callee().datum(Instance.class).arity();
            default -> false;
        };
    }

    @Override
    public String toString() {
        return TermPrinter.print(this, Integer.MAX_VALUE);
    }
}
