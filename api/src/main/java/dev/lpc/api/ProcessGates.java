package dev.lpc.api;

import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.optimization.ProcessOptimizer;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Entangler;

/** Chooses the gates with which a process is written. */
final class ProcessGates {
    private static final long MAX_COUNTED = 1 << 24;

    private ProcessGates() {}

    /** @param keepsOrder whether the process is written as it stands, but for gates that the synthesizer forbids */
    static QuantumProcess choose(
            QuantumProcess process, boolean keepsOrder, Synthesizer synthesizer, Origin origin, Call call) {
        if (!keepsOrder) return ProcessOptimizer.optimize(process, synthesizer);
        if (synthesizer.connectivity().isEmpty() && synthesizer.entangler() == Entangler.ANY) {
            return process.inGates(synthesizer::synthesize);
        }
        QuantumProcess fitted = ProcessOptimizer.optimizeEachStep(process, synthesizer);
        if (process.firstNoise().isPresent() && !fitted.equals(process.inGates())) {
            call.report(Diagnostic.warning(Kind.INPUT, origin.span(), "gates were replaced, but their noise was not")
                    .withNote(
                            "Each gate that does not fit became several, and the noise still follows the last of them.")
                    .withHint("Compile with `--noiseless`, and add the noise afterwards."));
        }
        return fitted;
    }

    /** Every gate of a process as it runs, for statistics. */
    static Circuit unfolded(QuantumProcess process) {
        Circuit.Builder gates = Circuit.builder(process.dimension(), process.qudits());
        Steps.unfold(process.steps(), MAX_COUNTED, "`--stats`", placed -> {
            if (placed.step() instanceof UnitaryStep unitary) unitary.gates().forEach(gates::add);
        });
        return gates.build();
    }
}
