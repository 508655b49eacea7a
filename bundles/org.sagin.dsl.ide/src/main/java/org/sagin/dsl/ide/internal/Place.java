package org.sagin.dsl.ide.internal;

/**
 * A place in a statement, where a token stands or could stand.
 *
 * @param feature the model's feature that the value goes to, such as {@code origin}; may be empty
 */
public record Place(Statement statement, Role role, String feature) {}
