/** Reads experiment files into configured extensions, and finds every mistake in them. */
@NullMarked
package io.permscape.experiment;

import org.jspecify.annotations.NullMarked;
