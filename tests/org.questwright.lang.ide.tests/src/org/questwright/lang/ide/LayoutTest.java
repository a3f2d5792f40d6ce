package org.questwright.lang.ide;

import static org.junit.Assert.assertEquals;
import static org.questwright.lang.ide.LspClient.DIALOG;
import static org.questwright.lang.ide.LspClient.ROOM;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.junit.Rule;
import org.junit.Test;
import org.questwright.lang.ide.layout.CommentToggler;
import org.questwright.script.source.Lexer;
import org.questwright.script.source.Source;

/** Colours, folding, formatting, indenting and commenting. */
public class LayoutTest {
  private static final FormattingOptions TWO_SPACES = new FormattingOptions(2, true);

  private static final String TIDY =
"""
enum Mood {
  eGlad = -1,
  eSad
};
int Test(Character* who, GUI *gui)
{
  int a[3], b = -who.x * (2 - -1); // stays
  if (!b && a[0] >= 1)
    if (b) b++;
    else
      b--;
  else {
    /* a long
  comment */
// b = 1;
    Display("%d,%d",
        b, a[1]);
  }
#ifdef NEVER
  if (b) {
#endif
#ifndef NEVER
  while (b) {
#endif
    for (int i = 0; i < 2; i++)
      b += i;
  }
  switch (b)
  {
    case 1:
      break;
    default:
      return -1;
  }
}
""";

  @Rule public final LspClient editor = new LspClient();

  @Test
  public void formattingMendsIndentsAndSpaces() {
    editor.type(
        ROOM,
        TIDY.replaceAll("(?m)^ ++(?!/\\*|comment)", "\t")
            .replace(" = -", "=-")
            .replace("if (", "if  ( ")
            .replace(" >= ", ">=")
            .replace("b++;", "b ++ ; "));
    format(ROOM);
    assertEquals(TIDY, editor.text(ROOM));
    assertEquals(
        List.of(),
        editor.ask(
            texts -> texts.formatting(new DocumentFormattingParams(editor.file, TWO_SPACES))));
  }

  @Test
  public void formattingARangeLeavesTheRest() {
    editor.type(ROOM, "void A()\r\n{\r\nint a=1;\r\nint b=2;\r\n}\r\n");
    editor.apply(
        ROOM,
        editor.ask(
            texts ->
                texts.rangeFormatting(
                    new DocumentRangeFormattingParams(
                        editor.file,
                        new FormattingOptions(4, false),
                        new Range(new Position(2, 0), new Position(3, 0))))));
    assertEquals("void A()\r\n{\r\n\tint a = 1;\r\nint b=2;\r\n}\r\n", editor.text(ROOM));
  }

  @Test
  public void aDialogsScriptStaysIndentedAndItsSpeechAsItIs() {
    editor.type(DIALOG, "@S\n if(lampIsLit)\nWren:  a=b\n      if(1){\n Wait(1);\n }\nstop\n");
    format(DIALOG);
    assertEquals(
        "@S\n  if (lampIsLit)\nWren:  a=b\n  if (1) {\n    Wait(1);\n  }\nstop\n",
        editor.text(DIALOG));
  }

  @Test
  public void formattingChangesNoToken() {
    Random random = new Random(6);
    List<String> pieces =
        List.of(
            "- -- + ++ . 1 1.5 a int * ( ) { } ; : :: ! = == / else if case \"x \" , [ ] /**/ \n"
                .split(" "));
    for (int round = 0; round < 100; round++) {
      String text =
          random.ints(40, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining(" "));
      editor.type(ROOM, text);
      format(ROOM);
      assertEquals(tokens(text), tokens(editor.text(ROOM)));
    }
  }

  @Test
  public void typedLinesAreIndentedLikeTheirNeighbours() {
    assertEquals("     ", indent(ROOM, "void A() {\n   if (1) {\n‸", "\n"));
    assertEquals("    ", indent(ROOM, "void A() {\n  if (1)\n‸", "\n"));
    assertEquals("  ", indent(ROOM, "void A() {\n  if (1)\n    Wait(1);\n‸", "\n"));
    assertEquals("  ", indent(ROOM, "void A() {\n  if (1)\n    {‸", "{"));
    assertEquals("", indent(ROOM, "void A() {\n  Wait(1); // {\n  }‸", "}"));
    assertEquals("", indent(DIALOG, "@S\nWren: {\n‸", "\n"));
    assertEquals("  ", indent(DIALOG, "@S\n  Wait(1);\n‸", "\n"));
  }

