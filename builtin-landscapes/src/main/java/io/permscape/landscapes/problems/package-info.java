/**
 * The cost functions of the classic permutation problems. Each adds whole numbers, so pricing an
 * edit gives the same bits as a full evaluation.
 */
@NullMarked
package io.permscape.landscapes.problems;

import org.jspecify.annotations.NullMarked;
