/**
 * The same work done with JavaPermutationTools, as its users would write it: on one thread, with
 * its permutations and distances, and no code of Permscape's.
 */
@NullMarked
package io.permscape.benchmarks.rival;

import org.jspecify.annotations.NullMarked;
