package dev.lpc.proof;

import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Primitive;
import dev.lpc.ir.Type;
import dev.lpc.proof.Atom.Form;
import dev.lpc.proof.SymbolicValue.Content;
import dev.lpc.proof.SymbolicValue.Exact;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * The symbolic meaning of classical terms; {@link LinearMeaning} has the others. It agrees with the evaluator wherever
 * that gives a value. A recursive call is left as an unknown.
 */
final class SymbolicInterpreter extends LinearMeaning {
    private static final Set<Primitive> ON_INTEGERS = Set.of(
            Primitive.ADD, Primitive.SUBTRACT, Primitive.MULTIPLY, Primitive.RAISE, Primitive.DIV, Primitive.MOD);

    SymbolicInterpreter(SymbolicScope scope) {
        super(scope);
    }

    /** See {@link SymbolicValue}. */
    Polynomial name(Core term) {
        if (isInteger(term)) return scope.integer(term);
        if (term instanceof Core.Reference reference) {
            return algebra.labelled(
                    Form.DEFINITION,
                    reference.definition(),
                    scope.enter(reference).parameters());
        }
        if (!(term instanceof Core.Operation operation)) return algebra.source(term, scope.parameters());
        List<Polynomial> operands = operation.operands().stream()
                .map(operand -> scope.value(operand).name())
                .toList();
        boolean inverts =
                operation.primitive() == Primitive.REPEAT && operands.get(1).equals(Polynomial.of(-1));
        return inverts
                ? algebra.primitive(Primitive.INVERSE, operands.subList(0, 1))
                : algebra.primitive(operation.primitive(), operands);
    }

    private static boolean isInteger(Core term) {
        if (term instanceof Core.Local local) return local.binder().type().isInteger();
        return term instanceof Core.Number
                || term instanceof Core.SizeOf
                || (term instanceof Core.Operation operation && ON_INTEGERS.contains(operation.primitive()));
    }

    @Override
    public Content number(Core.Number node) {
        return new Exact(Polynomial.of(node.value()));
    }

    @Override
    public Content sizeOf(Core.SizeOf node) {
        return new Exact(scope.measure(node.size()));
    }

    @Override
    public Content local(Core.Local node) {
        return scope.value(node).content();
    }

    @Override
    public Content reference(Core.Reference node) {
        if (Lists.isKnown(node.definition()))
            return new SymbolicValue.ListCall(node.definition().name(), scope.measures(node), List.of(), name(node));
        if (scope.isUnfolding(node.definition())) return new SymbolicValue.Unknown(name(node));
        return scope.enter(node)
                .value(node.definition().meaning().orElseThrow(Stuck::new).body())
                .content();
    }

    @Override
    public Content lambda(Core.Lambda node) {
        return new SymbolicValue.Closure(node, scope);
    }

    @Override
    public Content apply(Core.Apply node) {
        return scope.value(node).content();
    }

    @Override
    public Content let(Core.Let node) {
        return scope.let(node).value(node.body()).content();
    }

    @Override
    public Content where(Core.Where node) {
        return scope.where(node.definitions()).value(node.body()).content();
    }

    @Override
    public Content construct(Core.Construct node) {
        return new SymbolicValue.Data(
                node.constructor(), node.fields().stream().map(scope::value).toList());
    }

    @Override
    public Content match(Core.Match node) {
        List<Arm> arms = Arm.of(node, scope);
        if (arms.isEmpty()) throw new Stuck();
        return firstOf(arms, node);
    }

    /** The last arm needs no test: if it does not match either, there is no value. */
    private Content firstOf(List<Arm> arms, Core.Match node) {
        Arm first = arms.get(0);
        SymbolicValue value = first.scope().value(first.body());
        if (arms.size() == 1) return value.content();
        Arm second = arms.get(1);
        if (arms.size() == 2)
            return choice(first.matches(), value, second.scope().value(second.body()));
        // The rest is only ever read where it is the value of the whole, so it can go by that name.
        return choice(
                first.matches(),
                value,
                new SymbolicValue(() -> name(node), () -> firstOf(arms.subList(1, arms.size()), node)));
    }

    private static Content choice(Polynomial condition, SymbolicValue then, SymbolicValue otherwise) {
        if (!condition.isConstant()) return new SymbolicValue.Choice(condition, then, otherwise);
        return condition.isZero() ? otherwise.content() : then.content();
    }

    @Override
    public Content operation(Core.Operation node) {
        return switch (node.primitive()) {
            case ADD -> onIntegers(node, Polynomial::plus);
            case SUBTRACT -> onIntegers(node, Polynomial::minus);
            case MULTIPLY -> onIntegers(node, Polynomial::times);
            case RAISE -> onIntegers(node, this::raise);
            case DIV, MOD -> onIntegers(node, (a, b) -> algebra.primitive(node.primitive(), List.of(a, b)));
            case LESS -> onIntegers(node, algebra::less);
            case AT_MOST -> onIntegers(node, algebra::atMost);
            case EQUAL -> equality(node);
            // An unfolded Clifford may stand in a branch that is never run, and then its reciprocal need not exist.
            case RECIPROCAL ->
                new SymbolicValue.Unknown(
                        algebra.unfoldsCliffords ? algebra.source(node, scope.parameters()) : name(node));
            case INVERSE, REPEAT, TABLEAU, FROM_TABLEAU, PINV, SUPPORT, TO_INT, INDEPENDENT, DIAGONALIZE, RANDOM ->
                new SymbolicValue.Unknown(name(node));
        };
    }

    private Content equality(Core.Operation node) {
        List<Type> types = node.operands().stream()
                .flatMap(operand -> StaticTypes.of(operand).stream())
                .toList();
        if (node.operands().stream().anyMatch(SymbolicInterpreter::isInteger)
                || types.stream().anyMatch(Type::isInteger)) return onIntegers(node, algebra::equal);
        if (types.stream()
                .noneMatch(type -> type instanceof Type.Data data && data.type().equals(DataType.BOOL)))
            return new SymbolicValue.Unknown(name(node));
        Polynomial left = scope.truth(node.operands().get(0));
        Polynomial right = scope.truth(node.operands().get(1));
        return new Exact(left.times(right).plus(left.not().times(right.not())));
    }

    private Content onIntegers(Core.Operation node, BinaryOperator<Polynomial> operator) {
        return new Exact(operator.apply(
                scope.integer(node.operands().get(0)),
                scope.integer(node.operands().get(1))));
    }

    private Polynomial raise(Polynomial base, Polynomial exponent) {
        int times = Algebra.few(exponent).orElse(-1);
        if (times < 0) return algebra.primitive(Primitive.RAISE, List.of(base, exponent));
        return Collections.nCopies(times, base).stream().reduce(Polynomial.ONE, Polynomial::times);
    }

    @Override
    public Content processOperation(Core.ProcessOperation node) {
        throw new Stuck();
    }

    @Override
    public Content fit(Core.Fit node) {
        return scope.value(node).content();
    }

    @Override
    public Content loaded(Core.Loaded node) {
        return new SymbolicValue.Unknown(algebra.source(node, List.of()));
    }
}
