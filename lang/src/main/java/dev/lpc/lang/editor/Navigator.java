package dev.lpc.lang.editor;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.lang.Examination;
import dev.lpc.lang.Program;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import dev.lpc.types.NameInfo;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Tells what the word at an offset stands for. */
record Navigator(Source source, TokenIndex words, Vocabulary vocabulary, Program program) {
    /** A name where it is written. */
    private record Mention(Span span, NameInfo name) {}

    /** Where the name at an offset is introduced, or the start of the file that is imported there. */
    Optional<Span> definition(int offset) {
        return importAt(offset)
                .map(found -> found.getValue().span(0, 0))
                .or(() -> tokenAt(offset).flatMap(this::mention).map(mention -> mention.name.place()));
    }

    Optional<Description> describe(int offset) {
        return importAt(offset)
                .map(found -> new Description(
                        found.getKey(), found.getKey().text(), "", "", DocComments.opening(found.getValue())))
                .or(() -> tokenAt(offset)
                        .flatMap(token -> mention(token).map(this::describe).or(() -> explain(token))));
    }

    private Optional<Map.Entry<Span, Source>> importAt(int offset) {
        return program.imports().entrySet().stream()
                .filter(found -> found.getKey().source().equals(source))
                .filter(found -> found.getKey().start() <= offset
                        && offset <= found.getKey().end())
                .findFirst();
    }

    /** A cursor just after a word is still on it, unless it is on something that has a meaning of its own. */
    private Optional<Token> tokenAt(int offset) {
        return words.at(offset)
                .filter(token -> mention(token).isPresent() || explain(token).isPresent())
                .or(() -> words.at(offset - 1).filter(TokenIndex::isWord));
    }

    private Optional<Mention> mention(Token token) {
        if (TokenIndex.isComment(token) || token.kind() == TokenKind.STRING) return Optional.empty();
        Map<String, NameInfo> visible = vocabulary.at(token.start(), vocabulary.isInType(token.start()));
        return visible.values().stream()
                .filter(name -> name.text().indexOf('-') > 0)
                .flatMap(name -> hyphenated(name, token).stream())
                .max(Comparator.comparingInt(mention -> mention.name.text().length()))
                .or(() -> Optional.ofNullable(visible.get(spelling(token)))
                        .map(name -> new Mention(source.span(token.start(), token.end()), name)));
    }

    /** A name with hyphens takes several tokens, and this may be any of them. */
    private Optional<Mention> hyphenated(NameInfo name, Token token) {
        int length = name.text().length();
        for (int start = token.start(); start + length >= token.end() && start >= 0; start--) {
            if (source.text().startsWith(name.text(), start) && isBoundary(start) && isBoundary(start + length))
                return Optional.of(new Mention(source.span(start, start + length), name));
        }
        return Optional.empty();
    }

    private boolean isBoundary(int offset) {
        return words.at(offset).filter(token -> token.start() < offset).isEmpty();
    }

    private Description describe(Mention mention) {
        NameInfo name = mention.name;
        boolean isDefinition = vocabulary.isGlobal(name) && name.kind() != NameInfo.Kind.TYPE;
        Examination examination = isDefinition ? program.examine(name.text()) : Examination.NOTHING;
        String value = name.text().equals("d")
                ? Integer.toString(program.dimension().value())
                : Objects.requireNonNullElse(examination.value(), "");
        String documentation = vocabulary.documentation(name);
        if (name.isOperator()) documentation = (documentation + "\n" + Glossary.explain(name.text(), false)).strip();
        return new Description(mention.span, heading(name), status(name, examination), value, documentation);
    }

    private static String heading(NameInfo name) {
        Span place = name.place();
        String data = name.kind() == NameInfo.Kind.TYPE && place != null ? Vocabulary.dataDeclaration(place) : "";
        if (!data.isEmpty()) return data;
        return name.type() == null ? name.alone() : name.alone() + " :: " + name.type();
    }

    private static String status(NameInfo name, Examination examination) {
        if (name.kind() == NameInfo.Kind.LINEAR_VARIABLE) return "linear variable";
        Diagnostic error = examination.error();
        if (error == null) return Objects.requireNonNullElse(examination.status(), "");
        return error.kind() == Kind.LIMIT ? "too much work to evaluate here" : "error: " + error.message();
    }

    private Optional<Description> explain(Token token) {
        if (token.kind().spelling().isEmpty() && !TokenIndex.isDo(token)) return Optional.empty();
        String explanation = Glossary.explain(spelling(token), vocabulary.isInType(token.start()));
        return explanation.isEmpty()
                ? Optional.empty()
                : Optional.of(new Description(source.span(token.start(), token.end()), "", "", "", explanation));
    }

    /** A symbol of the paper counts as its ASCII form. */
    private static String spelling(Token token) {
        return token.kind().spelling().isEmpty() ? token.text() : token.kind().spelling();
    }
}
