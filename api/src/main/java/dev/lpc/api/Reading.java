package dev.lpc.api;

import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.files.RereadableBytes;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.InitialResets;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The first stage of the pipeline: from an input to a program, or to the Clifford or process that it specifies. */
final class Reading {
    private final Call call;
    private final Extent extent;
    private final ReadOptions options;

    Reading(Call call) {
        this(call, call.options.extent());
    }

    Reading(Call call, Extent extent) {
        this(call, extent, null);
    }

    /** @param resets receives a circuit's initial resets, which are then not left out */
    Reading(Call call, Extent extent, @Nullable InitialResets resets) {
        this.extent = extent;
        this.call = call;
        this.options = new ReadOptions(call.options.dimension, call::report, resets, false, step -> {});
    }

    /** What a circuit or a tableau holds, or a program's chosen expression. */
    Specification specification(Input input) {
        return read(input, program -> program.compile(call, input.expression(), input.ways()), (given, format) -> {
            if (input.expression() == null) return given;
            throw new UsageException(
                    input.word() + " is not a program, so `-e` cannot choose from it", "Leave out `-e`.");
        });
    }

    LpcProgram program(Input input) {
        return read(input, program -> program, (given, format) -> {
            throw given.origin()
                    .refusal(
                            "this is not a program, but a file in the `" + format.id() + "` format",
                            "`Lpc.read` takes circuits and tableaux.");
        });
    }

    /** A circuit or a tableau is only checked: its detectors and observables must be fixed. */
    Optional<LpcProgram> programIfAny(Input input) {
        return read(input, Optional::of, (given, format) -> {
            given.requireFixed();
            return Optional.empty();
        });
    }

    /** Reads an input once, since it may be a pipe, and hands on whichever it turns out to hold. */
    private <T> T read(Input input, Function<LpcProgram, T> ifProgram, BiFunction<Specification, Format, T> otherwise) {
        return open(input, (source, file) -> ifProgram.apply(new LpcProgram(source, file, call.options)), otherwise);
    }

    /** The same with a program's text, unchecked, and its file if it has one. */
    <T> T open(
            Input input,
            BiFunction<Source, @Nullable Path, T> ifProgram,
            BiFunction<Specification, Format, T> otherwise) {
        Format chosen = input.format();
        return input.read(call.options.files, (bytes, file) -> {
            if (chosen == null) MisplacedCode.refuseName(input.name());
            if (chosen != null && chosen.isBinary(input.name())) {
                Origin origin = Origin.JAVA.at(Source.of(input.name(), "").span(0, 0));
                Content content = chosen.readBinary(input.name(), bytes, options);
                return otherwise.apply(new Specification(content, origin, call.problems(), true), chosen);
            }
            RereadableBytes kept = new RereadableBytes(bytes);
            Text text = Text.open(input.name(), kept);
            Format format = chosen != null ? chosen : FormatDetection.format(input.word(), text);
            if (format == Format.LPC) return ifProgram.apply(text.source(), file);
            return otherwise.apply(new CircuitFile(format, text, kept, file, options).read(text, extent, call), format);
        });
    }
}
