package org.sagin.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sagin.solver.InputException;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void showsNothingUntilItPublishes() throws IOException {
    publish("run", "old", "a.csv");
    try (OutputFolder out = OutputFolder.open(folder, "run")) {
      write(out, "new", "a.csv", "sub/b.csv");
      assertThat(visible()).isEqualTo(Map.of("a.csv", "old"));
      assertThat(out.publish()).isEmpty();
    }
    assertThat(visible()).isEqualTo(Map.of("a.csv", "new", "sub/b.csv", "new"));
    assertThat(folder.resolve(".sagin-run-unfinished")).doesNotExist();
  }

  @Test
  void aFullDiskLeavesEarlierResultsWhole() throws IOException {
    publish("run", "old", "a.csv", "b.csv");
    OutputFolder.Content full =
        stream -> {
          stream.write('x');
          throw new IOException("No space left on device");
        };
    try (OutputFolder out = OutputFolder.open(folder, "run")) {
      write(out, "new", "a.csv");
      assertThatThrownBy(() -> out.write("b.csv", full))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(folder.toString(), "No space left on device");
    }
    assertThat(visible()).isEqualTo(Map.of("a.csv", "old", "b.csv", "old"));
    assertThat(folder.resolve(".sagin-run-unfinished")).doesNotExist();
  }

  @Test
  void aFailedFirstRunLeavesNoFolder() {
    try (OutputFolder out = OutputFolder.open(folder.resolve("fresh"), "run")) {
      write(out, "new", "a.csv");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPublicationThatFailsHalfWayIsUndone() throws IOException {
    publish("run", "old", "a.csv");
    Files.writeString(folder.resolve("sub"), "mine");
    assertThatThrownBy(() -> publish("run", "new", "a.csv", "sub/b.csv"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not a folder");
    assertThat(visible()).isEqualTo(Map.of("a.csv", "old", "sub", "mine"));
    assertThat(publish("run", "newer", "a.csv")).isEmpty();
  }

  @Test
  void removesItsOwnStaleFilesAndNoOthers() throws IOException {
    publish("run", "old", "a.csv", "stale.czml", "edited.csv");
    publish("export", "other", "nodes.csv");
    Files.writeString(folder.resolve("edited.csv"), "odd");
    Files.writeString(folder.resolve("notes.txt"), "mine");
    publish("run", "new", "a.csv");
    assertThat(visible())
        .isEqualTo(
            Map.of("a.csv", "new", "nodes.csv", "other", "edited.csv", "odd", "notes.txt", "mine"));
  }

  @Test
  void keepsAFileThatIsInTheWay() throws IOException {
    Files.writeString(folder.resolve("a.csv"), "mine");
    Files.writeString(folder.resolve("a.csv.kept"), "mine too");
    assertThat(publish("run", "new", "a.csv")).singleElement().asString().endsWith("a.csv.kept-2");
    assertThat(visible())
        .isEqualTo(Map.of("a.csv", "new", "a.csv.kept", "mine too", "a.csv.kept-2", "mine"));
  }

  @Test
  void replacesAnEditedFileWhoseEditsWereMerged() throws IOException {
    Files.writeString(folder.resolve("a.aird"), "mine");
    try (OutputFolder out = OutputFolder.open(folder, "export")) {
      write(out, "mine and new", "a.aird");
      out.markMerged("a.aird");
      out.publish();
    }
    assertThat(visible()).isEqualTo(Map.of("a.aird", "mine and new"));
  }

  @Test
  void dropsWhatAKilledCommandLeft() throws IOException {
    publish("run", "old", "a.csv");
    Stage stage = new Stage(folder, "run");
    Files.createDirectory(stage.folder());
    Files.writeString(stage.waiting("a.csv"), "half");
    OutputFolder.open(folder, "run").close();
    assertThat(visible()).isEqualTo(Map.of("a.csv", "old"));
    assertThat(stage.folder()).doesNotExist();
  }

  @Test
  void finishesAPublicationThatWasKilledHalfWay() throws IOException {
    publish("run", "old", "a.csv", "b.csv");
    Stage stage = new Stage(folder, "run");
    Files.createDirectory(stage.folder());
    Manifest ready = new Manifest();
    for (String name : List.of("a.csv", "b.csv")) {
      ready.add(name, Files.writeString(stage.waiting(name), "new"));
      Files.delete(folder.resolve(name));
    }
    ready.write(stage.folder().resolve("ready"));
    Files.move(stage.waiting("a.csv"), folder.resolve("a.csv"));

    OutputFolder.open(folder, "run").close();
    assertThat(visible()).isEqualTo(Map.of("a.csv", "new", "b.csv", "new"));
    assertThat(publish("run", "newer", "a.csv", "b.csv")).isEmpty();
  }

  @Test
  void refusesASecondWriterAndLetsTheFirstFinish() throws IOException {
    try (OutputFolder out = OutputFolder.open(folder, "run")) {
      write(out, "first", "a.csv");
      assertThatThrownBy(() -> OutputFolder.open(folder, "run"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("another command is writing there");
      out.publish();
    }
    assertThat(visible()).isEqualTo(Map.of("a.csv", "first"));
  }

  @Test
  void refusesAFileAsItsFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "mine");
    assertThatThrownBy(() -> OutputFolder.open(file, "run"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not a folder");
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "..", "../a", "/a", "a/", "a/../../b", "a\\b", "C:a"})
  void aNameCannotLeaveTheFolder(String name) {
    try (OutputFolder out = OutputFolder.open(folder, "run")) {
      assertThatThrownBy(() -> out.file(name)).isInstanceOf(IllegalArgumentException.class);
    }
  }

  private List<String> publish(String command, String content, String... names) {
    try (OutputFolder out = OutputFolder.open(folder, command)) {
      write(out, content, names);
      return out.publish();
    }
  }

  private static void write(OutputFolder out, String content, String... names) {
    for (String name : names) {
      out.write(name, stream -> stream.write(content.getBytes(UTF_8)));
    }
  }

  private Map<String, String> visible() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(path).toString().replace('\\', '/');
        if (!name.startsWith(".")) {
          files.put(name, Files.readString(path));
        }
      }
    }
    return files;
  }
}
