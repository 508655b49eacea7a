/** Many runs of one scenario, compared in a table and a figure. Start at {@link StudyRun}. */
@NullMarked
package org.sagin.generator.study;

import org.jspecify.annotations.NullMarked;
