package org.questwright.ui.wizard;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.questwright.model.project.ProjectLayout;

/** Opens a game from its folder, where it stays. */
public final class OpenGameWizard extends GameWizard {
  private final Page page = new Page();

  public OpenGameWizard() {
    super("Open Game");
    addPage(page);
  }

  @Override
  Work work() {
    Path folder = page.folder().path().orElseThrow();
    return () -> folder;
  }

  private static final class Page extends FormPage {
    private @Nullable FolderField folder;

    Page() {
      super(
          "Open a game",
          "Choose the folder that holds "
              + ProjectLayout.GAME_FILE
              + ". The game stays where it is.");
    }

    FolderField folder() {
      return requireNonNull(folder);
    }

    @Override
    void createFields(Composite form) {
      folder = folderField(form, "F&older:");
    }

    @Override
    boolean isFilled() {
      return folder().isFilled();
    }

    @Override
    Optional<String> fault() {
      return folder().path().filter(Files::isDirectory).isPresent()
          ? Optional.empty()
          : Optional.of("There is no such folder.");
    }
  }
}
