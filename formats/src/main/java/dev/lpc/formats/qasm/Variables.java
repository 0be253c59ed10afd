package dev.lpc.formats.qasm;

import java.util.Objects;

/** Makes variables of their declared types, and assigns to them. */
final class Variables {
    static final Value NOTHING = new Value.Unknown("a value that was never set");

    private final Evaluator evaluator;
    private final Device device;
    private final Budget budget;

    Variables(Evaluator evaluator, Device device, Budget budget) {
        this.evaluator = evaluator;
        this.device = device;
        this.budget = budget;
    }

    /** The variable that a declaration makes: an alias, new qubits or a classical value. */
    Scope.Variable declared(Statement.Declare declare, Scope scope) {
        Token at = declare.at();
        Expr.Type type = declare.type();
        Expr given = declare.value();
        if (type == null) {
            Expr aliased = Objects.requireNonNull(given);
            return new Scope.Variable(
                    Scalar.QUBIT, 0, true, new Value.Qubits(evaluator.qubits(aliased, scope, aliased.at())));
        }
        int size = evaluator.size(type, scope);
        if (type.scalar() == Scalar.QUBIT) {
            scope.requireGlobal(at);
            return new Scope.Variable(Scalar.QUBIT, size, true, device.allocate(type.size() == null ? 1 : size, at));
        }
        Value unset = type.scalar() == Scalar.BIT && !type.isArray() ? Value.of(0) : NOTHING;
        Value value = given == null
                ? unset
                : evaluator.evaluate(given, scope, type.scalar().isReal());
        return holding(type, size, declare.isConstant(), value, at);
    }

    /** A parameter, a result or a loop's variable, which holds a value as a type does. */
    Scope.Variable holding(Expr.Type type, Scope scope, Value value, Token at) {
        return holding(type, evaluator.size(type, scope), false, value, at);
    }

    private Scope.Variable holding(Expr.Type type, int width, boolean isConstant, Value value, Token at) {
        if (!(value instanceof Value.Unknown) && type.isArray() != (value instanceof Value.Sequence)) {
            throw value.mismatch(type.isArray() ? "an array" : "a single value", at);
        }
        spendOnElements(value, 1, at);
        return new Scope.Variable(type.scalar(), width, isConstant, Scope.convert(type.scalar(), width, value, at));
    }

    void assign(Statement.Assign assign, Scope scope) {
        Token name = assign.target().at();
        Scope.Variable variable = scope.find(name);
        if (variable == null) {
            throw scope.unknown(name);
        }
        Value value =
                evaluator.evaluate(assign.value(), scope, variable.scalar().isReal());
        for (Expr target = assign.target(); target instanceof Expr.Index part; target = part.target()) {
            // One unknown element makes the whole variable unknown.
            Value whole = evaluator.evaluate(part.target(), scope);
            if (value instanceof Value.Unknown) {
                evaluator.evaluate(part, scope);
            } else if (whole instanceof Value.Unknown) {
                value = whole;
            } else {
                value = Indexing.with(whole, evaluator.evaluate(part.index(), scope), value, part);
            }
        }
        spendOnElements(value, 1, name);
        variable.set(value, name);
    }

    /** Pays for converting an array. Arrays share their rows, so a short one can hold very many elements. */
    private void spendOnElements(Value value, int depth, Token at) {
        Budget.requireShallow(depth, at);
        if (value instanceof Value.Sequence array) {
            budget.spend(array.items().size(), at);
            array.items().forEach(item -> spendOnElements(item, depth + 1, at));
        }
    }
}
