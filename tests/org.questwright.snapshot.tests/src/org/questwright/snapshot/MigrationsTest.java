package org.questwright.snapshot;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import org.junit.Test;
import org.questwright.snapshot.Snapshot.Fields;
import org.questwright.snapshot.Snapshot.Items;
import org.questwright.snapshot.Snapshot.Ref;

/** A chain of migrations runs from a snapshot's own version up to the latest. */
public class MigrationsTest {
  private final Migrations chain =
      new Migrations(
          List.of(
              List.of(Migration.convertValue("Track", "speed", Integer.class, speed -> speed * 10)),
              List.of(
                  Migration.renameType("Track", "Tune"),
                  Migration.renameField("Tune", "speed", "rate"))));

  @Test
  public void onlyTheStepsSinceItsVersionRun() throws SaveException {
    Snapshot saved = world(object("Track", "speed", 7));
    assertEquals(world(object("Tune", "rate", 70)), migrated(saved, 1));
    assertEquals(world(object("Tune", "rate", 7)), migrated(saved, 2));
    assertEquals(saved, migrated(saved, 3));
  }

  @Test
  public void otherTypesAndUnexpectedValuesAreLeftAsTheyAre() throws SaveException {
    Snapshot other = world(object("Route", "speed", 7));
    assertEquals(other, migrated(other, 1));
    assertEquals(
        world(object("Tune", "rate", "x")), migrated(world(object("Track", "speed", "x")), 1));
    assertEquals(
        world(object("Tune", "level", 7)), migrated(world(object("Track", "level", 7)), 1));
  }

  @Test
  public void aScriptsStructIsNotTakenForTheEngineTypeOfItsName() throws SaveException {
    Fields struct =
        new Fields(
            "Track", List.of("speed", "next", "channel"), List.of(7, new Ref(3), new Ref(4)));
    Snapshot saved =
        new Snapshot(
            List.of(
                object("", "Main.asc", new Ref(1)),
                object("", "tracks", new Ref(2)),
                new Items(List.of(new Ref(3))),
                struct,
                object("AudioChannel", "track", new Ref(5)),
                object("Track", "speed", 7)));
    Snapshot migrated = chain.apply(saved, 1, "Track"::equals);
    assertEquals(struct, migrated.entries().get(3));
    assertEquals(object("Tune", "rate", 70), migrated.entries().get(5));
  }

  @Test
  public void aVersionOutsideTheChainIsRefused() {
    Snapshot saved = world(object("Track", "speed", 7));
    assertEquals(
        "it was saved by a newer version of the engine, in format 4",
        assertThrows(SaveException.class, () -> migrated(saved, 4)).getMessage());
    assertEquals(
        "the file is damaged",
        assertThrows(SaveException.class, () -> migrated(saved, 0)).getMessage());
  }

  private Snapshot migrated(Snapshot saved, int version) throws SaveException {
    return chain.apply(saved, version, key -> false);
  }

  private static Snapshot world(Fields root) {
    return new Snapshot(List.of(object("", "world", new Ref(1)), root));
  }

  private static Fields object(String type, String key, Object value) {
    return new Fields(type, List.of(key), List.of(value));
  }
}
