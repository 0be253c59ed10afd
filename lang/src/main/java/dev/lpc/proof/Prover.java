package dev.lpc.proof;

import dev.lpc.algebra.Dimension;
import dev.lpc.term.DataType;
import dev.lpc.term.Definition;
import dev.lpc.term.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Proves the definitions of one program in one dimension, and remembers the verdicts. */
public final class Prover {
    private final Dimension dimension;
    private final Predicate<Definition> builds;
    private final Map<Definition, Verdict> verdicts = new HashMap<>();
    /** The definitions that count as proved, in the order in which their proofs began. */
    private final List<Definition> believed = new ArrayList<>();

    /** The predicate tells whether a definition has just one value, and that value is built without an error. */
    public Prover(Dimension dimension, Predicate<Definition> builds) {
        this.dimension = dimension;
        this.builds = builds;
    }

    /** The verdict on a top-level definition. Its recursive calls are assumed safe, by induction on the call. */
    public Verdict prove(Definition definition) {
        Verdict known = verdicts.get(definition);
        if (known != null) return known;
        int start = believed.size();
        believed.add(definition);
        verdicts.put(definition, Verdict.PROVED);
        Verdict verdict = new Obligations(this, dimension).of(definition);
        if (!verdict.proved()) {
            // What was proved since may rest on the assumption that has just failed.
            List<Definition> doubtful = believed.subList(start, believed.size());
            doubtful.forEach(verdicts::remove);
            doubtful.clear();
        }
        verdicts.put(definition, verdict);
        return verdict;
    }

    /** Whether no use of a top-level definition can fail a symplectic check. */
    boolean isSafe(Definition definition) {
        Type type = definition.meaning().orElseThrow(Stuck::new).type();
        return (holdsNoFunction(type) && builds.test(definition))
                || prove(definition).proved();
    }

    /** A function may build more Cliffords after it has been built itself. */
    private static boolean holdsNoFunction(Type type) {
        if (!(type.head() instanceof Type.Data data)) return !(type.head() instanceof Type.Function);
        boolean builtIn = data.type().isTuple()
                || List.of(DataType.INT, DataType.BOOL, DataType.LIST).contains(data.type());
        return builtIn && data.arguments().stream().allMatch(Prover::holdsNoFunction);
    }
}
