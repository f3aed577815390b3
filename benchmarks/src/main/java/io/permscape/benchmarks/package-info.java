/** Measures Permscape against a rival and against itself, and checks that the answers agree. */
@NullMarked
package io.permscape.benchmarks;

import org.jspecify.annotations.NullMarked;
