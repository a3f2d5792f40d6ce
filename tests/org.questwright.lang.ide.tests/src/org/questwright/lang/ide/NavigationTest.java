package org.questwright.lang.ide;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.questwright.lang.ide.LspClient.DIALOG;
import static org.questwright.lang.ide.LspClient.GLOBAL;
import static org.questwright.lang.ide.LspClient.HEADER;
import static org.questwright.lang.ide.LspClient.ROOM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.junit.Rule;
import org.junit.Test;

/** Definitions, references, the outline and renaming. */
public class NavigationTest {
  @Rule public final LspClient editor = new LspClient();

  @Test
  public void aDefinitionIsFoundThroughItsImport() {
    editor.pointAt(ROOM, "Ref‸use");
    assertEquals(GLOBAL + ": Refuse", editor.describe(definition()));
    editor.pointAt(ROOM, "player.Re‸ach");
    assertEquals("scripts/Verbs.asc: Reach", editor.describe(definition()));
  }

  @Test
  public void thingsAreDefinedInTheModel() {
    editor.pointAt(ROOM, "oC‸an.X");
    assertTrue(editor.describe(definition()).startsWith("rooms/room2/room2.qw: RoomObject"));
    editor.pointAt(DIALOG, "Barn‸aby: Evening");
    assertTrue(editor.describe(definition()).startsWith("characters/cBarnaby.qw"));
  }

  @Test
  public void theEnginesNamesLeadToTheirHelp() throws IOException {
    for (String use : List.of("player.Sa‸y(", "Wa‸it(", "eBlo‸ck", "player.‸y)", "pla‸yer.y")) {
      editor.pointAt(ROOM, use);
      Location place = definition();
      String line =
          Files.readAllLines(Path.of(java.net.URI.create(place.getUri())))
              .get(place.getRange().getStart().getLine());
      assertTrue(
          line,
          line.matches(
              " *import void (Say|Wait)\\(.*|  eBlock = 919,|  import attribute int y;|import .*"
                  + " player;"));
    }
  }

  @Test
  public void referencesAreInScriptsDialogsAndTheModel() {
    editor.pointAt(GLOBAL, "cBarnaby_‸Talk");
    assertEquals(
        List.of(
            GLOBAL + ": cBarnaby_Talk",
            "characters/cBarnaby.qw: \"cBarnaby_Talk\"",
            "characters/cBarnaby.qw: \"cBarnaby_Talk\""),
        references());
    editor.inFunction("character[BARN‸ABY].x = 1;");
    assertEquals(
        List.of(
                GLOBAL + ": cBarnaby",
                "rooms/room1/room1.asc: cBarnaby",
                ROOM + ": BARNABY",
                DIALOG + ": Barnaby")
            .stream()
            .sorted()
            .toList(),
        references().stream().distinct().sorted().toList());
  }

  @Test
  public void namesakesInOtherScopesAreNotReferences() {
    editor.pointAt(ROOM, "room_Lo‸ad");
    assertEquals(
        List.of(ROOM + ": room_Load", "rooms/room2/room2.qw: \"room_Load\""), references());
    editor.append(ROOM, "function A(int n) { return n‸; }\nfunction B(int n) { return n; }\n");
    assertEquals(2, references().size());
    assertEquals(
        2,
        editor
            .ask(
                texts ->
                    texts.documentHighlight(new DocumentHighlightParams(editor.file, editor.caret)))
            .size());
  }

  @Test
  public void theOutlineListsDeclarationsAndEntryPoints() {
    editor.type(
        HEADER,
        "#define MOST 3\n"
            + "enum Mood { eGlad, eSad };\n"
            + "struct Door { int width; import void Open(); };\n"
            + "import int count;\n"
            + "void Door::Open() { int local; }\n");
    assertEquals(
        "MOST[] Mood[eGlad[] eSad[]] Door[width[] Open[]] count[] Door::Open[]",
        outline(symbols()));
    editor.pointAt(DIALOG, "@S‸");
    assertEquals("@S[] @1[] @2[] @3[] @4[] @5[]", outline(symbols()));
    assertEquals("See you later.", symbols().get(5).getDetail());
  }

