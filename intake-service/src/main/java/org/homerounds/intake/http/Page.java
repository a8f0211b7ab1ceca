package org.homerounds.intake.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param nextOffset where the next part starts; null on the last
 */
public record Page<T>(List<T> items, @Nullable Integer nextOffset) {}
