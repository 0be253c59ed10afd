package dev.lpc.lang;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.eval.Evaluator;
import dev.lpc.term.Definition;
import dev.lpc.term.Type;
import java.util.Optional;

/** How far the symplectic condition is known to hold for a definition of a Clifford, or of a function that gives one. */
enum Status {
    CHECKED("checked"),
    CHECKED_AT_EACH_USE("checked at each use");

    private final String words;

    Status(String words) {
        this.words = words;
    }

    /** The status that a definition has if building it finds no error. Other values than Cliffords have none. */
    static Optional<Status> of(Definition.Meaning meaning) {
        Type result = meaning.type().head();
        while (result instanceof Type.Function function)
            result = function.result().head();
        if (!(result instanceof Type.Clifford)) return Optional.empty();
        boolean parameterless = meaning.type().head() instanceof Type.Clifford && Evaluator.hasOneValue(meaning);
        return Optional.of(parameterless ? CHECKED : CHECKED_AT_EACH_USE);
    }

    String line(Definition definition) {
        return definition.name() + ": " + words;
    }

    /** The error that a strict check makes of this status. */
    Optional<Diagnostic> objection(Definition definition) {
        if (this == CHECKED) return Optional.empty();
        String message = "`" + definition.name() + "` is not proved to be a Clifford for all its parameters";
        return Optional.of(Diagnostic.error(Kind.UNPROVED, definition.span(), message)
                .withNote("Without `--strict`, it is checked at each use."));
    }
}
