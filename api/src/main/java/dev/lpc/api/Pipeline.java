package dev.lpc.api;

import dev.lpc.Internal;
import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Reason;
import dev.lpc.diagnostic.Source;
import dev.lpc.files.FileWorkspace;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.InitialResets;
import dev.lpc.lang.Proofs;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.sample.ShotSampler;
import dev.lpc.synthesis.options.Effort;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The calls that commands make, from named inputs to a result. {@link Lpc} offers the same to Java code,
 * with paths and strings. Each call goes one way: {@link Reading}, then {@link LpcProgram} to check and evaluate, then
 * {@link Writing} to synthesise and write. It ends in an {@link LpcException} once the listener has heard of an error.
 *
 * @hidden
 */
@Internal
public final class Pipeline {
    private final Options options;

    Pipeline(Options options) {
        this.options = options;
    }

    /** Tells a listener of each error and warning as it is found. */
    public Pipeline withListener(Consumer<Diagnostic> listener) {
        return new Pipeline(options.changed(copy -> copy.listener = listener));
    }

    /** Tells a listener what was done beside the result, a line at a time. */
    public Pipeline withRemarks(Consumer<String> remarks) {
        return new Pipeline(options.changed(copy -> copy.remarks = remarks));
    }

    /** Sets the device by its shape or its file of edges. */
    public Pipeline withDevice(@Nullable Input device) {
        return new Pipeline(options.changed(copy -> copy.device = device));
    }

    /** Writes a circuit file's own gates, with no search. */
    public Pipeline withKeptGates(boolean keepsGates) {
        return new Pipeline(options.changed(copy -> copy.keepsGates = keepsGates));
    }

    /** Gives the circuit behind what was written, if there is one. */
    public Optional<Circuit> compile(Input input, Destination to) {
        return run(call -> new Writing(call).write(new Reading(call, extentFor(to.format())).specification(input), to));
    }

    private Extent extentFor(Format format) {
        // Time slices are made of the ticks and coordinates that a Clifford lacks.
        if (format == Format.SLICES || options.extent() == Extent.WHOLE) return Extent.WHOLE;
        return format.needsCircuit() ? options.extent() : Extent.CLIFFORD;
    }

    /** Reports every fault of a file, and for a program gives how each Clifford definition was checked. */
    public Optional<List<String>> check(Input input, Proofs proofs) {
        // Nothing is written, so nothing is left out.
        return withListener(found -> {
                    if (found.reason() != Reason.LEFT_OUT) options.listener.accept(found);
                })
                .run(call -> new Reading(call)
                        .programIfAny(input)
                        .map(program -> program.report(call, proofs, input.expression())));
    }

    /** It is empty if the input is a circuit or a tableau. */
    public Optional<LpcProgram> readProgram(Input input) {
        return run(call -> new Reading(call).programIfAny(input));
    }

    /** Hands on a program's text, unchecked, or else a circuit or a tableau. */
    public <T> T open(Input input, Function<Source, T> ifProgram, Function<Specification, T> otherwise) {
        return withListener(found -> options.listener.accept(FileWorkspace.ofLoad(found)))
                .run(call -> new Reading(call, Extent.CLIFFORD_OR_WHOLE)
                        .open(
                                input,
                                (source, file) -> ifProgram.apply(source),
                                (given, format) -> otherwise.apply(given)));
    }

    public Specification read(Input input) {
        return run(call -> new Reading(call).specification(input));
    }

    public Optional<Circuit> write(Specification specification, Destination to) {
        boolean wantsWhole = extentFor(to.format()) == Extent.WHOLE;
        return run(call -> new Writing(call).write(wantsWhole ? specification.whole(call) : specification, to));
    }

    public Equivalence compare(Input first, Input second, Tolerance tolerance) {
        return Comparing.compare(first, second, tolerance, options);
    }

    public ProcessFlows flows(Input input) {
        return flowsOf(run(call -> wholeSource(input, null, call)));
    }

    ProcessFlows flowsOf(Specification source) {
        return Call.interruptibly(options, call -> new ProcessFlows(Comparing.withoutNoise(source, call)));
    }

    /** @param replaced the file that the shots are to replace, if there is one */
    public Sampling sampling(Input input, boolean ofDetectors, @Nullable Path replaced) {
        return samplingOf(run(call -> wholeSource(input, replaced, call)), ofDetectors);
    }

    Sampling samplingOf(Specification source, boolean ofDetectors) {
        return run(call -> {
            QuantumProcess process = source.allSteps(call);
            ShotSampler sampler = ofDetectors ? ShotSampler.ofDetectors(process) : ShotSampler.ofOutcomes(process);
            if (sampler.width() == 0)
                call.report(Sampling.emptyShots(source.origin().span(), ofDetectors));
            return new Sampling(sampler, options);
        });
    }

    /** @param replaced the file that the model is to replace, if there is one */
    public DetectorErrorModel errors(Input input, boolean decomposes, @Nullable Path replaced) {
        return errorsOf(run(call -> wholeSource(input, replaced, call)), decomposes);
    }

    DetectorErrorModel errorsOf(Specification source, boolean decomposes) {
        return run(call -> new DetectorErrorModel(source.allSteps(call), decomposes, call));
    }

    public FaultDistance distance(Input input, Effort effort) {
        return distanceOf(run(call -> wholeSource(input, null, call)), effort);
    }

    FaultDistance distanceOf(Specification source, Effort effort) {
        return run(
                call -> new FaultDistance(source.allSteps(call), source.origin().span(), effort));
    }

    /** Reads every step of a source, for a result that cannot stand in for it. */
    private Specification wholeSource(Input input, @Nullable Path replaced, Call call) {
        Specification source = new Reading(call, Extent.WHOLE).specification(input);
        source.origin()
                .protecting(input.protectedAs("the source", options.files))
                .requireSpared(replaced, options.files);
        return source;
    }

    public Reformatting format(Input input) {
        return run(call -> Reformatting.of(input, call));
    }

    public Code readCode(CodeInput input) {
        return run(call -> new CodeReading(call, input).code());
    }

    /** Reads a Clifford that is to meet a code, in the code's dimension. */
    public Specification readGate(Code code, Input gate) {
        return beside(
                code,
                call -> new Reading(call, Extent.CLIFFORD)
                        .specification(gate)
                        .protecting(gate.protectedAs("the gate", options.files)));
    }

    public EncoderVerdict verify(Code code, Input encoder) {
        InitialResets resets = new InitialResets();
        return beside(
                code,
                call -> new EncoderVerdict(
                        code, new Reading(call, Extent.CLIFFORD, resets).specification(encoder), resets, call));
    }

    public Circuit write(CodeTask task, Destination to) {
        return run(call -> new Writing(call).write(task, to));
    }

    /** @param rounds null for the code's distance */
    public CodeMemory memory(Code code, @Nullable Long rounds, MemoryBasis basis, Destination to) {
        return Call.interruptibly(options, call -> {
            new Writing(call).requireMeasuring(code, to);
            return new CodeMemory(code, rounds, basis, call);
        });
    }

    private <T> T beside(Code code, Function<Call, T> work) {
        return Call.run(options.changed(copy -> copy.dimension = code.dimension()), call -> {
            code.free();
            return work.apply(call);
        });
    }

    private <T> T run(Function<Call, T> work) {
        return Call.run(options, work);
    }
}
