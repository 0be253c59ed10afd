package dev.lpc.formats.tableau;

import dev.lpc.English;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.NotSymplecticException;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.algebra.PartialClifford.Constraint;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.QuditSubset;
import dev.lpc.algebra.Subgroup;
import dev.lpc.algebra.violation.Violation;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.IndependentParts;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.process.ShortCircuits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The rows of a whole file, and the Clifford that they mean. */
final class TableauRows {
    private static final int MOST_LISTED = 6;

    /** Rows are sparse if they mention no more than one qudit in this many. */
    private static final int SPARSE = 32;

    private final Dimension dimension;
    private final List<TableauRow> rows;
    private final TableauShape shape;
    private final BitSet basisRows = new BitSet();
    private final boolean onlyBasisRows;
    private final int inputs;

    TableauRows(Dimension dimension, List<TableauRow> rows, TableauShape shape) {
        this.dimension = dimension;
        this.rows = rows;
        this.shape = shape;
        int[] lefts = rows.stream()
                .mapToInt(row -> row.from().at(row.from().qudits()).basisRow())
                .toArray();
        Arrays.stream(lefts).filter(row -> row >= 0).forEach(basisRows::set);
        onlyBasisRows = Arrays.stream(lefts).allMatch(row -> row >= 0);
        // Every row of the first k qudits and no other is how a map from k qudits into more is written.
        int named = shape.namedInputs();
        inputs = onlyBasisRows && basisRows.cardinality() == 2 * named ? named : shape.inputs();
    }

    Content complete(Consumer<Diagnostic> warnings) {
        PartialClifford.Builder builder = PartialClifford.builder(dimension, inputs, shape.outputs());
        for (TableauRow row : rows) {
            builder.map(row.from().at(inputs), row.to().at(shape.outputs()));
        }
        PartialClifford written = builder.build();
        Optional<QuditSubset> few = fewOfMany(written);
        if (few.isPresent()) {
            Circuit gates = gatesOn(few.get(), written);
            warnings.accept(missingRows());
            return Content.of(gates);
        }
        Clifford clifford = completion(written);
        if (inputs < shape.inputs()) {
            warnings.accept(fewerInputs());
        }
        List<Pauli> lefts = written.constraints().stream().map(Constraint::from).toList();
        if (basisRows.cardinality() == 2 * inputs
                || (!onlyBasisRows && Subgroup.generatesAll(dimension, inputs, lefts))) {
            return Content.of(clifford);
        }
        warnings.accept(missingRows());
        return new Content.Partial(written, clifford);
    }

    /** The qudits that the rows mention, if they are few and a tableau of the whole register would be huge. */
    private Optional<QuditSubset> fewOfMany(PartialClifford written) {
        if (inputs < written.outputs() || inputs <= ReadOptions.maxWidth(dimension) / 4) {
            return Optional.empty();
        }
        BitSet mentioned = new BitSet();
        for (Constraint constraint : written.constraints()) {
            constraint.from().support().forEach(mentioned::set);
            constraint.to().support().forEach(mentioned::set);
            if (mentioned.cardinality() > inputs / SPARSE) return Optional.empty();
        }
        return Optional.of(new QuditSubset(inputs, mentioned.stream()));
    }

    /** The completion as gates. It leaves alone the qudits that no row mentions. */
    private Circuit gatesOn(QuditSubset few, PartialClifford written) {
        PartialClifford.Builder local = PartialClifford.builder(dimension, few.size(), few.size());
        written.constraints().forEach(row -> local.map(few.restrict(row.from()), few.restrict(row.to())));
        return IndependentParts.extend(ShortCircuits.of(completion(local.build())), few);
    }

    private Clifford completion(PartialClifford partial) {
        try {
            return partial.complete();
        } catch (NotSymplecticException e) {
            throw new DiagnosticException(explain(e.violation()));
        }
    }

    /** Marks the last of the rows in conflict, and shows the others. */
    private Diagnostic explain(Violation violation) {
        List<Integer> involved = violation.constraints();
        int others = involved.size() - 1;
        String message =
                violation.explain(index -> rows.get(index).from().place().quoted());
        Diagnostic error = rows.get(involved.get(others)).place().error(Kind.NOT_SYMPLECTIC, message);
        for (int other : involved.subList(0, Math.min(others, MOST_LISTED))) {
            error = error.withRelated(rows.get(other).place().span(), "in conflict with this row");
        }
        return error;
    }

    private Diagnostic fewerInputs() {
        return atEnd("the rows end before " + Clifford.rowName(2 * inputs) + ", so this is read as a map from "
                        + English.count(inputs, "qudit") + " into " + shape.outputs())
                .withHint("If the file is not cut off, start it with `qudits " + inputs + " -> " + shape.outputs()
                        + "`, or with `qudits " + shape.outputs() + "` to have the other rows chosen.");
    }

    private Diagnostic missingRows() {
        String message = onlyBasisRows
                ? "there is no row for " + missingNames()
                : "the left sides do not generate every Pauli on " + English.count(inputs, "qudit");
        return atEnd(message)
                .withNote("The missing images were chosen so that the map is a Clifford.")
                .withHint("If that is not what you meant, add the rows, or check that the file is not cut off.");
    }

    private String missingNames() {
        BitSet missing = new BitSet();
        missing.set(0, 2 * inputs);
        missing.andNot(basisRows);
        String listed =
                missing.stream().limit(MOST_LISTED).mapToObj(Clifford::rowName).collect(Collectors.joining(", "));
        int others = missing.cardinality() - MOST_LISTED;
        return others > 0 ? listed + " and " + others + " more" : listed;
    }

    private Diagnostic atEnd(String message) {
        return Diagnostic.warning(
                        Kind.INCOMPLETE, rows.get(rows.size() - 1).place().span(), message)
                .labelled("this is the last row");
    }
}
