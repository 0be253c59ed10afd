package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Size;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.ir.Variable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Explains why a type is not the one that is needed. */
final class Mismatch {
    private static final Pattern BARE_DECIMAL = Pattern.compile("\\s\\.\\d");

    private Mismatch() {}

    static Diagnostic explain(Span span, Type found, Type expected) {
        Diagnostic error = Diagnostic.error(
                Kind.TYPE, span, "expected " + describe(expected) + ", but this is " + describe(found));
        Type has = found.head();
        Type needs = expected.head();
        if (has.getClass() == needs.getClass() && (has instanceof Type.Pauli || has instanceof Type.Clifford)) {
            return shapes(error, has.parts(), needs.parts());
        }
        if (has.is(DataType.PROCESS) && needs.is(DataType.PROCESS)) return processes(error, has.parts(), needs.parts());
        if (needs.isUnknown() && has.variables().contains(needs)) return infinite(span, has);
        if (has.isUnknown() && needs.variables().contains(has)) return infinite(span, needs);
        return advice(span, has, needs).map(error::withHint).orElse(error);
    }

    private static Diagnostic processes(Diagnostic error, List<Type> found, List<Type> expected) {
        if (expected.get(1).head().equals(Type.Data.NOTHING)
                && found.get(1).head() instanceof Type.Data data
                && !data.equals(Type.Data.NOTHING)) {
            return error.withHint("To drop its result, follow it with `return ()` in a `do` block.");
        }
        Type has = found.get(0);
        Type needs = expected.get(0);
        if (Types.hasUnknowns(has) || Types.hasUnknowns(needs) || has.measure().equals(needs.measure())) return error;
        return error.withNote("It is on %s, not %s.".formatted(count(has), needs.measure()))
                .withHint("Place a process on a larger register with `within (in i) p` or `within in1 p`.");
    }

    private static Diagnostic infinite(Span span, Type whole) {
        return Diagnostic.error(Kind.TYPE, span, "the type of this would have to contain itself")
                .withNote("It would be both " + Types.quoted(whole) + " and a part of that.")
                .withHint("Look for a missing or an extra argument. A signature will show where.");
    }

    /** The type, and what kind of thing it is where the notation may be new to the reader. */
    static String describe(Type type) {
        Type head = type.head();
        String quoted = Types.quoted(type);
        if (head instanceof Type.Pauli pauli)
            return pauli.shape().isUnknown() ? "a Pauli" : "a Pauli of type " + Types.quoted(pauli.shape());
        if (head instanceof Type.Clifford) {
            if (head.parts().stream().anyMatch(Type::isUnknown)) return "a Clifford";
            return (quoted.startsWith("`Clifford") ? "a " : "a Clifford ") + quoted;
        }
        if (head instanceof Type.Unit) return "a scalar (`Unit`)";
        if (head instanceof Type.Vector vector && vector.shape().isUnknown()) return "a vector";
        if (head instanceof Type.Sum || head instanceof Type.Vector) return "a vector of type " + quoted;
        if (head instanceof Type.Linear) return "a linear function " + quoted;
        if (head instanceof Type.Function) return "a function " + quoted;
        if (head.isUnknown() && Types.isLinear(head)) return "a scalar, vector or linear function";
        if (head.equals(Type.Data.INT)) return "an `Int`";
        if (head.is(DataType.REAL)) return "a `Real`";
        if (head.is(DataType.OUTCOME)) return "an `Outcome`";
        if (head.is(DataType.PROCESS))
            return head.parts().stream().allMatch(Type::isUnknown) ? "a process" : "a " + quoted;
        if (head instanceof Type.Nat) return "an index (" + quoted + ")";
        if (head instanceof Type.Data data && Types.hasUnknowns(head)) {
            if (data.type().equals(DataType.LIST)) return "a list";
            if (data.type().isTuple()) return "a tuple of " + data.arguments().size() + " items";
        }
        return (head.equals(Type.Data.BOOL) ? "a " : "a value of type ") + quoted;
    }

