package dev.lpc.types;

import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Binder;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataPattern;
import dev.lpc.ir.DataType;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.ir.Type;
import dev.lpc.process.QuantumProcess;
import dev.lpc.syntax.Expr;
import dev.lpc.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The rules for {@code do} and for {@code load} as a process. */
final class ProcessRules {
    private final Elaborator rules;
    private final Inference inference;
    private final Type expected;

    ProcessRules(Elaborator rules) {
        this.rules = rules;
        this.inference = rules.inference();
        this.expected = rules.expected();
    }

    /** From e : Process t A, p : A and, under the variables of p, rest : Process t B: {@code do p <- e; rest} : Process t B. */
    TypedExpr block(Expr.Do node) {
        Span span = node.span();
        Type.Data type =
                expected.head() instanceof Type.Data data && data.is(DataType.PROCESS) ? data : inference.anyProcess();
        Type shape = type.arguments().get(0);
        List<Expr.Statement> statements = node.statements();
        List<UnaryOperator<Core>> prefixes = new ArrayList<>();
        BlockScope scope = new BlockScope(rules.scope());
        for (Expr.Statement statement : statements.subList(0, statements.size() - 1)) {
            Elaborator inside = rules.in(scope.current());
            Patterns patterns = new Patterns(inside);
            prefixes.add(
                    statement instanceof Expr.Statement.Let let
                            ? let(inside, patterns, let)
                            : step(inside, patterns, statement, shape));
            scope.add(patterns);
        }
        PendingCore last = rules.in(scope.current())
                .check(statements.get(statements.size() - 1).expr(), type);
        return new TypedExpr(span, type, () -> {
            Core rest = last.build();
            for (int i = prefixes.size() - 1; i >= 0; i--)
                rest = prefixes.get(i).apply(rest);
            Core body = new Core.Lambda(span, new Binder("_", span, Type.Data.NOTHING, false), rest);
            return process(span, ProcessPrimitive.BLOCK, shape, body);
        });
    }

    private static UnaryOperator<Core> let(Elaborator inside, Patterns patterns, Expr.Statement.Let let) {
        TypedExpr value = inside.infer(let.expr());
        DataPattern pattern = patterns.classical(let.pattern(), value.type());
        return rest -> matched(let.span(), value.term().build(), pattern, rest);
    }

    private UnaryOperator<Core> step(Elaborator inside, Patterns patterns, Expr.Statement statement, Type shape) {
        Span span = statement.span();
        Pattern written = statement instanceof Expr.Statement.Bind bind ? bind.pattern() : null;
        // A file may record more outcomes than a list can hold.
        Type result =
                written == null && statement.expr() instanceof Expr.Load ? Type.Data.NOTHING : inference.anyType();
        PendingCore process = inside.check(statement.expr(), Type.Data.process(shape, result));
        DataPattern pattern = written == null ? null : patterns.classical(written, result);
        Binder given = new Binder("x", span, result, false);
        return rest -> {
            Core body = pattern == null ? rest : matched(span, new Core.Local(span, given), pattern, rest);
            return process(span, ProcessPrimitive.BIND, shape, process.build(), new Core.Lambda(span, given, body));
        };
    }

    private static Core matched(Span span, Core value, DataPattern pattern, Core rest) {
        if (pattern instanceof DataPattern.Bound bound) return new Core.Let(span, bound.binder(), value, rest);
        return new Core.Match(span, List.of(value), List.of(new Core.Alternative(List.of(pattern), rest)), null);
    }

    /** A file on n qudits is a {@code Process Pauli^n (List Outcome)}, or has no result where none is expected. */
    TypedExpr load(Span span, QuantumProcess file) {
        Type shape = Types.qudits(file.qudits());
        boolean isSilent = expected.head().parts().get(1).head().equals(Type.Data.NOTHING);
        Type result = isSilent ? Type.Data.NOTHING : Type.Data.list(Type.Data.OUTCOME);
        ProcessPrimitive primitive = isSilent ? ProcessPrimitive.LOAD_STEPS : ProcessPrimitive.LOAD;
        return new TypedExpr(
                span,
                Type.Data.process(shape, result),
                () -> new Core.ProcessOperation(span, primitive, List.of(new Core.Number(span, file.qudits())), file));
    }

    /** Whether a glance shows it to be a process: a block, a call of what gives one, or an {@code if} with such a branch. */
    boolean isProcess(Expr expr) {
        if (expr instanceof Expr.Apply call) return isProcess(call.function());
        if (expr instanceof Expr.Specialize sized) return isProcess(sized.function());
        if (expr instanceof Expr.Case choice)
            return choice.keyword().equals("if")
                    && choice.alternatives().stream().anyMatch(branch -> isProcess(branch.body()));
        if (!(expr instanceof Expr.Name name)) return expr instanceof Expr.Do;
        if (!(rules.scope().find(name.name(), name.span()).orElse(null) instanceof Declared declared)) return false;
        if (declared.signature == null && declared.state != Declared.State.CHECKED) return false;
        return Types.givesProcess(inference.definitions.schemeOf(declared).type());
    }

    /** An operation that gives a process on a register of this shape. */
    static Core process(Span span, ProcessPrimitive primitive, Type shape, Core... operands) {
        List<Core> all = new ArrayList<>(List.of(operands));
        all.add(new Core.SizeOf(span, shape.solved().measure()));
        return new Core.ProcessOperation(span, primitive, all, null);
    }
}
