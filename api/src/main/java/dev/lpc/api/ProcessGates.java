package dev.lpc.api;

import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.PlainRewriter;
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
        return source.steps(call, steps -> choose(steps, source, format, synthesizer, call));
    }

    private static QuantumProcess choose(
            QuantumProcess steps, Specification source, Format format, Synthesizer synthesizer, Call call) {
        boolean keepsOrder = call.options.noise.model() != null
                || call.options.findsDetectors
                || ProcessOptimizer.dependsOnOrder(source.content().asProcess());
        boolean isRestricted = synthesizer.connectivity().isPresent() || synthesizer.entangler() != Entangler.ANY;
        boolean hasProducts = format == Format.CIRCUIT || format == Format.STIM || format.isPicture();
        QuantumProcess gated = isRestricted || !hasProducts ? PlainRewriter.ofProducts(steps) : steps;
        if (!keepsOrder) return ProcessOptimizer.optimize(gated, synthesizer);
        if (!isRestricted) return gated.inGates(synthesizer::synthesize);
        QuantumProcess fitted = ProcessOptimizer.optimizeEachStep(gated, synthesizer);
        if (steps.firstNoise().isPresent() && !fitted.equals(steps.inGates())) {
            call.report(Diagnostic.warning(
                            Kind.INPUT, source.origin().span(), "gates were replaced, but their noise was not")
                    .withNote("Each step that does not fit became several, and its noise is where it was.")
                    .withHint("`--noiseless --noise MODEL` gives every new gate its noise."));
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
