package dev.lpc.syntax;

/** What a run of tokens is, as far as its layout goes. */
public enum PhraseKind {
    /** A declaration of a file or of a {@code where} block, with a block of its own if it has one. */
    DECLARATION,
    /** One {@code p = e} of a {@code let}. */
    BINDING,
    /** One {@code p -> e} of a {@code case}. */
    ALTERNATIVE,
    /** One statement of a {@code do}. */
    STATEMENT,
    /** The guards of one of those three. */
    GUARDS,
    /** One {@code | c = e}. */
    GUARD,
    /** The bar of a comprehension with all that follows it. */
    QUALIFIERS,
    /** {@code where} with its declarations, or {@code let} with its bindings. */
    BLOCK,
    /** The {@code =} of a data type with its constructors. */
    VARIANTS,
    /** An expression or a type: operands, and the operators between them at all levels of precedence. */
    CHAIN,
    LAMBDA,
    LET,
    IF,
    CASE,
    DO,
    /** {@code <a>}, without the Pauli after it. */
    PHASE,
    /** A pair of any other brackets with their contents. The tokens show these, so the parser notes none. */
    BRACKETS,
    /** The two tokens of {@code -o}. An outline has one token in their place. */
    LOLLIPOP,
    /** The two tokens of {@code <-}, likewise. */
    LEFT_ARROW
}
