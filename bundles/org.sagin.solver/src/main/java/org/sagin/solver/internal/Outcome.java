package org.sagin.solver.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.Plan;

/**
 * What a method found: its decisions, the lower bound that it proved if any, and its iterations.
 */
public record Outcome(
    Allocation allocation, @Nullable Double lowerBound, List<Plan.Iteration> trace) {}
