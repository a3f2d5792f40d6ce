package org.questwright.ui.wizard;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.questwright.edit.operation.ScreenSize;
import org.questwright.edit.operation.SizedTemplate;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.Alerts;
import org.questwright.ui.widget.PictureCanvas;
import org.questwright.ui.widget.UiThread;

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
    TemplateChoice chosen = page.chosen();
    Optional<SizedTemplate> sized = chosen.sized();
    String resolution = fields.resolution().getText();
    Path folder = fields.folder().path().orElseThrow();
    return () -> {
      if (sized.isPresent()) {
        sized.get().create(folder, title, resolution);
      } else {
        chosen.create(folder, title);
      }
      return folder;
    };
  }

  private record Fields(Text title, Combo template, Combo resolution, FolderField folder) {}

  private static final class Page extends FormPage {

    private final List<TemplateChoice> templates = TemplateChoice.all();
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
      templates.forEach(each -> template.add(each.name()));
      new Label(form, SWT.NONE);
      PictureCanvas picture = new PictureCanvas(form, 1);
      GridDataFactory.fillDefaults().span(2, 1).hint(336, 216).applyTo(picture);
      new Label(form, SWT.NONE);
      Label about = new Label(form, SWT.NONE);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(about);
      new Label(form, SWT.NONE).setText("&Resolution:");
      Combo resolution = new Combo(form, SWT.DROP_DOWN);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(resolution);
      resolution.addModifyListener(event -> UiThread.on(resolution, this::check));
      template.addModifyListener(
          event -> {
            if (template.getSelectionIndex() >= 0) {
              about.setText(Alerts.literal(chosen().description()));
              List<ScreenSize> sizes = chosen().sized().map(SizedTemplate::sizes).orElse(List.of());
              resolution.setEnabled(!sizes.isEmpty());
              resolution.setItems(sizes.stream().map(ScreenSize::toString).toArray(String[]::new));
              resolution.select(0);
              preview(chosen(), picture);
            }
          });
      FolderField folder = folderField(form, "F&older:");
      title.addModifyListener(event -> folder.suggest(title.getText()));
      title.setText("My Game");
      title.selectAll();
      fields = new Fields(title, template, resolution, folder);
      template.select(0);
    }

    TemplateChoice chosen() {
      return templates.get(Math.max(0, fields().template().getSelectionIndex()));
    }

    private void preview(TemplateChoice template, PictureCanvas canvas) {
      canvas.say("");
      Job.createSystem(
              "Drawing a template",
              (ICoreRunnable)
                  monitor -> {
                    try {
                      Bitmap picture = template.picture();
                      UiThread.on(
                          canvas,
                          () -> {
                            if (template == chosen()) {
                              canvas.show(() -> picture);
                              if (template.sized().isEmpty()) {
                                fields()
                                    .resolution()
                                    .setText(
                                        picture.width()
                                            + " × "
                                            + picture.height()
                                            + ", which its art is drawn for");
                              }
                            }
                          });
                    } catch (InputException e) {
                      UiThread.on(canvas, () -> canvas.say(Alerts.reason(e)));
                    }
                  })
          .schedule();
    }

    @Override
    boolean isFilled() {
      return !fields().title().getText().isBlank() && fields().folder().isFilled();
    }

    @Override
    Optional<String> fault() {
      return chosen()
          .sized()
          .flatMap(sized -> sized.fault(fields().resolution().getText()))
          .or(fields().folder()::faultAsNew);
    }
  }
}
