package dev.lpc.types;

import dev.lpc.English;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.DataPattern;
import dev.lpc.ir.Split;
import dev.lpc.ir.Type;
import dev.lpc.syntax.Desugarer;
import dev.lpc.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Checks the patterns of one clause or alternative, and collects the variables that they bind. */
final class Patterns {
    private final Inference inference;
    private final TypingScope scope;
    private final List<Binder> bound = new ArrayList<>();

    Patterns(Elaborator rules) {
        this.inference = rules.inference();
        this.scope = rules.scope();
    }

    /** The scope of the body. */
    TypingScope scope() {
        return scope.withBinders(bound);
    }

    boolean bindsNothing() {
        return bound.isEmpty();
    }

    static boolean isBasis(Pattern pattern) {
        return pattern instanceof Pattern.Constructor named
                && named.arguments().isEmpty()
                && (named.name().equals("X") || named.name().equals("Z"));
    }

    static boolean isInjection(Pattern pattern) {
        return pattern instanceof Pattern.Half || pattern instanceof Pattern.Slot;
    }

    DataPattern classical(Pattern pattern, Type type) {
        Span span = pattern.span();
        if (pattern instanceof Pattern.Wildcard) return new DataPattern.Any();
        if (pattern instanceof Pattern.Variable) return new DataPattern.Bound(binder(pattern, type, false));
        if (pattern instanceof Pattern.Numeral numeral) return number(numeral, type);
        if (pattern instanceof Pattern.Tuple tuple)
            return constructed(span, Constructor.tuple(tuple.items().size()), tuple.items(), type);
        if (pattern instanceof Pattern.Brackets list) return list(list, type);
        if (pattern instanceof Pattern.Constructor named) {
            Referent referent = named.name().equals(":")
                    ? new Referent.Variant(Constructor.CONS, null)
                    : scope.resolve(named.name(), span);
            if (referent instanceof Referent.Variant variant)
                return constructed(span, variant.constructor(), named.arguments(), type);
        }
        if (pattern instanceof Pattern.Lifted) {
            throw error(
                    span,
                    "this pattern takes a Clifford's input, but the parameter is " + Mismatch.describe(type),
                    "A pattern in `|^ ^|` comes last, and the type is then `|^ t -o u ^|` or `Clifford t`.");
        }
        throw error(
                span,
                "only a Clifford or a linear function can match on this",
                "For a Clifford write `|^ " + span.text() + " ^|`. A classical Pauli is compared with `==`.");
    }

    private DataPattern number(Pattern.Numeral numeral, Type type) {
        if (type.head() instanceof Type.Nat nat)
            Conversions.requireIndex(
                    numeral.span(), numeral.value(), nat.bound().solved());
        else inference.unify(numeral.span(), Type.Data.INT, type);
        return new DataPattern.Exactly(numeral.value());
    }

    private DataPattern list(Pattern.Brackets list, Type type) {
        Type item = inference.anyType();
        inference.unify(list.span(), Type.Data.list(item), type);
        List<DataPattern> items =
                list.items().stream().map(each -> classical(each, item)).toList();
        DataPattern rest = new DataPattern.Constructed(Constructor.NIL, List.of());
        for (int i = items.size() - 1; i >= 0; i--)
            rest = new DataPattern.Constructed(Constructor.CONS, List.of(items.get(i), rest));
        return rest;
    }

    private DataPattern constructed(Span span, Constructor constructor, List<Pattern> written, Type type) {
        List<Type> arguments = constructor.owner().parameters().stream()
                .map(parameter -> inference.anyType())
                .toList();
        inference.unify(span, new Type.Data(constructor.owner(), arguments), type);
        List<Type> fields = constructor.fieldsAt(arguments);
        if (fields.size() != written.size()) {
            String has = English.count(fields.size(), "field");
            throw error(
                    span,
                    "`%s` has %s, but this pattern has %d".formatted(constructor.name(), has, written.size()),
                    "A constructor and its fields stand in parentheses, with `_` for a field that is not needed.");
        }
        return new DataPattern.Constructed(
                constructor,
                IntStream.range(0, fields.size())
                        .mapToObj(i -> classical(written.get(i), fields.get(i)))
                        .toList());
    }

