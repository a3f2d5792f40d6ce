package org.questwright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Random;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.junit.Rule;
import org.junit.Test;

/** Each kind of file is coloured in its editor, also while it is typed. */
public class ColoringTest {
  @Rule public final Workbench workbench = new Workbench();

  @Test
  public void colorsAScript() throws Exception {
    assertColors(
        "a.asc",
        """
        <directive #define> <type MAX> <number 3>
        <keyword int> <name count>(<type String> iffy) { <comment // if "x">
          player.<name Say>(<string "a \\" // b">, <string '"'>, <number 1.5>, x2.Name);
        <comment /* if
        */> <keyword return> <string "open>
        }
        """);
  }

  @Test
  public void colorsSpeechInADialogAsTextAndIndentedLinesAsScript() throws Exception {
    assertColors(
        "a.dialog",
        """
        <comment // note>
        <directive @1> <string "Hello"> <keyword hidden> <keyword silent>
        <name Ego:><string  It's "if" // or /* not>
          <keyword if> (hidden) <name Wait>(<number 1>);
        <keyword option-off> <number 1>
        <keyword return>
        """);
  }

  @Test
  public void colorsAModelFile() throws Exception {
    assertColors(
        "a.qw",
        """
        <directive questwright 1>
        <keyword Room> <number 1> {
          <name description> = <string "a = 1"> <comment // note>
          <name leftEdge> = <number -4>
          <name showPlayer> = <keyword false>
          <name music> = aTune2
        }
        """);
  }

  @Test
  public void colorsAfterAnyEditsAsIfFreshlyOpened() throws Exception {
    IProject game = workbench.newGame("Colors");
    List<String> pieces =
        List.of("/*", "*/", "//", "\"", "\n", "if", "(", " ", "A", "7", "@", ":", "");
    Random random = new Random(5);
    for (String extension : List.of("asc", "dialog")) {
      TextEditorDriver typed = open(game, "typed." + extension, "");
      TextEditorDriver fresh = open(game, "fresh." + extension, "");
      for (int edit = 0; edit < 120; edit++) {
        int length = typed.text().length();
        int offset = random.nextInt(length + 1);
        typed.replace(
            offset,
            Math.min(random.nextInt(2), length - offset),
            pieces.get(random.nextInt(pieces.size())));
        fresh.setText(typed.text());
        assertEquals(fresh.colored(), typed.colored());
      }
    }
  }

  private void assertColors(String file, String colored) throws CoreException {
    TextEditorDriver editor =
        open(workbench.newGame("Colors"), file, colored.replaceAll("<\\w+ |>", ""));
    assertEquals(colored, editor.colored());
  }

  private static TextEditorDriver open(IProject game, String name, String text)
      throws CoreException {
    IFile file = game.getFile(name);
    file.create(text.getBytes(UTF_8), IResource.NONE, null);
    return TextEditorDriver.open(file);
  }
}
