package org.sagin.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Serves {@code .sagin} files to any editor. Each file stands alone, so it needs no workspace. */
public final class ScenarioServer {
  private ScenarioServer() {}

  /**
   * Holds one conversation, until the client says {@code exit} or closes the input.
   *
   * @return the exit code that the protocol asks for: 0 after {@code shutdown}, and else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    var session = new Session();
    ExecutorService listener =
        Executors.newSingleThreadExecutor(
            task -> {
              var thread = new Thread(task, "sagin-lsp");
              thread.setDaemon(true);
              return thread;
            });
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(session, in, out, listener, messages -> messages);
    session.connect(launcher.getRemoteProxy());
    Future<?> listening = launcher.startListening();
    // The listener's thread gets to this task when the input has ended.
    listener.execute(session::exit);
    int code = session.awaitExit();
    listening.cancel(true);
    listener.shutdown();
    return code;
  }
}
