package dev.lpc.api;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.files.FileStore;
import dev.lpc.formats.spi.Provenance;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a value was made from.
 *
 * @param span the place to blame for what concerns the value as a whole
 * @param provenance the texts, for a page to show
 * @param inputs the files that no result can stand in for, each with what a message calls it
 */
record Origin(Span span, Provenance provenance, Map<Path, String> inputs) {
    /** For a value that was built in Java. */
    static final Origin JAVA = new Origin(Span.NOWHERE, Provenance.UNKNOWN, Map.of());

    /** Both sets of sources. This one keeps the blame. */
    Origin and(Origin other) {
        return new Origin(span, provenance.and(other.provenance), inputs).protecting(other.inputs);
    }

    Origin protecting(Map<Path, String> more) {
        Map<Path, String> all = new HashMap<>(more);
        all.putAll(inputs);
        return new Origin(span, provenance, all);
    }

    /** Refuses an output file that is one of the inputs. */
    void requireSpared(@Nullable Path output, FileStore files) {
        if (output == null || !Files.isRegularFile(files.resolve(output))) return;
        String role = inputs.get(FileStore.identity(files.resolve(output)));
        if (role != null) {
            throw new UsageException(
                    "the output would replace " + output + ", which is " + role, "Write to another file.");
        }
    }

    Origin at(Span blamed) {
        return new Origin(blamed, provenance, inputs);
    }

    /** @param subject what the result is to its sources, such as "Encoder" */
    Origin about(String subject) {
        return new Origin(span, provenance.about(subject), inputs);
    }

    DiagnosticException refusal(String message, String hint) {
        return new DiagnosticException(
                Diagnostic.error(Kind.INPUT, span, message).withHint(hint));
    }
}
