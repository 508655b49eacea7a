/** Plans slots on Apache Spark. The generator finds {@link SparkCluster} as a service. */
@NullMarked
package org.sagin.spark;

import org.jspecify.annotations.NullMarked;
