package org.homerounds.sheets;

import java.util.List;

/**
 * The registers as some files list them, in cells of text.
 *
 * @param faults the columns and sheets that need a decision; their tables are not in the draft
 */
public record RegisterDraft(Matching matching, Draft draft, List<Remark> faults) {}
