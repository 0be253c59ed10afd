package dev.lpc.cli.repl;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Reason;
import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Expr;
import dev.lpc.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Declarations that have been typed and parsed, but not yet accepted. */
record PendingDeclarations(List<Source> statements, List<SessionItem> items, List<Diagnostic> syntaxErrors) {
    static PendingDeclarations of(List<Source> statements, Set<String> specialNames) {
        List<SessionItem> items = new ArrayList<>();
        List<Diagnostic> errors = new ArrayList<>();
        for (Source statement : statements) items.addAll(SessionItem.parse(statement, specialNames, errors::add));
        return new PendingDeclarations(statements, items, errors);
    }

    boolean isAbout(Diagnostic diagnostic) {
        return statements.contains(diagnostic.at().span().source());
    }

    /** Whether no further line is expected. A faulty definition gets all its lines first, so that none of them is kept. */
    boolean isFinished(SessionProgram scope) {
        if (!syntaxErrors.isEmpty() || items.isEmpty()) return statements.size() == 1;
        if (!undefined().isEmpty()) return false;
        Declaration last = items.get(items.size() - 1).declaration();
        boolean hasLines = last.span().source().text().contains("\n");
        if (last instanceof Declaration.Data) return !hasLines;
        if (!(last instanceof Declaration.Clause clause)) return true;
        if (hasLines && !clause.where().isEmpty()) return false;
        boolean guarded = clause.body() instanceof Expr.Guarded;
        if (!guarded && clause.parameters().stream().allMatch(PendingDeclarations::matchesAnything)) return true;
        List<Diagnostic> found = scope.preview(withExtended(scope));
        return found.stream().noneMatch(error -> error.isError() && isAbout(error))
                && !SessionProgram.gaps(found).contains(clause.name().name());
    }

    /** The names that have a signature but no clause. */
    Set<String> undefined() {
        Set<String> names = SessionItem.subjects(only(Declaration.Signature.class));
        names.removeAll(SessionItem.subjects(only(Declaration.Clause.class)));
        return names;
    }

    /** The items, after those of the incomplete definitions that they extend rather than replace. */
    List<SessionItem> withExtended(SessionProgram scope) {
        Set<String> unsigned = SessionItem.subjects(only(Declaration.Clause.class));
        unsigned.removeAll(SessionItem.subjects(only(Declaration.Signature.class)));
        unsigned.retainAll(scope.incomplete());
        if (unsigned.isEmpty()) return items;
        List<SessionItem> joined = Stream.concat(scope.items().about(unsigned).stream(), items.stream())
                .toList();
        boolean fits = scope.preview(joined).stream()
                .noneMatch(found -> isAbout(found) && (found.isError() || found.reason() == Reason.UNREACHABLE_CLAUSE));
        return fits ? joined : items;
    }

    List<SessionItem> only(Class<? extends Declaration> kind) {
        return items.stream()
                .filter(item -> kind.isInstance(item.declaration()))
                .toList();
    }

    private static boolean matchesAnything(Pattern pattern) {
        if (pattern instanceof Pattern.Lifted lifted) return matchesAnything(lifted.pauli());
        if (pattern instanceof Pattern.Tuple tuple)
            return tuple.items().stream().allMatch(PendingDeclarations::matchesAnything);
        return pattern instanceof Pattern.Variable || pattern instanceof Pattern.Wildcard;
    }
}
