package org.questwright.media.codec;

import org.questwright.media.Picture;

/** A frame of an animation, and for how long it shows. A still picture has a time of 0. */
public record TimedPicture(Picture picture, int milliseconds) {}
