package org.questwright.engine.session;

/** A rectangle of the screen or of a room, in pixels, by its top left corner and its size. */
public record PixelBox(int x, int y, int width, int height) {}
