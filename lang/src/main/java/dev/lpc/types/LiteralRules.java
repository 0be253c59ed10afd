package dev.lpc.types;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.PauliString;
import dev.lpc.algebra.PauliSyntaxException;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.syntax.Expr;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules for numerals, Pauli strings, loaded files, brackets and tuples. */
final class LiteralRules {
    private final Elaborator rules;
    private final Inference inference;
    private final Type expected;

    LiteralRules(Elaborator rules) {
        this.rules = rules;
        this.inference = rules.inference();
        this.expected = rules.expected();
    }

    /** A numeral is an {@code Int}, unless it is the zero of a linear or Pauli type, or of outcomes. */
    TypedExpr numeral(Expr.Numeral node) {
        Span span = node.span();
        return inference.decide(span, expected, ConstraintSolver.Stage.NUMBER, () -> !Types.isOpen(expected), () -> {
            if (node.value() == 0 && Types.isLinearOrPauli(expected)) return ruleCZero(span);
            if (node.value() == 0 && expected.is(DataType.OUTCOME)) {
                return new TypedExpr(span, expected, CoreBuilders.operation(span, ProcessPrimitive.NO_OUTCOME));
            }
            return new TypedExpr(span, Type.Data.INT, () -> new Core.Number(span, node.value()));
        });
    }

    TypedExpr decimal(Expr.Decimal node) {
        return new TypedExpr(
                node.span(),
                Type.Data.REAL,
                () -> new Core.ProcessOperation(node.span(), ProcessPrimitive.DECIMAL, List.of(), node.value()));
    }

    /** C-0: Δ ⊢ {@code 0} : α, whatever Δ holds. */
    private TypedExpr ruleCZero(Span span) {
        return new TypedExpr(span, expected, () -> new Core.Zero(span, expected.solved()), true);
    }

    /** A string of n letters is a {@code Pauli^n}. A sparse one has any type that holds its last qudit. */
    TypedExpr pauliString(Expr.Text node) {
        Span span = node.span();
        PauliString string = parse(node);
        Type shape = string.isSparse() ? inference.pauliFor(expected).shape() : Types.qudits(string.qudits());
        inference.solver.ask(span, ConstraintSolver.Stage.LAST, () -> !shape.isUnknown(), () -> {
            throw new DiagnosticException(
                    Diagnostic.error(Kind.TYPE, span, "nothing determines the number of qudits of this sparse Pauli")
                            .withHint("State the type, as in `(… :: |^ Pauli^" + string.qudits()
                                    + " ^|)`, or fix a size with `@n`."));
        });
        return new TypedExpr(span, new Type.Pauli(shape), () -> {
            Conversions.requireIndex(span, Math.max(0, string.qudits() - 1), shape.measure());
            return new Core.Literal(span, string, shape.solved());
        });
    }

    private PauliString parse(Expr.Text node) {
        try {
            return PauliString.parse(inference.dimension, node.text());
        } catch (PauliSyntaxException e) {
            int at = node.span().start() + 1 + e.offset();
            throw new DiagnosticException(
                    Diagnostic.error(Kind.SYNTAX, node.span().source().span(at, at + 1), String.valueOf(e.getMessage()))
                            .withNote("A string is a Pauli, such as `\"-XZI\"`, `\"<1> X Z^2\"` or `\"X0*Z3\"`."));
        }
    }

    /** A file with m inputs and n outputs is a Clifford from {@code Pauli^m} to {@code Pauli^n}, unless a process is expected. */
    TypedExpr load(Expr.Load node) {
        try {
            if (expected.is(DataType.PROCESS)) {
                return new ProcessRules(rules)
                        .load(
                                node.span(),
                                inference.files.loadProcess(node.span().source(), node.path(), inference.dimension));
            }
            Clifford clifford = inference.files.load(node.span().source(), node.path(), inference.dimension);
            Type type = new Type.Clifford(Types.qudits(clifford.inputs()), Types.qudits(clifford.outputs()));
            return new TypedExpr(node.span(), type, () -> new Core.Loaded(node.span(), node.path(), clifford));
        } catch (IOException e) {
            throw new DiagnosticException(Imports.unreadable(node.span(), node.path(), e, inference.files));
        }
    }

