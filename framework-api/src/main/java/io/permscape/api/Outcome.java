package io.permscape.api;

/** What a merge gives: the findings, or a plan for more work. It has the thread rule of each. */
public sealed interface Outcome permits Findings, Plan {}
