package dev.lpc.process.noise;

import dev.lpc.process.QuantumProcess;
import java.math.BigDecimal;
import java.util.Locale;

/**
 * The probability of noise at each kind of place. All of it depolarizes, but for that of outcomes and resets.
 *
 * @param waiting for a qudit that is neither measured nor reset in a layer where another is, on top of its other noise
 * @param misread that an outcome is shifted
 * @param measured for the qudits of a measurement, unless it resets them
 * @param reset that a reset is shifted
 */
public record NoiseModel(
        double oneQudit, double twoQudit, double idle, double waiting, double misread, double measured, double reset) {
    /** The tag of a step that gets no noise, and leaves no qudit idle. */
    public static final String SPARED = "noiseless";

    /**
     * Reads {@code uniform:P} or {@code si1000:P}. The second is the model of Gidney, Newman and McEwen for
     * superconducting qubits.
     *
     * @throws IllegalArgumentException with a message for users
     */
    public static NoiseModel parse(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT).split(":", -1);
        if (parts.length == 2 && parts[0].equals("uniform")) {
            double p = strength(parts[1], "1").doubleValue();
            return new NoiseModel(p, p, p, 0, p, 0, p);
        }
        if (parts.length == 2 && parts[0].equals("si1000")) {
            // Decimal arithmetic keeps the written probabilities short.
            BigDecimal p = strength(parts[1], "0.2");
            double tenth = p.movePointLeft(1).doubleValue();
            double twice = p.add(p).doubleValue();
            double fivefold = p.multiply(BigDecimal.valueOf(5)).doubleValue();
            return new NoiseModel(tenth, p.doubleValue(), tenth, twice, fivefold, p.doubleValue(), twice);
        }
        throw new IllegalArgumentException(
                "`" + text + "` is not a noise model like `uniform:0.001` or `si1000:0.001`");
    }

    private static BigDecimal strength(String text, String most) {
        try {
            double p = new BigDecimal(text).doubleValue();
            if (p >= 0 && p <= Double.parseDouble(most)) return BigDecimal.valueOf(p);
        } catch (NumberFormatException e) {
            // The same message serves.
        }
        throw new IllegalArgumentException("`" + text + "` is not a probability from 0 to " + most);
    }

    /** The process with this noise on top of its own. A layer ends at a tick on all qudits, and at a repeat's edge. */
    public QuantumProcess applyTo(QuantumProcess process) {
        return NoisyLayers.of(process.inGates(), this);
    }
}
