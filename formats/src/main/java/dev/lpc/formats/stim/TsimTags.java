package dev.lpc.formats.stim;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.stim.Instruction.Category;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.NamedGate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Warns of the tags that mean nothing to Stim, but with which Tsim and Bloqade write gates that are no Cliffords. */
final class TsimTags {
    private static final Pattern T = Pattern.compile("\\[T[]:]");
    private static final Pattern ROTATION = Pattern.compile("\\[(R_[XYZ]|R_PAULI|U3)\\(");

    private final Consumer<Diagnostic> warnings;
    private final Set<String> warned = new HashSet<>();

    TsimTags(Consumer<Diagnostic> warnings) {
        this.warnings = warnings;
    }

    /** Warns once of each kind of gate. */
    void check(Piece name, Instruction instruction, Piece tag) {
        if (tag.isEmpty()) {
            return;
        }
        meaning(instruction, tag.text()).filter(warned::add).ifPresent(meaning -> {
            Piece tagged = name.line().piece(name.start(), tag.end());
            String message = tagged.quoted() + " is read as plain " + name.quoted() + ", as in Stim";
            warnings.accept(Diagnostic.warning(Kind.NOT_CLIFFORD, tagged.span(), message)
                    .withNote("To Tsim and Bloqade it is " + meaning + ". To lpc every such tag is only text.")
                    .withHint(
                            "If you mean that gate, what lpc works out does not hold for your circuit: write it in Clifford gates."
                                    + " If not, remove the tag."));
        });
    }

    private static Optional<String> meaning(Instruction instruction, String tag) {
        Category category = instruction.category();
        NamedGate gate = instruction.gate();
        boolean isProduct = category == Category.PRODUCT_PHASE || category == Category.PRODUCT_PHASE_INVERSE;
        if (T.matcher(tag).lookingAt() && (isProduct || gate == NamedGate.S || gate == NamedGate.S_DAG)) {
            return Optional.of("a T gate");
        }
        if (ROTATION.matcher(tag).lookingAt() && (isProduct || (category == Category.GATE && gate == NamedGate.I))) {
            return Optional.of("a rotation");
        }
        return Optional.empty();
    }
}
