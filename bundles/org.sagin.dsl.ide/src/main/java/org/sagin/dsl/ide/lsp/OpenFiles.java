package org.sagin.dsl.ide.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.sagin.dsl.ide.LiveValidation;

/** The texts that the client has open, each validated whenever it changes. */
final class OpenFiles {
  private final Map<String, OpenFile> files = new ConcurrentHashMap<>();
  private final Map<String, LiveValidation> validations = new ConcurrentHashMap<>();
  private final Set<CompletableFuture<?>> pending = ConcurrentHashMap.newKeySet();
  private Consumer<PublishDiagnosticsParams> client = problems -> {};

  void publishTo(Consumer<PublishDiagnosticsParams> client) {
    this.client = client;
  }

  Optional<OpenFile> get(TextDocumentIdentifier document) {
    return Optional.ofNullable(files.get(document.getUri()));
  }

  void put(OpenFile file) {
    files.put(file.uri(), file);
    LiveValidation validation = validations.computeIfAbsent(file.uri(), u -> new LiveValidation());
    validation.submit(
        file.draft(),
        problems ->
            client.accept(
                new PublishDiagnosticsParams(
                    file.uri(),
                    problems.stream().map(d -> Messages.diagnostic(file, d)).toList(),
                    file.version())));
    owe(validation.done());
  }

  void close(String uri) {
    files.remove(uri);
    Optional.ofNullable(validations.remove(uri)).ifPresent(LiveValidation::cancel);
    client.accept(new PublishDiagnosticsParams(uri, List.of()));
  }

  /** Validates every file anew, since what it imports may have changed. */
  void checkAll() {
    files
        .values()
        .forEach(file -> put(OpenFile.of(file.uri(), file.version(), file.draft().text())));
  }

  /** Notes an answer that the client is still to get. */
  void owe(CompletableFuture<?> answer) {
    pending.removeIf(CompletableFuture::isDone);
    pending.add(answer);
  }

  void awaitAnswers(long seconds) {
    CompletableFuture.allOf(pending.toArray(CompletableFuture<?>[]::new))
        .exceptionally(answeredWithAnError -> null)
        .completeOnTimeout(null, seconds, TimeUnit.SECONDS)
        .join();
  }
}
