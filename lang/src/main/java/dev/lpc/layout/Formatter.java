package dev.lpc.layout;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Parser;
import java.util.ArrayList;
import java.util.List;

/** Lays out a program. */
public final class Formatter {
    private Formatter() {}

    public static Formatted format(Source source) {
        List<Diagnostic> errors = new ArrayList<>();
        Parser.file(source, errors::add);
        return errors.isEmpty() ? Formatted.of(source.text().stripTrailing() + "\n") : Formatted.refused(errors);
    }
}
