package dev.lpc.proof;

import dev.lpc.algebra.Dimension;
import dev.lpc.ir.Core;
import dev.lpc.ir.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What one step needs in order not to fail. There is a rule here for each check that the evaluator makes. */
final class Preconditions {
    private static final double BITS_OF_INT = 62.9;
    /** What an unknown base is taken to have at most. */
    private static final double BITS_OF_SIZE = 15;

    private final Algebra algebra;
    private final Dimension dimension;
    private final Consumer<String> unproved;

    Preconditions(Algebra algebra, Dimension dimension, Consumer<String> unproved) {
        this.algebra = algebra;
        this.dimension = dimension;
        this.unproved = unproved;
    }

    /** For a term itself, and not those within it. */
    void of(Core term, Path path) {
        SymbolicScope scope = path.scope();
        for (Type type : StaticTypes.measuredBy(term)) {
            for (Type size : StaticTypes.differencesIn(type)) atMost(Polynomial.ZERO, scope.measure(size), path);
        }
        if (term instanceof Core.CliffordLambda clifford) {
            new SymplecticCondition(dimension, clifford, path).remainder().forEach(unproved);
        } else if (term instanceof Core.Inject inject) {
            index(scope.integer(inject.index()), scope.measure(inject.split().count()), path.after(inject.index()));
        } else if (term instanceof Core.Literal literal) {
            atMost(Polynomial.of(literal.string().qudits()), scope.measure(literal.shape()), path);
        } else if (term instanceof Core.Fit fit) {
            boolean fitsAlready = StaticTypes.of(fit.value()).map(Type::solved).equals(Optional.of(fit.type()));
            if (!fitsAlready) fits(scope.value(fit.value()), fit.type(), path.after(fit.value()));
        } else if (term instanceof Core.Operation operation) {
            ofOperation(operation, path);
        } else if (term instanceof Core.ProcessOperation) {
            throw new Stuck();
        }
    }

    void ofMatch(Core.Match match, List<Arm> arms, Path path) {
        Path inside = path;
        for (Core scrutinee : match.scrutinees()) inside = inside.after(scrutinee);
        Polynomial matched = arms.stream().map(Arm::reached).reduce(Polynomial.ZERO, Polynomial::plus);
        require(
                matched,
                inside,
                () -> match.scrutinees().stream()
                        .map(scrutinee ->
                                Wording.quoted(path.scope().value(scrutinee).name()))
                        .collect(Collectors.joining(
                                ", ", match.isLastGuard() ? "the guard " : "a pattern that matches ", "")));
    }

    void distinct(Polynomial one, Polynomial other, Path path) {
        require(algebra.equal(one, other).not(), path, () -> Wording.relation(one, "/=", other));
    }

    private void ofOperation(Core.Operation operation, Path path) {
        SymbolicScope scope = path.scope();
        Core first = operation.operands().get(0);
        Core last = operation.operands().get(operation.operands().size() - 1);
        switch (operation.primitive()) {
            case DIV, MOD -> distinct(scope.integer(last), Polynomial.ZERO, path.after(last));
            case RAISE -> power(scope.integer(first), scope.integer(last), path.after(last));
            case RECIPROCAL -> unit(scope.value(first), path);
            case INVERSE, REPEAT -> square(first, path);
            case EQUAL ->
                require(
                        Polynomial.of(isComparable(first) || isComparable(last)),
                        path,
                        () -> "no function in "
                                + Wording.quoted(scope.value(first).name()));
            case FROM_TABLEAU -> require(Polynomial.ZERO, path, () -> "the images of a Clifford for `fromTableau`");
            case DIAGONALIZE ->
                require(Polynomial.ZERO, path, () -> "Paulis that `diagonalize` can send to products of Z");
            // These fail only at a limit, such as the 64 bits of an `Int`.
            case ADD, SUBTRACT, MULTIPLY, LESS, AT_MOST, TABLEAU, PINV, SUPPORT, TO_INT, INDEPENDENT, RANDOM -> {}
        }
    }

