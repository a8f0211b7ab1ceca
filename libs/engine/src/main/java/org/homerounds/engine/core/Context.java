package org.homerounds.engine.core;

import org.homerounds.engine.Options;

/** All that one run of a search is given. */
public record Context(Instance instance, Options options, Budget budget, Crew crew, Rng rng) {}
