package org.questwright.snapshot;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

/** What saves of earlier releases hold is read under today's names. */
public class SnapshotFormatTest {
  @Test
  public void aVariableNamedLikeALaterKeywordLosesItsMark() throws SaveException {
    Snapshot old =
        new Snapshot(List.of(new Snapshot.Fields("script", List.of("^switch"), List.of(3))));
    assertEquals(
        List.of(new Snapshot.Fields("script", List.of("switch"), List.of(3))),
        SnapshotFormat.read(SnapshotFormat.write(old)).entries());
  }
}
