package org.homerounds.model.plan;

/** A visit that is left out, with a sentence that tells a planner what to change. */
public record Unvisited(String visit, Reason reason, String message) {}
