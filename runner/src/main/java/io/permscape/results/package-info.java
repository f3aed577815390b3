/** The results folder: its files, their formats, and the work stored for resuming. */
@NullMarked
package io.permscape.results;

import org.jspecify.annotations.NullMarked;
