package org.sagin.solver.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sagin.solver.Plan;

/** What a method found: its decisions, what it proved if anything, and its iterations. */
public record Outcome(Allocation allocation, @Nullable Proof proof, List<Plan.Iteration> trace) {}
