package dev.lpc.formats.ditqasm;

import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.numeric.Matrix;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.DimensionKind;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.Step;
import java.util.Set;

/** Reads the statements that act on qudits. */
final class DitqasmOperations {
    private static final Set<String> NAMES = Set.of("x", "z", "h", "s", "csum", "cx", "pm", "virtrz", "measure");
    private static final String CONTROL = "Write a control and its level like `x q[0] ctl q[1] [1];`.";

    private final Recorder recorder;
    private final GateStream gates;
    private final Registers registers;
    private final ReadOptions options;
    private final DimensionKind kind;
    private boolean sawExchange;

    DitqasmOperations(Recorder recorder, Registers registers, ReadOptions options) {
        this.recorder = recorder;
        this.gates = new GateStream(recorder, options.keepsSteps());
        this.registers = registers;
        this.options = options;
        this.kind = DimensionKind.of(recorder.dimension());
    }

    static boolean knows(Piece name) {
        return NAMES.contains(name.text());
    }

    /** Reads the rest of a statement whose name this class {@link #knows}. */
    void read(Piece name, DitqasmStatement statement) {
        switch (name.text()) {
            case "x" -> single(Gate.X, statement);
            case "z" -> single(Gate.Z, statement);
            case "h" -> single(Gate.F, statement);
            case "s" -> single(Gate.S, statement);
            case "csum" -> sum(statement);
            case "cx" -> exchange(name, statement);
            case "pm", "virtrz" -> onLevels(name, statement);
            default -> {
                int qudit = registers.qudit(statement);
                String key =
                        statement.accept("-") ? statement.skipTo(";").text().replaceAll("^>|\\s", "") : "";
                statement.end();
                gates.measure(qudit, key, statement.place());
            }
        }
    }

    void barrier(DitqasmStatement statement) {
        recorder.at(statement.place()::span).add(Step.Tick.ALL);
    }

    void register(String name) {
        recorder.register(name);
    }

    Content finish() {
        gates.end();
        recorder.widen(registers.qudits());
        return recorder.finish();
    }

    private void single(Gate gate, DitqasmStatement statement) {
        int qudit = registers.qudit(statement);
        if (statement.accept("ctl")) {
            controlled(gate, qudit, statement);
            return;
        }
        statement.end();
        int d = recorder.dimension().value();
        if (gate == Gate.S && kind.isComposite()) {
            throw statement
                    .place()
                    .refusal(
                            Kind.INPUT,
                            "DITQASM has no `s` at dimension " + d + ", which is not prime",
                            "The formats `circuit`, `chp` and `cirq` have a phase gate at every dimension.");
        }
        gates.gate(gate, 1, qudit, statement.place());
        if (gate == Gate.S && kind == DimensionKind.ODD_PRIME) {
            // `s` is diag(ζ^(j(j+1)/2)).
            gates.gate(Gate.Z, (d + 1) / 2, qudit, statement.place());
        }
    }

    private void onLevels(Piece name, DitqasmStatement statement) {
        Matrix matrix = LevelGates.read(name, statement, recorder.dimension().value());
        int qudit = registers.qudit(statement);
        if (statement.peek().is("ctl")) {
            throw statement
                    .peek()
                    .refusal(
                            Kind.NOT_CLIFFORD,
                            "lpc does not read " + name.quoted() + " with a control",
                            "Only `x` and `z` may have one.");
        }
        statement.end();
        gates.unitary(matrix, qudit, statement.place());
    }

    /** Returns the control. */
    private int sum(DitqasmStatement statement) {
        int control = registers.qudit(statement);
        statement.expect(",", "Write two qudits, like `csum q[0], q[1];`.");
        int target = registers.qudit(statement);
        if (statement.peek().is("ctl")) {
            throw notClifford(statement);
        }
        statement.end();
        gates.gate(Gate.SUM, 1, control, target, statement.place());
        return control;
    }

    /** {@code cx} exchanges two levels with a factor -i. On qubits that is SUM and then S^-1 on the control. */
    private void exchange(Piece name, DitqasmStatement statement) {
        boolean usual = true;
        if (statement.accept("(")) {
            usual = statement.skipTo(")").text().replaceAll("\\s", "").matches("0,1,1,0(\\.0*)?");
            statement.expect(")", "Close the list of parameters.");
        }
        if (kind != DimensionKind.TWO || !usual) {
            throw name.refusal(
                    Kind.NOT_CLIFFORD,
                    "`cx` exchanges two levels, and is read as a Clifford only on qubits with its usual parameters",
                    "For SUM or CNOT, write `csum`.");
        }
        gates.gate(Gate.S, -1, sum(statement), statement.place());
        if (!sawExchange) {
            sawExchange = true;
            options.warn(name.span(), "in DITQASM, `cx` is a controlled -iX, not CNOT", "For CNOT, write `csum`.");
        }
    }

    private void controlled(Gate gate, int target, DitqasmStatement statement) {
        int control = registers.qudit(statement);
        if ((gate != Gate.X && gate != Gate.Z)
                || statement.atName()
                || statement.peek().is(",")) {
            throw notClifford(statement);
        }
        statement.expect("[", CONTROL);
        int level = statement.level(recorder.dimension().value(), CONTROL);
        statement.expect("]", CONTROL);
        statement.end();
        gates.controlled(gate, control, level, target, statement.place());
    }

    private static DiagnosticException notClifford(DitqasmStatement statement) {
        return statement
                .place()
                .refusal(Kind.NOT_CLIFFORD, "this controlled gate is not a Clifford", DitqasmNames.GATES);
    }
}
