package org.sagin.dsl.ide.internal;

/**
 * Something that could come next.
 *
 * @param keyword the very token, or empty for a value that the place describes
 * @param begins whether it would begin a new statement in the block of {@code place}
 */
public record Expectation(Place place, String keyword, boolean begins) {}
