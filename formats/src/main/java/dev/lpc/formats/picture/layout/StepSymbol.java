package dev.lpc.formats.picture.layout;

import dev.lpc.algebra.SparsePauli;
import java.util.List;
import java.util.Optional;

/**
 * A step as it is drawn: marks on some wires, the line between them, and a label at the lowest.
 *
 * @param name what people call it, without its power
 * @param marks a gate's control comes first; a tick and the ends of a repeat have none
 * @param subject the outcome that it records or those that it uses, and its tag; this may be a user's text
 * @param odds its probabilities in words, or empty
 * @param probability that it goes wrong in any way
 * @param awaits the indices of the earlier symbols that it must follow, beside those on its wires
 */
public record StepSymbol(
        Role role,
        String name,
        List<WireMark> marks,
        String subject,
        String odds,
        double probability,
        List<Integer> awaits,
        Optional<SparsePauli> measured) {
    public enum Role {
        OPERATION,
        NOISE,
        CLAIM,
        /** A tick on only some wires. */
        BARRIER,
        TICK,
        REPEAT_START,
        REPEAT_END
    }

    StepSymbol(Role role, String name, List<WireMark> marks) {
        this(role, name, marks, "", "", 0, List.of(), Optional.empty());
    }

    /** The same, with more said in its subject. */
    StepSymbol saying(String more) {
        return more.isEmpty()
                ? this
                : new StepSymbol(
                        role,
                        name,
                        marks,
                        subject.isEmpty() ? more : subject + ", " + more,
                        odds,
                        probability,
                        awaits,
                        measured);
    }

    StepSymbol withOdds(String words, double total) {
        return new StepSymbol(role, name, marks, subject, words, total, awaits, measured);
    }

    StepSymbol after(List<Integer> earlier) {
        return new StepSymbol(role, name, marks, subject, odds, probability, earlier, measured);
    }

    StepSymbol measuring(SparsePauli pauli) {
        return new StepSymbol(role, name, marks, subject, odds, probability, awaits, Optional.of(pauli));
    }

    public String label() {
        return odds.isEmpty() ? subject : subject.isEmpty() ? odds : subject + ", " + odds;
    }

    /** Whether it runs across all wires, so that nothing moves past it. */
    public boolean divides() {
        return marks.isEmpty();
    }

    public boolean joinsWires() {
        return marks.size() > 1 && role != Role.BARRIER;
    }

    public int top() {
        int top = Integer.MAX_VALUE;
        for (WireMark mark : marks) top = Math.min(top, mark.wire());
        return top;
    }

    public int bottom() {
        int bottom = -1;
        for (WireMark mark : marks) bottom = Math.max(bottom, mark.wire());
        return bottom;
    }
}
