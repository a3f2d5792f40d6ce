package org.questwright.engine.slots;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.TextWindowState;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.game.Game;
import org.questwright.model.game.Loop;
import org.questwright.model.game.View;
import org.questwright.script.runtime.program.Script;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;
import org.questwright.script.runtime.state.ScriptVariables;
import org.questwright.snapshot.SaveException;

/**
 * How many things of each kind a game had when it was saved. It is stored beside the state, so that
 * scripts can judge a save without restoring it.
 *
 * @param counts the values of each {@link Count}, by its name
 */
@SavedType("Census")
public record SaveMetadata(
    @Saved("agsVersion") String agsVersion,
    @Saved("gameVersion") String gameVersion,
    @Saved("room") int room,
    @Saved("modules") List<String> modules,
    @Saved("counts") Map<String, List<Integer>> counts) {
  /** What is counted: one number, or one for each GUI, view or module. */
  public enum Count {
    AUDIO_TYPES,
    CHARACTERS,
    DIALOGS,
    GUIS,
    CONTROLS,
    ITEMS,
    CURSORS,
    VIEWS,
    LOOPS,
    FRAMES,
    GLOBAL_DATA,
    MODULE_DATA
  }

  public static SaveMetadata take(Game game, World world, ThingIndex things, Scripts scripts) {
    Map<String, List<Integer>> counts = new LinkedHashMap<>();
    BiConsumer<Count, IntStream> note =
        (count, values) -> counts.put(count.name(), values.boxed().toList());
    // AGS counts a type for voices and an item 0, which nobody can use.
    note.accept(Count.AUDIO_TYPES, IntStream.of(game.getAudioTypes().size() + 1));
    note.accept(Count.ITEMS, IntStream.of(Math.max(1, things.items.limit())));
    note.accept(Count.CHARACTERS, IntStream.of(things.characters.limit()));
    note.accept(Count.DIALOGS, IntStream.of(things.dialogs.limit()));
    note.accept(Count.CURSORS, IntStream.of(things.cursors.limit()));
    note.accept(Count.GUIS, IntStream.of(things.guis.limit()));
    note.accept(Count.VIEWS, IntStream.of(Math.max(0, things.views.limit() - 1)));
    note.accept(
        Count.CONTROLS,
        IntStream.range(0, things.guis.limit())
            .map(
                number -> {
                  GuiState gui = things.guis.find(number);
                  return gui == null ? 0 : gui.controls.size();
                }));
    note.accept(Count.LOOPS, loops(things).mapToInt(List::size));
    note.accept(
        Count.FRAMES,
        loops(things)
            .mapToInt(loops -> loops.stream().mapToInt(loop -> loop.getFrames().size()).sum()));
    List<String> files = scripts.modules().stream().map(Script::file).toList();
    int modules = Math.max(0, files.size() - 1);
    Map<String, ScriptVariables> holders = scripts.variables();
    ToIntFunction<String> size =
        file ->
            holders.containsKey(file)
                ? Integer.BYTES * holders.get(file).type().fields().size()
                : 0;
    note.accept(Count.GLOBAL_DATA, IntStream.of(files.stream().skip(modules).mapToInt(size).sum()));
    note.accept(Count.MODULE_DATA, files.stream().limit(modules).mapToInt(size));
    return new SaveMetadata(
        game.getSettings().getAgsVersion(),
        game.getSettings().getVersion(),
        world.currentRoom == null ? -1 : world.room().definition.getNumber(),
        files.stream()
            .limit(modules)
            .map(file -> file.substring(file.lastIndexOf('/') + 1))
            .toList(),
        counts);
  }

  private static Stream<List<Loop>> loops(ThingIndex things) {
    return IntStream.range(1, things.views.limit())
        .mapToObj(
            number -> {
              View view = things.views.find(number);
              return view == null ? List.<Loop>of() : view.getLoops();
            });
  }

  /** Earlier releases counted no controls for a text window, although it is the same window. */
  public void countBorderPieces(World world) {
    List<Integer> controls = counts.getOrDefault(Count.CONTROLS.name(), List.of());
    for (GuiState gui : world.guis) {
      int number = gui.definition.getNumber();
      if (gui instanceof TextWindowState && number < controls.size() && controls.get(number) == 0) {
        controls.set(number, gui.controls.size());
      }
    }
  }

  /** Returns one value, or 0 if there is no such. */
  public int get(Count count, int index) {
    List<Integer> values = counts.getOrDefault(count.name(), List.of());
    return index >= 0 && index < values.size() ? values.get(index) : 0;
  }

  /** Tells whether this has more of anything than another. */
  public boolean exceeds(SaveMetadata other) {
    return !other.modules.containsAll(modules)
        || Arrays.stream(Count.values())
            .anyMatch(
                count ->
                    IntStream.range(0, counts.getOrDefault(count.name(), List.of()).size())
                        .anyMatch(
                            index ->
                                get(count, index)
                                    > other.get(
                                        count,
                                        count == Count.MODULE_DATA && index < modules.size()
                                            ? other.modules.indexOf(modules.get(index))
                                            : index)));
  }

  byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeUTF(agsVersion);
      out.writeUTF(gameVersion);
      out.writeInt(room);
      out.writeInt(modules.size());
      for (String module : modules) {
        out.writeUTF(module);
      }
      for (Map.Entry<String, List<Integer>> count : counts.entrySet()) {
        out.writeUTF(count.getKey());
        out.writeInt(count.getValue().size());
        for (int value : count.getValue()) {
          out.writeInt(value);
        }
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  public static SaveMetadata parse(byte[] bytes) throws SaveException {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      SaveMetadata metadata =
          new SaveMetadata(
              in.readUTF(), in.readUTF(), in.readInt(), new ArrayList<>(), new LinkedHashMap<>());
      for (int left = in.readInt(); left > 0; left--) {
        metadata.modules.add(in.readUTF());
      }
      while (in.available() > 0) {
        List<Integer> values = new ArrayList<>();
        metadata.counts.put(in.readUTF(), values);
        for (int left = in.readInt(); left > 0; left--) {
          values.add(in.readInt());
        }
      }
      return metadata;
    } catch (IOException cutOff) {
      throw SaveException.damaged();
    }
  }
}
