/** The built-in mutation operators. */
@NullMarked
package io.permscape.operators;

import org.jspecify.annotations.NullMarked;
