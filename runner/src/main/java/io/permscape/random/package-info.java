/**
 * The random streams. Stored work is keyed by this code, which therefore uses no library: the JAR
 * for Spark renames those.
 */
@NullMarked
package io.permscape.random;

import org.jspecify.annotations.NullMarked;
