package io.permscape.api;

/**
 * What a merge gives: the findings, or a plan for more work. Findings are safe for any thread; a
 * plan belongs to the thread that made it.
 */
public sealed interface Outcome permits Findings, Plan {}
