package dev.lpc.api;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.detectors.DetectorFinder;
import dev.lpc.process.faults.BackwardSweep;
import java.util.Locale;

/** Adds the missing detectors for a call, and says what came of it. */
final class FindingDetectors {
    private FindingDetectors() {}

    static QuantumProcess complete(QuantumProcess process, Span source, Call call) {
        QuantumProcess completed = DetectorFinder.complete(
                process,
                count -> call.report(Diagnostic.warning(
                                Kind.INPUT, source, "left out " + counted(count, "wide check") + ", to allow matching")
                        .withNote(
                                "Such a check is the product of a whole round, or a logical value that is no observable.")
                        .withHint("To keep one, declare it as a detector or an observable.")));
        long added = BackwardSweep.detectors(completed.steps()) - BackwardSweep.detectors(process.steps());
        if (added > 0 && process.first(Step.Observable.class::isInstance).isEmpty()) {
            call.report(Diagnostic.warning(Kind.INPUT, source, "this process has no observable")
                    .withNote(
                            "Every fixed sum of outcomes counts as a detector, so a logical value may have become one.")
                    .withHint("Declare each logical value as an observable."));
        }
        call.options.remarks.accept("Added " + counted(added, "detector") + ".");
        return completed;
    }

    private static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