    private static Diagnostic shapes(Diagnostic error, List<Type> found, List<Type> expected) {
        int side = found.size() > 1 && ShapeFactors.same(found.get(0), expected.get(0)) ? 1 : 0;
        Type has = found.get(side);
        Type needs = expected.get(side);
        if (ShapeFactors.isOpenPower(has) || ShapeFactors.isOpenPower(needs)) {
            Type.Power power = (Type.Power) (ShapeFactors.isOpenPower(has) ? has : needs).head();
            Type other = ShapeFactors.isOpenPower(has) ? needs : has;
            return error.withNote(
                            "An index counts factors as the type is written, and %s is not written as a row of %s."
                                    .formatted(Types.quoted(other), Types.quoted(power.base())))
                    .withHint(
                            ShapeFactors.same(power.base(), Types.QUDIT)
                                    ? "State the type as `(… :: Clifford Pauli^n)` to count single qudits."
                                    : "Write `on2 i j f` for a gate on two qudits, or group the type, as in `(Pauli^2)^n`.");
        }
        if (Types.hasUnknowns(has) || Types.hasUnknowns(needs)) return unsolved(error, has, needs);
        if (has.measure().equals(needs.measure())) {
            return error.withNote("%s and %s do not list the same factors in the same order."
                    .formatted(Types.quoted(has), Types.quoted(needs)));
        }
        if (!has.variables().stream().allMatch(Mismatch::isSize)
                || !needs.variables().stream().allMatch(Mismatch::isSize)) {
            return error.withNote("A type variable stands for any type, so it only matches itself.");
        }
        String what = found.size() == 1 ? "It is on" : side == 0 ? "It takes" : "It gives";
        Diagnostic counted = error.withNote("%s %s, not %s.".formatted(what, count(has), needs.measure()));
        if (!has.measure().minus(needs.measure()).isBelow(0)) return counted;
        return counted.withHint(
                found.size() == 1
                        ? "Write an `I` for each qudit that it leaves alone, or place it with `in i`."
                        : "Place a gate on a larger register with `on i f`, `on2 i j f` or `f ** id`.");
    }

    private static Diagnostic unsolved(Diagnostic error, Type has, Type needs) {
        Optional<Variable> size =
                Types.unknowns(has).stream().filter(Mismatch::isSize).findFirst();
        if (size.isEmpty()) return error;
        String name = size.get().name();
        Diagnostic noted = error.withNote("No value for the size `" + name + "` follows from these types.");
        if (needs.variables().isEmpty()) return noted;
        return noted.withHint("If one fits, give it with `@`, as in `f @(n + 1)`.");
    }

    private static boolean isSize(Variable variable) {
        return variable.sort() == Sort.SIZE;
    }

    static String count(Type shape) {
        return shape.measure() + (shape.measure().equals(Size.ONE) ? " qudit" : " qudits");
    }

    /** Whether it is written like a method, as in {@code f.inverse}. */
    private static boolean followsDot(Span span) {
        String source = span.source().text();
        return span.start() > 1
                && source.charAt(span.start() - 1) == '.'
                && !Character.isWhitespace(source.charAt(span.start() - 2));
    }

    /** Whether the gate {@code sum} is taken for Haskell's function, as in {@code sum ks} or {@code map sum rows}. */
    private static boolean sumsNumbers(Span span, Type has, Type needs) {
        if (has instanceof Type.Clifford && needs instanceof Type.Function function) {
            return span.text().equals("sum")
                    && function.parts().stream().allMatch(side -> side.head() instanceof Type.Data || side.isUnknown());
        }
        String before = span.source().text().substring(Math.max(0, span.start() - 8), span.start());
        boolean numbers = has instanceof Type.Data data
                && (data.isInteger() || data.type().equals(DataType.LIST));
        return numbers && Types.isLinearOrPauli(needs) && before.matches("(?s).*\\bsum ?\\[?");
    }

