/** From a loaded scenario to result files: runs, exports, and the executors that plan slots. */
@NullMarked
package org.sagin.generator;

import org.jspecify.annotations.NullMarked;
