package dev.lpc.eval;

import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Core;
import dev.lpc.ir.Definition;
import dev.lpc.ir.ProcessPrimitive;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Translates the terms of one function to nodes. The classical rules are here, the others in {@link LinearCompiler}. */
final class ClosureCompiler extends LinearCompiler {
    private static final long[] NO_MEASURES = {};
    private static final int FREE_TERMS = 32;

    /** Clause bodies are shared between the branches of a case, and each is translated once. */
    private final IdentityHashMap<Core, Executable> translated = new IdentityHashMap<>();

    private final IdentityHashMap<Core, Executable> translatedInTail = new IdentityHashMap<>();
    /** Whether the term being visited gives the result of its function. */
    private boolean inTail;

    /** The terms translated so far inside the one being visited that no step pays for. */
    private int unpaid;

    ClosureCompiler(GlobalDefinitions library, FrameLayout scope, String owner) {
        super(library, scope, owner);
    }

    @Override
    Executable translate(Core term) {
        return translate(term, false);
    }

    private Executable translate(Core term, boolean tail) {
        IdentityHashMap<Core, Executable> known = tail ? translatedInTail : translated;
        Executable node = known.get(term);
        if (node == null) {
            boolean outer = inTail;
            inTail = tail;
            int siblings = unpaid;
            unpaid = 1;
            node = term.accept(this);
            if (unpaid >= FREE_TERMS) {
                node = paying(node);
                unpaid = 0;
            }
            unpaid += siblings;
            inTail = outer;
            known.put(term, node);
        }
        return node;
    }

    /** A call pays for a short body. A long one pays as it goes, or a loop around it would escape the step limit. */
    private Executable paying(Executable node) {
        return frame -> {
            machine.spend(FREE_TERMS / 2);
            return node.eval(frame);
        };
    }

    /** A term that gives the result of the one being visited. */
    private Executable result(Core term) {
        return translate(term, inTail);
    }

    @Override
    public Executable number(Core.Number node) {
        RuntimeValue value = new RuntimeValue.Int(node.value());
        return frame -> value;
    }

    @Override
    public Executable sizeOf(Core.SizeOf node) {
        Sizes.Measure size = sizes.measure(node.size(), node.span());
        return frame -> new RuntimeValue.Int(size.in(frame));
    }

    @Override
    public Executable local(Core.Local node) {
        FrameLayout.Address address = scope.find(node.binder());
        return frame -> (RuntimeValue) frame.get(address);
    }

    @Override
    public Executable reference(Core.Reference node) {
        Definition definition = node.definition();
        if (definition.meaning().isEmpty()) {
            return frame -> {
                throw new CallMachine.AlreadyReported();
            };
        }
        Sizes.Measure[] arguments = typeArguments(node);
        Span use = node.span();
        if (definition.home() == Definition.Home.WHERE) {
            FrameLayout.Address address = scope.find(definition);
            return frame -> ((Instances) frame.get(address)).get(measure(arguments, frame), use);
        }
        Instances instances = library.instances(definition);
        return frame -> instances.get(measure(arguments, frame), use);
    }

