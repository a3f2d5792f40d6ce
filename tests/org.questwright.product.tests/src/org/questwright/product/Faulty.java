package org.questwright.product;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.tools.Asset;
import org.questwright.api.tools.AssetImporter;
import org.questwright.api.tools.Exporter;
import org.questwright.api.tools.GameView;
import org.questwright.api.tools.ValidationRule;

/** A plug-in that fails at everything, for {@link PluginsTest} to put into a jar. */
@ScriptApi
public final class Faulty implements EnginePlugin, ValidationRule, AssetImporter, Exporter {
  @ScriptFunction(help = "Divides.")
  public int share(int by) {
    return 12 / by;
  }

  @Override
  public void check(GameView game, ValidationRule.Report report) {
    throw new IllegalStateException("no rule");
  }

  @Override
  public List<Asset> read(String name, String ending, byte[] file) {
    return List.of(new Asset.Picture(null));
  }

  @Override
  public void export(Exporter.Job job) throws IOException {
    Files.writeString(job.folder().resolve("half"), "");
    throw new NoClassDefFoundError("Uploader");
  }
}
