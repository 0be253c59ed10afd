package dev.lpc.formats.qasm;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.qasm.QasmWriter.Major;
import dev.lpc.formats.spi.PlainSteps;
import dev.lpc.formats.spi.QubitGate;
import dev.lpc.formats.spi.Swaps;
import dev.lpc.process.NamedGate;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The statements of a file that is written. A rehearsal without gates comes first, to find the bits that they need. */
final class QasmBody {
    private static final Map<NamedGate, String> NAMES =
            Map.of(NamedGate.I, "id", NamedGate.Y, "y", NamedGate.CY, "cy", NamedGate.SQRT_X, "sx");

    /** Each level of loops with outcomes is gone through three times. */
    private static final int MAX_DEPTH = 8;

    final OutcomeBits bits;
    private final Major version;
    private final PlainSteps plain;
    private final QuantumProcess process;
    private boolean isRehearsal = true;
    private boolean hasUnlikeRounds;
    private long recorded;
    private int depth;

    QasmBody(QuantumProcess source, PlainSteps plain, Major version) {
        this.version = version;
        this.plain = plain;
        this.process = plain.lowered(source);
        this.bits = new OutcomeBits(process, version);
    }

    /** Whether every outcome could be tested in its bit, and every folded loop has one text for its later rounds. */
    boolean rehearse() {
        try {
            run(Writer.nullWriter());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return !hasUnlikeRounds && !bits.hasDisplaced();
    }

    void write(Appendable out) throws IOException {
        if (!rehearse()) rehearse();
        out.append(bits.declarations());
        isRehearsal = false;
        run(out);
    }

    private void run(Appendable out) throws IOException {
        bits.restart();
        recorded = 0;
        write(process.steps(), out);
    }

    private void write(List<PlacedStep> steps, Appendable out) throws IOException {
        for (PlacedStep placed : steps) {
            Cancellation.check();
            Step step = placed.step();
            if (step instanceof UnitaryStep unitary) {
                if (!isRehearsal) unitary(unitary, out);
            } else if (step instanceof Step.Measure measure) {
                String bit = bits.store(recorded++, measure.key());
                String measured = "measure " + operands(step.qudits());
                out.append(version == Major.TWO ? measured + " -> " + bit + ";\n" : bit + " = " + measured + ";\n");
            } else if (step instanceof Step.Correct correct) {
                SparsePauli.OnQudit pauli = correct.pauli().factors().get(0);
                for (String condition :
                        bits.conditions(correct.power().terms().get(0).absolute(recorded))) {
                    out.append(
                            "if (" + condition + (pauli.x() == 0 ? ") z " : ") x ") + operands(step.qudits()) + ";\n");
                }
            } else if (step instanceof Step.Repeat repeat) {
                repeat(repeat, out);
            } else if (step instanceof Step.Tick tick) {
                if (process.qudits() == 0) continue;
                out.append("barrier " + (tick.only().isEmpty() ? "q" : operands(step.qudits())) + ";\n");
            } else {
                out.append("reset " + operands(step.qudits()) + ";\n");
            }
        }
    }

    private static String operands(IntStream qubits) {
        return qubits.distinct().mapToObj(qubit -> "q[" + qubit + "]").collect(Collectors.joining(", "));
    }

    private void unitary(UnitaryStep step, Appendable out) throws IOException {
        String name = step instanceof UnitaryStep.Named named ? NAMES.get(named.gate()) : null;
        if (name == null || (name.equals("sx") && version == Major.TWO)) gates(step.gates(), out);
        else out.append(name + " " + operands(step.qudits()) + ";\n");
    }

    private void gates(List<Operation> gates, Appendable out) throws IOException {
        for (Operation operation : gates) {
            QubitGate gate = QubitGate.of(operation);
            if (gate == QubitGate.SWAP && version == Major.TWO) {
                // Some copies of qelib1.inc have `swap` and some do not, so it is safe neither to use nor to define.
                gates(Swaps.asSums(operation, Dimension.QUBIT), out);
            } else {
                String name = gate == QubitGate.S_DAG ? "sdg" : gate.name().toLowerCase(Locale.ROOT);
                String second = gate.isTwoQubit() ? "], q[" + operation.second() : "";
                out.append(name + " q[" + operation.first() + second + "];\n");
            }
        }
    }

    /** All rounds of a loop use the same bits. The first stands apart if it tests other bits than the rest. */
    private void repeat(Step.Repeat repeat, Appendable out) throws IOException {
        long count = repeat.count();
        if (!plain.folds().test(repeat)) {
            boolean isEmpty = Steps.total(repeat.body(), step -> 1) == 0;
            for (long round = 0; round < count && !isEmpty; round++) write(repeat.body(), out);
            return;
        }
        long start = recorded;
        int firstBit = bits.nextUnnamed;
        String first = round(repeat, firstBit);
        long each = recorded - start;
        hasUnlikeRounds |= each > 0 && depth >= MAX_DEPTH;
        String later = count == 1 || each == 0 || hasUnlikeRounds ? first : round(repeat, firstBit);
        if (count > 2 && each > 0 && !hasUnlikeRounds) {
            bits.skip(start, each * (count - 3));
            recorded += each * (count - 3);
            hasUnlikeRounds |= !round(repeat, firstBit).equals(later);
        }
        if (!first.equals(later)) out.append(first);
        long last = count - (first.equals(later) ? 1 : 2);
        out.append("for int " + "_".repeat(depth + 1) + " in [0:" + last + "] {\n" + later.indent(2) + "}\n");
    }

    private String round(Step.Repeat repeat, int firstBit) throws IOException {
        StringBuilder text = new StringBuilder();
        bits.nextUnnamed = firstBit;
        depth++;
        write(repeat.body(), text);
        depth--;
        return text.toString();
    }
}
