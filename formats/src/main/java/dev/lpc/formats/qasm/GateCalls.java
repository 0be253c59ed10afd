package dev.lpc.formats.qasm;

import dev.lpc.English;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.QasmStatement.GateCall;
import dev.lpc.formats.qasm.QasmStatement.Modifier;
import dev.lpc.formats.qasm.QasmValue.Qubits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Works out a statement that applies a gate: the operator with its modifiers, and the qubits of each use. */
record GateCalls(QasmEvaluator evaluator, GateAlgebra operators, QasmBudget budget, QasmWarnings warnings) {
    /** Takes one use of an operator. */
    interface Target {
        void apply(QasmGate operator, int[] qubits, QasmToken at);
    }

    void run(GateCall statement, QasmGate gate, QasmScope scope, Target target) {
        QasmToken at = statement.at();
        if (gate.hasBarrier && !statement.modifiers().isEmpty()) warnings.barrierInsideGate(at);
        QasmGate operator = gate;
        for (int i = statement.modifiers().size() - 1; i >= 0; i--) {
            operator = modify(operator, statement.modifiers().get(i), scope);
        }
        List<QasmExpr> written = statement.operands();
        // A global phase may list the qubits that it is thought of as acting on.
        if (gate.qubits == 0 ? written.size() < operator.qubits : written.size() != operator.qubits) {
            throw at.refusal(
                    Kind.TYPE,
                    at.quoted() + " acts on " + English.count(operator.qubits, "qubit") + " here, not "
                            + written.size(),
                    "List its qubits with commas, any controls first. A whole register counts as one.");
        }
        List<List<Integer>> operands = new ArrayList<>(written.size());
        QasmToken registerOfOne = null;
        for (QasmExpr operand : written) {
            QasmValue value = evaluator.evaluate(operand, scope);
            operands.add(value.qubits(operand.at()));
            if (value instanceof Qubits qubits
                    && qubits.isRegister()
                    && qubits.numbers().size() == 1) {
                registerOfOne = operand.at();
            }
        }
        int uses = uses(operands, written);
        if (registerOfOne != null && uses > 1) warnings.unequalRegisters(registerOfOne);
        for (int use = 0; use < uses; use++) {
            int[] qubits = new int[operator.qubits];
            for (int i = 0; i < qubits.length; i++) {
                qubits[i] = operands.get(i).get(operands.get(i).size() == 1 ? 0 : use);
            }
            requireDifferent(qubits, statement);
            budget.compute(qubits.length, at);
            target.apply(operator, qubits, at);
        }
    }

    private QasmGate modify(QasmGate base, Modifier modifier, QasmScope scope) {
        QasmToken at = modifier.at();
        QasmExpr argument = modifier.argument();
        budget.spend(1, at);
        if (at.is("inv")) return operators.inverse(base, at).withDisputedPhase(-base.disputedPhase);
        if (at.is("pow")) {
            double exponent = evaluator.real(Objects.requireNonNull(argument), scope);
            if (exponent != Math.rint(exponent)) warnOfPhase(base, at);
            return operators.power(base, exponent, at).withDisputedPhase(exponent * base.disputedPhase);
        }
        int controls =
                argument == null ? 1 : evaluator.evaluate(argument, scope).count(argument.at());
        if (controls < 1) {
            throw at.refusal(Kind.RANGE, "the number of controls must be at least 1", "Leave the modifier out.");
        }
        QasmBudget.requireShallow(controls, at);
        warnOfPhase(base, at);
        QasmGate operator = base;
        for (int i = 0; i < controls; i++) {
            operator = operators.controlled(operator, at.is("ctrl") ? 1 : 0, at);
        }
        return operator.withDisputedPhase(0);
    }

    private void warnOfPhase(QasmGate base, QasmToken modifier) {
        if (Math.abs(Math.sin(base.disputedPhase / 2)) > 1e-6) warnings.phaseOfU(modifier);
    }

    /** Registers pair up element by element, and a single qubit takes part in every use. */
    private static int uses(List<List<Integer>> operands, List<QasmExpr> written) {
        int uses = 1;
        for (int i = 0; i < operands.size(); i++) {
            int size = operands.get(i).size();
            if (size != 1 && uses != 1 && size != uses) {
                throw written.get(i)
                        .refusal(
                                Kind.TYPE,
                                "this has " + English.count(size, "qubit") + ", but an earlier argument has " + uses,
                                "Registers in one gate must have the same size.");
            }
            uses = size == 1 ? uses : size;
        }
        return uses;
    }

    private static void requireDifferent(int[] qubits, GateCall statement) {
        if (qubits.length < 2 || (qubits.length == 2 && qubits[0] != qubits[1])) return;
        BitSet seen = new BitSet();
        for (int i = 0; i < qubits.length; i++) {
            if (seen.get(qubits[i])) {
                throw statement
                        .operands()
                        .get(i)
                        .refusal(
                                Kind.RANGE,
                                statement.at().quoted() + " has the same qubit twice",
                                "Give it different qubits.");
            }
            seen.set(qubits[i]);
        }
    }
}
