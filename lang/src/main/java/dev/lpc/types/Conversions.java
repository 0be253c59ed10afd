package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Definition;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.ir.Size;
import dev.lpc.ir.Type;
import dev.lpc.ir.TypeWorkLimit;
import dev.lpc.ir.Variable;
import java.util.List;
import java.util.function.Function;

/** The implicit conversions. They apply where an expression's type meets the type that its place needs. */
final class Conversions {
    private final ConstraintSolver solver;
    private final Unifier unifier;
    private final Expectations expectations;
    private final Function<String, Definition> prelude;

    Conversions(
            ConstraintSolver solver, Unifier unifier, Expectations expectations, Function<String, Definition> prelude) {
        this.prelude = prelude;
        this.solver = solver;
        this.unifier = unifier;
        this.expectations = expectations;
    }

    /** The value at the expected type. It is the value's own term if nothing has to be done. */
    PendingCore convert(TypedExpr value, Type expected) {
        Type has = value.type();
        Type needs = expected.head();
        if (has == needs) return value.term();
        Span span = value.span();
        Blame blame = new Blame(span, () -> expectations.explain(span, Mismatch.explain(span, has, needs)));
        if (Types.isOpen(has) && needs.equals(Types.UNIT)) return scalarOrInteger(value);
        if (needs.is(DataType.REAL) && (Types.isOpen(has) || has.isInteger())) return realOrInteger(value);
        if (has instanceof Type.Clifford gate && needs.is(DataType.PROCESS)) return gate(value, gate, needs, blame);
        if (has.isInteger() || (Types.isOpen(has) && needs instanceof Type.Nat)) return integer(value, needs, blame);
        if (has instanceof Type.Pauli && Types.isLinear(needs)) {
            if (needs.equals(Types.UNIT) || needs instanceof Type.Linear) throw blame.failure();
            if (!value.phaseless()) throw new DiagnosticException(losesPhase(value));
            return dropPhase(value, needs);
        }
        if (Types.isLinear(has) && needs instanceof Type.Pauli pauli) return ruleLC(value, pauli, blame);
        if (has instanceof Type.Function from && needs instanceof Type.Function to)
            return function(value, from, to, blame);
        if (has instanceof Type.Clifford from && needs instanceof Type.Function to && mayTakePauli(to))
            return clifford(value, from, to, blame);
        if (has instanceof Type.Function code
                && code.parameter().head() instanceof Type.Nat count
                && code.result().head() instanceof Type.Pauli pauli
                && needs instanceof Type.Data data
                && data.type().equals(DataType.LIST)) {
            unifier.types(Type.Data.list(pauli), needs, blame);
            return generators(value, count.bound(), pauli.shape());
        }
        if (has.holdsNat() != needs.holdsNat() || (needs.holdsNat() && !Types.hasUnknowns(needs))) {
            unifier.types(withoutNat(has), withoutNat(needs), blame);
            return needs.holdsNat() ? () -> fit(value.span(), value.term().build(), needs.solved()) : value.term();
        }
        unifier.types(has, needs, blame);
        return value.term();
    }

    /** L-C: from Θ ⊢ a : α, where α is the vectors of τ: Θ ⊢ a : τ. */
    private PendingCore ruleLC(TypedExpr vector, Type.Pauli type, Blame blame) {
        unifier.types(vector.type(), new Type.Vector(type.shape()), blame);
        return () -> new Core.AsPauli(
                vector.span(), vector.term().build(), type.shape().solved());
    }

    /** C-const: from r in Z_d: ⊢ r : Unit. Any {@code Int} is taken modulo d. */
    private PendingCore ruleCConst(TypedExpr number, Type needs, Blame blame) {
        unifier.types(Types.UNIT, needs, blame);
        return () -> new Core.Scalar(number.span(), number.term().build());
    }

    /** As the argument of a linear function, any Pauli may lose its phase. */
    PendingCore dropPhase(TypedExpr value, Type expected) {
        if (!(value.type() instanceof Type.Pauli pauli)) return convert(value, expected);
        unifier.types(new Type.Vector(pauli.shape()), expected, Blame.mismatch(value.span(), pauli, expected));
        return () -> new Core.AsVector(value.span(), value.term().build());
    }

    private PendingCore scalarOrInteger(TypedExpr value) {
        return solver.once(value.span(), ConstraintSolver.Stage.NUMBER, () -> !Types.isOpen(value.type()), () -> {
            if (Types.isOpen(value.type())) ((Variable) value.type()).solve(Type.Data.INT);
            return convert(value, Types.UNIT);
        });
    }

    private PendingCore realOrInteger(TypedExpr value) {
        return solver.once(value.span(), ConstraintSolver.Stage.FORM, () -> !Types.isOpen(value.type()), () -> {
            if (Types.isOpen(value.type())) ((Variable) value.type()).solve(Type.Data.REAL);
            return value.type().isInteger()
                    ? CoreBuilders.operation(value.span(), ProcessPrimitive.TO_REAL, value.term())
                    : convert(value, Type.Data.REAL);
        });
    }

