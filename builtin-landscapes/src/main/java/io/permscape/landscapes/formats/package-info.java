/**
 * The readers of instance and solution files. None allocates by what a header claims before the
 * file has shown that it is long enough.
 */
@NullMarked
package io.permscape.landscapes.formats;

import org.jspecify.annotations.NullMarked;
