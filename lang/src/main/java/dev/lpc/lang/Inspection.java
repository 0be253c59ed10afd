package dev.lpc.lang;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.eval.Evaluator;
import dev.lpc.ir.CheckedFile;
import dev.lpc.ir.Core;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Definition;
import dev.lpc.ir.Type;
import dev.lpc.proof.Prover;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One run of {@code check}: it builds what has no parameters, proves or refutes what has, runs the assertions, and lists
 * each error once.
 */
final class Inspection {
    /** A fault in a shared definition is met through each of its users, but is the same fault. */
    private record Fault(Span place, String message) {}

    private final Evaluator evaluator;
    private final Prover prover;
    private final Proofs proofs;
    private final List<Diagnostic> diagnostics;
    private final Set<Fault> seen = new HashSet<>();
    private final List<String> statuses = new ArrayList<>();

    Inspection(Dimension dimension, Evaluator evaluator, Proofs proofs, List<Diagnostic> staticDiagnostics) {
        this.evaluator = evaluator;
        this.prover = new Prover(dimension, definition -> builds(evaluator, definition));
        this.proofs = proofs;
        this.diagnostics = new ArrayList<>(staticDiagnostics);
    }

    /** The main file comes last. */
    CheckReport run(List<CheckedFile> files) {
        for (int i = 0; i < files.size(); i++) {
            for (Definition definition : files.get(i).definitions()) inspect(definition, i == files.size() - 1);
            for (Core assertion : files.get(i).assertions()) {
                if (!isAbandoned()) evaluator.require(assertion, this::report);
            }
        }
        List<Source> order = files.stream().map(CheckedFile::source).toList();
        evaluator.warnings().stream()
                .filter(warning -> order.contains(warning.at().span().source()))
                .forEach(diagnostics::add);
        diagnostics.sort(Comparator.comparing(
                diagnostic -> diagnostic.at().span(),
                Comparator.<Span>comparingInt(span -> order.indexOf(span.source()))
                        .thenComparingInt(Span::start)));
        return new CheckReport(List.copyOf(diagnostics), List.copyOf(statuses));
    }

    /** What has been reported so far. */
    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Reports a definition's errors, and gives its status if it has one and that is wanted. */
    Optional<Status> inspect(Definition definition, boolean inMainFile) {
        Definition.Meaning meaning = definition.meaning().orElse(null);
        if (meaning == null || isAbandoned()) return Optional.empty();
        if (meaning.hasOneValue() && !evaluator.build(definition, this::report)) return Optional.empty();
        if (inMainFile
                && definition.name().equals("main")
                && meaning.hasOneValue()
                && meaning.type().is(DataType.PROCESS)) evaluator.requireFixed(definition, this::report);
        if (!Status.appliesTo(meaning.type())) return Optional.empty();
        boolean parameterless = meaning.type().head() instanceof Type.Clifford && meaning.hasOneValue();
        Optional<Diagnostic> refutation =
                parameterless ? Optional.empty() : Refutation.of(definition, meaning, evaluator);
        refutation.ifPresent(this::report);
        boolean wanted = proofs == Proofs.REQUIRED || (proofs == Proofs.REPORTED && inMainFile);
        if (refutation.isPresent() || !wanted) return Optional.empty();
        Status status = parameterless ? Status.CHECKED : Status.of(prover.prove(definition));
        if (inMainFile) statuses.add(status.line(definition));
        if (proofs == Proofs.REQUIRED && status.isOpen()) report(status.objection(definition));
        return Optional.of(status);
    }

    /** An error is reported when the definition's own turn comes. */
    private static boolean builds(Evaluator evaluator, Definition definition) {
        return definition.meaning().filter(Definition.Meaning::hasOneValue).isPresent()
                && evaluator.build(definition, error -> {});
    }

    /** After an interruption, one error is enough to say that the check is not complete. */
    private boolean isAbandoned() {
        return !seen.isEmpty() && Thread.currentThread().isInterrupted();
    }

    private void report(Diagnostic diagnostic) {
        if (seen.add(new Fault(diagnostic.at().span(), diagnostic.message()))) diagnostics.add(diagnostic);
    }
}
