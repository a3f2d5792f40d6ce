package org.questwright.gameplay;

import static org.junit.Assert.assertEquals;

import org.junit.Before;
import org.junit.Test;
import org.questwright.engine.port.Key;
import org.questwright.engine.port.MemoryStorage;
import org.questwright.engine.port.Storage;

/** Collections, files, dates, saves, properties and options, as AGS has had them since 3.3. */
public class ScriptLibraryTest {
  private final TestGame game = Furnishings.add(new TestGame());
  private final Storage storage = new MemoryStorage();

  @Before
  public void choose() {
    game.settings.setAgsVersion("3.6.2");
  }

  private void holds(String statements) {
    try (Play play = game.onStart(statements + "Log(\"done\");").start()) {
      assertEquals("done", play.finish().log());
    }
  }

  private String press(String onA, String onB, Key... keys) {
    try (Play play = Saving.start(Saving.keys(game, onA, onB), storage)) {
      return Saving.press(play, keys);
    }
  }

  @Test
  public void collectionsKeepTheFirstSpellingAndSortAsAsked() {
    holds(
        """
        Dictionary* d = Dictionary.Create(eSorted);
        d.Set("Öl", "1"); d.Set("b", "2"); d.Set("A", "3"); d.Set("öL", "4"); d.Set("B", null);
        String keys[] = d.GetKeysAsArray(); String values[] = d.GetValuesAsArray();
        ExpectText(String.Format("%d %s=%s %s=%s", d.ItemCount, keys[0], values[0], keys[1], values[1]), "2 A=3 Öl=4");
        Expect(d.Get("b") == null, true); Expect(d.Remove("a"), true); Expect(d.Remove("a"), false);
        d.Clear(); Expect(d.GetKeysAsArray() == null, true);
        Set* s = Set.Create(eNonSorted, eCaseSensitive);
        Expect(s.Add("b"), true); Expect(s.Add("B"), true); Expect(s.Add("b"), false);
        keys = s.GetItemsAsArray(); ExpectText(keys[0].Append(keys[1]), "bB");
        Expect(keys[0].StartsWith("B", eCaseSensitive), false); Expect(keys[0].CompareTo("B"), 0);
        """);
  }

  @Test
  public void filesCanBeOverwrittenInPlaceCopiedAndListed() {
    game.files.put("data/Texts/one.txt", "1");
    holds(
        """
        File* f = File.Open("b.dat", eFileWrite);
        f.WriteRawInt(1); f.WriteFloat(2.5); Expect(f.Seek(0, eSeekBegin), 0); f.WriteRawInt(7);
        Expect(f.Seek(99), 9); char run[] = new char[3]; run[2] = 200;
        Expect(f.WriteRawBytes(run, 1, 5), 2); Expect(f.Position, 11); f.Close();
        f = File.Open("$APPDATADIR$/b.dat", eFileRead);
        Expect(f.ReadRawInt(), 7); Expect(f.ReadFloat() == 2.5, true);
        Expect(f.ReadRawBytes(run, 0, 3), 2); Expect(run[1], 200); ExpectText(f.Path, "shared/b.dat");
        Expect(File.Copy("$DATA$/texts/ONE.txt", "c.dat"), true); Expect(File.Copy("c.dat", "C.DAT"), false);
        Expect(File.Rename("c.dat", "a.dat"), true); Expect(File.Exists("c.dat"), false);
        String names[] = File.GetFiles("*.dat"); ExpectText(names[0], "a.dat");
        names = File.GetFiles("*.dat", eFileSort_Time); ExpectText(names[0], "b.dat");
        Expect(File.GetFileTime("c.dat") == null, true);
        Expect(File.Open("$DATA$/x", eFileWrite) == null, true);
        Expect(File.Open("$INSTALLDIR$/x", eFileWrite) == null, true);
        Expect(File.Copy("a.dat", "../a.dat"), false); ExpectText(File.ResolvePath("../a"), "");
        """);
  }

  @Test
  public void oldTextFilesAreReadInTheGamesCodePage() {
    game.settings.setLegacyCodePage("windows-1251");
    game.files.put("data/a.txt", new byte[] {(byte) 0xE4, (byte) 0xE0});
    holds("File* f = File.Open(\"a.txt\", eFileRead); ExpectText(f.ReadRawLineBack(), \"да\");");
  }

