package dev.lpc.cli.code;

import dev.lpc.English;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.PauliString;
import dev.lpc.cli.io.ExitStatus;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.Evaluation;
import dev.lpc.cli.options.FromOption;
import dev.lpc.cli.options.Input;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.codes.CodeFile;
import dev.lpc.formats.spi.Provenance;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The CODE and SOURCE of {@code lpc code action} and {@code lpc code realize}: a free code and a unitary. */
record GateOperands(CodeFile file, Clifford gate, Span origin, Provenance provenance) {
    /** It is empty once an error has been reported. */
    static Optional<GateOperands> read(CodeOptions options, @Nullable String source, FromOption from, Session session) {
        CodeOptions.WithSource named = options.readWithSource(source, session);
        requireFree(named.file());
        Input opened = options.input.open(named.source(), from.format, session);
        Optional<Input.Data> data = opened instanceof Input.Code program
                ? Evaluation.clifford(program, program.name(), "`FILE.lpc:NAME`", options.input, session)
                : Optional.of((Input.Data) opened);
        return data.map(found -> new GateOperands(
                named.file(), unitary(found, named.file().code()), found.origin(), found.provenance()));
    }

    private static void requireFree(CodeFile file) {
        if (file.code().isFree()) return;
        String message = "this code has no logical qudits, since its group is not free";
        throw new DiagnosticException(Diagnostic.error(Kind.INPUT, file.origin(), message)
                .withNote("A generator, or a product of generators, has an order below d = "
                        + file.code().dimension() + ".")
                .withHint("`lpc code info` gives the size of the code space."));
    }

    private static Clifford unitary(Input.Data data, StabilizerCode code) {
        Clifford gate = data.content().clifford();
        if (!gate.dimension().equals(code.dimension())) {
            String message =
                    "this Clifford has dimension " + gate.dimension() + ", but the code has " + code.dimension();
            throw new DiagnosticException(Diagnostic.error(Kind.INPUT, data.origin(), message)
                    .withHint("Give both the same dimension, with `-d` or a `dimension` line."));
        }
        if (gate.inputs() < gate.outputs() || data.content().data().isPresent()) {
            throw new DiagnosticException(
                    Diagnostic.error(Kind.INPUT, data.origin(), "this is an encoder, but a gate is needed")
                            .withHint("A gate has as many inputs as outputs, and no `data` line."));
        }
        return gate;
    }

    StabilizerCode code() {
        return file.code();
    }

    /** @param kind "physical" or "logical" */
    void requireWidth(int qudits, String kind, String hint) {
        if (gate.inputs() == qudits) return;
        String message = "this Clifford acts on " + English.count(gate.inputs(), "qudit") + ", but the code has "
                + English.count(qudits, kind + " qudit");
        throw new DiagnosticException(
                Diagnostic.error(Kind.INPUT, origin, message).withHint(hint));
    }

    /** A logical gate means nothing without the logical operators, so this shows those that the file left open. */
    void showChosenLogicals(Session session) {
        StringBuilder chosen = new StringBuilder();
        for (int row = 0; row < 2 * code().logicalQudits(); row++) {
            if (code().givenLogicals().containsKey(row)) continue;
            String name = Clifford.rowName(row);
            chosen.append(
                    "  " + name + " -> " + PauliString.sparse(code().logicals().get(row)) + "\n");
        }
        if (chosen.isEmpty()) return;
        session.reporter()
                .print("The code leaves logical operators open. These were chosen:\n" + chosen, ExitStatus.DONE);
    }
}