    private static Optional<String> advice(Span span, Type has, Type needs) {
        String text = span.text().length() <= 24 && !span.text().contains("\n") ? span.text() : "…";
        String argument = text.contains(" ") && !text.startsWith("(") ? "(" + text + ")" : text;
        if (sumsNumbers(span, has, needs)) return Optional.of("`sum` is the SUM gate. The sum of a list is `total`.");
        if (BARE_DECIMAL.matcher(span.text()).find())
            return Optional.of("A decimal needs a digit before its point, as in `0.5`. Here the point composes.");
        Optional<String> onProcesses = processAdvice(has, needs, argument);
        if (onProcesses.isPresent()) return onProcesses;
        if (has instanceof Type.Pauli && (needs instanceof Type.Clifford || needs.is(DataType.PROCESS))) {
            return Optional.of("The gate that applies a Pauli is `pauliToClifford " + argument + "`.");
        }
        if (has instanceof Type.Clifford && needs instanceof Type.Pauli) {
            return Optional.of(
                    "Apply the Clifford to a Pauli, as in `" + argument + " X`. To compose Cliffords, write `g . f`.");
        }
        if (has instanceof Type.Clifford && needs instanceof Type.Function function) {
            return Optional.of(
                    function.result().head() instanceof Type.Clifford
                            ? "For the same Clifford each time, write `(\\_ -> " + text + ")`."
                            : "As a function, a Clifford takes a Pauli and gives a Pauli.");
        }
        if (has.equals(Type.Data.tuple(List.of())) || (needs instanceof Type.Clifford && followsDot(span))) {
            return Optional.of("A function stands before its arguments, with no `()`: `inverse f`, not `f.inverse()`.");
        }
        if (needs.isInteger() && has instanceof Type.Clifford) {
            return Optional.of("Check the order of the arguments. An index comes before a gate, as in `on 0 qft`.");
        }
        for (Type side : List.of(has, needs)) {
            if (side instanceof Variable variable && !variable.isUnknown()) {
                String capitals =
                        variable.name().matches("[a-z]{3,}") && !variable.name().equals("tau")
                                ? " The names of types start with a capital."
                                : "";
                return Optional.of(
                        "`" + variable.name() + "` is a type variable, so it stands for any type." + capitals);
            }
        }
        if (has instanceof Type.Function function && !(needs instanceof Type.Function)) {
            return Optional.of("It still needs an argument: " + describe(function.parameter()) + ".");
        }
        if (has instanceof Type.Data data
                && data.type().isTuple()
                && data.arguments().size() > 1) {
            return Optional.of(
                    Types.isLinearOrPauli(needs) && !needs.equals(Types.UNIT)
                            ? "Paulis stand side by side as `p ** q`, and a vector is `[a, b]`."
                            : "Arguments are separated by blanks: `f a b`, not `f(a, b)`.");
        }
        if (has instanceof Type.Data data
                && data.type().equals(DataType.LIST)
                && Types.isLinearOrPauli(needs)
                && data.arguments().get(0).isInteger()
                && !text.startsWith("[")) {
            return Optional.of(
                    "A constant `[a, b]` is a list if any use needs one. A vector then needs a name of its own.");
        }
        if (has.equals(Types.UNIT) && needs.isInteger()) {
            return Optional.of("A scalar is a number modulo d. `toInt` makes it an `Int` from 0 to d - 1.");
        }
        if ((has instanceof Type.Clifford || has instanceof Type.Pauli) && needs.equals(Type.Data.BOOL)) {
            return Optional.of("Compare it with another: `" + text + " == …`.");
        }
        if ((has.equals(Types.UNIT) || has.isInteger()) && needs.equals(Type.Data.BOOL)) {
            if (text.matches("\\d+"))
                return Optional.of("Numbers and truth values do not mix. Those are `True` and `False`.");
            return Optional.of("Compare it: `" + text + " /= 0`.");
        }
        if ((has.equals(Types.UNIT) || has.isInteger()) && needs instanceof Type.Pauli) {
            return Optional.of("The identity is `I`, a phase is `<k> p`, and a power is `p^k`.");
        }
        return Optional.empty();
    }

    private static boolean isListOf(Type type, Type item) {
        return type.is(DataType.LIST) && type.parts().get(0).head().equals(item);
    }

    private static Optional<String> processAdvice(Type has, Type needs, String argument) {
        if (has instanceof Type.Function) return Optional.empty();
        if (has.is(DataType.PROCESS)) {
            if (needs instanceof Type.Clifford)
                return Optional.of("Processes follow each other in a `do` block, and `within (in i) p` places one."
                        + " `toClifford` makes a Clifford of a unitary one.");
            if (argument.matches("[\\w']+") && (needs.is(DataType.OUTCOME) || needs.is(DataType.LIST)))
                return Optional.of(
                        "Only `<-` runs a process and names its result. `let` and `=` name the process itself.");
            return needs.is(DataType.OUTCOME) || needs.is(DataType.LIST)
                    ? Optional.of("Run it first, with `m <- " + argument.replaceAll("^\\((.*)\\)$", "$1")
                            + "` in a `do` block.")
                    : Optional.empty();
        }
        if (needs.is(DataType.PROCESS)) {
            if (has instanceof Type.Clifford)
                return Optional.of("A Clifford has no result. End the block with `return`.");
            if (has.is(DataType.LIST)
                    && (has.parts().get(0).is(DataType.PROCESS)
                            || has.parts().get(0).head() instanceof Type.Clifford))
                return Optional.of("`forEach items (\\x -> …)` runs a process for each item of a list.");
            return has instanceof Type.Pauli
                    ? Optional.empty()
                    : Optional.of("`return " + argument + "` is the process that only gives this value.");
        }
        if (needs.is(DataType.OUTCOME) && has.isInteger())
            return Optional.of("An outcome cannot be tested, or added to a number other than 0."
                    + " `correct p m` applies p^m, and `pauliToClifford p` a fixed Pauli.");
        if (has.is(DataType.OUTCOME)) {
            boolean isVector = Types.isLinear(needs) && !needs.equals(Types.UNIT);
            return Optional.of(
                    isVector
                            ? "Without a signature, `.*` is taken to work on vectors. Give the function one with `Outcome`."
                            : DataType.HOW_TO_USE_OUTCOMES);
        }
        if (isListOf(has, Type.Data.OUTCOME) && isListOf(needs, Type.Data.INT))
            return Optional.of("The sum of a list of outcomes is `foldl (+) 0 " + argument + "`.");
        return has.is(DataType.REAL) && (needs.isInteger() || needs.equals(Types.UNIT))
                ? Optional.of("`/` and decimals give a `Real`. `div a b` divides whole numbers.")
                : Optional.empty();
    }
}
