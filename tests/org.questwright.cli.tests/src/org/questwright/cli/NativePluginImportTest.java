package org.questwright.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * A game that uses native plug-ins builds after the import, with modules that stand in for them.
 */
public class NativePluginImportTest {
  private static final String HEADER =
      """
      #define RAIN_VERSION 2
      enum Drop { eFine, eHeavy };
      /// Starts the rain; see below { really }.
      import void Pour(int, Drop kind = eHeavy, const string note);
      import float Depth(int gauges[], ...);
      import int gauges[3];
      #ifdef NEVER
      import Missing* Hidden();
      #endif
      managed struct Cloud {
        readonly int height;
        import static Cloud* Find(int number = 0);
        import String Name();
        import attribute int Size;
        readonly import static attribute String Kinds[];
      };
      import int Wetness(this Character*);
      """;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void theDeclarationsInALibraryGetDefinitionsThatDoNothing() throws IOException {
    Path source = project("");
    Files.writeString(source.resolve("Rain.DLL"), "MZ\0\1import table\0" + HEADER + "\0\2");
    assertEquals(
        List.of(
            "the native plug-in rain.dll cannot run here; scripts/Plugin_rain.asc stands in for it"
                + " with functions that do nothing"),
        importedWarnings(source));
    assertEquals(HEADER, script("Plugin_rain.ash"));
    Path joined = temporary.getRoot().toPath().resolve("joined.asc");
    Files.writeString(
        joined,
        HEADER
            + script("Plugin_rain.asc")
            + """
            String Go() {
              Pour(1, eFine, "x");
              Cloud* cloud = new Cloud;
              cloud.Size = 3;
              return String.Format("%d %d [%s%s] %d %.1f", Cloud.Find() == null, cloud.Size,
                  cloud.Name(), Cloud.Kinds[4], gauges[2], Depth(null, 1));
            }
            """);
    Outcome run = Outcome.of("script", joined.toString(), "--call", "Go");
    assertEquals(run.err().toString(), List.of(joined + ": 1 0 [] 0 0.0"), run.out());
  }

  @Test
  public void withoutTheLibraryCalledFunctionsStandInAndOtherLinesAreNamed() throws IOException {
    Path source =
        project("void Go() {\n  Pour(1, \"x\");\n  /* Mist */ Pour();\n  Mist.Thicken();\n}\n");
    assertEquals(
        List.of(
            "the native plug-in rain.dll cannot run here; scripts/Plugin_rain.asc stands in for it"
                + " with functions that do nothing",
            "this line uses Mist of the native plug-in rain.dll; put its file beside Game.agf and"
                + " import again"),
        importedWarnings(source));
    assertEquals("import int Pour(...);\n", script("Plugin_rain.ash"));
  }

  private Path project(String script) throws IOException {
    Path source = temporary.newFolder("old").toPath();
    Files.writeString(source.resolve("GlobalScript.asc"), script);
    Files.writeString(source.resolve("GlobalScript.ash"), "");
    Files.writeString(
        source.resolve("Game.agf"),
        """
        <AGSEditorDocument Version="3.0.3.2" EditorVersion="3.5.0.24"><Game>
        <Settings><CustomResolution>320,200</CustomResolution></Settings>
        <Plugins><Plugin><FileName>rain.dll</FileName></Plugin></Plugins>
        <Scripts><Script><FileName>GlobalScript.asc</FileName></Script></Scripts>
        </Game></AGSEditorDocument>
        """);
    return source;
  }

  /** Returns what the import says of plug-ins, each message up to its first comma. */
  private List<String> importedWarnings(Path source) {
    return Outcome.of("import", source.toString(), created().toString()).err().stream()
        .filter(line -> line.contains("native plug-in"))
        .map(line -> line.replaceFirst(".*?warning: ", "").split(",")[0])
        .toList();
  }

  private String script(String name) throws IOException {
    return Files.readString(created().resolve("scripts").resolve(name));
  }

  private Path created() {
    return temporary.getRoot().toPath().resolve("new");
  }
}
