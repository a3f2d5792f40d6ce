package org.questwright.ags;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.questwright.ags.source.CodePage;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.ProjectFolder;
import org.questwright.plugins.PluginLoader;

/** Lays out a small AGS project of our own, with the mixed letter case that real ones have. */
final class SampleProject {
  private final Path source;
  private final Path created;

  SampleProject(Path parent) throws IOException {
    source = Files.createDirectory(parent.resolve("old game"));
    created = parent.resolve("new game");
    writeText("Game.agf", Files.readString(Path.of("samples/Game.agf")));
    writeText("GLOBALSCRIPT.ASC", "// Café “Zoë”\nint x;\n");
    for (String empty : List.of("GlobalScript.ash", "Tools.asc", "Tools.ash", "Room1.asc")) {
      writeText(empty, "");
    }
    writeText("Deutsch.trs", "Door\nTür\n");
    write("ROOM1.CRM", SampleRoom.of(29));
    write("audiocache/AU000007.OGG", new byte[] {7});
    write("music/Theme.mid", new byte[] {8});
    write("Speech/EGO1.wav", new byte[] {9});
    BinaryBuilder sprites = new BinaryBuilder().i16(6).text(" Sprite File ").i8(0).i32(0).i16(1);
    write("acsprset.spr", sprites.i16(1, 1, 1).i8(1).i16(4, 1, 1).i32(0x80102030).toBytes());
    // Every character of the font is the same two rows of three pixels.
    BinaryBuilder font =
        new BinaryBuilder().text("WGT Font File  ").i16(23).i16(3, 2).i8(0b1010_0000, 0b0100_0000);
    write("AGSFNT0.WFN", font.i16(IntStream.range(0, 0x81).map(place -> 17).toArray()).toBytes());
  }

  Path source() {
    return source;
  }

  Path created() {
    return created;
  }

  void write(String path, byte[] content) throws IOException {
    Files.createDirectories(source.resolve(path).getParent());
    Files.write(source.resolve(path), content);
  }

  void writeText(String path, String text) throws IOException {
    write(path, text.replace("\n", "\r\n").getBytes(CodePage.WESTERN.charset()));
  }

  void editGame(String regex, String replacement) throws IOException {
    String xml = Files.readString(source.resolve("Game.agf"), CodePage.WESTERN.charset());
    writeText("Game.agf", xml.replace("\r", "").replaceAll(regex, replacement));
  }

  List<String> runImport() throws InputException {
    return AgsImport.run(source, created).stream().map(Diagnostic::toString).toList();
  }

  ProjectFolder folder() {
    return new ProjectFolder(created);
  }

  Game game() throws InputException {
    return ProjectReader.read(folder(), PluginLoader.load()).project().game();
  }
}