    /** A pattern on a Pauli type or a linear one. */
    LinearPattern linear(Pattern pattern, Type type) {
        Span span = pattern.span();
        boolean pauli = type.head() instanceof Type.Pauli;
        if (pattern instanceof Pattern.Variable || pattern instanceof Pattern.Wildcard) {
            return new LinearPattern.Whole(binder(pattern, type, true), UnaryOperator.identity());
        }
        if (pattern instanceof Pattern.Computed computed)
            return new LinearPattern.Computed(Desugarer.expression(computed.pauli()), type, new PendingCore.Later());
        if (pattern instanceof Pattern.Half half)
            return at(span, inference.splits.halves(span, type), half.second() ? 1 : 0, half.part());
        if (pattern instanceof Pattern.Slot slot) return slot(slot, type);
        if (isBasis(pattern))
            return basis(span, ((Pattern.Constructor) pattern).name().equals("Z"), type);
        if (!pauli && pattern instanceof Pattern.Numeral numeral && numeral.value() == 1) {
            inference.unify(span, Types.UNIT, type);
            return new LinearPattern.One();
        }
        if (pauli) {
            throw error(
                    span,
                    "this cannot be a pattern for a Pauli",
                    "Match on `X`, `Z`, `in1 p`, `in2 p`, `in i p` or a variable. Any other Pauli needs a clause of its own, as in `f |^ Y ^| = …`.");
        }
        throw error(
                span,
                "a linear function is defined on a basis, so this cannot be a pattern",
                "Match on `1`, `in1 p`, `in2 p` or a variable. The other values follow from those.");
    }

    private LinearPattern basis(Span span, boolean z, Type type) {
        boolean pauli = type.head() instanceof Type.Pauli;
        Type qudit = pauli ? new Type.Pauli(Types.QUDIT) : new Type.Sum(Types.UNIT, Types.UNIT);
        inference.unifier.types(
                qudit,
                type,
                new Blame(
                        span,
                        () -> Diagnostic.error(
                                        Kind.TYPE,
                                        span,
                                        "`" + span.text() + "` matches one qudit, but this has type "
                                                + Types.quoted(type))
                                .withHint("Say which qudit: `in i " + span.text()
                                        + "` for `Pauli^n`, or `in1` and `in2` for `t ** u`.")));
        if (pauli) return new LinearPattern.Basis(span, z);
        return new LinearPattern.At(
                span, new Split.Halves(type, Types.UNIT, Types.UNIT), z ? 1 : 0, new LinearPattern.One());
    }

    private LinearPattern slot(Pattern.Slot slot, Type type) {
        Split split = inference.splits.slots(slot.span(), type);
        if (slot.index() instanceof Pattern.Numeral numeral)
            return at(numeral.span(), split, numeral.value(), slot.part());
        Binder index = binder(slot.index(), new Type.Nat(split.count()), false);
        return new LinearPattern.Each(slot.span(), split, index, 0, linear(slot.part(), split.part(0)));
    }

    private LinearPattern at(Span span, Split split, long index, Pattern part) {
        return new LinearPattern.At(span, split, index, linear(part, split.part(index)));
    }

    private Binder binder(Pattern pattern, Type type, boolean linear) {
        if (!(pattern instanceof Pattern.Variable variable)) return new Binder("_", pattern.span(), type, linear);
        Binder binder = new Binder(variable.name(), pattern.span(), type, linear);
        bound.add(binder);
        return binder;
    }

    private static DiagnosticException error(Span span, String message, String hint) {
        return new DiagnosticException(
                Diagnostic.error(Kind.TYPE, span, message).withHint(hint));
    }
}
