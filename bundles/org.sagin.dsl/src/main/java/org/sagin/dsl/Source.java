package org.sagin.dsl;

/**
 * Text that problems point into: a scenario, or the argument of a {@code --set}.
 *
 * @param name what messages call it, such as the path that the user typed
 */
public record Source(String name, String text) {
  /** The span between two offsets. */
  public Span span(int start, int end) {
    return new Span(this, start, end - start);
  }

  @Override
  public String toString() {
    return name;
  }
}
