/** What can be set in a scenario: units, dimensions, ranges, defaults and paths. */
@NullMarked
package org.sagin.dsl.settings;

import org.jspecify.annotations.NullMarked;
