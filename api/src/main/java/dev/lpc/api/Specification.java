package dev.lpc.api;

import dev.lpc.Internal;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.CliffordPass;
import dev.lpc.formats.spi.Content;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.faults.FixedValues;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A Clifford or a process, as a program or a file gave it. A Clifford may be given by its gates, or by only some of its
 * images. Immutable.
 */
public final class Specification {
    private final Content content;
    private final Origin origin;
    private final List<Problem> warnings;
    private final boolean statesWidth;

    /** Reads the steps that the content leaves out, if there are any. */
    private final @Nullable Function<Call, Specification> whole;

    Specification(Content content, Origin origin, List<Problem> warnings, boolean statesWidth) {
        this(content, origin, warnings, statesWidth, null);
    }

    private Specification(
            Content content,
            Origin origin,
            List<Problem> warnings,
            boolean statesWidth,
            @Nullable Function<Call, Specification> whole) {
        this.whole = whole;
        this.content = content;
        this.origin = origin;
        this.warnings = warnings;
        this.statesWidth = statesWidth;
    }

    /** A Clifford that was built in Java. */
    public static Specification of(Clifford clifford) {
        return of(Content.of(Objects.requireNonNull(clifford)), Span.NOWHERE);
    }

    /** A circuit that was built in Java. */
    public static Specification of(Circuit circuit) {
        return of(Content.of(Objects.requireNonNull(circuit)), Span.NOWHERE);
    }

    /**
     * Any content, with the place to blame for it.
     *
     * @hidden
     */
    @Internal
    public static Specification of(Content content, Span blamed) {
        return new Specification(content, Origin.JAVA.at(blamed), List.of(), true);
    }

    /** Whether there is a {@link #clifford()}. Any other process has a reset, a measurement, noise or the like. */
    public boolean isClifford() {
        return !(content instanceof Content.OfProcess)
                || content.asProcess().first(step -> !step.isUnitary()).isEmpty();
    }

    /**
     * The Clifford. A partial definition has been completed, and a circuit is simulated on each call.
     *
     * @throws LpcException unless this {@linkplain #isClifford() is one}
     */
    public Clifford clifford() {
        return Call.run(new Options(), call -> content.clifford());
    }

    /**
     * The images that were written, if they leave a choice of Clifford. A synthesizer that is given these instead of
     * {@link #clifford()} chooses the others so as to save gates.
     */
    public Optional<PartialClifford> partial() {
        return content.asPartial();
    }

    /**
     * The gates of a circuit file, spelled in lpc's own. It is empty for a program, a tableau or a process, and for a
     * circuit that is too long to hold. {@link Lpc#synthesize} finds a circuit for any Clifford.
     */
    public Optional<Circuit> givenCircuit() {
        return content.asCircuit();
    }

    /** The warnings about the input, such as missing clauses or measurements that were left out. */
    public List<Problem> warnings() {
        return warnings;
    }

    /**
     * What the file holds.
     *
     * @hidden
     */
    @Internal
    public Content content() {
        return content;
    }

    Origin origin() {
        return origin;
    }

    /** This specification as an input that no result can stand in for. */
    Specification protecting(Map<Path, String> inputs) {
        return new Specification(content, origin.protecting(inputs), warnings, statesWidth, whole);
    }

    /** This Clifford as what is left of a file, which a call can ask for in full. */
    Specification partOf(Function<Call, Specification> file) {
        return new Specification(content, origin, warnings, statesWidth, file);
    }

    /** This with a process's Clifford in place of its steps. Any other process is a {@code not-clifford} error. */
    Specification asClifford(Call call) {
        if (!(content instanceof Content.OfProcess) && call.options.noise.model() == null) return this;
        return new Specification(CliffordPass.unitaryOf(steps(call)), origin, warnings, statesWidth);
    }

    boolean isWhole() {
        return whole == null;
    }

    /** The steps of the content, with the noise that the call asks for. */
    QuantumProcess steps(Call call) {
        return steps(call, UnaryOperator.identity());
    }

    /** @param gates chooses the gates, before a model adds noise to each */
    QuantumProcess steps(Call call, UnaryOperator<QuantumProcess> gates) {
        NoiseChoice noise = call.options.noise;
        QuantumProcess process = gates.apply(noise.strip(content.asProcess()));
        if (noise.model() != null && process.first(Step.Tick.ALL::equals).isEmpty()) {
            call.report(Diagnostic.warning(
                            Kind.INPUT, origin.span(), "this source has no ticks, so it counts as one layer")
                    .withNote("Every gate, reset and measurement gets its noise, but waiting for one gets none.")
                    .withHint("End each layer with a tick or a barrier."));
        }
        QuantumProcess noisy = noise.add(process);
        return call.options.findsDetectors ? FindingDetectors.complete(noisy, origin.span(), call) : noisy;
    }

    /** The same for the whole source, with any steps that were left out of a Clifford. */
    QuantumProcess allSteps(Call call) {
        return whole(call).steps(call);
    }

    Specification whole(Call call) {
        return whole == null ? this : whole.apply(call);
    }

    void requireFixed() {
        if (content instanceof Content.OfProcess) FixedValues.require(content.asProcess());
    }

    /** Whether the register is known to be no wider than the Clifford. */
    boolean statesWidth() {
        return statesWidth;
    }

    /** Where the Clifford comes from, for logs. */
    @Override
    public String toString() {
        return "Specification[" + origin.span().source().name() + ", dimension " + content.dimension() + "]";
    }
}
