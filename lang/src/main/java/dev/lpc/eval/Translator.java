package dev.lpc.eval;

import dev.lpc.diagnostic.Span;
import dev.lpc.term.Core;
import dev.lpc.term.Definition;
import dev.lpc.term.Sort;
import dev.lpc.term.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;

/** Translates the terms of one function to nodes. The classical rules are here, the others in {@link LinearRules}. */
final class Translator extends LinearRules {
    private static final long[] NO_MEASURES = {};
    private static final int FREE_TERMS = 32;

    /** Clause bodies are shared between the branches of a case, and each is translated once. */
    private final IdentityHashMap<Core, Node> translated = new IdentityHashMap<>();

    private final IdentityHashMap<Core, Node> translatedInTail = new IdentityHashMap<>();
    /** Whether the term being visited gives the result of its function. */
    private boolean inTail;

    /** The terms translated so far inside the one being visited that no step pays for. */
    private int unpaid;

    Translator(Library library, Scope scope, String owner) {
        super(library, scope, owner);
    }

    @Override
    Node translate(Core term) {
        return translate(term, false);
    }

    private Node translate(Core term, boolean tail) {
        IdentityHashMap<Core, Node> known = tail ? translatedInTail : translated;
        Node node = known.get(term);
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
    private Node paying(Node node) {
        return frame -> {
            machine.spend(FREE_TERMS / 2);
            return node.eval(frame);
        };
    }

    /** A term that gives the result of the one being visited. */
    private Node result(Core term) {
        return translate(term, inTail);
    }

    @Override
    public Node number(Core.Number node) {
        Value value = new Value.Int(node.value());
        return frame -> value;
    }

    @Override
    public Node sizeOf(Core.SizeOf node) {
        Sizes.Measure size = sizes.measure(node.size(), node.span());
        return frame -> new Value.Int(size.in(frame));
    }

    @Override
    public Node local(Core.Local node) {
        Scope.Address address = scope.find(node.binder());
        return frame -> (Value) frame.get(address);
    }

    @Override
    public Node reference(Core.Reference node) {
        Definition definition = node.definition();
        if (definition.meaning().isEmpty()) {
            return frame -> {
                throw new Machine.AlreadyReported();
            };
        }
        Sizes.Measure[] arguments = typeArguments(node);
        Span use = node.span();
        if (definition.home() == Definition.Home.WHERE) {
            Scope.Address address = scope.find(definition);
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
    public Node lambda(Core.Lambda node) {
        Scope inner = new Scope(scope);
        Core body = node;
        while (body instanceof Core.Lambda lambda) {
            inner.bind(lambda.parameter());
            body = lambda.body();
        }
        int arity = inner.size();
        Node translatedBody = new Translator(library, inner, owner).translate(body, true);
        Value.Closure.Code code = new Value.Closure.Code(arity, inner, translatedBody);
        return frame -> new Value.Closure(code, frame);
    }

    @Override
    public Node apply(Core.Apply node) {
        Deque<Core> operands = new ArrayDeque<>();
        Core head = node;
        while (head instanceof Core.Apply apply) {
            operands.push(apply.argument());
            head = apply.function();
        }
        Node function = translate(head);
        Node[] arguments = translateAll(operands);
        Span site = machine.ifUsers(node.span());
        if (inTail) return frame -> new Value.TailCall(function.eval(frame), Node.evalAll(arguments, frame), site);
        return frame -> machine.call(function.eval(frame), Node.evalAll(arguments, frame), site);
    }

    @Override
    public Node let(Core.Let node) {
        Node value = translate(node.value());
        int slot = scope.bind(node.binder());
        Node body = result(node.body());
        return frame -> {
            frame.set(slot, value.eval(frame));
            return body.eval(frame);
        };
    }

    @Override
    public Node where(Core.Where node) {
        int[] slots = node.definitions().stream().mapToInt(scope::bind).toArray();
        List<Template> templates = node.definitions().stream()
                .map(definition -> new Template(library, definition, nameOf(definition.name(), node.span()), scope))
                .toList();
        Node body = result(node.body());
        return frame -> {
            machine.spend(2L * slots.length);
            for (int i = 0; i < slots.length; i++) frame.set(slots[i], new Instances(machine, templates.get(i), frame));
            return body.eval(frame);
        };
    }

    @Override
    public Node construct(Core.Construct node) {
        Node[] fields = translateAll(node.fields());
        if (fields.length == 0) {
            Value constant = new Value.Data(node.constructor());
            return frame -> constant;
        }
        return frame -> {
            machine.spend(8 + fields.length / 4);
            return new Value.Data(node.constructor(), Node.evalAll(fields, frame));
        };
    }

    @Override
    public Node match(Core.Match node) {
        Node[] scrutinees = translateAll(node.scrutinees());
        int count = node.alternatives().size();
        Matcher[][] patterns = new Matcher[count][];
        Node[] bodies = new Node[count];
        for (int i = 0; i < count; i++) {
            patterns[i] = Matcher.of(node.alternatives().get(i).patterns(), scope);
            bodies[i] = result(node.alternatives().get(i).body());
        }
        Node otherwise = node.otherwise() == null ? null : result(node.otherwise());
        return frame -> {
            Value[] values = Node.evalAll(scrutinees, frame);
            for (int i = 0; i < count; i++) {
                if (Matcher.allMatch(patterns[i], values, frame)) return bodies[i].eval(frame);
                machine.spend(1);
            }
            if (otherwise == null) throw machine.outOfRange(node.span(), noMatch(node, values));
            return otherwise.eval(frame);
        };
    }

    private String noMatch(Core.Match node, Value[] values) {
        StringJoiner shown = new StringJoiner(", ");
        for (int i = 0; i < values.length; i++) {
            shown.add("`" + Printer.brief(machine, values[i], node.scrutinees().get(i)) + "`");
        }
        return node.span().text().matches("(?s)case\\b.*")
                ? "no branch of this `case` matches " + shown
                : "no clause of `" + owner + "` matches " + shown;
    }

    @Override
    public Node conditional(Core.If node) {
        Node condition = translate(node.condition());
        Node then = result(node.then());
        Node otherwise = result(node.otherwise());
        return frame -> condition.holds(frame) ? then.eval(frame) : otherwise.eval(frame);
    }

    @Override
    public Node operation(Core.Operation node) {
        return new Primitives(library, node.span()).translate(node.primitive(), translateAll(node.operands()));
    }

    @Override
    public Node fit(Core.Fit node) {
        Node operand = translate(node.value());
        Matcher check = Matcher.fitting(node.type(), node.span(), sizes, machine);
        return frame -> {
            Value value = operand.eval(frame);
            check.matches(value, frame);
            return value;
        };
    }
}
