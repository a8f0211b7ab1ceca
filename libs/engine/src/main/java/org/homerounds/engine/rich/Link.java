package org.homerounds.engine.rich;

/**
 * One end of a tie: the partner starts at least {@code after} later than this visit, and this visit at least {@code
 * before} later than the partner. Either may be negative.
 */
record Link(int partner, int after, int before) {}
