package org.questwright.engine.save;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.engine.files.GameFiles;
import org.questwright.engine.port.Storage;
import org.questwright.engine.snapshot.SaveException;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.model.game.Settings;

/** The numbered files in which a game is saved. */
public final class SaveSlots {
  /** A slot that holds a saved game. */
  public record Slot(int number, String description) {}

  /** Lists leave out the slots above this, which games use for quick saves. */
  private static final int LAST_LISTED = 99;

  /** Up to here, deleting a slot moves the last one into the gap. */
  private static final int LAST_PACKED = 50;

  private static final Pattern FILE_NAME = Pattern.compile("slot([0-9]{3})\\.qwsave");

  private final GameFiles files;
  private final Storage storage;
  private final String gameId;

  public SaveSlots(Game game, GameFiles files) {
    this.files = files;
    storage = files.storage();
    Settings settings = game.getSettings();
    gameId = settings.getGuid().isEmpty() ? settings.getTitle() : settings.getGuid();
  }

  /** Returns the slots that the player chooses from, newest first. */
  public List<Slot> list() {
    Map<Slot, Long> ages = new LinkedHashMap<>();
    try {
      for (int number : numbers(LAST_LISTED)) {
        long writtenAt = storage.writtenAt(path(number));
        description(number).ifPresent(text -> ages.put(new Slot(number, text), writtenAt));
      }
    } catch (IOException unreadable) {
      return List.of();
    }
    return ages.entrySet().stream()
        .sorted(Map.Entry.<Slot, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns a slot's description, if it holds a whole save of this game. */
  public Optional<String> description(int slot) {
    try {
      return Optional.of(read(slot).description());
    } catch (SaveException unusable) {
      return Optional.empty();
    }
  }

  public Optional<Bitmap> screenshot(int slot) {
    try {
      return read(slot).picture();
    } catch (SaveException unusable) {
      return Optional.empty();
    }
  }

  /** Returns the name of a slot's file. */
  public static String fileName(int slot) {
    return String.format(Locale.ROOT, "slot%03d.qwsave", slot);
  }

  SaveFile read(int slot) throws SaveException {
    try {
      return parse(
          storage
              .read(path(slot))
              .orElseThrow(() -> new SaveException("there is no such saved game")));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  SaveFile parse(byte[] bytes) throws SaveException {
    SaveFile file = SaveFile.parse(bytes);
    if (!file.game().equals(gameId)) {
      throw new SaveException("it was saved by another game");
    }
    return file;
  }

  void write(int slot, String description, Optional<Bitmap> screenshot, byte[] state)
      throws SaveException {
    byte[] picture = screenshot.map(SaveFile::pack).orElse(new byte[0]);
    try {
      storage.write(
          path(slot), new SaveFile(gameId, description, picture, SaveFile.pack(state)).toBytes());
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Games number a new save by counting the old ones, so no gap may be left. */
  void delete(int slot) throws SaveException {
    try {
      storage.delete(path(slot));
      int last = numbers(LAST_PACKED).stream().max(Comparator.naturalOrder()).orElse(0);
      if (slot >= 1 && last > slot) {
        storage.move(path(last), path(slot));
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private List<Integer> numbers(int last) throws IOException {
    return storage.list(files.saveFolder()).stream()
        .map(FILE_NAME::matcher)
        .filter(Matcher::matches)
        .map(name -> Integer.valueOf(name.group(1)))
        .filter(number -> number <= last)
        .toList();
  }

  private String path(int slot) {
    return files.saveFolder() + "/" + fileName(slot);
  }

  private static SaveException failure(IOException cause) {
    return new SaveException(new InputException("", cause).diagnostic().message());
  }
}
