package dev.lpc.api;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.WriteOptions;
import dev.lpc.process.QuantumProcess;
import dev.lpc.runtime.Cancellation;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.ConnectivityException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The last stages of the pipeline: finds a circuit where one is needed, and writes the result. */
final class Writing {
    private final Call call;
    private final Options options;

    Writing(Call call) {
        this.call = call;
        this.options = call.options;
    }

    /** Gives the circuit behind what was written, if there is one. */
    Optional<Circuit> write(Specification specification, Destination to) {
        return writesSteps(specification, to.format())
                ? writeProcess(specification, to)
                : writeClifford(specification.asClifford(call), to);
    }

    private Optional<Circuit> writeClifford(Specification specification, Destination to) {
        Content given = specification.content();
        Origin origin = specification.origin();
        Format format = to.format();
        Optional<Circuit> kept = options.keepsGates ? Optional.of(keptGates(given)) : Optional.empty();
        requireWritable(origin, given.dimension(), to);
        if (kept.isPresent() || !(format.needsCircuit() || choosesCompletion(given) || to.wantsCircuit())) {
            emit(given instanceof Content.Layered layered ? layered.unitary() : given, origin, to);
            return kept;
        }
        Circuit circuit = synthesize(specification, format);
        if (format.needsCircuit()) emit(Content.of(circuit), origin, to);
        else emit(choosesCompletion(given) ? Content.of(completion(circuit, given.clifford())) : given, origin, to);
        return Optional.of(circuit);
    }

    private boolean writesSteps(Specification specification, Format format) {
        Content given = specification.content();
        if (!format.needsCircuit()) return false;
        if (options.noise.model() != null) return true;
        if (!(given instanceof Content.Layered)) return given instanceof Content.OfProcess;
        if (options.keepsBarriers || format.canWrite(given.asProcess())) return true;
        // `--no-optimize` has always written a long repeat as a power.
        call.report(Diagnostic.warning(
                Kind.INPUT,
                specification.origin().span(),
                "barriers are left out, since `" + format.id() + "` cannot hold them here"));
        return false;
    }

    private Optional<Circuit> writeProcess(Specification specification, Destination to) {
        Origin origin = specification.origin();
        Content given = specification.content();
        // Only a process's own steps tell which other formats to suggest.
        if (!to.format().canWrite(given.dimension()))
            to.format().requireWritable(given.asProcess(), origin.span(), call::report);
        requireWritable(origin, given.dimension(), to);
        QuantumProcess result = options.keepsGates
                ? specification.steps(call).inGates()
                : search(origin, synthesizer -> ProcessGates.choose(specification, to.format(), synthesizer, call));
        Optional<Circuit> gates = to.wantsCircuit() ? Optional.of(ProcessGates.unfolded(result)) : Optional.empty();
        emit(Content.of(options.keepsDetectors ? result : result.withoutDetectors()), origin, to);
        return gates;
    }

    Circuit write(CodeTask task, Destination to) {
        requireWritable(task.origin, task.dimension, to);
        if (task.measures) requireMeasurements(to.format(), task.dimension, "With `--measure`, give");
        Content result = search(task.origin, task.search);
        emit(result, task.origin, to);
        return result instanceof Content.OfProcess
                ? ProcessGates.unfolded(result.asProcess())
                : result.asCircuit().orElseThrow();
    }

    /** A verified circuit. If there is a choice, it is one that the format can hold. */
    Circuit synthesize(Specification specification, Format format) {
        Content given = specification.asClifford(call).content();
        return search(specification.origin(), synthesizer -> {
            if (choosesCompletion(given))
                return synthesizer.synthesize(given.asPartial().orElseThrow());
            if (given.asCircuit().isPresent())
                return synthesizer.optimize(given.asCircuit().get(), format::canWrite);
            Circuit found = synthesizer.synthesize(given.clifford());
            return given.data().map(found::withData).orElse(found);
        });
    }

    Circuit synthesize(CodeTask task) {
        return search(task.origin, task.search).asCircuit().orElseThrow();
    }

    private <T> T search(Origin origin, Function<Synthesizer, T> search) {
        Synthesizer synthesizer = options.device == null
                ? options.synthesizer
                : options.synthesizer.withConnectivity(Devices.read(options.device, options.files));
        synthesizer.search().progress().accept(0);
        try {
            return Cancellation.interruptibly(() -> search.apply(synthesizer));
        } catch (ConnectivityException lack) {
            throw origin.refusal(
                    String.valueOf(lack.getMessage()),
                    "Qudit i is node i of the device. Give `--coupling` one with more nodes or edges.");
        }
    }

    private void emit(Content result, Origin origin, Destination to) {
        Format format = to.format();
        if (result instanceof Content.OfProcess)
            format.requireWritable(result.asProcess(), origin.span(), call::report);
        else if (format.needsCircuit())
            format.requireWritable(result.asCircuit().orElseThrow(), origin.span());
        WriteOptions layout = new WriteOptions(options.width, origin.provenance(), options.region);
        to.sink().accept(out -> format.write(result, layout, out));
    }

    private Circuit keptGates(Content given) {
        return given.asCircuit()
                .orElseThrow(() -> new UsageException(
                        "`--no-optimize` needs a circuit file, of at most 2^22 gates",
                        "Leave it out. `--effort fast` makes the search short."));
    }

    private boolean choosesCompletion(Content given) {
        return options.free && given.asPartial().isPresent();
    }

    /** What a circuit does to the inputs of a map of this shape, without any spare nodes of a device that it uses. */
    private static Clifford completion(Circuit circuit, Clifford shape) {
        Clifford whole = circuit.toClifford();
        List<Pauli> images = IntStream.range(0, 2 * shape.inputs())
                .mapToObj(row -> whole.image(row).resized(shape.outputs()))
                .toList();
        return Clifford.of(shape.dimension(), shape.outputs(), images);
    }

    /** Refuses, before any search, a destination that cannot take a process for this code. */
    void requireMeasuring(Code code, Destination to) {
        requireWritable(code.origin(), code.dimension(), to);
        requireMeasurements(to.format(), code.dimension(), "Give");
    }

    /** The checks that should come before the work of a search. */
    private void requireWritable(Origin origin, Dimension dimension, Destination to) {
        origin.protecting(options.device == null ? Map.of() : Devices.inputs(options.device, options.files))
                .requireSpared(to.file(), options.files);
        to.format().requireWritable(dimension, origin.span());
    }

    private static void requireMeasurements(Format format, Dimension dimension, String advice) {
        if (format.needsCircuit()) return;
        String able = String.join(", ", Format.ids(other -> other.needsCircuit() && other.canWrite(dimension)));
        throw new UsageException(
                "the `" + format.id() + "` format has no measurements", advice + " `--to` one of " + able + ".");
    }
}
