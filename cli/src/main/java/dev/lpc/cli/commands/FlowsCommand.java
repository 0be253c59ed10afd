package dev.lpc.cli.commands;

import dev.lpc.English;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.PauliString;
import dev.lpc.algebra.PauliSyntaxException;
import dev.lpc.api.PauliFlow;
import dev.lpc.api.ProcessFlows;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.ProcessSource;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.diagnostic.UsageException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "flows",
        description = "List what a process does to Paulis, in terms of its outcomes.",
        footer = {
            "  lpc flows gadget.stim",
            "  lpc flows gadget.circuit --of 'XII -> IIX'",
            "  lpc flows memory.stim --noiseless --of 'Z0*Z1 -> 1'"
        })
public final class FlowsCommand implements Subcommand {
    private static final String EXAMPLE = "Write it like `--of 'XII -> IIX'` or `--of 'X0 -> X2'`.";

    @Option(
            names = "--of",
            paramLabel = "'P -> Q'",
            description = "Print only the form of this flow, or exit with 1. If P was ζ^a, Q is ζ^(a + form).")
    @Nullable
    String wanted;

    @Mixin
    ProcessSource source = new ProcessSource();

    @Override
    public void run(Session session) {
        String[] sides = wanted == null ? new String[0] : wanted.split("->", -1);
        if (wanted != null && sides.length != 2) throw new UsageException("a flow has one `->`", EXAMPLE);
        ProcessFlows flows = source.pipeline(session).flows(source.input(session));
        if (wanted == null) {
            session.output().write("-", out -> {
                for (PauliFlow flow : flows.generators()) out.append(flow + "\n");
            });
            return;
        }
        Optional<PauliFlow> found = flows.find(pauli(sides[0].strip(), flows), pauli(sides[1].strip(), flows));
        session.output().println(found.map(PauliFlow::form).orElse("No such flow, with any outcomes."));
        if (found.isEmpty()) session.reporter().answerNo();
    }

    /** As in Stim, {@code 1} is the identity, and so is {@code I} on any width. */
    private static Pauli pauli(String text, ProcessFlows flows) {
        try {
            PauliString string = PauliString.parse(flows.dimension(), text.replaceFirst("^([-+]?)[1I]$", "$1I0"));
            if (string.isSparse() ? string.qudits() <= flows.qudits() : string.qudits() == flows.qudits()) {
                return string.toPauli(flows.qudits());
            }
        } catch (PauliSyntaxException e) {
            throw new UsageException("`" + text + "` is not a Pauli: " + e.getMessage(), EXAMPLE);
        }
        throw new UsageException(
                "`" + text + "` does not fit the process, which has " + English.count(flows.qudits(), "qudit"),
                EXAMPLE);
    }
}
