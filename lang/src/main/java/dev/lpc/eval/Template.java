package dev.lpc.eval;

import dev.lpc.term.Definition;
import dev.lpc.term.Sort;
import dev.lpc.term.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code of a definition, translated when it first runs. Its first slots hold its type parameters' measures. */
final class Template {
    private final Library library;
    private final Definition definition;
    private final String owner;
    private final Scope scope;
    private @Nullable Node body;

    /** A top-level definition. */
    Template(Library library, Definition definition) {
        this(library, definition, definition.name(), null);
    }

    /** Messages about the code call it by the owner's name. */
    Template(Library library, Definition definition, String owner, @Nullable Scope outer) {
        this.library = library;
        this.definition = definition;
        this.owner = owner;
        this.scope = new Scope(outer);
    }

    /** The type parameters that evaluation needs to know. */
    static List<Variable> measured(Definition.Meaning meaning) {
        return meaning.typeParameters().stream()
                .filter(parameter -> parameter.sort() != Sort.CLASSICAL)
                .toList();
    }

    Definition definition() {
        return definition;
    }

    Value instantiate(long[] measures, @Nullable Frame outer) {
        if (body == null) {
            Definition.Meaning meaning = definition.meaning().orElseThrow(Machine.AlreadyReported::new);
            for (Variable parameter : measured(meaning)) scope.bind(parameter);
            body = library.translate(definition, meaning, owner, scope);
        }
        Frame frame = new Frame(scope, outer);
        for (int i = 0; i < measures.length; i++) frame.set(i, new Value.Int(measures[i]));
        return body.eval(frame);
    }
}
