/** The built-in analyses: their providers, and the classes of problems that they share. */
@NullMarked
package io.permscape.analyses;

import org.jspecify.annotations.NullMarked;
