package dev.lpc.api;

import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Lowering;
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

    /** Optimises the steps, or keeps them as they stand but for gates that the synthesizer forbids. */
    static QuantumProcess choose(Specification source, Format format, Synthesizer synthesizer, Call call) {
        QuantumProcess given = source.content().asProcess();
        QuantumProcess steps = source.steps(call);
        boolean isRestricted = synthesizer.connectivity().isPresent() || synthesizer.entangler() != Entangler.ANY;
        boolean hasProducts = format == Format.CIRCUIT || format == Format.STIM || format.isPicture();
        QuantumProcess gated = isRestricted || !hasProducts ? Lowering.ofProducts(steps) : steps;
        if (!ProcessOptimizer.dependsOnOrder(given)) return ProcessOptimizer.optimize(gated, synthesizer);
        if (!isRestricted) return gated.inGates(synthesizer::synthesize);
        QuantumProcess fitted = ProcessOptimizer.optimizeEachStep(gated, synthesizer);
        if (steps.firstNoise().isPresent() && !fitted.equals(steps.inGates())) {
            call.report(Diagnostic.warning(
                            Kind.INPUT, source.origin().span(), "gates were replaced, but their noise was not")
                    .withNote("Each step that does not fit became several, and its noise is where it was.")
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
