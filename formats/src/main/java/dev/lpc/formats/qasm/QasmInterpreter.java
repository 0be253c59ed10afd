package dev.lpc.formats.qasm;

import dev.lpc.English;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.QasmExpr.WrittenType;
import dev.lpc.formats.qasm.QasmGate.Subgate;
import dev.lpc.formats.qasm.QasmScope.NamedValue;
import dev.lpc.formats.qasm.QasmStatement.GateCall;
import dev.lpc.formats.qasm.QasmStatement.GateDefinition;
import dev.lpc.formats.qasm.QasmStatement.Parameter;
import dev.lpc.formats.qasm.QasmStatement.Subroutine;
import dev.lpc.formats.qasm.QasmValue.Qubits;
import dev.lpc.formats.qasm.QasmValue.Real;
import dev.lpc.formats.qasm.QasmValue.Sequence;
import dev.lpc.formats.qasm.QasmValue.Unknown;
import dev.lpc.formats.qasm.QasmValue.Whole;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs statements. Gates go to the device or, inside a gate's body, become the steps of its operator. */
final class QasmInterpreter implements QasmEvaluator.Effects {
    /** How a statement ended. */
    private enum Flow {
        NEXT,
        CONTINUE,
        BREAK,
        RETURN
    }

    /** The length of a {@code while} loop is not known ahead, so its rounds cost more: an endless one stops soon. */
    private static final int STEPS_PER_ROUND = 10;

    private final QasmBudget budget;
    private final QasmQubits device;
    private final QasmWarnings warnings;
    private final QasmEvaluator evaluator;
    private final GateCalls application;
    private final GateResolver gates;
    private final Variables variables;
    private final QasmScope globals = new QasmScope(null, false);
    private final Map<String, Subroutine> subroutines = new HashMap<>();
    private @Nullable List<Subgate> steps;
    private QasmValue returned = Unknown.UNSET;
    private boolean ended;

    QasmInterpreter(QasmQubits device, QasmBudget budget, QasmWarnings warnings) {
        GateAlgebra operators = new GateAlgebra(budget);
        this.budget = budget;
        this.device = device;
        this.warnings = warnings;
        this.evaluator = new QasmEvaluator(budget, this, warnings);
        this.application = new GateCalls(evaluator, operators, budget, warnings);
        this.gates = new GateResolver(operators, warnings);
        this.variables = new Variables(evaluator, device, budget, warnings);
    }

    void run(QasmStatement topLevel) {
        budget.beginStatement();
        if (device.keepsSteps) device.held.hold();
        if (execute(topLevel, globals) != Flow.NEXT && !ended) throw strayJump(topLevel.at());
        if (device.keepsSteps) device.held.release();
    }

    private static DiagnosticException strayJump(QasmToken at) {
        return at.refusal(
                Kind.SYNTAX,
                "a `break`, `continue` or `return` here has nothing to leave",
                "Put it inside a loop or a `def`.");
    }

    private Flow execute(QasmStatement statement, QasmScope scope) {
        if (ended) return Flow.RETURN;
        budget.enter(statement.at());
        budget.compute(4, statement.at());
        Flow flow = control(statement, scope);
        budget.leave();
        return flow;
    }

    private Flow control(QasmStatement statement, QasmScope scope) {
        if (statement instanceof GateCall apply) {
            apply(apply, scope);
        } else if (statement instanceof QasmStatement.Block block) {
            return block(block, new QasmScope(scope, false));
        } else if (statement instanceof QasmStatement.If choice) {
            return choose(choice, scope);
        } else if (statement instanceof QasmStatement.For loop) {
            return loop(loop, scope);
        } else if (statement instanceof QasmStatement.While loop) {
            return loop(loop, scope);
        } else if (statement instanceof QasmStatement.Jump jump) {
            return jump(jump, scope);
        } else {
            act(statement, scope);
        }
        return Flow.NEXT;
    }

    private void act(QasmStatement statement, QasmScope scope) {
        QasmToken at = statement.at();
        if (statement instanceof QasmStatement.Declare declare) {
            scope.declare(at, variables.declared(declare, scope));
        } else if (statement instanceof QasmStatement.Assign assign) {
            variables.assign(assign, scope);
        } else if (statement instanceof QasmStatement.Evaluate evaluate) {
            evaluator.evaluate(evaluate.value(), scope);
        } else if (statement instanceof QasmStatement.Reset reset) {
            for (QasmExpr operand : reset.operands()) {
                evaluator
                        .qubits(operand, scope, operand.at())
                        .forEach(qubit -> device(at).reset(qubit, at));
            }
        } else if (statement instanceof QasmStatement.Idle idle) {
            idle(idle, scope);
        } else if (statement instanceof GateDefinition definition) {
            scope.requireGlobal(at);
            gates.define(definition);
        } else {
            scope.requireGlobal(at);
            Subroutine earlier = subroutines.put(at.text(), (Subroutine) statement);
            if (earlier != null) warnings.definedTwice(at, earlier.at());
        }
    }

