/**
 * The built-in metrics, one to a file.
 *
 * <p>Their definitions speak of {@code r}, where {@code r[i]} is the position in the second
 * permutation of the element at position i of the first.
 */
@NullMarked
package io.permscape.metrics;

import org.jspecify.annotations.NullMarked;
