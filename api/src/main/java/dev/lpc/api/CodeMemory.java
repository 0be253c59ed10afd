package dev.lpc.api;

import dev.lpc.Internal;
import dev.lpc.circuit.Circuit;
import dev.lpc.codes.distance.CodeDistance;
import dev.lpc.codes.memory.MemoryExperiment;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.formats.spi.Content;
import dev.lpc.process.distance.CircuitDistance;
import dev.lpc.process.noise.NoiseModel;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Entangler;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A memory experiment of a code, and what {@code lpc code memory} says of it.
 *
 * @hidden
 */
@Internal
public final class CodeMemory {
    /** Detectors and outcomes of any code can then be counted in a long. */
    private static final long MAX_ROUNDS = 1_000_000_000_000L;

    /** The distance is searched in full up to this many two-qudit gates. */
    private static final long SEARCHED_GATES = 5_000;

    private final Options options;
    private final Origin origin;
    private final MemoryExperiment experiment;
    private final long rounds;

    /** @param rounds null for the code's distance */
    CodeMemory(Code code, @Nullable Long rounds, MemoryBasis basis, Call call) {
        this.options = call.options;
        this.origin = code.origin().about("Memory experiment");
        if (rounds != null && (rounds < 1 || rounds > MAX_ROUNDS)) {
            throw new UsageException("a memory experiment has from 1 to 10^12 rounds, not " + rounds, null);
        }
        if (options.synthesizer.connectivity().isPresent()) {
            throw new UsageException(
                    "a memory experiment cannot be fitted to a device", "Use a synthesizer with no connectivity.");
        }
        if (code.stabilizers().codeSpaceSize().equals(BigInteger.ONE)) {
            throw origin.refusal(
                    "this code has a single state, so it has nothing to remember",
                    "`lpc code syndrome --measure` measures its generators.");
        }
        this.experiment = MemoryExperiment.of(code.stabilizers(), basis == MemoryBasis.Z, options.synthesizer)
                .orElseThrow(() -> origin.refusal(
                        "this code has no logical " + basis + " to keep, as its group is not free",
                        "Such a code needs a logical operator that holds only " + basis + ", and must be CSS."));
        this.rounds = rounds != null ? rounds : distanceOfCode(code, basis);
    }

    /** In a CSS code, only errors of the other kind change the operators that are kept. */
    private static int distanceOfCode(Code code, MemoryBasis basis) {
        CodeDistance distance = CodeDistance.of(code.stabilizers());
        return (basis == MemoryBasis.Z ? distance.x() : distance.z())
                .orElse(distance.bounds())
                .upper();
    }

    Specification specification() {
        return new Specification(Content.of(experiment.process(rounds)), origin, List.of(), true);
    }

    /** Writes the experiment with the noise that was asked for, and gives its gates if they are wanted. */
    public Optional<Circuit> write(Destination to) {
        // The steps have their entangler already.
        Options asTheyStand = options.changed(copy -> copy.synthesizer = copy.synthesizer.withEntangler(Entangler.ANY));
        return Call.interruptibly(asTheyStand, call -> new Writing(call).write(specification(), to));
    }

    /** The rounds that {@link #distance} searches. They are all of them, unless the experiment is large. */
    public long searchedRounds() {
        long gates = Math.max(1, experiment.gates());
        return rounds <= SEARCHED_GATES / gates
                ? rounds
                : Math.min(rounds, Math.max(2, Math.min(25, SEARCHED_GATES / 2 / gates)));
    }

    /** The circuit's distance under uniform noise, unless even two rounds are too large for a short search. */
    public Optional<CircuitDistance> distance() {
        long gates = searchedRounds() * experiment.gates();
        if (gates > 10 * SEARCHED_GATES) return Optional.empty();
        boolean isQuick = gates > SEARCHED_GATES || options.synthesizer.search().effort() == Effort.FAST;
        NoiseModel uniform = NoiseModel.parse("uniform:0.001");
        return Optional.of(Call.interruptibly(
                options,
                call -> CircuitDistance.of(
                        uniform.applyTo(experiment.process(searchedRounds())), isQuick ? Effort.FAST : Effort.NORMAL)));
    }

    public long rounds() {
        return rounds;
    }

    /** The two-qudit layers of a round. */
    public int layers() {
        return experiment.layers();
    }

    public boolean hasNoiselessEnds() {
        return experiment.hasNoiselessEnds();
    }
}