    /** From a : A and b : B: {@code (a, b)} : (A, B), and likewise for any number of items. */
    TypedExpr tuple(Expr.Tuple node) {
        DataType tuple = DataType.tuple(node.items().size());
        List<Type> types =
                expected.head() instanceof Type.Data data && data.type().equals(tuple)
                        ? data.arguments()
                        : node.items().stream().map(item -> inference.anyType()).toList();
        List<PendingCore> items = IntStream.range(0, types.size())
                .mapToObj(i -> rules.check(node.items().get(i), types.get(i)))
                .toList();
        Constructor constructor = Constructor.tuple(types.size());
        return new TypedExpr(
                node.span(),
                new Type.Data(tuple, types),
                () -> new Core.Construct(node.span(), constructor, PendingCore.buildAll(items)));
    }

    /** Two items are a list where a list is expected or they are not scalars or vectors. */
    TypedExpr brackets(Expr.Brackets node) {
        Span span = node.span();
        List<Expr> items = node.items();
        Optional<Type> listed =
                expected.head() instanceof Type.Data data && data.type().equals(DataType.LIST)
                        ? Optional.of(data.arguments().get(0))
                        : Optional.empty();
        if (items.size() != 2 || listed.isPresent() || inference.lists.isList(span)) {
            Type item = listed.orElseGet(inference::anyType);
            return list(span, item, checkAll(items, item));
        }
        if (Types.isLinearOrPauli(expected)) {
            Type.Sum sum = anySum(null);
            inference.unifier.types(sum, Types.withoutPhase(expected), Blame.mismatch(span, sum, expected));
            return ruleCPair(
                    span, sum, rules.check(items.get(0), sum.first()), rules.check(items.get(1), sum.second()));
        }
        TypedExpr first = rules.infer(items.get(0));
        TypedExpr second = rules.infer(items.get(1));
        BooleanSupplier known = () -> !Types.isOpen(expected) || isListItem(first) || isListItem(second);
        return inference.decide(
                span, expected, ConstraintSolver.Stage.FORM, known, () -> pairOrList(span, first, second));
    }

    /** Processes go first, since a Clifford converts to one but would settle the type against it. */
    private List<PendingCore> checkAll(List<Expr> items, Type type) {
        ProcessRules processes = new ProcessRules(rules);
        PendingCore[] checked = new PendingCore[items.size()];
        for (int i = 0; i < checked.length; i++) {
            if (processes.isProcess(items.get(i))) checked[i] = rules.check(items.get(i), type);
        }
        for (int i = 0; i < checked.length; i++) {
            if (checked[i] == null) checked[i] = rules.check(items.get(i), type);
        }
        return List.of(checked);
    }

    private TypedExpr pairOrList(Span span, TypedExpr first, TypedExpr second) {
        if (expected.head() instanceof Type.Data || isListItem(first) || isListItem(second)) {
            Type item = second.type().is(DataType.PROCESS) ? second.type() : inference.anyType();
            return list(span, item, List.of(inference.convert(first, item), inference.convert(second, item)));
        }
        Type.Sum sum = anySum(span.source().isBuiltIn() ? null : span);
        PresumedVectors vectors = inference.vectors;
        vectors.presume(sum, first, second);
        return ruleCPair(
                span,
                sum,
                vectors.entry(span, sum, inference.convert(first, sum.first())),
                vectors.entry(span, sum, inference.convert(second, sum.second())));
    }

    private static boolean isListItem(TypedExpr item) {
        Type type = item.type();
        return !type.isUnknown()
                && !type.isInteger()
                && !item.phaseless()
                && (!Types.isLinear(type) || type instanceof Type.Linear);
    }

    private Type.Sum anySum(@Nullable Span presumedAt) {
        return new Type.Sum(inference.solver.unknown(Sort.LINEAR), inference.solver.unknown(Sort.LINEAR), presumedAt);
    }

    /** C-⊕: from Δ ⊢ a : α and Δ ⊢ b : β: Δ ⊢ {@code [a, b]} : α ⊕ β. */
    private static TypedExpr ruleCPair(Span span, Type.Sum sum, PendingCore first, PendingCore second) {
        return new TypedExpr(
                span, sum, () -> new Core.Pair(span, first.build(), second.build(), (Type.Sum) sum.solved()));
    }

    private static TypedExpr list(Span span, Type item, List<PendingCore> items) {
        return new TypedExpr(span, Type.Data.list(item), () -> {
            List<Core> built = PendingCore.buildAll(items);
            Core list = new Core.Construct(span, Constructor.NIL, List.of());
            for (int i = built.size() - 1; i >= 0; i--)
                list = new Core.Construct(span, Constructor.CONS, List.of(built.get(i), list));
            return list;
        });
    }
}
