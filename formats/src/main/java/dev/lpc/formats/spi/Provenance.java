package dev.lpc.formats.spi;

import dev.lpc.diagnostic.Source;
import dev.lpc.formats.text.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a result was made from, for a page to show. All of it may be users' text.
 *
 * @param subject what the result is to its files, such as "Encoder"; it may be empty
 * @param expressions what was evaluated in the programs among the files
 */
public record Provenance(String subject, List<Listing> files, List<String> expressions) {
    public static final Provenance UNKNOWN = new Provenance("", List.of(), List.of());

    /** A file's text, or its start if it is not whole. A file that is no text has none. */
    public record Listing(String name, String text, boolean isWhole) {}

    public static Provenance of(Text text) {
        return of(new Listing(text.name(), text.head(), text.fitsHead()));
    }

    public static Provenance of(Source program) {
        return of(new Listing(program.name(), program.text(), true));
    }

    public static Provenance of(Listing file) {
        return new Provenance("", List.of(file), List.of());
    }

    public static Provenance ofExpression(String expression) {
        return new Provenance("", List.of(), List.of(expression));
    }

    public Provenance about(String newSubject) {
        return new Provenance(newSubject, files, expressions);
    }

    /** Both sets of inputs, with a file that they share listed once. */
    public Provenance and(Provenance other) {
        return new Provenance(
                subject,
                Stream.concat(files.stream(), other.files.stream()).distinct().toList(),
                Stream.concat(expressions.stream(), other.expressions.stream()).toList());
    }
}