    /** A Clifford from a register to itself is a process with no result. */
    private PendingCore gate(TypedExpr value, Type.Clifford type, Type process, Blame blame) {
        Type shape = process.parts().get(0);
        unifier.types(
                type,
                new Type.Clifford(shape, shape),
                Blame.mismatch(value.span(), type, new Type.Clifford(shape, shape)));
        unifier.types(Type.Data.NOTHING, process.parts().get(1), blame);
        return () -> ProcessRules.process(
                value.span(), ProcessPrimitive.GATE, shape, value.term().build());
    }

    /** An index never decides a size, and never makes an unknown type a {@code Nat}. */
    private PendingCore integer(TypedExpr value, Type needs, Blame blame) {
        if (value.type() instanceof Variable unknown) unknown.solve(Type.Data.INT);
        if (Types.isLinear(needs)) return ruleCConst(value, needs, blame);
        if (needs instanceof Type.Nat) {
            return () -> {
                Core number = value.term().build();
                return value.type().solved().equals(needs.solved())
                        ? number
                        : fit(value.span(), number, needs.solved());
            };
        }
        unifier.types(Type.Data.INT, needs, blame);
        return value.term();
    }

    /** Checks now what can be checked now, and leaves the rest to evaluation. */
    static Core fit(Span span, Core value, Type type) {
        if (!(type instanceof Type.Nat nat && value instanceof Core.Number number)
                || nat.bound().constant().isEmpty()) {
            return new Core.Fit(span, value, type);
        }
        requireIndex(span, number.value(), nat.bound());
        return value;
    }

    static void requireIndex(Span span, long index, Size count) {
        long bound = count.constant().orElse(Long.MAX_VALUE);
        if (index >= 0 && index < bound) return;
        String range = count.constant().isEmpty() ? count + " - 1" : Long.toString(bound - 1);
        throw new DiagnosticException(Diagnostic.error(Kind.RANGE, span, "the index " + index + " is out of range")
                .labelled(bound <= 0 ? "there is nothing to index here" : "this must be from 0 to " + range));
    }

    /** A function converts where its parameter and result do. */
    private PendingCore function(TypedExpr value, Type.Function from, Type.Function to, Blame blame) {
        Span span = value.span();
        Binder function = new Binder("f", span, from, false);
        Binder parameter = new Binder("x", span, to.parameter(), false);
        PendingCore given = () -> new Core.Local(span, parameter);
        PendingCore argument = inFunction(new TypedExpr(span, to.parameter(), given), from.parameter(), blame);
        PendingCore call = () -> new Core.Apply(span, new Core.Local(span, function), argument.build());
        PendingCore result = inFunction(new TypedExpr(span, from.result(), call), to.result(), blame);
        if (argument.equals(given) && result.equals(call)) return value.term();
        return () ->
                new Core.Let(span, function, value.term().build(), new Core.Lambda(span, parameter, result.build()));
    }

    /** A code's function is the list of its values too, as in {@code independent (toric @3)}. */
    private PendingCore generators(TypedExpr code, Size count, Type shape) {
        return () -> {
            List<Type> arguments = List.of(count.solved(), shape.solved());
            Core list = new Core.Reference(code.span(), prelude.apply("_generators"), arguments);
            return new Core.Apply(code.span(), list, code.term().build());
        };
    }

    private static boolean mayTakePauli(Type.Function function) {
        return function.parts().stream().allMatch(part -> part.isUnknown() || Types.isLinearOrPauli(part));
    }

    /** A Clifford is a function on Paulis too, as in {@code map qft paulis}. */
    private PendingCore clifford(TypedExpr value, Type.Clifford from, Type.Function to, Blame blame) {
        Span span = value.span();
        Binder clifford = new Binder("f", span, from, false);
        Binder pauli = new Binder("p", span, new Type.Pauli(from.input()), false);
        Type.Function type = new Type.Function(pauli.declaredType(), new Type.Pauli(from.output()));
        PendingCore term = () -> {
            Core image = new Core.Conjugate(span, new Core.Local(span, clifford), new Core.Local(span, pauli));
            return new Core.Let(span, clifford, value.term().build(), new Core.Lambda(span, pauli, image));
        };
        return function(new TypedExpr(span, type, term), type, to, blame);
    }

    /** Unlike an index, a function type does decide a size. */
    private PendingCore inFunction(TypedExpr value, Type expected, Blame blame) {
        if (value.type() instanceof Type.Nat has && expected.head() instanceof Type.Nat needs) {
            if (Types.hasUnknowns(has)
                    || Types.hasUnknowns(needs)
                    || has.solved().equals(needs.solved())) {
                unifier.types(has, needs, blame);
                return value.term();
            }
        }
        try {
            return convert(value, expected);
        } catch (DiagnosticException partial) {
            throw blame.failure();
        }
    }

    private static Type withoutNat(Type type) {
        TypeWorkLimit.spend(1);
        if (type.head() instanceof Type.Nat) return Type.Data.INT;
        return type.isContainer() ? type.head().map(Conversions::withoutNat) : type;
    }

    private static Diagnostic losesPhase(TypedExpr pauli) {
        return Diagnostic.error(Kind.TYPE, pauli.span(), "this Pauli would lose its phase as a vector")
                .labelled("this has type " + Types.quoted(pauli.type()))
                .withNote("`+`, `-` and `.*` work on vectors, which have no phase.")
                .withHint("Multiply Paulis with `p *.* q`, take a power with `p^k`, and add a phase with `<k> p`.");
    }
}
