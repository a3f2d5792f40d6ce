package org.questwright.ui.wizard;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.questwright.api.tools.Template;
import org.questwright.model.extension.Extension;
import org.questwright.model.extension.ExtensionPoint;
import org.questwright.model.project.ProjectFolder;
import org.questwright.templates.Templates;
import org.questwright.ui.Alerts;
import org.questwright.ui.session.InstalledPlugins;

/** Makes a game from a template. */
public final class NewGameWizard extends GameWizard {
  private final Page page = new Page();

  public NewGameWizard() {
    super("New Game");
    addPage(page);
  }

  @Override
  Work work() {
    Fields fields = page.fields();
    String title = fields.title().getText().strip();
    int chosen = fields.template().getSelectionIndex();
    String name = fields.template().getText();
    Path folder = fields.folder().path().orElseThrow();
    return () -> {
      if (chosen < page.installed.size()) {
        Templates.create(InstalledPlugins.get(), page.installed.get(chosen).id(), folder, title);
      } else {
        Templates.copy(new ProjectFolder(UserTemplates.folder(name)), folder, title);
      }
      return folder;
    };
  }

  private record Fields(Text title, Combo template, FolderField folder) {}

  private static final class Page extends FormPage {
    private final List<Extension<Template>> installed =
        InstalledPlugins.get().enabled(ExtensionPoint.TEMPLATES);
    private @Nullable Fields fields;

    Page() {
      super("Make a new game", "Start from a small game that already plays, or from an empty one.");
    }

    Fields fields() {
      return requireNonNull(fields);
    }

    @Override
    void createFields(Composite form) {
      Text title = textField(form, "&Title:", 2);
      new Label(form, SWT.NONE).setText("T&emplate:");
      Combo template = new Combo(form, SWT.READ_ONLY);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(template);
      installed.forEach(each -> template.add(each.name()));
      UserTemplates.names().forEach(template::add);
      new Label(form, SWT.NONE);
      Label about = new Label(form, SWT.NONE);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(about);
      Runnable describe =
          () ->
              about.setText(
                  template.getSelectionIndex() < installed.size()
                      ? Alerts.literal(
                          installed.get(template.getSelectionIndex()).attribute("description"))
                      : "A template of your own.");
      template.addListener(SWT.Selection, event -> describe.run());
      template.select(0);
      describe.run();
      FolderField folder = folderField(form, "F&older:");
      title.addModifyListener(event -> folder.suggest(title.getText()));
      title.setText("My Game");
      title.selectAll();
      fields = new Fields(title, template, folder);
    }

    @Override
    boolean isFilled() {
      return !fields().title().getText().isBlank() && fields().folder().isFilled();
    }

    @Override
    Optional<String> fault() {
      return fields().folder().faultAsNew();
    }
  }
}
