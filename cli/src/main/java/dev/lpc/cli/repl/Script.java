package dev.lpc.cli.repl;

import dev.lpc.files.Failures;
import dev.lpc.lang.DeepStack;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Feeds the prompt from a pipe or a file. */
final class Script {
    /** Checking a definition after each of its lines takes quadratic time, so a long one gets all its clauses first. */
    private static final int MOST_LINES_CHECKED = 32;

    private final PromptSession session;
    private final InputLines inputLines;
    private final List<String> pending = new ArrayList<>();
    /** The first token of the declaration that is read last, while a line below may still belong to it. */
    private @Nullable Token declaring;
    /** How many more declarations the pending signatures need at least. Until then nothing has to be looked at again. */
    private int awaited;

    private Script(PromptSession session) {
        this.session = session;
        this.inputLines = session.inputLines();
    }

    /** An expression or a command is answered before the next line is read, so another program can converse. */
    static void run(PromptSession session, InputStream in) {
        DeepStack.share(session.scope().settings().limits(), () -> new Script(session).read(in));
    }

    private void read(InputStream in) {
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        try {
            while (!session.isOver()) {
                String line = lines.readLine();
                if (line == null) break;
                take(line.replace("\uFEFF", ""));
                // A program that has sent a faulty expression is waiting for the answer, and will send no guards.
                if (declaring == null && pending.size() == 1 && !lines.ready() && inputLines.awaitsGuards(text()))
                    flush();
            }
        } catch (IOException e) {
            throw Failures.cannot("read standard input", e, null);
        }
        flush();
    }

    private void take(String line) {
        List<Token> tokens = EntryTokens.of(line);
        if (line.contains(";")) awaited = 0;
        if (declaring != null && belongsTo(declaring, tokens)) {
            if (line.isBlank()) awaited = 0;
            else if (EntryTokens.areDeclaration(tokens)) awaited--;
            pending.add(line);
            return;
        }
        if (awaited > 0 && EntryTokens.areDeclaration(tokens)) {
            awaited--;
            pending.add(line);
            declaring = tokens.get(0);
            return;
        }
        if (declaring != null && inputLines.isFinishedAtMargin(text())) flush();
        pending.add(line);
        declaring = inputLines
                .lastDeclaration(text())
                .map(statement -> EntryTokens.of(statement.text()).get(0))
                .orElse(null);
        awaited = pending.size() > MOST_LINES_CHECKED ? inputLines.undefined(text()) : 0;
        if (declaring == null && inputLines.isFinished(text())) flush();
    }

    private boolean belongsTo(Token first, List<Token> line) {
        if (line.isEmpty()) return true;
        Token next = line.get(0);
        if (next.kind() == TokenKind.CONS) return false;
        return EntryTokens.goesOn(next, first.column())
                || next.kind() == TokenKind.IN
                || (pending.size() > MOST_LINES_CHECKED
                        && next.text().equals(first.text())
                        && EntryTokens.areDeclaration(line));
    }

    private String text() {
        return String.join("\n", pending);
    }

    private void flush() {
        if (!pending.isEmpty()) session.run(text());
        pending.clear();
        declaring = null;
        awaited = 0;
    }
}
