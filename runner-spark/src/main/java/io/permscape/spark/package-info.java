/** Runs tasks on Apache Spark. Only plain data travels, so no plugin need be serializable. */
@NullMarked
package io.permscape.spark;

import org.jspecify.annotations.NullMarked;
