package org.questwright.edit.operation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.api.tools.Template;
import org.questwright.edit.Draft;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.extension.Extension;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.project.ProjectFolder;
import org.questwright.templates.Templates;

/** Makes a game from a template in one of the resolutions that the template allows. */
public record SizedTemplate(PluginSet plugins, Extension<Template> template) {
  private static final int LARGEST_FACTOR = 6;
  private static final List<ScreenSize> USUAL =
      Stream.of(
              "320x200",
              "320x180",
              "320x240",
              "640x360",
              "640x400",
              "640x480",
              "800x600",
              "1280x720",
              "1920x1080")
          .flatMap(text -> ScreenSize.parse(text).stream())
          .toList();

  /** Returns the resolutions to offer, the default first. There are none if it has only its own. */
  public List<ScreenSize> sizes() {
    return isResizable()
        ? USUAL
        : ScreenSize.parse(template.attribute("enlargeable")).stream()
            .flatMap(own -> IntStream.rangeClosed(1, LARGEST_FACTOR).mapToObj(own::times))
            .toList();
  }

  /** Says why a resolution, as an author has typed it, cannot be had. */
  public Optional<String> fault(String typed) {
    Optional<ScreenSize> size = ScreenSize.parse(typed);
    if (isResizable()) {
      return size.isPresent()
          ? Optional.empty()
          : Optional.of(
              "Enter a resolution such as 640 × 360, with sides from "
                  + ScreenSize.SHORTEST_SIDE
                  + " to "
                  + ScreenSize.LONGEST_SIDE
                  + ".");
    } else if (sizes().isEmpty()) {
      return Optional.of("This template has only the resolution that its art is drawn for.");
    }
    return size.filter(sizes()::contains).isPresent()
        ? Optional.empty()
        : Optional.of(
            "This template's art fits "
                + sizes().stream().map(ScreenSize::toString).collect(Collectors.joining(", "))
                + ".");
  }

  /** Makes the game in a folder that is absent or empty. */
  public void create(Path folder, String title, String resolution) throws InputException {
    Optional<String> fault = fault(resolution);
    if (fault.isPresent()) {
      throw new InputException(template.id(), fault.get());
    }
    ScreenSize size = ScreenSize.parse(resolution).orElseThrow();
    int factor = isResizable() ? 1 : sizes().indexOf(size) + 1;
    Templates.create(plugins, template.id(), folder, title, factor);
    Draft draft = new Draft(new ProjectFolder(folder), plugins);
    if (isResizable()) {
      draft.edit("Set Resolution", () -> Resolutions.stretch(draft, size));
    } else if (factor > 1) {
      draft.edit("Set Resolution", () -> Resolutions.enlarge(draft, factor));
    }
    draft.save();
  }

  private boolean isResizable() {
    return template.attribute("resizable").equals("true");
  }
}
