package dev.lpc.cli.lsp;

import dev.lpc.layout.Formatter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The messages about one document. */
final class Requests implements TextDocumentService {
    private final Lifecycle lifecycle;

    Requests(Lifecycle lifecycle) {
        this.lifecycle = lifecycle;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        lifecycle.running().ifPresent(open -> open.opened(item.getUri(), item.getVersion(), item.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier id = params.getTextDocument();
        lifecycle.running().ifPresent(open -> open.edited(id.getUri(), id.getVersion(), params.getContentChanges()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        lifecycle
                .running()
                .ifPresent(open -> open.saved(params.getTextDocument().getUri()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        lifecycle
                .running()
                .ifPresent(open -> open.closed(params.getTextDocument().getUri()));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return ask(
                params.getTextDocument(),
                (revision, editor) -> revision.analysis()
                        .describe(revision.offset(params.getPosition()))
                        .map(found -> new Hover(editor.hover().of(found), Positions.range(found.word())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return ask(
                params.getTextDocument(),
                (revision, editor) -> Either.forLeft(
                        revision
                                .analysis()
                                .definition(revision.offset(params.getPosition()))
                                .flatMap(revision::locate)
                                .stream()
                                .toList()));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return ask(
                params.getTextDocument(),
                (revision, editor) -> Either.forLeft(Symbols.completions(
                        revision.analysis().complete(revision.offset(params.getPosition())), editor.completion())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return ask(
                params.getTextDocument(),
                (revision, editor) -> editor.nestsSymbols()
                        ? Symbols.nested(revision.analysis().outline())
                        : Symbols.flat(
                                revision.analysis().outline(), revision.buffer().uri()));
    }

    /** A file that does not parse is left as it is. Its diagnostics say why. */
    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return ask(
                params.getTextDocument(),
                (revision, editor) -> Formatter.format(revision.buffer().source())
                        .text()
                        .map(text -> Edits.between(revision.buffer().source(), text))
                        .orElse(List.of()));
    }

    private <T> CompletableFuture<T> ask(
            TextDocumentIdentifier document, BiFunction<Revision, Editor, @Nullable T> question) {
        return lifecycle.whileRunning(
                open -> open.ask(document.getUri(), revision -> question.apply(revision, open.editor())));
    }
}
