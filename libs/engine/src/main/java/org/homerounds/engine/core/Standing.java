package org.homerounds.engine.core;

import java.util.List;

/**
 * Where a search stands between runs.
 *
 * @param memory what else the algorithm needs to go on
 * @param progress 1 once it is over
 */
public record Standing(Assignment best, Assignment current, List<Long> memory, double progress) {}
