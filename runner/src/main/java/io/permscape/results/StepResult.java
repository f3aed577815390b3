package io.permscape.results;

import io.permscape.api.Findings;

/**
 * What one step found.
 *
 * @param id also the name of its folder
 */
public record StepResult(String id, String analysis, Findings findings, double seconds) {}
