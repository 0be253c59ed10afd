package dev.lpc.api;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.dem.DemWriter;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.errors.ErrorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** What the noise of a process does to its detectors and observables, as independent errors. Immutable. */
public final class DetectorErrorModel {
    private final ErrorModel model;

    DetectorErrorModel(QuantumProcess process, boolean decomposes, Call call) {
        model = ErrorModel.of(process, decomposes);
        model.approximated()
                .ifPresent(
                        step -> call.report(
                                Diagnostic.warning(
                                                Kind.INPUT,
                                                step.span(),
                                                "the model takes cases that exclude each other as independent")
                                        .labelled("at most one case of this noise occurs")
                                        .withNote(
                                                "Here and in any other such step, the model is right to first order in the probabilities.")));
        if (model.detectors() == 0 && model.observables().isEmpty()) {
            call.report(Diagnostic.warning(
                            Kind.INPUT, Span.NOWHERE, "the model is empty, since there is no detector or observable")
                    .withHint("Declare some, or let `lpc compile --find-detectors` add detectors."));
        } else if (process.firstNoise().isEmpty()) {
            call.report(Diagnostic.warning(Kind.INPUT, Span.NOWHERE, "the model has no errors, since there is no noise")
                    .withHint("Add some, as with `--noise uniform:0.001`."));
        }
    }

    /** The number of detectors, with every round of a repeat counted. */
    public long detectors() {
        return model.detectors();
    }

    /** False if the model takes cases that exclude each other as independent, which is right only to first order. */
    public boolean isExact() {
        return model.approximated().isEmpty();
    }

    /** What {@code lpc errors} writes. On qubits it is Stim's {@code .dem}. */
    public String text() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** Writes the text as UTF-8, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        DemWriter.write(model, out);
    }
}
