package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The registers and variables of one block. */
final class QasmScope {
    /** A named value, with the type that assignments convert to. */
    static final class NamedValue {
        final ValueType type;
        private final boolean isConstant;
        QasmValue value;
        boolean wasRead;

        NamedValue(ValueType type, boolean isConstant, QasmValue value) {
            this.type = type;
            this.isConstant = isConstant || type.scalar() == ScalarType.QUBIT;
            this.value = value;
        }

        void requireChangeable(QasmToken at) {
            if (isConstant) {
                throw at.refusal(
                        Kind.TYPE,
                        at.quoted() + " cannot be assigned to",
                        "Only classical variables that are not `const` can change, and of array arguments only `mutable` ones.");
            }
        }

        @SuppressWarnings("ReferenceEquality")
        void set(QasmValue given, QasmToken at) {
            boolean wasChangedInPlace = given == value;
            if (!wasChangedInPlace) value = type.convert(given, at);
        }
    }

    private final @Nullable QasmScope parent;
    private final boolean isGateBody;
    private final Map<String, NamedValue> variables = new HashMap<>();

    QasmScope(@Nullable QasmScope parent, boolean isGateBody) {
        this.parent = parent;
        this.isGateBody = isGateBody;
    }

    boolean isTopLevel() {
        return parent == null;
    }

    /** Whether a name means a variable of the top level here. */
    boolean isGlobal(QasmToken name) {
        return parent == null || (!variables.containsKey(name.text()) && parent.isGlobal(name));
    }

    /** The classical values that can change, each once, and in the same order until another is set. */
    List<QasmValue> values() {
        List<QasmValue> values = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (QasmScope scope = this; scope != null; scope = scope.parent) {
            for (NamedValue variable : scope.variables.values()) {
                if (variable.isConstant) continue;
                ArrayView array = variable.value.array();
                if (array == null) values.add(variable.value);
                else if (seen.add(array.stored())) values.addAll(array.stored().values());
            }
        }
        return values;
    }

    /** Refuses a declaration that only the top level can have. */
    void requireGlobal(QasmToken name) {
        if (parent != null) {
            throw name.refusal(
                    Kind.SYNTAX,
                    name.quoted() + " must be declared at the top level",
                    "Move it out of this block, or close the block above it with `}`.");
        }
    }

    void declare(QasmToken name, NamedValue variable) {
        if (variables.putIfAbsent(name.text(), variable) != null) {
            throw name.refusal(Kind.NAME, name.quoted() + " is declared twice", "Give one of them another name.");
        }
    }

    /** A gate sees only the constants outside it, so that the same angles always give the same operator. */
    @Nullable
    NamedValue find(QasmToken name) {
        NamedValue variable = variables.get(name.text());
        if (variable != null) variable.wasRead = true;
        if (variable != null || parent == null) return variable;
        NamedValue outer = parent.find(name);
        boolean hidden = isGateBody && outer != null && (!outer.isConstant || outer.type.scalar() == ScalarType.QUBIT);
        if (hidden) {
            throw name.refusal(
                    Kind.NAME,
                    "a gate cannot use " + name.quoted() + " from outside it",
                    "Pass it as an argument, or make it a `const`.");
        }
        return outer;
    }

    DiagnosticException unknown(QasmToken name) {
        List<String> known = new ArrayList<>(List.of("pi"));
        for (QasmScope scope = this; scope != null; scope = scope.parent) {
            known.addAll(scope.variables.keySet());
        }
        return name.unknown("name", known, "Declare it above this line, as in `qreg q[2];` or `const int n = 2;`.");
    }
}
