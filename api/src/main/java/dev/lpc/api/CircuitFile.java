package dev.lpc.api;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Reason;
import dev.lpc.files.Failures;
import dev.lpc.files.RereadableBytes;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Provenance;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A circuit or tableau file that is being read. A Clifford streams, and a process must be held, so a file is first read as
 * a Clifford. It is read again if it is none, or if a later call wants what the Clifford leaves out.
 */
final class CircuitFile {
    private final Format format;
    private final String name;
    private final RereadableBytes bytes;
    private final @Nullable Path path;
    private final ReadOptions options;
    private final Origin origin;
    private boolean hasLeftOut;
    private boolean hasBarriers;

    /** @param path where the file is, unless it is a stream */
    CircuitFile(Format format, Text text, RereadableBytes bytes, @Nullable Path path, ReadOptions options) {
        this.format = format;
        this.name = text.name();
        this.bytes = bytes;
        this.path = path;
        this.options = options;
        this.origin = new Origin(text.start(), Provenance.of(text), Map.of());
    }

    Specification read(Text text, Extent extent, Call call) throws IOException {
        // The `circuit` format never leaves a step out, and reads plain gates compactly in any case.
        if (extent == Extent.WHOLE || (format == Format.CIRCUIT && extent != Extent.CLIFFORD)) return whole(text, call);
        List<Diagnostic> warnings = new ArrayList<>();
        Content clifford;
        try {
            clifford = format.read(text, options.reportingTo(warnings::add, this::noteLeftOut));
        } catch (DiagnosticException refused) {
            if (extent != Extent.CLIFFORD && refused.diagnostic().kind() == Kind.NOT_CLIFFORD) return wholeAgain(call);
            warnings.forEach(call::report);
            throw refused;
        }
        if (extent == Extent.WITH_BARRIERS && hasBarriers) return withBarriers(clifford, warnings, call);
        warnings.forEach(call::report);
        Specification given = specification(clifford, call);
        return hasLeftOut ? given.partOf(this::wholeAgain) : given;
    }

    private void noteLeftOut(Step step) {
        hasLeftOut = true;
        hasBarriers |= step instanceof Step.Tick;
    }

    private Specification withBarriers(Content clifford, List<Diagnostic> warnings, Call call) {
        Specification whole = wholeAgain(call);
        warnings.stream().filter(found -> found.reason() == Reason.LEFT_OUT).forEach(call::report);
        QuantumProcess process = whole.content().asProcess();
        QuantumProcess layers = process.with(Steps.replaced(process.steps(), CircuitFile::gatesOrBarrier));
        return specification(new Content.Layered(clifford, layers), call).partOf(later -> whole);
    }

    /** Gates are spelled in lpc's own, as they are in a Clifford without barriers. */
    private static List<PlacedStep> gatesOrBarrier(PlacedStep placed) {
        if (placed.step() instanceof UnitaryStep unitary)
            return List.of(placed.with(new UnitaryStep.Gates(unitary.gates())));
        return placed.step() instanceof Step.Tick ? List.of(placed) : List.of();
    }

    private Specification whole(Text text, Call call) throws IOException {
        return specification(
                format.read(text, options.reportingTo(call::report, step -> {}).keepingSteps()), call);
    }

    private Specification wholeAgain(Call call) {
        try (InputStream again = reopened()) {
            return whole(Text.open(name, again), call);
        } catch (IOException e) {
            throw Failures.cannot("read " + name, e, null);
        }
    }

    private InputStream reopened() throws IOException {
        Optional<InputStream> kept = bytes.again();
        if (kept.isPresent()) return kept.get();
        if (path != null && Files.isRegularFile(path)) return Files.newInputStream(path);
        throw origin.span()
                .refusal(
                        Kind.LIMIT,
                        "this stream is too long to read again, and it holds more than a Clifford",
                        "Save it in a file, or give `--keep-measurements`.");
    }

    private Specification specification(Content content, Call call) {
        return new Specification(content, origin, call.problems(), format.statesWidth());
    }
}
