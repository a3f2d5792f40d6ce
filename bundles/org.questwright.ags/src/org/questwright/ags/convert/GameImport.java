package org.questwright.ags.convert;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.questwright.ags.source.AgsFolder;
import org.questwright.ags.source.GameDocument;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.io.ProjectWriter;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFolder;

/** Runs the steps of an import, each after those whose things it refers to. */
public final class GameImport {
  private GameImport() {}

  public static void run(
      AgsFolder source,
      GameDocument document,
      ProjectFolder target,
      List<Diagnostic> report,
      Function<Project, List<Diagnostic>> check)
      throws InputException {
    Conversion conversion = new Conversion(source, document, target, report);
    SettingsImport.run(conversion);
    Sounds sounds = AudioImport.run(conversion);
    SpriteImport.run(conversion);
    ViewImport.run(conversion, sounds);
    FontImport.run(conversion);
    CursorImport.run(conversion);
    CharacterImport.run(conversion);
    InventoryImport.run(conversion);
    GuiImport.run(conversion);
    SettingsImport.link(conversion, sounds);
    DialogImport.run(conversion);
    ScriptImport.run(conversion);
    TextImport.run(conversion);
    PropertyImport.definitions(conversion);
    OldCoordinates.upgradeGame(conversion);
    RoomImport.run(conversion, sounds);
    DataImport.run(conversion);
    SetupImport.run(conversion);
    LeftOut.report(conversion);
    NativePlugins.replace(conversion, check);
    ProjectWriter.write(conversion.game(), target);
    if (!report.isEmpty()) {
      target.write(
          "import-report.txt",
          report.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }
  }
}
