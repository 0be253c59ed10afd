package dev.lpc.cli.lsp;

import dev.lpc.lang.editor.Completions;
import dev.lpc.lang.editor.Outline;
import dev.lpc.types.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Names in the protocol's terms: as completions, and in an outline. */
final class Symbols {
    private Symbols() {}

    static List<CompletionItem> completions(Completions completions, Markup markup) {
        Range typed = Positions.range(completions.typed());
        List<CompletionItem> items = new ArrayList<>();
        for (Completions.Choice choice : completions.names()) {
            CompletionItem item = item(choice.name().text(), completionKind(choice.name()), typed, items.size());
            item.setDetail(choice.name().type());
            if (!choice.documentation().isEmpty()) item.setDocumentation(markup.prose(choice.documentation()));
            items.add(item);
        }
        for (String keyword : completions.keywords())
            items.add(item(keyword, CompletionItemKind.Keyword, typed, items.size()));
        return items;
    }

    static List<Either<SymbolInformation, DocumentSymbol>> nested(List<Outline.Item> outline) {
        return outline.stream()
                .map(item -> Either.<SymbolInformation, DocumentSymbol>forRight(symbol(item)))
                .toList();
    }

    /** For an editor that takes no tree. */
    static List<Either<SymbolInformation, DocumentSymbol>> flat(List<Outline.Item> outline, String uri) {
        return flat(outline, uri, null)
                .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                .toList();
    }

    @SuppressWarnings("deprecation") // It is the only form that such an editor knows.
    private static Stream<SymbolInformation> flat(List<Outline.Item> items, String uri, @Nullable String owner) {
        return items.stream().flatMap(item -> {
            Location location = new Location(uri, Positions.range(item.extent()));
            return Stream.concat(
                    Stream.of(new SymbolInformation(item.name().alone(), symbolKind(item.name()), location, owner)),
                    flat(item.children(), uri, item.name().alone()));
        });
    }

    private static DocumentSymbol symbol(Outline.Item item) {
        return new DocumentSymbol(
                item.name().alone(),
                symbolKind(item.name()),
                Positions.range(item.extent()),
                Positions.range(item.place()),
                item.name().type(),
                item.children().stream().map(Symbols::symbol).toList());
    }

    private static CompletionItem item(String text, CompletionItemKind kind, Range typed, int rank) {
        CompletionItem item = new CompletionItem(text);
        item.setKind(kind);
        item.setTextEdit(Either.forLeft(new TextEdit(typed, text)));
        item.setSortText(String.format(Locale.ROOT, "%07d", rank));
        return item;
    }

    private static CompletionItemKind completionKind(Name name) {
        return switch (name.kind()) {
            case CLIFFORD, FUNCTION -> CompletionItemKind.Function;
            case VALUE -> CompletionItemKind.Constant;
            case CONSTRUCTOR -> CompletionItemKind.Constructor;
            case TYPE -> CompletionItemKind.Class;
            case VARIABLE, LINEAR_VARIABLE -> CompletionItemKind.Variable;
        };
    }

    private static SymbolKind symbolKind(Name name) {
        return switch (name.kind()) {
            case CLIFFORD, FUNCTION -> SymbolKind.Function;
            case VALUE -> SymbolKind.Constant;
            case CONSTRUCTOR -> SymbolKind.Constructor;
            case TYPE -> SymbolKind.Class;
            case VARIABLE, LINEAR_VARIABLE -> SymbolKind.Variable;
        };
    }
}
