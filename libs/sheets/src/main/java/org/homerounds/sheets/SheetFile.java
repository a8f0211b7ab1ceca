package org.homerounds.sheets;

/** A workbook or a CSV file. Its content tells which; the name only labels remarks. */
public record SheetFile(String name, byte[] content) {}
