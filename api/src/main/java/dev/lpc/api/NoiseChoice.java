package dev.lpc.api;

import dev.lpc.process.QuantumProcess;
import dev.lpc.process.noise.NoiseModel;
import org.jspecify.annotations.Nullable;

/**
 * What a call does to a source's noise.
 *
 * @param strips whether the source's own noise is left out
 * @param model what is added afterwards
 */
record NoiseChoice(boolean strips, @Nullable NoiseModel model) {
    static final NoiseChoice AS_WRITTEN = new NoiseChoice(false, null);

    QuantumProcess strip(QuantumProcess process) {
        return strips ? process.noiseless() : process;
    }

    QuantumProcess add(QuantumProcess process) {
        return model == null ? process : model.applyTo(process);
    }
}
