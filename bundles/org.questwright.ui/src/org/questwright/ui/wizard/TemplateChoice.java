package org.questwright.ui.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.questwright.api.tools.Template;
import org.questwright.edit.Draft;
import org.questwright.edit.art.PictureCache;
import org.questwright.edit.art.ScenePicture;
import org.questwright.edit.operation.SizedTemplate;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.Extension;
import org.questwright.model.extension.ExtensionPoint;
import org.questwright.model.project.ProjectFolder;
import org.questwright.templates.Templates;
import org.questwright.ui.session.InstalledPlugins;

/** A template that New Game offers: a plug-in's, or else the author's own. */
record TemplateChoice(String name, Optional<Extension<Template>> installed) {
  static List<TemplateChoice> all() {
    return Stream.concat(
            InstalledPlugins.get().enabled(ExtensionPoint.TEMPLATES).stream()
                .map(each -> new TemplateChoice(each.name(), Optional.of(each))),
            UserTemplates.names().stream().map(name -> new TemplateChoice(name, Optional.empty())))
        .toList();
  }

  String description() {
    return installed.map(each -> each.attribute("description")).orElse("A template of your own.");
  }

  /** Returns it as a template whose resolution can be chosen, if it is one. */
  Optional<SizedTemplate> sized() {
    return installed
        .map(each -> new SizedTemplate(InstalledPlugins.get(), each))
        .filter(each -> !each.sizes().isEmpty());
  }

  void create(Path folder, String title) throws InputException {
    if (installed.isPresent()) {
      Templates.create(InstalledPlugins.get(), installed.get().id(), folder, title);
    } else {
      Templates.copy(new ProjectFolder(UserTemplates.folder(name)), folder, title);
    }
  }

  /** Returns how its game starts, at its resolution. This writes and reads files. */
  Bitmap picture() throws InputException {
    try {
      Path scratch = Files.createTempDirectory("questwright-template");
      try {
        create(scratch.resolve("game"), "");
        Draft draft = new Draft(new ProjectFolder(scratch.resolve("game")), InstalledPlugins.get());
        return ScenePicture.start(draft.game(), new PictureCache(draft));
      } finally {
        try (Stream<Path> files = Files.walk(scratch)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw new InputException(name, e);
    }
  }
}
