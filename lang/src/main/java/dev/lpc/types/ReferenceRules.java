package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.Core;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.ir.Size;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.ir.Variable;
import dev.lpc.syntax.Expr;
import dev.lpc.syntax.TypeExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** The rules for names, with their {@code @} arguments. */
final class ReferenceRules {
    private final Elaborator rules;
    private final Inference inference;
    private final TypingScope scope;

    ReferenceRules(Elaborator rules) {
        this.rules = rules;
        this.inference = rules.inference();
        this.scope = rules.scope();
    }

    TypedExpr specialized(Expr.Specialize node) {
        Deque<TypeExpr> arguments = new ArrayDeque<>();
        Expr head = node;
        while (head instanceof Expr.Specialize more) {
            arguments.push(more.argument());
            head = more.function();
        }
        if (head instanceof Expr.Name name)
            return name(new Expr.Name(node.span(), name.name()), List.copyOf(arguments));
        throw new DiagnosticException(Diagnostic.error(Kind.TYPE, node.span(), "`@` must follow a name")
                .withHint("`@5` fixes a variable of that name's signature. To compose Cliffords, write `g . f`."));
    }

    TypedExpr name(Expr.Name node, List<TypeExpr> given) {
        Span span = node.span();
        if (node.name().equals("d") && given.isEmpty()) {
            return new TypedExpr(span, Type.Data.INT, () -> new Core.Number(span, inference.dimension.value()));
        }
        Referent referent = scope.resolve(node.name(), span);
        if (referent instanceof Declared declared) return definition(node, inference.lists.current(declared), given);
        if (referent instanceof Referent.Variant variant) return constructor(node, variant.constructor(), given);
        if (!given.isEmpty()) throw tooMany(node, given.get(0), List.of());
        if (referent instanceof Referent.SizeParameter parameter) {
            return new TypedExpr(span, Type.Data.INT, () -> new Core.SizeOf(span, Size.of(parameter.size())));
        }
        return ruleVar(span, ((Referent.Local) referent).binder());
    }

    /** C-var and L-var: x : α ⊢ x : α. A classical variable needs no place in the context. */
    private TypedExpr ruleVar(Span span, Binder binder) {
        if (binder.isLinear()) inference.linearUses.add(binder);
        return new TypedExpr(span, binder.declaredType(), () -> new Core.Local(span, binder), binder.isLinear());
    }

    private TypedExpr definition(Expr.Name node, Declared declared, List<TypeExpr> given) {
        Span span = node.span();
        Scheme scheme = inference.definitions.schemeOf(declared);
        List<Type> arguments = arguments(node, scheme, given);
        Type type = scheme.type().substitute(scheme.parameters(), arguments);
        inference.vectors.copied(scheme.type(), type);
        if (declared.isPrelude("I")) return new TypedExpr(span, type, () -> new Core.Zero(span, type.solved()));
        // A constant is evaluated once, but each tick has its own place.
        if (declared.isPrelude("tick"))
            return new TypedExpr(span, type, () -> ProcessRules.process(span, ProcessPrimitive.TICK, arguments.get(0)));
        for (Type.Clifford square : scheme.equalSizes()) {
            inference.requireEqualSizes(span, (Type.Clifford) square.substitute(scheme.parameters(), arguments));
        }
        if (declared.isPrelude("fromTableau")) squareUnlessTold(span, arguments.get(1), arguments.get(0));
        return new TypedExpr(span, type, () -> {
            // A recursive use without a signature is at the parameters that the definition turns out to have.
            List<? extends Type> all = scheme.parameters().isEmpty()
                    ? declared.scheme().orElseThrow().parameters()
                    : arguments;
            return new Core.Reference(
                    span, declared.definition, all.stream().map(Type::solved).toList());
        });
    }

    /** The length of a list is not in its type, so a tableau is taken to be square if nothing says otherwise. */
    private void squareUnlessTold(Span span, Type input, Type output) {
        inference.solver.ask(
                span,
                ConstraintSolver.Stage.SPLIT,
                () -> !input.isUnknown(),
                () -> inference.unify(span, new Type.Pauli(input), new Type.Pauli(output)));
    }

    private TypedExpr constructor(Expr.Name node, Constructor constructor, List<TypeExpr> given) {
        Span span = node.span();
        Scheme scheme = Scheme.of(constructor);
        List<Type> arguments = arguments(node, scheme, given);
        List<Binder> fields = constructor.fieldsAt(arguments).stream()
                .map(field -> new Binder("x", span, field, false))
                .toList();
        PendingCore term = () -> CoreBuilders.lambdas(
                span, fields, new Core.Construct(span, constructor, CoreBuilders.locals(span, fields)));
        return new TypedExpr(span, scheme.type().substitute(scheme.parameters(), arguments), term);
    }

    /** An argument for each parameter: the given ones in order, then unknowns. A number skips to the next size. */
    private List<Type> arguments(Expr.Name node, Scheme scheme, List<TypeExpr> given) {
        TypeReader reader = new TypeReader(rules);
        Deque<TypeExpr> left = new ArrayDeque<>(given);
        List<Type> arguments = new ArrayList<>();
        for (Variable parameter : scheme.parameters()) {
            TypeExpr next = left.peek();
            if (next != null && (parameter.sort() == Sort.SIZE || !reader.isSize(next))) {
                arguments.add(reader.read(left.pop(), parameter.sort()));
            } else if (parameter.sort() == Sort.SIZE) {
                arguments.add(
                        inference.solver.unknownSize(parameter.name(), () -> undetermined(node, scheme, parameter)));
            } else {
                arguments.add(inference.solver.unknown(parameter.name(), parameter.sort()));
            }
        }
        if (!left.isEmpty()) throw tooMany(node, left.pop(), scheme.parameters());
        return arguments;
    }

    private static Diagnostic undetermined(Expr.Name node, Scheme scheme, Variable size) {
        String sizes = scheme.parameters().stream()
                .filter(parameter -> parameter.sort() == Sort.SIZE)
                .map(parameter -> " @" + parameter.name())
                .collect(Collectors.joining());
        return Diagnostic.error(
                        Kind.TYPE,
                        node.span(),
                        "nothing determines the size `%s` of `%s`".formatted(size.name(), node.name()))
                .labelled("this has type " + Types.quoted(scheme.type()))
                .withHint("Write `%s%s` with a number for each size, or add a signature that fixes the type."
                        .formatted(node.name(), sizes));
    }

    private static DiagnosticException tooMany(Expr.Name node, TypeExpr extra, List<Variable> parameters) {
        String names = parameters.stream()
                .map(parameter -> "`" + parameter.name() + "`")
                .collect(Collectors.joining(", "));
        return new DiagnosticException(
                Diagnostic.error(Kind.TYPE, extra.span(), "`" + node.name() + "` has no variable for this `@` to fix")
                        .withNote(
                                parameters.isEmpty()
                                        ? "Its type has no variables."
                                        : "Its variables are, in order: " + names + ".")
                        .withHint(
                                parameters.isEmpty()
                                        ? "To compose Cliffords, write `g . f`. To multiply Paulis, write `p *.* q`."
                                        : "A type is given as in `@(Pauli^3)`."));
    }
}
