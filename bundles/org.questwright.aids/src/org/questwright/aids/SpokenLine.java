package org.questwright.aids;

/**
 * A line of speech or a message, in plain text.
 *
 * @param speaker the name that the player knows, or empty for a message
 */
record SpokenLine(String speaker, String text) {}
