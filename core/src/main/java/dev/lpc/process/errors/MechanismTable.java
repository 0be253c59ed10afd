package dev.lpc.process.errors;

import dev.lpc.process.PlacedStep;
import dev.lpc.process.errors.ErrorModel.ErrorMechanism;
import dev.lpc.process.faults.NoiseEffects;
import dev.lpc.process.faults.NoiseEffects.Effect;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects sources of noise as mechanisms, and merges those that it can. */
abstract sealed class MechanismTable implements NoiseEffects.Receiver permits QubitMechanisms, QuditMechanisms {
    /** The terms that the table has handled, which is a measure of its time and its memory. */
    long work;

    private @Nullable PlacedStep approximated;

    /** Gives the mechanisms by their first detectors, and forgets them. */
    abstract List<ErrorMechanism> drain();

    final Optional<PlacedStep> approximated() {
        return Optional.ofNullable(approximated);
    }

    /** The cases that can occur and shift something, which are about to be taken as independent. */
    final List<Effect> asIndependent(List<Effect> cases) {
        List<Effect> seen = new ArrayList<>();
        for (Effect each : cases) {
            if (each.probability() > 0 && !each.shifts().isEmpty()) seen.add(each);
        }
        if (seen.size() > 1) approximated = seen.get(0).placed();
        return seen;
    }

    /** Joins the cases of one step that shift alike, and drops those that do nothing. */
    static List<Effect> distinct(List<Effect> cases) {
        Map<Shifts, Effect> joined = new LinkedHashMap<>();
        for (Effect each : cases) {
            if (each.probability() == 0 || each.shifts().isEmpty()) continue;
            Effect same = joined.get(each.shifts());
            double total = Math.min(1, each.probability() + (same == null ? 0 : same.probability()));
            joined.put(each.shifts(), new Effect(each.placed(), total, each.shifts()));
        }
        return new ArrayList<>(joined.values());
    }

    /** The order of a dictionary. */
    static int compare(Shifts a, Shifts b) {
        for (int i = 0; i < a.size() && i < b.size(); i++) {
            if (a.sum(i) != b.sum(i)) return Long.compare(a.sum(i), b.sum(i));
            if (a.amount(i) != b.amount(i)) return Integer.compare(a.amount(i), b.amount(i));
        }
        return Integer.compare(a.size(), b.size());
    }
}
