package org.questwright.lang.ide;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.questwright.lang.ide.LspClient.DIALOG;
import static org.questwright.lang.ide.LspClient.ROOM;

import java.util.List;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.junit.Rule;
import org.junit.Test;

/** Completion, parameter hints and hovers. */
public class AssistTest {
  @Rule public final LspClient editor = new LspClient();

  @Test
  public void membersFollowTheTypeOfAnyOperand() {
    assertEquals(List.of("Say", "SayAt", "SayBackground"), proposed("player.Say‸"));
    assertEquals(List.of("Reach"), proposed("character[player.ID + 1].Reac‸"));
    assertEquals(
        List.of("UpperCase"), proposed("Character.GetAtScreenXY(1, 2).ActiveInventory.Name.Upp‸"));
    assertEquals(List.of("Visible"), proposed("Object* mine = oCan;\n  if ((mine).vis‸) {}"));
    assertEquals(
        List.of("GetAtRoomXY", "GetAtScreenXY", "GetByName", "GetDrawingSurface"),
        proposed("Hotspot.‸"));
    assertEquals(List.of(), proposed("nothing.‸"));
  }

  @Test
  public void aTypedCharacterOpensTheListOnlyWhereNoLineCanEnd() {
    for (String typed : List.of("case 1:‸", "float f = 1.‸", "f = 1 ? 2 :‸", "// player.‸")) {
      editor.inFunction(typed);
      assertFalse(typed, opensByItself());
    }
    for (String typed : List.of("player.‸", "character[1].‸", "\n#‸")) {
      editor.inFunction(typed);
      assertTrue(typed, opensByItself());
    }
    editor.append(ROOM, "struct Door { import void Open(); };\nvoid Door::‸");
    assertTrue(opensByItself());
    editor.append(DIALOG, "@6 \"More\"\nBarnaby: Ask the player.‸\n");
    assertFalse(opensByItself());
    editor.append(DIALOG, "@6 \"More\"\n  player.‸\n");
    assertTrue(opensByItself());
  }

  @Test
  public void aScriptsOwnStructHidesWhatIsProtected() {
    String struct =
        "struct Door { int width; protected int secret; import void Open(); };\nDoor doors[2];\n";
    editor.append(ROOM, struct + "function Test() { doors[1].‸ }");
    assertEquals(List.of("Open", "width"), labels());
    editor.append(ROOM, struct + "void Door::Open() { this.‸ }");
    assertEquals(List.of("Open", "secret", "width"), labels());
  }

  @Test
  public void namesAreThoseInScope() {
    assertEquals(
        List.of("lampOil", "lampHasOil", "lampIsLit", "hLamp"),
        proposed("int lampOil;\n  { int lampGone; }\n  lamp‸\n  ; int lampLater;").subList(0, 4));
    assertEquals(List.of(), proposed("oGul‸"));
    assertEquals(List.of("WRENWALKS"), proposed("WRENW‸"));
    assertEquals(List.of(), proposed("// pla‸"));
    assertEquals(List.of(), proposed("Display(\"pla‸\");"));
  }

  @Test
  public void whatHasTheWantedTypeComesFirst() {
    assertEquals(
        List.of("eBlock", "eNoBlock"), proposed("player.Walk(Random(1), 2, ‸").subList(0, 2));
    assertEquals(
        List.of("iEmptyCan", "iFullCan", "iKey", "iMatches"),
        proposed("if (player.ActiveInventory == i‸) {}").subList(0, 4));
  }

  @Test
  public void theGamesThingsAreProposedWhereOneIsMeant() {
    assertEquals(
        List.of("1  The quay", "2  The lamp room"), proposed("player.ChangeRoom(‸").subList(0, 2));
    assertEquals(
        "2",
        inserted("player.ChangeRoom(lamp‸").stream()
            .filter(text -> text.matches("\\d"))
            .findFirst()
            .orElseThrow());
    assertEquals(List.of("105"), inserted("oCan.Graphic = 105‸"));
    assertEquals("WRENWALKS", inserted("player.LockView(‸").get(0));
    assertEquals(List.of("iKey"), inserted("InventoryItem.GetByName(\"iK‸"));
    assertEquals("\"cWren\"", inserted("Character.GetByName(‸").get(0));
    assertEquals(List.of(), inserted("Wait(1‸"));
    editor.append(
        ROOM,
        "function Go(int x, int to) { player.ChangeRoom(to); }\nfunction Test() { Go(1, ‸); }");
    assertEquals("1  The quay", labels().get(0));
  }

