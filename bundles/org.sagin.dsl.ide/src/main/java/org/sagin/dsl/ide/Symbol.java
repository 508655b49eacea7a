package org.sagin.dsl.ide;

import java.util.List;

/**
 * An entry of the outline.
 *
 * @param span the whole declaration
 * @param selection its name, or its keyword if it has no name
 */
public record Symbol(
    String name,
    String detail,
    Kind kind,
    TextRange span,
    TextRange selection,
    List<Symbol> children) {}
