package dev.lpc.eval;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.term.DataPattern;
import dev.lpc.term.DataType;
import dev.lpc.term.Type;
import java.util.List;

/** Tests a classical value, and binds its parts on the way. */
@FunctionalInterface
interface Matcher {
    boolean matches(Value value, Frame frame);

    static boolean allMatch(Matcher[] matchers, Value[] values, Frame frame) {
        for (int i = 0; i < matchers.length; i++) {
            if (!matchers[i].matches(values[i], frame)) return false;
        }
        return true;
    }

    static Matcher[] of(List<DataPattern> patterns, Scope scope) {
        Matcher[] matchers = new Matcher[patterns.size()];
        for (int i = 0; i < matchers.length; i++) matchers[i] = of(patterns.get(i), scope);
        return matchers;
    }

    private static Matcher of(DataPattern pattern, Scope scope) {
        if (pattern instanceof DataPattern.Bound bound) {
            int slot = scope.bind(bound.binder());
            return (value, frame) -> {
                frame.set(slot, value);
                return true;
            };
        }
        if (pattern instanceof DataPattern.Exactly exactly) {
            return (value, frame) -> ((Value.Int) value).value() == exactly.value();
        }
        if (pattern instanceof DataPattern.Constructed constructed) {
            int tag = constructed.constructor().tag();
            Matcher[] fields = of(constructed.fields(), scope);
            return (value, frame) -> value instanceof Value.Data data
                    && data.constructor.tag() == tag
                    && allMatch(fields, data.fields, frame);
        }
        return (value, frame) -> true;
    }

    /** Accepts every value of the type, and fails with a range error on a number that is too large for its Nat. */
    static Matcher fitting(Type type, Span place, Sizes sizes, Machine machine) {
        if (type.head() instanceof Type.Nat nat) {
            Sizes.Measure bound = sizes.measure(nat.bound(), place);
            return (value, frame) -> fits(((Value.Int) value).value(), bound.in(frame), place, machine);
        }
        if (type.head() instanceof Type.Data data && data.type().isTuple()) {
            Matcher[] fields = data.arguments().stream()
                    .map(field -> fitting(field, place, sizes, machine))
                    .toArray(Matcher[]::new);
            return (value, frame) -> allMatch(fields, ((Value.Data) value).fields, frame);
        }
        if (type.head() instanceof Type.Data data && data.type().equals(DataType.LIST)) {
            Matcher item = fitting(data.arguments().get(0), place, sizes, machine);
            return (value, frame) -> {
                List<Value> items = ((Value.Data) value).items();
                machine.spend(items.size());
                return items.stream().allMatch(each -> item.matches(each, frame));
            };
        }
        return (value, frame) -> true;
    }

    private static boolean fits(long number, long bound, Span place, Machine machine) {
        if (number >= 0 && number < bound) return true;
        String range = bound == 0 ? "which has no values" : "which is 0 to " + (bound - 1);
        throw new DiagnosticException(
                machine.error(Kind.RANGE, place, number + " is outside `Nat " + bound + "`, " + range));
    }
}
