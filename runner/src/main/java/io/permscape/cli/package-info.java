/** The command line: results go to standard output, and progress and notes to standard error. */
@NullMarked
package io.permscape.cli;

import org.jspecify.annotations.NullMarked;
