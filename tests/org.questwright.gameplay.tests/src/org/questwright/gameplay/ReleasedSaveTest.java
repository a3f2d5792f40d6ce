package org.questwright.gameplay;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.questwright.engine.jvm.LinkedScripts;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.port.Storage;
import org.questwright.engine.save.CurrentFormat;
import org.questwright.engine.session.Program;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;
import org.questwright.script.runtime.state.ObjectType;
import org.questwright.script.runtime.state.StateField;
import org.questwright.script.runtime.state.StateType;
import org.questwright.snapshot.Migration;
import org.questwright.snapshot.Migrations;
import org.questwright.snapshot.SaveFormat;

/**
 * A save of release 0ab5787 plays on as it did there, with a plug-in that was compiled against that
 * release: in today's engine, and in a later one whose keys have changed.
 */
public class ReleasedSaveTest {
  private static final Path SAMPLE = Path.of("samples/release-0ab5787");

  private static final List<Migration> TO_VERSION_2 =
      List.of(
          Migration.renameField("CharacterState", "x", "left"),
          Migration.renameType("Route", "Walk"));

  private static final List<Migration> TO_VERSION_3 =
      List.of(
          Migration.renameField("Walk", "points", "corners"),
          Migration.convertValue("LabelState", "text", String.class, text -> text + "!"));

  private final Storage storage = new MemoryStorage();
  private URLClassLoader loader;
  private Project project;
  private Program program;
  private String released;

  @Before
  public void loadTheSample() throws Exception {
    URL jar = SAMPLE.resolve("dropins/org.example.tally-1.0.0.jar").toUri().toURL();
    loader = new URLClassLoader(new URL[] {jar}, Probe.class.getClassLoader());
    project =
        ProjectReader.read(new ProjectFolder(SAMPLE.resolve("game")), PluginLoader.load(loader))
            .project();
    program = LinkedScripts.program(Play.build(project), loader);
    storage.write(Saving.SLOT_1, Files.readAllBytes(SAMPLE.resolve("slot001.qwsave")));
    released = String.join(", ", Files.readAllLines(SAMPLE.resolve("restored.txt")));
  }

  @After
  public void closeThePlugin() throws IOException {
    loader.close();
  }

  @Test
  public void itRestoresWhole() {
    assertEquals(released, playToTheEnd(CurrentFormat.FORMAT));
  }

  @Test
  public void migrationsRenameItsFieldsAndTypesAndConvertItsValues() {
    assertEquals(
        released.replace("Saved Row", "Saved! Row"),
        playToTheEnd(later(TO_VERSION_2, TO_VERSION_3)));
  }

  @Test
  public void withoutItsMigrationARenamedFieldIsLost() {
    String log = playToTheEnd(later(List.of(), List.of()));
    assertTrue(released, released.contains("walk: 35,160 moving 1"));
    assertTrue(log, log.contains("walk: 20,160 moving 0"));
  }

  @Test
  public void aMigratedGameIsSavedInTheLatestVersionAndNotMigratedTwice() throws IOException {
    SaveFormat later = later(TO_VERSION_2, TO_VERSION_3);
    saveAgain(later);
    assertEquals(3, ByteBuffer.wrap(storage.read(Saving.SLOT_1).orElseThrow()).getInt(8));
    String expected =
        released.substring(released.indexOf("at 90")).replace("Saved Row", "Saved! Row");
    assertEquals(expected, playToTheEnd(later));
  }

  @Test
  public void aSaveOfALaterVersionIsRefusedUntouched() throws IOException {
    saveAgain(later(TO_VERSION_2, TO_VERSION_3));
    byte[] file = storage.read(Saving.SLOT_1).orElseThrow();
    RunOptions resuming =
        new RunOptions(9, OptionalInt.empty(), Optional.empty(), "", storage, Optional.of(file));
    AssertionError refusal =
        assertThrows(AssertionError.class, () -> new Play(project, program, resuming));
    assertTrue(
        refusal.getMessage(),
        refusal
            .getMessage()
            .endsWith("it was saved by a newer version of the engine, in format 3"));
    assertArrayEquals(file, storage.read(Saving.SLOT_1).orElseThrow());
  }

  /** The game restores slot 1 by itself, and quits once it has reported three times. */
  private String playToTheEnd(SaveFormat format) {
    try (Play play = start(format)) {
      play.until(play::isOver);
      return play.log();
    }
  }

  private void saveAgain(SaveFormat format) {
    try (Play play = start(format).ticks(20)) {
      play.session().saveGame(1, "Again");
    }
  }

  /** The sample was played with seed 0, so its random numbers can only come from the save. */
  private Play start(SaveFormat format) {
    return new Play(
        project,
        program,
        new RunOptions(9, OptionalInt.empty(), Optional.empty(), "", storage),
        format,
        session -> {});
  }

  /** Returns the format of an engine in which three keys differ from today's. */
  private static SaveFormat later(List<Migration> toVersion2, List<Migration> toVersion3) {
    List<StateType> types = new ArrayList<>(CurrentFormat.FORMAT.types());
    types.replaceAll(
        type ->
            switch (type.key()) {
              case "CharacterState" -> rekeyed((ObjectType) type, "CharacterState", "x", "left");
              case "Route" -> rekeyed((ObjectType) type, "Walk", "points", "corners");
              default -> type;
            });
    return new SaveFormat(types, new Migrations(List.of(toVersion2, toVersion3)));
  }

  private static StateType rekeyed(ObjectType type, String key, String field, String newField) {
    UnaryOperator<List<StateField>> rename =
        fields ->
            fields.stream()
                .map(
                    each ->
                        each.key().equals(field)
                            ? new StateField(newField, each.type(), each.kind())
                            : each)
                .toList();
    return new ObjectType(
        key, type.javaType(), rename.apply(type.fields()), type.parameters().map(rename), type);
  }
}
