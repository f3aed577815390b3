/** Plans an experiment's steps, runs their tasks on an engine, and merges the results. */
@NullMarked
package io.permscape.execution;

import org.jspecify.annotations.NullMarked;
