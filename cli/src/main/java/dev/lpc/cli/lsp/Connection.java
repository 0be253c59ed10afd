package dev.lpc.cli.lsp;

import dev.lpc.cli.io.Environment;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Runs a server on the standard streams. */
final class Connection {
    private Connection() {}

    /**
     * Returns at {@code exit} or when either stream closes, and tells whether {@code shutdown} came first.
     *
     * @param memoryLimit the bytes of heap above which an evaluation is stopped
     */
    @SuppressWarnings("FutureReturnValueIgnored") // However the listening ends, the server ends with it.
    static boolean serve(Environment environment, long memoryLimit) {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        ExecutorService reader = Threads.single("lpc-lsp-input");
        try (Log log = new Log(environment);
                Server server = new Server(environment.folder(), memoryLimit, log, ended::complete)) {
            Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                    .setLocalService(server)
                    .setRemoteInterface(LanguageClient.class)
                    .setInput(environment.in())
                    .setOutput(new Outlet(environment.out(), server::exit))
                    .setExecutorService(reader)
                    .setExceptionHandler(Refusals::explain)
                    .create();
            server.connect(launcher.getRemoteProxy());
            launcher.startListening();
            // The one thread gets to this when it has stopped listening.
            reader.execute(server::exit);
            return ended.join();
        } finally {
            reader.shutdown();
        }
    }
}
