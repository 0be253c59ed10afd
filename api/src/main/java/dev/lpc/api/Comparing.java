package dev.lpc.api;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.QuantumProcess;
import java.util.ArrayList;
import java.util.List;

/** The stage that compares two sources: as Cliffords if both can be read as one, and else with all their steps. */
final class Comparing {
    /** A source, with its warnings held back until it is clear that they apply. */
    private record HeldSource(Specification specification, List<Diagnostic> warnings) {}

    private Comparing() {}

    static Equivalence compare(Input first, Input second, Tolerance terms, Options options) {
        HeldSource one;
        try {
            one = read(first, options);
        } catch (LpcException faulty) {
            // The other's faults are worth hearing of in the same run.
            read(second, options).warnings.forEach(options.listener);
            throw faulty;
        }
        HeldSource other;
        try {
            other = read(second, options);
        } catch (LpcException faulty) {
            one.warnings.forEach(options.listener);
            throw faulty;
        }
        boolean areCliffords = one.specification.isClifford() && other.specification.isClifford();
        for (HeldSource source : List.of(one, other)) {
            // A file that is read again warns again.
            if (areCliffords || source.specification.isWhole()) source.warnings.forEach(options.listener);
        }
        return compare(
                new VerdictText(name(first), name(second)), one.specification, other.specification, terms, options);
    }

    static Equivalence compare(
            VerdictText text, Specification one, Specification other, Tolerance terms, Options options) {
        return Call.interruptibly(
                options,
                call -> one.isClifford() && other.isClifford()
                        ? CliffordVerdict.of(
                                text,
                                one.asClifford(call).content(),
                                other.asClifford(call).content(),
                                terms)
                        : ProcessVerdict.of(text, withoutNoise(one, call), withoutNoise(other, call), terms));
    }

    /** The steps of a source, which is refused if it has noise that the call does not strip. */
    static QuantumProcess withoutNoise(Specification source, Call call) {
        QuantumProcess process = source.allSteps(call);
        process.firstNoise().ifPresent(noise -> {
            throw new DiagnosticException(Diagnostic.error(
                            Kind.INPUT,
                            noise.spanOr(source.origin().span()),
                            "a process with noise has no exact flows to list or compare")
                    .withHint("`--noiseless` leaves the noise out."));
        });
        return process;
    }

    private static HeldSource read(Input input, Options options) {
        List<Diagnostic> held = new ArrayList<>();
        try {
            return new HeldSource(new Pipeline(options).withListener(held::add).read(input), held);
        } catch (LpcException faulty) {
            held.forEach(options.listener);
            throw faulty;
        }
    }

    private static String name(Input input) {
        if (input.isStandard()) return "standard input";
        return input.expression() == null ? input.name() : input.name() + ":" + input.expression();
    }
}
