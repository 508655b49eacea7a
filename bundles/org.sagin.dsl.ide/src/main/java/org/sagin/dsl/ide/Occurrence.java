package org.sagin.dsl.ide;

/** A place where a name is declared or used. */
public record Occurrence(TextRange span, boolean declaration) {}
