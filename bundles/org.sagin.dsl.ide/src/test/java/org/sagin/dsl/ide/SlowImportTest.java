package org.sagin.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sagin.dsl.Problem;

/** Typing never waits for an import: here none can be read until the test lets it. */
class SlowImportTest {
  @Test
  @Timeout(120)
  void everyServiceAnswersWhileAnImportIsPending(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("s.csv"), "name,lat,lon\nA,1,2\nB,140,4\n");
    String text =
        Samples.SMALL
            .replace("Teleports {", "Teleports { stations from \"s.csv\"")
            .replace("gap 0.1 %", "gap 0.1");
    var draft = new Draft(text, folder.resolve("a.sagin"));
    BlockingQueue<List<Problem>> shown = new LinkedBlockingQueue<>();
    var release = new CompletableFuture<Void>();
    try {
      for (int i = 0; i < Loading.READER_THREADS; i++) {
        Loading.READERS.execute(release::join);
      }
      new LiveValidation().submit(draft, shown::add);

      assertThat(shown.take()).extracting(Problem::code).containsExactly("missing-unit");
      assertThat(draft.highlights()).isNotEmpty();
      assertThat(draft.outline()).isNotEmpty();
      assertThat(draft.completions(text.indexOf("JFK }")))
          .extracting(Completion::label)
          .contains("JFK");
      assertThat(draft.hover(text.indexOf("Leo"), false).orElseThrow().text()).contains("Period");
      assertThat(draft.hover(text.indexOf("s.csv"), false).orElseThrow().text())
          .doesNotContain("1 site");
      assertThat(draft.problems()).isNotDone();
    } finally {
      release.complete(null);
    }
    assertThat(shown.take())
        .extracting(Problem::code)
        .containsExactly("imperfect-import", "missing-unit");
  }
}
