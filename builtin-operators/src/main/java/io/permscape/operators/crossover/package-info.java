/**
 * The built-in crossovers, as Cicirello (IJCCI 2023, doi:10.5220/0012204900003595) compares them.
 * Each comment defines the first child of the parents a and b; the second has them exchanged.
 */
@NullMarked
package io.permscape.operators.crossover;

import org.jspecify.annotations.NullMarked;
