package org.upkeep.view;

/**
 * A paragraph.
 *
 * @param text plain text on one line
 */
public record Text(String text) implements Block {}
