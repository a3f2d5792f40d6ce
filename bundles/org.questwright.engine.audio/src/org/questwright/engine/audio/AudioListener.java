package org.questwright.engine.audio;

/** How loud a track is to the player: the master volume, distance, and giving way to speech. */
final class AudioListener {
  private static final int FULL_VOLUME_DISTANCE = 25;

  /** Other sounds stay down this long after a voice, so that they do not swell between lines. */
  private static final int DUCKING_TICKS = 20;

  private final Channels channels;

  private int x;
  private int y;
  private int roomWidth;
  private final AudioState.Volumes state;

  AudioListener(Channels channels, AudioState.Volumes state) {
    this.state = state;
    this.channels = channels;
  }

  void moveTo(int newX, int newY, int newRoomWidth) {
    x = newX;
    y = newY;
    roomWidth = newRoomWidth;
  }

  void tick(boolean voiceIsPlaying) {
    state.duckingTicks = voiceIsPlaying ? DUCKING_TICKS + 1 : Math.max(0, state.duckingTicks - 1);
  }

  float gain(Track track) {
    int level = state.duckingTicks > 0 ? ducked(track) : track.fadedLevel();
    return VolumeScale.limited(level)
        * nearness(track)
        * state.masterVolume
        / (100f * VolumeScale.FULL);
  }

  private int ducked(Track track) {
    int drop = Math.max(-255, Math.min(255, state.speechMusicDrop));
    return switch (track.role) {
      case VOICE -> track.fadedLevel();
      case CLIP ->
          track.fadedLevel() - VolumeScale.ofPercent(channels.settings(track.type()).speechDrop);
      case MUSIC, AMBIENT ->
          Math.min(
              track.fadedLevel(),
              drop < 0 ? VolumeScale.ofByte(-drop) : track.level - VolumeScale.ofByte(drop));
    };
  }

  /** Falls from 1 near the source to 0 as far away as the farther side of the room is. */
  private float nearness(Track track) {
    if (track.sourceX <= 0) {
      return 1;
    }
    double dx = (double) x - track.sourceX;
    double dy = (double) y - track.sourceY;
    double beyond = Math.sqrt(dx * dx + dy * dy) - FULL_VOLUME_DISTANCE;
    int reach =
        track.audibleDistance > 0 && track.audibleDistance < roomWidth
            ? track.audibleDistance
            : Math.max(track.sourceX, roomWidth - track.sourceX) - FULL_VOLUME_DISTANCE;
    return (float) Math.max(0, Math.min(1, 1 - beyond / Math.max(1, reach)));
  }
}
