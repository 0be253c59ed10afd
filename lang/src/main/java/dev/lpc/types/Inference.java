package dev.lpc.types;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Definition;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** What the typing rules share while one program is checked. */
final class Inference {
    final Dimension dimension;
    final SourceFiles files;
    final ErrorCollector reporter = new ErrorCollector();
    final ConstraintSolver solver = new ConstraintSolver(reporter);
    final Expectations expectations = new Expectations();
    final ComputedSizes sizes = new ComputedSizes();
    final PresumedVectors vectors;
    final ListReadings lists;
    final Unifier unifier;
    final Conversions conversions;
    final Splits splits;
    final DefinitionChecker definitions;
    final Namespace prelude;

    /** Each use of a linear variable in the definitions that are being checked. It tells which lets are linear. */
    final List<Binder> linearUses = new ArrayList<>();

    Inference(Dimension dimension, SourceFiles files, ListReadings lists) {
        this.lists = lists;
        this.dimension = dimension;
        this.files = files;
        this.vectors = new PresumedVectors(dimension);
        this.unifier = new Unifier(solver, vectors, lists);
        this.conversions = new Conversions(solver, unifier, expectations, this::builtIn);
        this.splits = new Splits(solver, unifier);
        this.definitions = new DefinitionChecker(this);
        this.prelude = Prelude.declare(this);
    }

    /** A definition of the prelude. */
    Definition builtIn(String name) {
        return ((Declared) Objects.requireNonNull(prelude.values.get(name), name)).definition;
    }

    /** Lets go of the text that has been checked, however its check ended. */
    void forget() {
        definitions.abandon();
        solver.forgetAll();
        expectations.forget();
        vectors.forget();
        sizes.forget(ComputedSizes.START);
        linearUses.clear();
        reporter.drain();
    }

    Type anyType() {
        return solver.unknown(Sort.CLASSICAL);
    }

    Type.Pauli anyPauli() {
        return new Type.Pauli(solver.unknown(Sort.SHAPE));
    }

    Type.Clifford anyClifford() {
        return new Type.Clifford(solver.unknown(Sort.SHAPE), solver.unknown(Sort.SHAPE));
    }

    Type.Data anyProcess() {
        return Type.Data.process(solver.unknown(Sort.SHAPE), anyType());
    }

    /** The expected type if it is a Pauli type, else one that is still to be found. */
    Type.Pauli pauliFor(Type expected) {
        return expected.head() instanceof Type.Pauli pauli ? pauli : anyPauli();
    }

    /** The expected type if it is a list, else a list that is still to be found. */
    Type.Data listFor(Type expected) {
        return expected.head() instanceof Type.Data data && data.type().equals(DataType.LIST)
                ? data
                : Type.Data.list(anyType());
    }

    /** The expected type as a linear type if it is one, else one that is still to be found. */
    Type linearFor(Type expected) {
        vectors.confirm(expected);
        return Types.isLinearOrPauli(expected) ? Types.withoutPhase(expected) : solver.unknown(Sort.LINEAR);
    }

    /** The expected type if it is a Pauli type, else no hint. */
    Type hintIfPauli(Type expected) {
        return expected.head() instanceof Type.Pauli ? expected : anyType();
    }

    PendingCore convert(TypedExpr value, Type expected) {
        return conversions.convert(value, expected);
    }

    void unify(Span span, Type found, Type expected) {
        unifier.types(found, expected, Blame.mismatch(span, found, expected));
    }

    /** An expression whose rule depends on types. It is chosen once they are known, and must give the result type. */
    TypedExpr decide(
            Span span, Type result, ConstraintSolver.Stage stage, BooleanSupplier known, Supplier<TypedExpr> rule) {
        if (known.getAsBoolean()) return rule.get();
        return new TypedExpr(span, result, solver.once(span, stage, known, () -> convert(rule.get(), result)));
    }

    /** Requires as many qudits on both sides. Sizes that depend on parameters are compared when they are known. */
    void requireEqualSizes(Span span, Type.Clifford clifford) {
        Blame blame = new Blame(span, () -> TypeReader.unequalSizes(span, clifford));
        solver.ask(
                span,
                ConstraintSolver.Stage.SPLIT,
                () -> {
                    if (TypeReader.differInSize(clifford)) throw blame.failure();
                    return !Types.hasUnknowns(
                            clifford.input().measure().minus(clifford.output().measure()));
                },
                () -> unifier.shapes(clifford.input(), clifford.output(), blame));
    }
}