  @Test
  public void loopsAndFramesAreThoseOfTheViewInQuestion() {
    assertEquals(List.of("0  2 frames"), numbered("player.LockViewFrame(GULLLOOKS, ‸"));
    assertEquals(
        List.of("0  sprite 102", "1  sprite 103"),
        numbered("player.LockViewFrame(GULLLOOKS, 0, ‸"));
    assertEquals(
        List.of("0  2 frames"),
        numbered("cWren.LockView(GULLLOOKS);\n  if (true) { player.Animate(‸"));
    assertEquals(List.of("0  2 frames"), numbered("oCan.SetView(GULLLOOKS);\n  oCan.Animate(‸"));
    assertEquals(4, numbered("player.Animate(‸").size());
    assertEquals(4, numbered("cBarnaby.LockView(GULLLOOKS);\n  player.Loop = ‸").size());
    assertEquals(
        4,
        numbered("player.LockView(GULLLOOKS);\n  player.UnlockView();\n  player.Animate(‸").size());
    assertEquals(List.of(), numbered("player.LockViewFrame(Random(2), ‸"));
    editor.append(
        ROOM,
        "function Pose(int v, int l) { player.LockViewFrame(v, l, 0); }\n"
            + "function Test() { Pose(GULLLOOKS, ‸); }");
    assertEquals("0  2 frames", labels().get(0));
    editor.append(
        ROOM, "function A() { oCan.SetView(GULLLOOKS); }\nfunction Test() { oCan.Animate(‸); }");
    assertFalse(labels().contains("0  2 frames"));
  }

  @Test
  public void optionsAreThoseOfTheDialogInQuestion() {
    List<String> options = numbered("dBarnaby.SetOptionState(‸");
    assertEquals(5, options.size());
    assertEquals("1  Why is the lighthouse dark?", options.get(0));
    assertEquals(options, numbered("dialog[0].GetOptionState(‸"));
    assertEquals("1", insertedInDialog("  this.SetOptionState(‸").get(0));
    assertEquals(
        "```c\ndBarnaby › Option 1\n```\nWhy is the lighthouse dark?",
        hover("dBarnaby.SetOptionState(‸1, eOptionOn);"));
  }

  @Test
  public void hoversShowALoopOnlyIfTheScriptTellsItsView() {
    String loop = hover("player.LockView(GULLLOOKS);\n  player.Animate(‸0, 3);");
    assertTrue(loop, loop.contains("Loop 0: 2 frames") && loop.contains("sprites/102.png"));
    assertTrue(hover("player.LockViewFrame(GULLLOOKS, 0, ‸1);").contains("sprites/103.png"));
    editor.inFunction("player.Animate(‸0, 3);");
    assertNull(editor.ask(texts -> texts.hover(new HoverParams(editor.file, editor.caret))));
  }

  private List<String> numbered(String typed) {
    return proposed(typed).stream().filter(label -> label.matches("\\d.*")).toList();
  }

  @Test
  public void dialogsCompleteSpeakersCommandsAndScript() {
    assertEquals(List.of("Barnaby: "), insertedInDialog("bar‸"));
    assertEquals(List.of("goto-dialog ", "goto-previous"), insertedInDialog("goto-‸"));
    assertEquals(List.of("dBarnaby"), insertedInDialog("goto-dialog ‸"));
    assertEquals(List.of("1", "2", "3", "4", "5", "6"), insertedInDialog("option-on ‸"));
    assertEquals(
        List.of("SetOptionState", "SetOptionText"), insertedInDialog("Wren: Hi.\n  this.SetO‸"));
    assertEquals("counted", insertedInDialog("  int counted;\nWren: Hi.\n  coun‸").get(0));
    assertEquals(List.of(), insertedInDialog("Wren: pla‸"));
  }

  @Test
  public void templatesSuitThePlace() {
    editor.inFunction("once‸");
    assertEquals(
        "if (Game.DoOnceOnly(\"${1:name}\"))\n{\n\t${0:}\n}",
        items().get(0).getTextEdit().getLeft().getNewText());
    assertEquals(InsertTextFormat.Snippet, items().get(0).getInsertTextFormat());
    editor.append(ROOM, "on_ke‸");
    editor.introduce(new ClientCapabilities());
    assertEquals(
        "function on_key_press(eKeyCode key)\n{\n\t\n}",
        items().get(0).getTextEdit().getLeft().getNewText());
    editor.append(ROOM, "#ifn‸");
    assertEquals(List.of("ifndef", "ifnver"), labels());
  }