    private Sizes.Measure[] typeArguments(Core.Reference node) {
        List<Variable> parameters = node.definition().meaning().orElseThrow().typeParameters();
        List<Sizes.Measure> arguments = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).sort() == Sort.CLASSICAL) continue;
            arguments.add(sizes.measure(node.arguments().get(i), node.span()));
        }
        return arguments.toArray(new Sizes.Measure[0]);
    }

    private static long[] measure(Sizes.Measure[] arguments, Frame frame) {
        if (arguments.length == 0) return NO_MEASURES;
        long[] measures = new long[arguments.length];
        for (int i = 0; i < measures.length; i++) measures[i] = arguments[i].in(frame);
        return measures;
    }

    /** Lambdas that follow each other become one function of several parameters. */
    @Override
    public Executable lambda(Core.Lambda node) {
        FrameLayout inner = new FrameLayout(scope);
        Core body = node;
        while (body instanceof Core.Lambda lambda) {
            inner.bind(lambda.parameter());
            body = lambda.body();
        }
        int arity = inner.size();
        Executable translatedBody = new ClosureCompiler(library, inner, owner).translate(body, true);
        RuntimeValue.Closure.Code code = new RuntimeValue.Closure.Code(arity, inner, translatedBody);
        return frame -> new RuntimeValue.Closure(code, frame);
    }

    @Override
    public Executable apply(Core.Apply node) {
        Deque<Core> operands = new ArrayDeque<>();
        Core head = node;
        while (head instanceof Core.Apply apply) {
            operands.push(apply.argument());
            head = apply.function();
        }
        Executable function = translate(head);
        Executable[] arguments = translateAll(operands);
        Span site = machine.ifUsers(node.span());
        if (inTail)
            return frame -> new RuntimeValue.TailCall(function.eval(frame), Executable.evalAll(arguments, frame), site);
        return frame -> machine.call(function.eval(frame), Executable.evalAll(arguments, frame), site);
    }

    @Override
    public Executable let(Core.Let node) {
        Executable value = translate(node.value());
        int slot = scope.bind(node.binder());
        Executable body = result(node.body());
        return frame -> {
            frame.set(slot, value.eval(frame));
            return body.eval(frame);
        };
    }

    @Override
    public Executable where(Core.Where node) {
        int[] slots = node.definitions().stream().mapToInt(scope::bind).toArray();
        List<DefinitionCode> templates = node.definitions().stream()
                .map(definition ->
                        new DefinitionCode(library, definition, nameOf(definition.name(), node.span()), scope))
                .toList();
        Executable body = result(node.body());
        return frame -> {
            machine.spend(2L * slots.length);
            for (int i = 0; i < slots.length; i++) frame.set(slots[i], new Instances(machine, templates.get(i), frame));
            return body.eval(frame);
        };
    }

    @Override
    public Executable construct(Core.Construct node) {
        Executable[] fields = translateAll(node.fields());
        if (fields.length == 0) {
            RuntimeValue constant = new RuntimeValue.Data(node.constructor());
            return frame -> constant;
        }
        return frame -> {
            machine.spend(8 + fields.length / 4);
            return new RuntimeValue.Data(node.constructor(), Executable.evalAll(fields, frame));
        };
    }

    @Override
    public Executable match(Core.Match node) {
        if (node.isConditional()) return conditional(node.parts());
        Executable[] scrutinees = translateAll(node.scrutinees());
        int count = node.alternatives().size();
        DataMatcher[][] patterns = new DataMatcher[count][];
        Executable[] bodies = new Executable[count];
        for (int i = 0; i < count; i++) {
            patterns[i] = DataMatcher.of(node.alternatives().get(i).patterns(), scope);
            bodies[i] = result(node.alternatives().get(i).body());
        }
        Executable otherwise = node.otherwise() == null ? null : result(node.otherwise());
        return frame -> {
            RuntimeValue[] values = Executable.evalAll(scrutinees, frame);
            for (int i = 0; i < count; i++) {
                if (DataMatcher.allMatch(patterns[i], values, frame)) return bodies[i].eval(frame);
                machine.spend(1);
            }
            if (otherwise == null) throw machine.outOfRange(node.span(), noMatch(node, values));
            return otherwise.eval(frame);
        };
    }

    private String noMatch(Core.Match node, RuntimeValue[] values) {
        // The prelude leaves out no other case.
        if (node.span().source().name().equals("<prelude>")) return "`" + owner + "` needs a list that is not empty";
        if (node.isLastGuard()) return "no guard holds in `" + owner + "`";
        StringJoiner shown = new StringJoiner(", ");
        for (int i = 0; i < values.length; i++) {
            shown.add("`" + Printer.brief(machine, values[i], node.scrutinees().get(i)) + "`");
        }
        if (inStatement(node)) return "this pattern does not match " + shown;
        return node.span().text().matches("(?s)case\\b.*")
                ? "no branch of this `case` matches " + shown
                : "no clause of `" + owner + "` matches " + shown;
    }

    private static boolean inStatement(Core.Match node) {
        return node.alternatives().size() == 1 && node.span().text().matches("(?s)[^=]*<-.*");
    }

    /** The commonest match needs no array and no matchers. */
    private Executable conditional(List<Core> parts) {
        Executable test = translate(parts.get(0));
        Executable then = result(parts.get(1));
        Executable otherwise = result(parts.get(2));
        return frame -> test.holds(frame) ? then.eval(frame) : otherwise.eval(frame);
    }

    @Override
    public Executable operation(Core.Operation node) {
        return new PrimitiveNode(library, node.span()).translate(node.primitive(), translateAll(node.operands()));
    }

    @Override
    public Executable processOperation(Core.ProcessOperation node) {
        if (node.primitive() == ProcessPrimitive.BIND) return statement(node);
        Executable[] operands = translateAll(node.operands());
        return frame -> new ProcessNode(machine, node, Executable.evalAll(operands, frame)).value();
    }

    /** A run of a block has one frame for all of its statements, so that a long block reaches each variable at once. */
    private Executable statement(Core.ProcessOperation node) {
        Executable first = translate(node.operands().get(0));
        Core.Lambda after = (Core.Lambda) node.operands().get(1);
        int slot = scope.bind(after.parameter());
        Executable rest = translate(after.body());
        return frame -> {
            ProcessValue process = (ProcessValue) first.eval(frame);
            Function<RuntimeValue, ProcessValue> resume = result -> {
                frame.set(slot, result);
                return (ProcessValue) rest.eval(frame);
            };
            return new ProcessValue(process.qudits, new ProcessValue.Continued(process, resume, machine.site()));
        };
    }

    @Override
    public Executable fit(Core.Fit node) {
        Executable operand = translate(node.value());
        DataMatcher check = DataMatcher.fitting(node.type(), node.span(), sizes, machine);
        return frame -> {
            RuntimeValue value = operand.eval(frame);
            check.matches(value, frame);
            return value;
        };
    }
}
