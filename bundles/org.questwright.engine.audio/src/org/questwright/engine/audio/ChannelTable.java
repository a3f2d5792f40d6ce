package org.questwright.engine.audio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.questwright.model.game.AudioType;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/**
 * The saved state of {@link Channels}: what plays on each, what fades out, and the types' settings.
 */
@SavedType(value = "Channels", inPlace = true)
final class ChannelTable {
  private static final int MAX_RESERVED_BY_A_TYPE = 64;

  @Saved("channels")
  final List<AudioChannel> channels = new ArrayList<>();

  @Saved("fading")
  final List<Track> fading = new ArrayList<>();

  @Saved("types")
  final List<TypeSettings> types = new ArrayList<>();

  @Saved("untyped")
  final TypeSettings untyped;

  @Saved("skipping")
  boolean skipping;

  ChannelTable(Game game) {
    List<AudioType> sorted = new ArrayList<>(game.getAudioTypes());
    sorted.sort(Comparator.comparingInt(AudioType::getNumber));
    int firstShared = 1 + sorted.stream().mapToInt(ChannelTable::reservedBy).sum();
    int count = Math.max(usualCount(game), firstShared + 1);
    int next = 1;
    for (AudioType type : sorted) {
      int reserved = reservedBy(type);
      types.add(
          reserved == 0
              ? new TypeSettings(type, firstShared, count)
              : new TypeSettings(type, next, next + reserved));
      next += reserved;
    }
    untyped = new TypeSettings(null, firstShared, count);
    for (int id = 0; id < count; id++) {
      channels.add(new AudioChannel(id));
    }
  }

  private static int usualCount(Game game) {
    Compatibility compatibility = new Compatibility(game);
    return compatibility.has(Quirk.THIRTY_TWO_CHANNELS)
        ? 32
        : compatibility.has(Quirk.SIXTEEN_CHANNELS) ? 16 : 8;
  }

  private static int reservedBy(AudioType type) {
    return Math.max(0, Math.min(MAX_RESERVED_BY_A_TYPE, type.getMaxChannels()));
  }
}
