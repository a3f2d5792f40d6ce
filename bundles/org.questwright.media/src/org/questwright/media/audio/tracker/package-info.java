/** Tracker music: readers of MOD, S3M, XM and IT files, and one player for all four. */
@NonNullByDefault
package org.questwright.media.audio.tracker;

import org.eclipse.jdt.annotation.NonNullByDefault;
