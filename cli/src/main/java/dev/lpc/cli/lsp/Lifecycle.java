package dev.lpc.cli.lsp;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** A server works from {@code initialize} until {@code shutdown}. At other times it refuses requests. */
final class Lifecycle {
    private volatile @Nullable Documents documents;
    private volatile boolean shutDown;

    <T> CompletableFuture<T> start(Supplier<Documents> fresh, T answer) {
        if (documents != null) return refusal(ResponseErrorCode.InvalidRequest, "`initialize` comes only once");
        documents = fresh.get();
        return CompletableFuture.completedFuture(answer);
    }

    Optional<Documents> running() {
        return shutDown ? Optional.empty() : Optional.ofNullable(documents);
    }

    <T> CompletableFuture<T> whileRunning(Function<Documents, CompletableFuture<T>> answer) {
        return running()
                .map(answer)
                .orElseGet(() -> shutDown
                        ? refusal(ResponseErrorCode.InvalidRequest, "the server has been shut down")
                        : refusal(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first"));
    }

    CompletableFuture<Object> shutDown() {
        return whileRunning(open -> {
            shutDown = true;
            return open.stop();
        });
    }

    boolean isShutDown() {
        return shutDown;
    }

    void close() {
        Documents open = documents;
        if (open != null) open.close();
    }

    private static <T> CompletableFuture<T> refusal(ResponseErrorCode code, String reason) {
        return CompletableFuture.failedFuture(Refusals.of(code, reason));
    }
}
