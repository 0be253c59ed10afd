package dev.lpc.lang.editor;

import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.lang.Program;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Parser;
import dev.lpc.types.NameInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All the names that a file can use or declares, even if it is half typed. */
final class Vocabulary {
    private record Introduction(String text, int offset) {}

    private final Set<NameInfo> global;
    private final RepairedSource repaired;
    private final List<Declaration> declarations;
    private final Map<Introduction, NameInfo> checked = new HashMap<>();
    private final Scopes scopes;
    private final DocComments comments = new DocComments();

    /** @param reader checks another text in the place of this one */
    Vocabulary(Source source, TokenIndex words, Program program, Function<Source, Program> reader) {
        this.global = Set.copyOf(program.names());
        Set<String> specialNames = global.stream()
                .filter(name -> Parser.isSpecialName(name.text()))
                .map(NameInfo::text)
                .collect(Collectors.toSet());
        this.repaired = new RepairedSource(source, words, specialNames);
        this.declarations = Parser.file(repaired.source(), specialNames, error -> {});
        Program whole = repaired.source().equals(source) ? program : reader.apply(repaired.source());
        Stream.concat(whole.names().stream(), whole.locals().stream()).forEach(name -> {
            Span place = name.place();
            if (place != null && place.source().equals(repaired.source()))
                checked.put(new Introduction(name.text(), place.start()), name);
        });
        this.scopes = new Scopes(declarations, repaired, this::typed);
    }

    boolean isInType(int offset) {
        return scopes.isInType(offset);
    }

    /** The types or the values in scope at an offset. */
    Map<String, NameInfo> at(int offset, boolean inType) {
        Map<String, NameInfo> visible = scopes.at(offset, inType);
        for (NameInfo name : global) {
            if (inType == (name.kind() == NameInfo.Kind.TYPE) || name.text().equals("d"))
                visible.putIfAbsent(name.text(), name);
        }
        if (inType && scopes.isTypeOrValue(offset)) at(offset, false).forEach(visible::putIfAbsent);
        return visible;
    }

    boolean isGlobal(NameInfo name) {
        return global.contains(name);
    }

    List<Outline.Item> outline() {
        return new Outline(repaired, this::typed).of(declarations);
    }

    /** The comment above a definition or a data type, or what the language says of a name of its own. */
    String documentation(NameInfo name) {
        Span place = name.place();
        if (place == null) return Glossary.explain(name.text(), name.kind() == NameInfo.Kind.TYPE);
        boolean isVariable = name.kind() == NameInfo.Kind.VARIABLE
                || name.kind() == NameInfo.Kind.LINEAR_VARIABLE
                || (name.kind() == NameInfo.Kind.TYPE
                        && !Character.isUpperCase(name.text().codePointAt(0)));
        return isVariable ? "" : comments.above(place);
    }

    /** The whole declaration of the data type whose name stands at a place. It is empty if that does not parse. */
    static String dataDeclaration(Span place) {
        return Parser.file(place.source(), error -> {}).stream()
                .filter(found -> found instanceof Declaration.Data data
                        && data.name().span().equals(place))
                .map(found -> found.span().text())
                .findFirst()
                .orElse("");
    }

    private NameInfo typed(NameInfo name) {
        Span place = name.place();
        return place == null ? name : checked.getOrDefault(new Introduction(name.text(), place.start()), name);
    }
}
