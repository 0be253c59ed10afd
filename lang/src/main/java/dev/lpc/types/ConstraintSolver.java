package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.Sort;
import dev.lpc.ir.Type;
import dev.lpc.ir.TypeWorkLimit;
import dev.lpc.ir.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Keeps the unknowns and the questions that wait for them. When nothing more follows from what is known, the most
 * harmless open question gets its default answer, and solving goes on.
 */
final class ConstraintSolver {
    /** The order in which open questions get their defaults. */
    enum Stage {
        /** A {@code .} is the Cliffords'. */
        COMPOSITION,
        /** Which operator, call or kind of brackets is meant. */
        FORM,
        /** Shapes that sizes do not fix are matched as they are written. */
        SHAPE,
        /** What an injection or a pattern splits. */
        SPLIT,
        /** Numbers are {@code Int}s. */
        NUMBER,
        /** Mostly questions with no default, which become errors. */
        LAST
    }

    /** Where a definition's share of the questions and unknowns starts. Definitions are checked inside each other. */
    record Mark(int questions, int unknowns) {}

    private record Question(Span span, Stage stage, BooleanSupplier attempt, Runnable otherwise) {}

    private final ErrorCollector reporter;
    private final List<Question> questions = new ArrayList<>();
    private final List<Variable> unknowns = new ArrayList<>();
    private final Map<Variable, Supplier<Diagnostic>> sizeComplaints = new HashMap<>();

    ConstraintSolver(ErrorCollector reporter) {
        this.reporter = reporter;
    }

    Variable unknown(Sort sort) {
        return unknown("_", sort);
    }

    Variable unknown(String name, Sort sort) {
        Variable unknown = Variable.unknown(name, sort);
        unknowns.add(unknown);
        return unknown;
    }

    /** An unknown size, with the error for the case that nothing determines it. */
    Variable unknownSize(String name, Supplier<Diagnostic> complaint) {
        Variable unknown = unknown(name, Sort.SIZE);
        sizeComplaints.put(unknown, complaint);
        return unknown;
    }

    /** The error for an unknown size that nothing determines. */
    DiagnosticException undetermined(Variable size) {
        return new DiagnosticException(
                Objects.requireNonNull(sizeComplaints.get(size)).get());
    }

    /** Makes the attempt now and, for as long as it returns false, again later. Failing that, takes the default. */
    void ask(Span span, Stage stage, BooleanSupplier attempt, Runnable otherwise) {
        if (!attempt.getAsBoolean()) questions.add(new Question(span, stage, attempt, otherwise));
    }

    /** A term that is chosen as soon as the condition holds, or else at its stage with whatever is known then. */
    PendingCore once(Span span, Stage stage, BooleanSupplier known, Supplier<PendingCore> choice) {
        if (known.getAsBoolean()) return choice.get();
        PendingCore.Later later = new PendingCore.Later();
        Runnable choose = () -> later.decide(choice.get());
        BooleanSupplier attempt = () -> {
            boolean ready = known.getAsBoolean();
            if (ready) choose.run();
            return ready;
        };
        questions.add(new Question(span, stage, attempt, choose));
        return later;
    }

    /** Notes that an equation was passed over, so that no term is built on it. */
    void spoil() {
        reporter.failSilently();
    }

    Mark mark() {
        return new Mark(questions.size(), unknowns.size());
    }

    /** Answers the questions since the mark. Defaults stop at the first error, since they would only echo it. */
    void settle(Mark mark, BooleanSupplier sound) {
        List<Question> open = questions.subList(mark.questions, questions.size());
        List<Question> waiting = new ArrayList<>(open);
        open.clear();
        while (true) {
            waiting = propagate(waiting, mark);
            if (waiting.isEmpty() || !sound.getAsBoolean()) return;
            Question first = Collections.min(waiting, Comparator.comparing(Question::stage));
            // Making a number an Int can only make others Ints, so they need not take turns.
            Predicate<Question> due =
                    question -> first.stage == Stage.NUMBER ? question.stage == Stage.NUMBER : question.equals(first);
            List<Question> defaulted = waiting.stream().filter(due).toList();
            waiting.removeIf(due);
            for (Question question : defaulted) {
                if (sound.getAsBoolean()) reporter.attempt(question.span, question.otherwise);
            }
            takeNew(mark, waiting);
        }
    }

    private List<Question> propagate(List<Question> start, Mark mark) {
        List<Question> waiting = start;
        while (true) {
            List<Question> still = new ArrayList<>();
            int answered = 0;
            for (Question question : waiting) {
                int before = still.size();
                reporter.attempt(question.span, () -> {
                    TypeWorkLimit.spend(1);
                    if (!question.attempt.getAsBoolean()) still.add(question);
                });
                if (still.size() == before) answered++;
                takeNew(mark, still);
            }
            if (answered == 0) return still;
            waiting = still;
        }
    }

    private void takeNew(Mark mark, List<Question> into) {
        List<Question> asked = questions.subList(mark.questions, questions.size());
        into.addAll(asked);
        asked.clear();
    }

    /** Gives the unknowns since the mark their defaults. A size has none. */
    void applyDefaults(Mark mark) {
        for (Variable unknown : unknowns.subList(mark.unknowns, unknowns.size())) {
            if (!(unknown.head() instanceof Variable open && open.isUnknown())) continue;
            open.solve(
                    switch (open.sort()) {
                        case CLASSICAL -> Type.Data.NOTHING;
                        case LINEAR -> Types.UNIT;
                        case SHAPE -> Types.QUDIT;
                        case SIZE -> throw undetermined(open);
                    });
        }
    }

    void forgetAll() {
        questions.clear();
        forget(new Mark(0, 0));
    }

    void forget(Mark mark) {
        List<Variable> done = unknowns.subList(mark.unknowns, unknowns.size());
        done.forEach(sizeComplaints::remove);
        done.clear();
    }
}
