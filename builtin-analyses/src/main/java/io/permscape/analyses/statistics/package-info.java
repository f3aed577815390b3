/** Estimates that tasks compute in pieces, and that merge without loss of accuracy. */
@NullMarked
package io.permscape.analyses.statistics;

import org.jspecify.annotations.NullMarked;
