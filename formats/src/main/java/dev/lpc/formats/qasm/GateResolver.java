package dev.lpc.formats.qasm;

import dev.lpc.English;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.QasmGate.Subgate;
import dev.lpc.formats.qasm.QasmStatement.GateDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** From the name and angles of a gate to its operator. A definition in the file wins over the library. */
final class GateResolver {
    /** Runs the body of a gate. */
    interface Expander {
        List<Subgate> expand(GateDefinition definition, List<Double> angles);
    }

    /** A body sees only the definitions above it, which have lower serial numbers. The library's have 0. */
    private static final class KnownGate {
        final String name;
        final @Nullable GateDefinition source;
        final int serial;

        /** The operator of a gate without angles, once it has been used. */
        @Nullable
        QasmGate fixed;

        KnownGate(String name, @Nullable GateDefinition source, int serial) {
            this.name = name;
            this.source = source;
            this.serial = serial;
        }
    }

    private record NameAndAngles(String name, int angles) {}

    private final StandardGates library = new StandardGates();
    private final Map<NameAndAngles, KnownGate> builtIn = new HashMap<>();
    private final Map<String, NavigableMap<Integer, KnownGate>> own = new HashMap<>();
    private final GateAlgebra operators;
    private final QasmWarnings warnings;
    private int defined;
    private int visibleBelow = Integer.MAX_VALUE;

    GateResolver(GateAlgebra operators, QasmWarnings warnings) {
        this.warnings = warnings;
        this.operators = operators;
    }

    void define(GateDefinition source) {
        String name = source.at().text();
        if (source.body() != null
                || !library.has(source.at().lowerCase(), source.angles().size())) {
            defined++;
            NavigableMap<Integer, KnownGate> versions = own.computeIfAbsent(name, key -> new TreeMap<>());
            if (!versions.isEmpty()) {
                warnings.definedTwice(
                        source.at(),
                        Objects.requireNonNull(versions.lastEntry().getValue().source)
                                .at());
            }
            versions.put(defined, new KnownGate(name, source, defined));
        }
    }

    QasmGate resolve(QasmToken name, List<Double> angles, Expander expander) {
        KnownGate definition = find(name, angles.size());
        if (angles.isEmpty()) {
            if (definition.fixed == null) {
                definition.fixed = instantiate(definition, name, angles, expander);
                if (definition.serial == 0) definition.fixed.name = StandardGates.NAMED.get(definition.name);
            }
            return definition.fixed;
        }
        // The library's other gates have the phases that all agree on, whatever they are made of.
        boolean written = definition.serial == 0 && visibleBelow > 0;
        return operators.remember(definition, written ? "written" : "", angles, () -> {
            QasmGate operator = instantiate(definition, name, angles, expander);
            return written ? operator.withDisputedPhase(disputedPhase(definition.name, angles)) : operator;
        });
    }

    private static double disputedPhase(String name, List<Double> angles) {
        return switch (name) {
            case "U" -> angles.get(0) / 2;
            case "u2" -> -(angles.get(0) + angles.get(1)) / 2;
            case "u3" -> -(angles.get(1) + angles.get(2)) / 2;
            default -> 0;
        };
    }

    private KnownGate find(QasmToken name, int angles) {
        NavigableMap<Integer, KnownGate> versions = own.get(name.text());
        Map.Entry<Integer, KnownGate> latest = versions == null ? null : versions.lowerEntry(visibleBelow);
        if (latest != null) return latest.getValue();
        return builtIn.computeIfAbsent(new NameAndAngles(name.text(), angles), signature -> {
            String known = library.has(name.text(), angles) ? name.text() : name.lowerCase();
            if (!library.has(known, angles)) throw missing(name, angles);
            return new KnownGate(known, library.definition(known, angles), 0);
        });
    }

    private DiagnosticException missing(QasmToken name, int angles) {
        if (own.containsKey(name.text())) {
            return name.refusal(
                    Kind.NAME,
                    name.quoted() + " is used before it is defined",
                    "A gate can use only the gates above it, and not itself.");
        }
        NavigableMap<Integer, String> forms = library.forms(name.lowerCase());
        if (!forms.isEmpty()) return wrongAngles(name, forms.lastKey(), angles);
        List<String> known = new ArrayList<>(library.names());
        known.addAll(own.keySet());
        return name.unknown("gate", known, "Define it with `gate` above this line.");
    }

    private static DiagnosticException wrongAngles(QasmToken name, int wanted, int found) {
        return name.refusal(
                Kind.TYPE,
                name.quoted() + " takes " + English.count(wanted, "angle") + ", not " + found,
                "Angles go in brackets and qubits after them, as in `rz(pi/2) q[0];` and `h q[0];`.");
    }

    private QasmGate instantiate(KnownGate definition, QasmToken at, List<Double> angles, Expander expander) {
        angles.forEach(angle -> GateAlgebra.requirePrecise(Math.abs(angle), at));
        GateDefinition source = definition.source;
        if (source == null) return primitive(definition.name, angles, at);
        if (source.angles().size() != angles.size()) {
            throw wrongAngles(at, source.angles().size(), angles.size());
        }
        if (source.body() == null) {
            throw at.refusal(
                    Kind.NOT_CLIFFORD,
                    at.quoted() + " is opaque, so what it does is unknown",
                    "Replace its `opaque` line with a `gate` definition.");
        }
        int outer = visibleBelow;
        visibleBelow = definition.serial;
        try {
            return operators.sequence(source.qubits().size(), expander.expand(source, angles), at);
        } catch (DiagnosticException e) {
            // A limit that is reached inside the library is the caller's to hear of.
            throw definition.serial > 0
                    ? e
                    : new DiagnosticException(at.piece()
                            .error(e.diagnostic().kind(), e.diagnostic().message()));
        } finally {
            visibleBelow = outer;
        }
    }

    private QasmGate primitive(String name, List<Double> angles, QasmToken at) {
        return switch (name) {
            case "U" -> operators.rotation(angles.get(0), angles.get(1), angles.get(2), at);
            case "gphase" -> operators.phase(angles.get(0), at);
            case "x" -> GateAlgebra.exact(Gate.X, 1);
            case "z" -> GateAlgebra.exact(Gate.Z, 1);
            case "h" -> GateAlgebra.exact(Gate.F, 1);
            case "s" -> GateAlgebra.exact(Gate.S, 1);
            case "sdg" -> GateAlgebra.exact(Gate.S, 3);
            case "cx" -> GateAlgebra.exact(Gate.SUM, 1);
            case "cz" -> GateAlgebra.exact(Gate.CZ, 1);
            case "swap" -> GateAlgebra.exact(Gate.SWAP, 1);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