  @Test
  public void renamingAFunctionFollowsImportsDialogsMacrosAndInactiveText() throws IOException {
    editor.append(DIALOG, "@6 \"No\"\n  Refuse();\n");
    editor.append(
        ROOM,
        "#define NO Refuse()\n"
            + "function Test() {\n"
            + "#ifdef NEVER\n"
            + "  Refuse();\n"
            + "#endif\n"
            + "  NO; // Refuse\n"
            + "  Ref‸use();\n"
            + "}\n");
    rename("Decline");
    assertTrue(
        editor
            .text(ROOM)
            .endsWith(
                "#define NO Decline()\n"
                    + "function Test() {\n"
                    + "#ifdef NEVER\n"
                    + "  Decline();\n"
                    + "#endif\n"
                    + "  NO; // Refuse\n"
                    + "  Decline();\n"
                    + "}\n"));
    assertTrue(editor.text(DIALOG).endsWith("  Decline();\n"));
    assertTrue(editor.text(HEADER).contains("import function Decline();"));
  }

  @Test
  public void renamingAHandlerKeepsItLinked() throws IOException {
    editor.pointAt(ROOM, "room_Lo‸ad");
    rename("Prepare");
    assertTrue(editor.text("rooms/room2/room2.qw").contains("onLoad = \"Prepare\""));
    assertTrue(editor.text("rooms/room1/room1.qw").contains("onLoad = \"room_Load\""));
  }

  @Test
  public void renamingAnAttributeRenamesItsAccessors() throws IOException {
    String script =
        "struct Door { import attribute int %1$s; import int get_%1$s(); import void set_%1$s(int"
            + " value); };\n"
            + "int Door::get_%1$s() { return 1; }\n"
            + "void Door::set_%1$s(int value) {}\n"
            + "Door door;\n"
            + "function Test() { door.%1$s++; }\n";
    editor.append(ROOM, script.formatted("Width").replace("++", "‸++"));
    rename("Span");
    assertTrue(editor.text(ROOM).endsWith(script.formatted("Span")));
  }

  @Test
  public void renamingAThingChangesTheModelAndMovesItsFiles() throws IOException {
    editor.pointAt(DIALOG, "Barn‸aby: Evening");
    assertEquals(
        "cBarnaby",
        editor
            .ask(texts -> texts.prepareRename(new PrepareRenameParams(editor.file, editor.caret)))
            .getSecond()
            .getPlaceholder());
    rename("cSilas");
    assertTrue(editor.text(DIALOG).contains("Silas: Evening"));
    assertTrue(editor.text("characters/cSilas.qw").contains("onLook = \"cSilas_Look\""));
    editor.pointAt(GLOBAL, "dBarn‸aby");
    rename("dSilas");
    assertTrue(editor.text("dialogs/dSilas.dialog").contains("Silas: Evening"));
    assertFalse(Files.exists(editor.path(DIALOG)));
  }

  @Test
  public void aRenameThatChangesTheMeaningIsRefused() {
    editor.pointAt(ROOM, "Wa‸it");
    assertEquals("Wait is a name of the engine or the language.", refusal("Rest"));
    editor.pointAt(GLOBAL, "game_‸start");
    assertEquals("The engine calls game_start by this name.", refusal("Begin"));
    editor.inFunction("int steps; lampHas‸Oil = steps;");
    assertEquals("Wait already means something else in " + ROOM + ".", refusal("Wait"));
    assertEquals("while has a meaning of its own in scripts.", refusal("while"));
    assertTrue(refusal("steps").startsWith("That would cause an error at " + ROOM));
    editor.pointAt(GLOBAL, "cBarn‸aby.Say");
    editor.introduce(new ClientCapabilities());
    assertTrue(refusal("cSilas").startsWith("This renames files too"));
  }

  private void rename(String name) throws IOException {
    editor.apply(
        editor.ask(texts -> texts.rename(new RenameParams(editor.file, editor.caret, name))));
    assertEquals(List.of(), editor.problems());
  }

  private String refusal(String name) {
    return assertThrows(CompletionException.class, () -> rename(name)).getCause().getMessage();
  }

  private Location definition() {
    return editor
        .ask(texts -> texts.definition(new DefinitionParams(editor.file, editor.caret)))
        .getLeft()
        .get(0);
  }

  private List<String> references() {
    return editor
        .ask(
            texts ->
                texts.references(
                    new ReferenceParams(editor.file, editor.caret, new ReferenceContext(true))))
        .stream()
        .map(editor::describe)
        .toList();
  }

  private List<DocumentSymbol> symbols() {
    return editor.ask(texts -> texts.documentSymbol(new DocumentSymbolParams(editor.file))).stream()
        .map(each -> each.getRight())
        .toList();
  }

  private static String outline(List<DocumentSymbol> symbols) {
    return symbols.stream()
        .map(symbol -> symbol.getName() + "[" + outline(symbol.getChildren()) + "]")
        .collect(Collectors.joining(" "));
  }
}
