package org.sagin.report.geo;

import java.util.ArrayList;
import java.util.List;
import org.sagin.network.Timeline;

/** The slots in which something exists, as runs of neighbours. */
final class Spans {
  private record Span(int first, int end) {}

  private final List<Span> spans = new ArrayList<>(1);

  /** Adds a slot. They come in rising order. */
  void add(int slot) {
    int last = spans.size() - 1;
    if (last >= 0 && spans.get(last).end() == slot) {
      spans.set(last, new Span(spans.get(last).first(), slot + 1));
    } else {
      spans.add(new Span(slot, slot + 1));
    }
  }

  /** As ISO 8601 intervals. */
  List<String> intervals(Timeline timeline) {
    return spans.stream().map(span -> interval(timeline, span.first(), span.end())).toList();
  }

  static String interval(Timeline timeline, int first, int end) {
    return timeline.timeOf(first) + "/" + timeline.timeOf(end);
  }
}
