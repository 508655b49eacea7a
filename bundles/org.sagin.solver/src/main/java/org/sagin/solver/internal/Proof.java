package org.sagin.solver.internal;

/**
 * What a search proved about the links that it chose.
 *
 * @param lowerBound no plan that serves as many has a smaller value
 * @param servesMost whether no plan serves more
 */
public record Proof(double lowerBound, boolean servesMost) {}
