/** The benchmarks: JMH kernels, the solver beside its baselines, and whole runs. */
@NullMarked
package org.sagin.bench;

import org.jspecify.annotations.NullMarked;