  @Test
  public void commentsAreToggledAtTheCommonMargin() {
    String text = "  a;\n\n    b; // c\n";
    String commented = CommentToggler.toggle(new Source("a", text), 1, 3).results().get("a");
    assertEquals("  // a;\n\n  //   b; // c\n", commented);
    assertEquals(text, CommentToggler.toggle(new Source("a", commented), 1, 3).results().get("a"));
  }

  @Test
  public void blocksCommentsRegionsAndEntryPointsFold() {
    editor.type(
        ROOM,
        "// a\n"
            + "// b\n"
            + "#region Doors\n"
            + "void A()\n"
            + "{\n"
            + "  if (1) {\n"
            + "    Wait(1);\n"
            + "  } else {\n"
            + "  }\n"
            + "}\n"
            + "#endregion\n");
    assertEquals(
        List.of("0-1 comment", "2-10 region", "3-9 region", "5-6 region", "7-8 region"), folds());
    editor.type(DIALOG, "@S\nreturn\n\n@1 \"A\"\nWren: B\nstop\n");
    assertEquals(List.of("0-1 region", "3-5 region"), folds());
  }

  @Test
  public void namesAreColouredByWhatTheyAre() {
    editor.type(
        ROOM,
        "int Oil;\n"
            + "function A(int Big) { Oil = oCan.X + Big + eBlock; Object* o; }\n"
            + "#ifdef NEVER\n"
            + "int b;\n"
            + "#endif\n");
    assertEquals(
        "int:keyword Oil:variable function:keyword A:function int:keyword Big:variable Oil:variable"
            + " oCan:namespace X:property Big:variable eBlock:enumMember Object:type o:variable"
            + " #ifdef:macro NEVER:type int b;:comment #endif:macro",
        colors(ROOM));
    editor.type(DIALOG, "@S\r\nWren: Hi\r\n  oil(iKey);\r\ngoto-dialog dBarnaby\r\n");
    assertEquals(
        "@S:macro Wren:namespace  Hi:string oil:function iKey:namespace goto-dialog:keyword"
            + " dBarnaby:namespace",
        colors(DIALOG));
  }

  private void format(String file) {
    editor.apply(
        file,
        editor.ask(
            texts -> texts.formatting(new DocumentFormattingParams(editor.file, TWO_SPACES))));
  }

  private static List<String> tokens(String text) {
    return Lexer.tokens(new Source("", text)).stream().map(token -> token.text()).toList();
  }

  private String indent(String file, String text, String typed) {
    editor.type(file, text);
    return editor
        .ask(
            texts ->
                texts.onTypeFormatting(
                    new DocumentOnTypeFormattingParams(
                        editor.file, TWO_SPACES, editor.caret, typed)))
        .get(0)
        .getNewText();
  }

  private List<String> folds() {
    return editor
        .ask(texts -> texts.foldingRange(new FoldingRangeRequestParams(editor.file)))
        .stream()
        .map(fold -> fold.getStartLine() + "-" + fold.getEndLine() + " " + fold.getKind())
        .toList();
  }

  private String colors(String file) {
    List<Integer> data =
        editor
            .ask(texts -> texts.semanticTokensFull(new SemanticTokensParams(editor.file)))
            .getData();
    List<String> lines = editor.text(file).lines().toList();
    StringJoiner words = new StringJoiner(" ");
    int line = 0;
    int column = 0;
    for (int at = 0; at < data.size(); at += 5) {
      column = (data.get(at) == 0 ? column : 0) + data.get(at + 1);
      line += data.get(at);
      words.add(
          lines.get(line).substring(column, column + data.get(at + 2))
              + ":"
              + editor
                  .offers
                  .getSemanticTokensProvider()
                  .getLegend()
                  .getTokenTypes()
                  .get(data.get(at + 3)));
    }
    return words.toString();
  }
}
