package dev.lpc.api;

import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.driver.Translation;
import dev.lpc.files.Replacement;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.WriteOptions;
import dev.lpc.synthesis.options.ConnectivityException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One writing of a specification.
 *
 * @param verbatim whether the specification is a circuit whose gates must stay as they are
 */
record Outputs(Options options, Specification specification, boolean verbatim) {
    Circuit circuit() {
        try {
            return search(translation(Format.CIRCUIT));
        } catch (DiagnosticException e) {
            throw new Findings().failure(e);
        }
    }

    String text(Format format) {
        StringBuilder text = new StringBuilder();
        try {
            format.write(content(format), layout(), text);
        } catch (DiagnosticException e) {
            throw new Findings().failure(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    void write(Path name) {
        write(name, Format.ofFileName(name.toString()).orElseThrow(() -> new Findings().failure(noFormat(name))));
    }

    private static DiagnosticException noFormat(Path name) {
        return refusal("no format has the extension of " + name, "Give `write` a `FileFormat`.");
    }

    void write(Path name, Format format) {
        Path file = options.resolve(name);
        try {
            requireReplaceable(name, file);
            Content content = content(format);
            Replacement.Bytes body = bytes -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
                format.write(content, layout(), out);
                out.flush();
            };
            if (Replacement.isStream(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    body.writeTo(device);
                }
            } else {
                Replacement.write(file, body, draft -> {});
            }
        } catch (DiagnosticException e) {
            throw new Findings().failure(e);
        } catch (IOException e) {
            throw new Findings().cannot("write", name, e);
        }
    }

    private void requireReplaceable(Path name, Path file) {
        Optional<String> role = specification.role(file);
        if (role.isEmpty()) return;
        String message = "the output would replace " + name + ", which is " + role.get();
        throw refusal(message, "Write to another file.");
    }

    private static DiagnosticException refusal(String message, String hint) {
        return new DiagnosticException(
                Diagnostic.error(Kind.INPUT, Problem.NOWHERE, message).withHint(hint));
    }

    private WriteOptions layout() {
        return new WriteOptions(options.width(), specification.provenance());
    }

    private Content content(Format format) {
        Translation translation = translation(format);
        format.requireWritable(translation.given().dimension(), specification.origin());
        if (!translation.needsCircuit()) return translation.given();
        Circuit circuit = verbatim ? specification.givenCircuit().orElseThrow() : search(translation);
        format.requireWritable(circuit, specification.origin());
        return translation.result(circuit);
    }

    private Translation translation(Format format) {
        return new Translation(specification.content(), format, options.free());
    }

    private Circuit search(Translation translation) {
        try {
            return translation.circuit(options.synthesizer());
        } catch (ConnectivityException e) {
            throw Translation.unfitDevice(e, specification.origin());
        }
    }
}
