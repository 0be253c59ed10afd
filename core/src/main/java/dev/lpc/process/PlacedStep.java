package dev.lpc.process;

import dev.lpc.diagnostic.Span;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A step as a source has it. Equality leaves the place out.
 *
 * @param tag a user's text with no meaning, or empty
 * @param place where the step is written, which is worked out only if a message needs it
 */
public record PlacedStep(Step step, String tag, Supplier<Span> place) {
    /** A step that is in no text. */
    public PlacedStep(Step step) {
        this(step, "", () -> Span.NOWHERE);
    }

    /** Another step with this tag and place. */
    public PlacedStep with(Step other) {
        return new PlacedStep(other, tag, place);
    }

    public Span span() {
        return place.get();
    }

    /** The place, or another if this step is in no text. */
    public Span spanOr(Span fallback) {
        Span own = span();
        return own.equals(Span.NOWHERE) ? fallback : own;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlacedStep that && step.equals(that.step) && tag.equals(that.tag);
    }

    @Override
    public int hashCode() {
        return Objects.hash(step, tag);
    }

    @Override
    public String toString() {
        return tag.isEmpty() ? step.toString() : "[" + tag + "] " + step;
    }
}
