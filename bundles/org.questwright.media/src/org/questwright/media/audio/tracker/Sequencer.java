package org.questwright.media.audio.tracker;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.media.audio.Sound;

/** Steps through a song's rows and ticks, until the song would repeat itself. */
final class Sequencer {
  private static final int NO_JUMP = -1;
  private static final int MIN_TEMPO = 32;
  private static final int MAX_TEMPO = 1000;

  private final Song song;
  private final Set<Integer> visited = new HashSet<>();
  private final int[] loopStarts = new int[Song.MAX_CHANNELS];
  private final int[] loopsLeft = new int[Song.MAX_CHANNELS];
  private List<PatternCell> cells = List.of();
  private int place;
  private int row;
  private int nextPlace;
  private int nextRow;
  private int tick;
  private int ticksInRow;
  private int speed;
  private int tempo;
  private int tempoSlide;

  Sequencer(Song song) {
    this.song = song;
    speed = song.speed == 0 ? 6 : Math.min(255, song.speed);
    tempo = song.tempo < MIN_TEMPO ? 125 : Math.min(MAX_TEMPO, song.tempo);
  }

  /** Moves to the next tick. At the end it returns false, standing on the row to repeat from. */
  boolean nextTick() {
    if (++tick < ticksInRow) {
      tempo = tempoSlide == 0 ? tempo : Math.max(MIN_TEMPO, Math.min(255, tempo + tempoSlide));
      return true;
    }
    tick = 0;
    TrackerPattern rows = moveToNextRow();
    if (rows == null || !visited.add(rowKey())) {
      return false;
    }
    cells = rows.get(row);
    readRow(rows);
    return true;
  }

  /** Returns the place in the order. */
  int place() {
    return place;
  }

  /** Returns a number that is the same only for the same row at the same place. */
  int rowKey() {
    return place << 16 | row;
  }

  /** Returns the tick within the row. */
  int tick() {
    return tick;
  }

  List<PatternCell> cells() {
    return cells;
  }

  int framesInTick() {
    return Sound.OUTPUT_RATE * 5 / (2 * tempo);
  }

  private @Nullable TrackerPattern moveToNextRow() {
    place = nextPlace;
    for (int tries = 0; tries <= 2 * song.order.size(); tries++, place++) {
      if (place >= song.order.size()) {
        place = song.restart < song.order.size() ? song.restart : 0;
      }
      TrackerPattern rows = song.order.isEmpty() ? null : song.order.get(place);
      if (rows != null) {
        row = nextRow < rows.count() ? nextRow : 0;
        return rows;
      }
    }
    return null;
  }

  private void readRow(TrackerPattern rows) {
    int jump = NO_JUMP;
    int breakRow = NO_JUMP;
    int loopRow = NO_JUMP;
    int repeats = 0;
    int extraTicks = 0;
    tempoSlide = 0;
    for (PatternCell cell : cells) {
      int value = cell.command().parameter();
      switch (cell.command().effect()) {
        case SPEED -> speed = value == 0 ? speed : value;
        case TEMPO -> changeTempo(value);
        case JUMP -> jump = value;
        case BREAK -> breakRow = value;
        case LOOP -> loopRow = loop(cell.channel(), value) ? loopStarts[cell.channel()] : loopRow;
        case ROW_DELAY -> repeats = value;
        case TICK_DELAY -> extraTicks += value;
        default -> {
          // The rest are the channels' business.
        }
      }
    }
    ticksInRow = (speed + extraTicks) * (1 + repeats);
    nextPlace = place;
    nextRow = row + 1;
    if (loopRow != NO_JUMP) {
      nextRow = loopRow;
      // The loop's rows come again, which is not yet the song repeating.
      for (int again = loopRow; again <= row; again++) {
        visited.remove(place << 16 | again);
      }
    } else if (jump != NO_JUMP || breakRow != NO_JUMP || nextRow == rows.count()) {
      nextPlace = jump != NO_JUMP ? jump : place + 1;
      nextRow = Math.max(0, breakRow);
      Arrays.fill(loopStarts, 0);
    }
  }

  private void changeTempo(int value) {
    if (value >= MIN_TEMPO) {
      tempo = value;
    } else if (song.dialect == TrackerDialect.IT) {
      tempoSlide = value >= 16 ? value - 16 : -value;
    }
  }

  /** Marks the start of a channel's loop, or tells whether to go back to it. */
  private boolean loop(int channel, int times) {
    if (times == 0) {
      loopStarts[channel] = row;
      return false;
    }
    loopsLeft[channel] = loopsLeft[channel] == 0 ? times : loopsLeft[channel] - 1;
    if (loopsLeft[channel] == 0 && song.dialect.packsFineSlides()) {
      loopStarts[channel] = row + 1;
    }
    return loopsLeft[channel] > 0;
  }
}
