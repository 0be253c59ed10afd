package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Piece;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The optional line {@code dimension D} at the top of lpc's own formats, and the dimension that follows from it. */
public final class DimensionLine {
    public static final String KEYWORD = "dimension";

    private static final String EXAMPLE = "Write the line like `dimension 3`.";

    private final ReadOptions options;
    private Dimension dimension;
    private @Nullable Piece stated;
    private boolean used;

    public DimensionLine(ReadOptions options) {
        this.options = options;
        this.dimension = options.defaultDimension();
    }

    /** Reads the words of a line that starts with {@link #KEYWORD}. */
    public void read(List<Piece> words) {
        Piece keyword = words.get(0);
        if (stated != null) {
            throw repeated(keyword, stated);
        }
        if (used) {
            throw keyword.refusal(Kind.SYNTAX, "`dimension` comes too late", "Move this line to the top of the file.");
        }
        Piece value = onlyNumber(words, "a dimension", EXAMPLE);
        dimension = options.statedDimension(value.natural(), value.span());
        stated = keyword;
    }

    /** The file's dimension, which no later line may change. */
    public Dimension settle() {
        used = true;
        return dimension;
    }

    /** The number that must follow a line's keyword and end the line. */
    public static Piece onlyNumber(List<Piece> words, String what, String hint) {
        Piece value = words.size() > 1 ? words.get(1) : words.get(0).after();
        if (value.natural() < 0) {
            throw value.expected(what, hint);
        }
        if (words.size() > 2) {
            throw words.get(2).expected("the end of the line", hint);
        }
        return value;
    }

    /** The error for a line that a file may have only once. */
    public static DiagnosticException repeated(Piece keyword, Piece first) {
        return new DiagnosticException(keyword.error(Kind.SYNTAX, "there are two " + keyword.quoted() + " lines")
                .withRelated(first.span(), "the first is here")
                .withHint("Keep one of them."));
    }
}
