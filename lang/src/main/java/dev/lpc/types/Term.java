package dev.lpc.types;

import dev.lpc.term.Core;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A core term that can be built once its definition's types are solved. */
@FunctionalInterface
interface Term {
    Core build();

    static List<Core> buildAll(List<Term> terms) {
        return terms.stream().map(Term::build).toList();
    }

    /** A term whose form depends on types that are not known yet. */
    final class Later implements Term {
        private @Nullable Term decided;

        void decide(Term term) {
            decided = term;
        }

        @Override
        public Core build() {
            return Objects.requireNonNull(decided).build();
        }
    }
}
