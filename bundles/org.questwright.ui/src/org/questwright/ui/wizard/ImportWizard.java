package org.questwright.ui.wizard;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.questwright.edit.exchange.ProjectImport;
import org.questwright.model.diagnostic.Diagnostic;

/** Converts an AGS project into a new game, and then shows what could not be carried over. */
public final class ImportWizard extends GameWizard {
  private final Page page = new Page();
  private final List<Diagnostic> report = new ArrayList<>();

  public ImportWizard() {
    super("Import AGS Project");
    addPage(page);
  }

  @Override
  Work work() {
    Path source = page.fields().source().path().orElseThrow();
    Path target = page.fields().target().path().orElseThrow();
    return () -> {
      report.clear();
      report.addAll(ProjectImport.run(source, target));
      return target;
    };
  }

  @Override
  public boolean performFinish() {
    if (!super.performFinish()) {
      return false;
    }
    Path target = page.fields().target().path().orElseThrow();
    Shell window = (Shell) getShell().getParent();
    window.getDisplay().asyncExec(() -> new ImportReport(window, target, report).open());
    return true;
  }

  private record Fields(FolderField source, FolderField target) {}

  private static final class Page extends FormPage {
    private @Nullable Fields fields;

    Page() {
      super(
          "Import an Adventure Game Studio project",
          "Choose the folder that holds Game.agf. Nothing in it is changed.");
    }

    Fields fields() {
      return requireNonNull(fields);
    }

    @Override
    void createFields(Composite form) {
      FolderField source = folderField(form, "&AGS project:");
      FolderField target = folderField(form, "&New folder:");
      source.onChange(
          () ->
              source
                  .path()
                  .map(Path::getFileName)
                  .ifPresent(name -> target.suggest(name.toString())));
      fields = new Fields(source, target);
    }

    @Override
    boolean isFilled() {
      return fields().source().isFilled() && fields().target().isFilled();
    }

    @Override
    Optional<String> fault() {
      return fields().source().path().filter(Files::exists).isPresent()
          ? fields().target().faultAsNew()
          : Optional.of("There is no such AGS project folder.");
    }
  }
}
