package org.questwright.media.audio.tracker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.questwright.media.FileBytes;
import org.questwright.media.MediaException;
import org.questwright.media.audio.BlockStream;
import org.questwright.media.audio.Sound;
import org.questwright.media.audio.SoundFormat;
import org.questwright.media.audio.SoundStream;

/** A tracker song, up to where it would repeat. Its positions are places in its order. */
public final class ModuleSound implements Sound {
  /** Pattern loops can be nested so that they never end. Such a song is cut off here. */
  private static final long MAX_FRAMES = 3600L * OUTPUT_RATE;

  private final Song song;
  private final NavigableMap<Long, Integer> placesByFrame = new TreeMap<>();
  private final NavigableMap<Integer, Long> framesByPlace = new TreeMap<>();
  private final long frames;
  private final long repeatFrame;

  private ModuleSound(Song song) {
    this.song = song;
    Sequencer sequencer = new Sequencer(song);
    Map<Integer, Long> rowFrames = new HashMap<>();
    long frame = 0;
    int place = -1;
    for (; frame < MAX_FRAMES && sequencer.nextTick(); frame += sequencer.framesInTick()) {
      if (sequencer.tick() == 0) {
        rowFrames.putIfAbsent(sequencer.rowKey(), frame);
      }
      if (sequencer.place() != place) {
        place = sequencer.place();
        placesByFrame.put(frame, place);
        framesByPlace.putIfAbsent(place, frame);
      }
    }
    frames = frame;
    repeatFrame = frame < MAX_FRAMES ? rowFrames.getOrDefault(sequencer.rowKey(), 0L) : 0;
  }

  /** Reads a module, or nothing if the file is of another kind. */
  public static Optional<Sound> read(FileBytes file) throws MediaException {
    if (ItReader.recognises(file)) {
      return Optional.of(new ModuleSound(ItReader.read(file)));
    } else if (XmReader.recognises(file)) {
      return Optional.of(new ModuleSound(XmReader.read(file)));
    } else if (S3mReader.recognises(file)) {
      return Optional.of(new ModuleSound(S3mReader.read(file)));
    } else if (ModReader.channels(file) > 0 || ModReader.hasFifteenSamples(file)) {
      return Optional.of(new ModuleSound(ModReader.read(file)));
    }
    return Optional.empty();
  }

  @Override
  public SoundFormat format() {
    return SoundFormat.MODULE;
  }

  @Override
  public int rate() {
    return OUTPUT_RATE;
  }

  @Override
  public long frames() {
    return frames;
  }

  @Override
  public long repeatFrame() {
    return repeatFrame;
  }

  @Override
  public long positionAt(long frame) {
    Map.Entry<Long, Integer> entry = placesByFrame.floorEntry(frame);
    return entry == null ? 0 : entry.getValue();
  }

  @Override
  public long frameAt(int position) {
    Map.Entry<Integer, Long> entry = framesByPlace.ceilingEntry(position);
    return entry == null ? frames : entry.getValue();
  }

  @Override
  public SoundStream stream(long frame) {
    return new Playback(frame);
  }

  /** Plays the song a tick at a time. What lies before the start is run through unheard. */
  private final class Playback extends BlockStream {
    private final Sequencer sequencer = new Sequencer(song);
    private final List<TrackerChannel> channels = new ArrayList<>();
    private final long start;
    private long now;
    private int globalVolume = Math.min(128, song.globalVolume);

    Playback(long start) {
      super(start);
      this.start = start;
    }

    @Override
    protected int decodeBlock() {
      if (now >= frames || !sequencer.nextTick()) {
        return END;
      }
      if (sequencer.tick() == 0) {
        handOutCells();
      }
      for (TrackerChannel channel : channels) {
        globalVolume = Math.max(0, Math.min(128, channel.tick(sequencer.tick(), globalVolume)));
      }
      int count = sequencer.framesInTick();
      now += count;
      float[] stereo = now > start ? block(count) : null;
      for (TrackerChannel channel : channels) {
        channel.play(stereo, count, song.gain * globalVolume / 128);
      }
      for (int i = 0; stereo != null && i < 2 * count; i++) {
        stereo[i] = Math.max(-1, Math.min(1, stereo[i]));
      }
      return count;
    }

    private void handOutCells() {
      channels.forEach(channel -> channel.setCell(PatternCell.EMPTY));
      for (PatternCell cell : sequencer.cells()) {
        while (channels.size() <= cell.channel()) {
          channels.add(new TrackerChannel(song, channels.size()));
        }
        channels.get(cell.channel()).setCell(cell);
      }
    }
  }
}