  @Test
  public void datesOptionsAndTimersAnswer() {
    game.settings.setGameSpeed(60);
    holds(
        """
        DateTime* t = DateTime.CreateFromDate(2001, 2, 29, 1); Expect(t.Month, 3); Expect(t.RawTime, 983408400);
        t = DateTime.CreateFromRawTime(86400); Expect(t.DayOfMonth, 2);
        t = DateTime.CreateFromDate(2001, 13, 1); Expect(t.Year, 0); Expect(t.RawTime, -1);
        Expect(GetGameSpeed(), 60); SetTimer(1, 10); Wait(4); Expect(GetTimerPos(1), 6);
        Expect(SetGameOption(OPT_BASESCRIPTAPI, 1), 3060200); Expect(GetGameOption(OPT_BASESCRIPTAPI), 3060200);
        SetGameOption(OPT_SCALECHAROFFSETS, 1); Expect(GetGameOption(OPT_SCALECHAROFFSETS), 1);
        Game.DoOnceOnly("a"); Game.ResetDoOnceOnly(); Expect(Game.DoOnceOnly("a"), true);
        StartCutscene(eSkipScriptOnly); SkipCutscene(); Expect(EndCutscene(), 1);
        """);
  }

  @Test
  public void propertiesAndCollectionsAreSaved() {
    game.global(
        "Dictionary* d; Set* s; int n; function game_start() { d = Dictionary.Create(); s ="
            + " Set.Create(); }");
    assertEquals(
        "1 1 1 1 s1 1 1",
        press(
            """
            n++; cEgo.SetProperty("weight", n); object[0].SetProperty("Weight", n); hotspot[9].SetProperty("Weight", n);
            Room.SetProperty("Weight", n); iKey.SetTextProperty("Smell", String.Format("s%d", n));
            d.Set("N", String.Format("%d", n)); s.Add(d.Get("n"));
            """,
            """
            Log("%d %d %d %d %s %s %d", cEgo.GetProperty("Weight"), object[0].GetProperty("Weight"),
              hotspot[9].GetProperty("Weight"), Room.GetProperty("Weight"), iKey.GetTextProperty("Smell"), d.Get("n"), s.ItemCount);
            """,
            Key.A,
            Key.S,
            Key.A,
            Key.R,
            Key.B));
  }

  @Test
  public void savesAreCopiedMovedAndListedWithoutClosingGaps() {
    assertEquals(
        "5 3 7, 3 7 5",
        press(
            "SaveGameSlot(5, \"a\"); SaveGameSlot(2, \"b\", 1);",
            """
            CopySaveSlot(2, 7); MoveSaveSlot(2, 3); DeleteSaveSlot(1);
            int a[] = Game.GetSaveSlots(0, 99, eSaveGameSort_Time); Log("%d %d %d", a[0], a[1], a[2]);
            a = Game.GetSaveSlots(0, 99, eSaveGameSort_Description, eSortDescending); Log("%d %d %d", a[0], a[1], a[2]);
            """,
            Key.S,
            Key.A,
            Key.B));
  }

  @Test
  public void theScriptMayRefuseASaveAndTheGameGoesOn() {
    game.global(
        """
        int n; int good[];
        void validate_restored_save(RestoredSaveInfo* info) {
          Log("%d:%d n%d c%d x%d", info.Slot, info.IsPrescan, n, info.CharacterCount, info.HasMissingData);
          info.Cancel = info.Description == "First";
        }
        function on_event(EventType event, int data) { if (event == 18) Log("%d %d %d n%d", data, good[0], good[1], n); }
        """);
    assertEquals(
        "1:0 n0 c2 x0, slot001.qwsave: warning: this version of the game does not accept it, 1:1 n1"
            + " c2 x0, 2:1 n1 c2 x0, 4 2 -1 n1",
        refused());
  }

  private String refused() {
    Saving.keys(
        game,
        "n++; SaveGameSlot(2, \"\");",
        "good = new int[2]; Game.ScanSaveSlots(good, 0, 9, eSaveGameSort_Number, eSortAscending,"
            + " 4);");
    try (Play play = Saving.start(game, storage)) {
      Saving.press(play, Key.S, Key.A);
      play.press(Key.R).ticks(5).press(Key.SPACE).finish();
      return Saving.press(play, Key.B);
    }
  }
}