    private static boolean isComparable(Core term) {
        Optional<Type> type = StaticTypes.of(term);
        if (type.isPresent()) return !StaticTypes.mayHoldFunction(type.get());
        if (term instanceof Core.Construct data) return data.fields().stream().allMatch(Preconditions::isComparable);
        if (term instanceof Core.Match match) return match.bodies().stream().allMatch(Preconditions::isComparable);
        return !(term instanceof Core.Lambda
                || term instanceof Core.Apply
                || term instanceof Core.Let
                || term instanceof Core.Where);
    }

    void unit(SymbolicValue number, Path path) {
        BigInteger d = BigInteger.valueOf(dimension.value());
        Polynomial isUnit = number.read(known -> {
            Polynomial rest = known instanceof SymbolicValue.Exact exact
                    ? exact.polynomial().modulo(d)
                    : Polynomial.ZERO;
            return Polynomial.of(rest.isConstant() && rest.constantTerm().gcd(d).equals(BigInteger.ONE));
        });
        require(isUnit, path, () -> "an inverse of " + Wording.quoted(number.integer()) + " modulo d");
    }

    private void square(Core clifford, Path path) {
        SymbolicScope scope = path.scope();
        Polynomial isSquare = Polynomial.ZERO;
        if (clifford instanceof Core.Loaded file) {
            isSquare = Polynomial.of(file.clifford().inputs() == file.clifford().outputs());
        } else if (StaticTypes.of(clifford).orElse(null) instanceof Type.Clifford type) {
            // No Clifford has fewer outputs than inputs.
            isSquare = algebra.atMost(scope.measure(type.output()), scope.measure(type.input()));
        }
        require(
                isSquare,
                path,
                () -> "as many outputs as inputs in "
                        + Wording.quoted(scope.value(clifford).name()));
    }

    /** Each number at a {@code Nat} of the type is within it. */
    private void fits(SymbolicValue value, Type type, Path path) {
        if (type.head() instanceof Type.Nat nat) {
            index(value.integer(), path.scope().measure(nat.bound()), path);
        } else if (type.head() instanceof Type.Data data && data.holdsNat()) {
            if (value.content() instanceof SymbolicValue.Data known) {
                List<Type> types = data.type().isTuple()
                        ? data.arguments()
                        : List.of(data.arguments().get(0), data);
                for (int i = 0; i < known.fields().size(); i++)
                    fits(known.fields().get(i), types.get(i), path);
            } else if (value.content() instanceof SymbolicValue.Choice choice) {
                fits(choice.then(), type, path.when(choice.condition()));
                fits(choice.otherwise(), type, path.when(choice.condition().not()));
            } else if (value.content() instanceof SymbolicValue.ListCall) {
                for (ListItems.Member item : new ListItems(algebra, "i").of(value, path))
                    fits(item.value(), data.arguments().get(0), item.path());
            } else {
                require(Polynomial.ZERO, path, () -> "indices within range in " + Wording.quoted(value.name()));
            }
        }
    }

    void index(Polynomial index, Polynomial count, Path path) {
        boolean low = !path.impliesNatural(index);
        if (index.isConstant() && !count.isConstant() && !low) atMost(index.plus(Polynomial.ONE), count, path);
        else if (!path.implies(algebra.less(index, count)))
            unproved.accept((low ? "0 <= " : "") + Wording.relation(index, "<", count));
        else if (low) unproved.accept(Wording.notNegative(index));
    }

    /** Unlike a sum or a product, a power outgrows an {@code Int} at small sizes. */
    private void power(Polynomial base, Polynomial exponent, Path path) {
        atMost(Polynomial.ZERO, exponent, path);
        double bits =
                base.isConstant() ? Math.log(base.constantTerm().abs().doubleValue()) / Math.log(2) : BITS_OF_SIZE;
        if (bits > 0) atMost(exponent, Polynomial.of((long) (BITS_OF_INT / bits)), path);
    }

    private void atMost(Polynomial low, Polynomial high, Path path) {
        require(algebra.atMost(low, high), path, () -> Wording.notNegative(high.minus(low)));
    }

    private void require(Polynomial truth, Path path, Supplier<String> condition) {
        if (!path.implies(truth)) unproved.accept(condition.get());
    }
}
