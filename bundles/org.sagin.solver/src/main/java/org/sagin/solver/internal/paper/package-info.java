/**
 * Algorithms 1 and 2 of Chen, Wu, Han, Meng and Quek, "Inter-Satellite Link-Enhanced Transmission
 * Scheme Towards Aviation IoT in SAGIN". docs/methods.md states them.
 */
@NullMarked
package org.sagin.solver.internal.paper;

import org.jspecify.annotations.NullMarked;