  @Test
  public void hintsPointAtTheCurrentParameter() {
    assertEquals("int y", parameter("player.Walk(Random(3), ‸"));
    assertEquals("int max", parameter("player.Walk(Random(‸"));
    assertEquals(
        "BlockingStyle blockingStyle = eNoBlock", parameter("player.Walk(1, (2 + 3), ‸);"));
    assertEquals("optional int x", parameter("player.ChangeRoom(1, ‸"));
    assertEquals("...", parameter("Display(\"a, b\", 1, 2, ‸);"));
    editor.inFunction("Wait(1);‸");
    assertNull(
        editor.ask(
            texts -> texts.signatureHelp(new SignatureHelpParams(editor.file, editor.caret))));
  }

  @Test
  public void hoversShowTheEnginesHelpAndTheAuthorsComments() {
    assertTrue(hover("Wa‸it(1);").matches("(?s)```c\nvoid Wait\\(int \\w+\\)\n```\n.{10,}"));
    assertEquals(
        "```c\nint Refuse()\n```\nThe player's answer to trying an item where it does no good.",
        hover("Ref‸use();"));
    assertEquals(
        "```c\nint steps\n```\n\\<b\\>up\\</b\\>", hover("int steps; // <b>up</b>\n  st‸eps++;"));
    editor.pointAt(DIALOG, "st‸op");
    assertEquals("```c\nstop\n```\nEnds the conversation.", hover());
  }

  @Test
  public void hoversShowPictures() {
    assertTrue(
        hover("oCan.Graphic = 10‸5;")
            .endsWith("(<" + editor.path("sprites/105.png").toUri() + ">)"));
    assertTrue(hover("player.LockView(GULL‸LOOKS);").contains("sprites/102.png"));
    assertTrue(hover("player.ChangeRoom(‸1);").contains("Room 1: The quay"));
    assertTrue(hover("character[‸1].Say(\"Hi\");").contains("Barnaby"));
    editor.append(
        ROOM, "function Go(int to) { player.ChangeRoom(to); }\nfunction Test() { Go(‸1); }");
    assertTrue(hover().contains("Room 1: The quay"));
    editor.inFunction("Wait(10‸5);");
    assertNull(editor.ask(texts -> texts.hover(new HoverParams(editor.file, editor.caret))));
  }

  private List<CompletionItem> items() {
    return editor
        .ask(texts -> texts.completion(new CompletionParams(editor.file, editor.caret)))
        .getRight()
        .getItems();
  }

  private boolean opensByItself() {
    CompletionParams request =
        new CompletionParams(
            editor.file,
            editor.caret,
            new CompletionContext(CompletionTriggerKind.TriggerCharacter));
    return !editor.ask(texts -> texts.completion(request)).getRight().getItems().isEmpty();
  }

  private List<String> labels() {
    return items().stream().map(CompletionItem::getLabel).toList();
  }

  private List<String> proposed(String statements) {
    editor.inFunction(statements);
    return labels();
  }

  private List<String> insertedInDialog(String lines) {
    editor.append(DIALOG, "@6 \"More\"\n" + lines + "\n");
    return inserted();
  }

  private List<String> inserted(String statements) {
    editor.inFunction(statements);
    return inserted();
  }

  private List<String> inserted() {
    return items().stream().map(item -> item.getTextEdit().getLeft().getNewText()).toList();
  }

  private String parameter(String statements) {
    editor.inFunction(statements);
    SignatureHelp help =
        editor.ask(
            texts -> texts.signatureHelp(new SignatureHelpParams(editor.file, editor.caret)));
    SignatureInformation signature = help.getSignatures().get(0);
    var place = signature.getParameters().get(help.getActiveParameter()).getLabel().getRight();
    return signature.getLabel().substring(place.getFirst(), place.getSecond());
  }

  private String hover(String statements) {
    editor.inFunction(statements);
    return hover();
  }

  private String hover() {
    return editor
        .ask(texts -> texts.hover(new HoverParams(editor.file, editor.caret)))
        .getContents()
        .getRight()
        .getValue();
  }
}