    /** Only a barrier leaves a trace. Those of pytket may list bits too. */
    private void idle(QasmStatement.Idle idle, QasmScope scope) {
        QasmToken at = idle.at();
        List<Integer> qubits = new ArrayList<>(idle.operands().isEmpty() ? device.allQubits() : List.of());
        budget.compute(qubits.size(), at);
        for (QasmExpr operand : idle.operands()) {
            if (evaluator.evaluate(operand, scope) instanceof Qubits named && at.is("barrier")) {
                qubits.addAll(named.numbers());
                budget.compute(named.numbers().size(), at);
            }
        }
        if (at.is("barrier") && steps != null) {
            if (!device.keepsSteps) warnings.barrier(at);
            else if (idle.operands().isEmpty()) warnings.barrierInsideGate(at);
            else
                emit(
                        QasmGate.barrier(qubits.size()),
                        qubits.stream().mapToInt(Integer::intValue).toArray(),
                        at);
        } else if (at.is("barrier")) {
            device.barrier(qubits, at);
        }
    }

    private void apply(GateCall statement, QasmScope scope) {
        if (!subroutines.isEmpty() && subroutines.containsKey(statement.at().text())) {
            if (!statement.modifiers().isEmpty()) {
                throw statement
                        .at()
                        .refusal(Kind.TYPE, "a subroutine takes no modifier", "Define it with `gate`, not `def`.");
            }
            call(
                    statement.at(),
                    Stream.concat(statement.angles().stream(), statement.operands().stream())
                            .toList(),
                    scope);
            return;
        }
        List<Double> angles = statement.angles().isEmpty() ? List.of() : new ArrayList<>(3);
        for (QasmExpr angle : statement.angles()) {
            angles.add(evaluator.real(angle, scope));
        }
        application.run(statement, gates.resolve(statement.at(), angles, this::expand), scope, this::emit);
    }

    private void emit(QasmGate operator, int[] qubits, QasmToken at) {
        if (steps == null) {
            budget.spend(operator.size, at);
            device.apply(operator, qubits, at);
        } else {
            budget.spend(4, at); // A step is kept, so it costs memory too.
            steps.add(new Subgate(operator, qubits));
        }
    }

    /** The steps of a gate's body for some angles. */
    List<Subgate> expand(GateDefinition gate, List<Double> angles) {
        QasmScope scope = new QasmScope(globals, true);
        for (int i = 0; i < angles.size(); i++) {
            scope.declare(gate.angles().get(i), new NamedValue(ValueType.FLOAT, true, new Real(angles.get(i))));
        }
        for (int i = 0; i < gate.qubits().size(); i++) {
            scope.declare(gate.qubits().get(i), new NamedValue(ValueType.QUBIT, true, new Qubits(List.of(i), false)));
        }
        budget.spend(gate.qubits().size(), gate.at());
        List<Subgate> outer = steps;
        List<Subgate> body = new ArrayList<>();
        steps = body;
        if (block(Objects.requireNonNull(gate.body()), new QasmScope(scope, false)) != Flow.NEXT) {
            throw strayJump(gate.at());
        }
        steps = outer;
        return body;
    }

    @Override
    public QasmQubits device(QasmToken at) {
        requireOutsideGates(at);
        return device;
    }

    private void requireOutsideGates(QasmToken at) {
        if (steps != null) {
            throw at.refusal(
                    Kind.SYNTAX,
                    at.quoted() + " cannot be used inside a `gate`",
                    "A gate only applies other gates to its own qubits. Use `def` for more.");
        }
    }

    @Override
    public @Nullable QasmValue call(QasmToken name, List<QasmExpr> arguments, QasmScope caller) {
        Subroutine subroutine = subroutines.get(name.text());
        if (subroutine == null) return null;
        requireOutsideGates(name);
        List<Parameter> parameters = subroutine.parameters();
        if (arguments.size() != parameters.size()) {
            throw name.refusal(
                    Kind.TYPE,
                    name.quoted() + " takes " + English.count(parameters.size(), "argument") + ", not "
                            + arguments.size(),
                    "It is defined in line " + subroutine.at().line().number() + ".");
        }
        QasmScope scope = new QasmScope(globals, false);
        for (int i = 0; i < arguments.size(); i++) {
            scope.declare(
                    parameters.get(i).name(), variables.passed(parameters.get(i), arguments.get(i), caller, scope));
        }
        Flow flow = block(subroutine.body(), new QasmScope(scope, false));
        if (flow == Flow.BREAK || flow == Flow.CONTINUE) throw strayJump(subroutine.at());
        WrittenType type = subroutine.result();
        QasmValue result = flow == Flow.RETURN ? returned : Unknown.UNSET;
        return type == null ? Unknown.UNSET : variables.holding(type, scope, result, name).value;
    }

