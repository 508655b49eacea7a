package org.sagin.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects the table and the sentences of a hover. */
final class Card {
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  void row(String... cells) {
    rows.add(List.of(cells));
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  Optional<Hover> toHover(TextRange span, String title) {
    return rows.isEmpty() && notes.isEmpty()
        ? Optional.empty()
        : Optional.of(new Hover(span, title, List.copyOf(rows), List.copyOf(notes)));
  }
}
