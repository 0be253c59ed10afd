package dev.lpc.types;

import dev.lpc.term.Binder;
import dev.lpc.term.Constructor;
import dev.lpc.term.Variable;

/** What a name in an expression stands for. */
sealed interface Referent permits Declared, Referent.Local, Referent.SizeParameter, Referent.Variant {
    /** A variable that a pattern binds. */
    record Local(Binder binder) implements Referent {}

    /** A size variable of a signature, which is an {@code Int} in the body. */
    record SizeParameter(Variable size) implements Referent {}

    /** A data constructor. */
    record Variant(Constructor constructor) implements Referent {}
}
