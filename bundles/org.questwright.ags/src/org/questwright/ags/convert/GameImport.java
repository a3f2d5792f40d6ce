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

/** Runs the steps of an AGS import, each after those whose things it refers to. */
public final class GameImport {
  private GameImport() {}

  public static void run(
      AgsFolder source,
      GameDocument document,
      ProjectFolder target,
      List<Diagnostic> report,
      Function<Project, List<Diagnostic>> check)
      throws InputException {
    ImportContext context = new ImportContext(source, document, target, report);
    SettingsImport.run(context);
    ClipIndex sounds = AudioImport.run(context);
    SpriteImport.run(context);
    ViewImport.run(context, sounds);
    FontImport.run(context);
    CursorImport.run(context);
    CharacterImport.run(context);
    InventoryImport.run(context);
    GuiImport.run(context);
    SettingsImport.link(context, sounds);
    DialogImport.run(context);
    ScriptImport.run(context);
    TextImport.run(context);
    PropertyImport.definitions(context);
    LowResolutionCoordinates.upgradeGame(context);
    RoomImport.run(context, sounds);
    DataImport.run(context);
    SetupImport.run(context);
    UnreadElementReport.report(context);
    NativePlugins.replace(context, check);
    ProjectWriter.write(context.game(), target);
    if (!report.isEmpty()) {
      target.write(
          "import-report.txt",
          report.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }
  }
}