    private QasmValue truth(QasmExpr condition, QasmScope scope) {
        return ValueType.BOOL.convert(evaluator.evaluate(condition, scope), condition.at());
    }

    private Flow choose(QasmStatement.If choice, QasmScope scope) {
        QasmValue condition = truth(choice.condition(), scope);
        if (!(condition instanceof MeasuredBits measured)) {
            return branch(condition.isTrue(choice.condition().at()) ? choice.then() : choice.otherwise(), scope);
        }
        device(choice.at())
                .choose(
                        measured.bit(0),
                        () -> requireNoJump(branch(choice.then(), scope), choice.at()),
                        () -> requireNoJump(branch(choice.otherwise(), scope), choice.at()),
                        budget,
                        choice.at());
        return Flow.NEXT;
    }

    private Flow branch(@Nullable QasmStatement branch, QasmScope scope) {
        return branch == null ? Flow.NEXT : execute(branch, new QasmScope(scope, false));
    }

    private void requireNoJump(Flow flow, QasmToken at) {
        if (flow != Flow.NEXT || ended) device.requireUnconditional("a `break`, `continue`, `return` or `end`", at);
    }

    private boolean goesOn(QasmStatement.While loop, QasmScope scope) {
        QasmValue condition = truth(loop.condition(), scope);
        if (condition instanceof MeasuredBits) {
            throw loop.at()
                    .refusal(
                            Kind.NOT_CLIFFORD,
                            "this `while` depends on a measurement, so its rounds are not fixed",
                            "Use a `for` loop, or correct the unwanted outcome with a Pauli, as in `if (c[0]) x q[0];`.");
        }
        return condition.isTrue(loop.condition().at());
    }

    private Flow block(QasmStatement.Block block, QasmScope scope) {
        for (QasmStatement statement : block.body()) {
            Flow flow = execute(statement, scope);
            if (flow != Flow.NEXT) return flow;
        }
        return Flow.NEXT;
    }

    private Flow loop(QasmStatement.For loop, QasmScope scope) {
        QasmToken at = loop.at();
        WrittenType type = loop.type();
        QasmValue values =
                evaluator.evaluateFor(type == null ? ValueType.INT : evaluator.type(type, scope), loop.values(), scope);
        List<QasmValue> items = items(values, loop.values().at());
        LoopFolder folder = new LoopFolder(
                values instanceof Sequence range ? range.count() : items.size(), scope, device, budget, at);
        folder.start(steps != null);
        if (values.array() != null) {
            // The body may change the array, so the loop runs over a copy.
            budget.spend((double) items.size() * ArrayView.STEPS_PER_ELEMENT, at);
            items = List.copyOf(items);
        }
        Flow flow = Flow.NEXT;
        for (QasmValue item : items) {
            QasmScope inner = new QasmScope(scope, false);
            NamedValue counter =
                    type == null ? new NamedValue(ValueType.INT, true, item) : variables.holding(type, scope, item, at);
            inner.declare(loop.variable(), counter);
            flow = execute(loop.body(), inner);
            if (flow == Flow.BREAK || flow == Flow.RETURN || folder.foldsRest(counter.wasRead)) break;
        }
        folder.stop();
        return flow == Flow.RETURN ? flow : Flow.NEXT;
    }

    private static List<QasmValue> items(QasmValue values, QasmToken at) {
        if (values instanceof Whole bits && bits.type().scalar() == ScalarType.BIT) {
            return Indexing.computed(
                    bits.type().width(), i -> QasmValue.of(bits.value().testBit(i)));
        }
        if (values instanceof MeasuredBits bits && bits.type().scalar() == ScalarType.BIT) {
            return List.copyOf(Indexing.computed(
                    bits.type().width(), i -> MeasuredBits.of(ValueType.BOOL, 1, only -> bits.bit(i))));
        }
        if (values instanceof Sequence sequence) return sequence.items();
        throw values.mismatch("a range like `[0:3]`, a set like `{0, 2}`, an array or bits", at);
    }

    private Flow loop(QasmStatement.While loop, QasmScope scope) {
        while (goesOn(loop, scope)) {
            budget.spend(STEPS_PER_ROUND, loop.at());
            Flow flow = execute(loop.body(), new QasmScope(scope, false));
            if (flow == Flow.BREAK || flow == Flow.RETURN) return flow == Flow.BREAK ? Flow.NEXT : flow;
        }
        return Flow.NEXT;
    }

    private Flow jump(QasmStatement.Jump jump, QasmScope scope) {
        QasmToken at = jump.at();
        QasmExpr value = jump.value();
        returned = value == null ? Unknown.UNSET : evaluator.evaluate(value, scope);
        ended |= at.is("end");
        return at.is("break") ? Flow.BREAK : at.is("continue") ? Flow.CONTINUE : Flow.RETURN;
    }
}
