package org.upkeep.view;

/**
 * Something that the reader should not miss.
 *
 * @param text plain text on one line
 */
public record Warning(String text) implements Block {}
