package org.questwright.ui.wizard;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.questwright.templates.Templates;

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
    String template = fields.template().getText();
    Path folder = fields.folder().path().orElseThrow();
    return () -> {
      Templates.create(template, folder, title);
      return folder;
    };
  }

  private record Fields(Text title, Combo template, FolderField folder) {}

  private static final class Page extends FormPage {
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
      Templates.names().forEach(template::add);
      template.select(0);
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
