package org.homerounds.sheets;

import java.nio.charset.Charset;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What files cannot say of themselves.
 *
 * @param encoding of CSV files that are not Unicode; null to tell it from their letters
 * @param date whose rows to take from a list of several dates; null for that of the sheet Day
 * @param caregivers the one among the files that was given as the caregivers'
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable LocalDate date,
        SheetChoices choices,
        @Nullable SheetFile caregivers) {}
