/** Serves the authors of plugins: starts a project, and checks a JAR against the contracts. */
@NullMarked
package io.permscape.authoring;

import org.jspecify.annotations.NullMarked;
