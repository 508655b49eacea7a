/** The {@code sagin} command. Its Java types are not API; its arguments and exit codes are. */
@NullMarked
package org.sagin.cli;

import org.jspecify.annotations.NullMarked;
