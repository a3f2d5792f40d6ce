package org.questwright.ui.property;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.questwright.edit.property.Property;
import org.questwright.ui.Icon;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.SizedDialog;
import org.questwright.ui.widget.ThingPreview;

/** Lets the author choose a view, font, sound or other thing, and shows or plays the chosen one. */
final class ThingPicker extends SizedDialog {
  private final OpenGame game;
  private final Property property;
  private Object chosen;

  ThingPicker(OpenGame game, Property property) {
    super("Choose: " + property.label(), 760, 480);
    this.game = game;
    this.property = property;
    chosen = property.value();
  }

  Optional<Object> pick() {
    return open() == OK ? Optional.of(chosen) : Optional.empty();
  }

  @Override
  protected void fill(Composite area) {
    Text filter = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Type a part of the name");
    GridDataFactory.fillDefaults().applyTo(filter);
    SashForm halves = new SashForm(area, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(halves);
    TableViewer list = new TableViewer(halves, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION);
    ThingPreview preview = new ThingPreview(halves, game);
    halves.setWeights(35, 65);
    List<Property.Choice> choices = property.choices();
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(
        LabelProvider.createTextImageProvider(
            row -> ((Property.Choice) row).text(),
            row ->
                ((Optional<?>) ((Property.Choice) row).value())
                    .map(EObject.class::cast)
                    .map(game.thumbnails()::icon)
                    .orElse(Icon.REMOVE.image())));
    list.setInput(choices);
    game.thumbnails().listen(halves, list::refresh);
    list.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Property.Choice choice
              && choice.value() instanceof Optional<?> thing) {
            chosen = thing;
            preview.show(thing.isPresent() ? (EObject) thing.get() : null);
          }
        });
    list.addDoubleClickListener(event -> okPressed());
    filter.addModifyListener(
        event -> {
          List<Property.Choice> fitting =
              choices.stream()
                  .filter(
                      choice ->
                          choice
                              .text()
                              .toLowerCase(Locale.ROOT)
                              .contains(filter.getText().toLowerCase(Locale.ROOT)))
                  .toList();
          list.setInput(fitting);
          list.setSelection(new StructuredSelection(fitting.stream().limit(1).toList()), true);
        });
    list.setSelection(
        new StructuredSelection(
            choices.stream().filter(choice -> choice.value().equals(chosen)).toList()),
        true);
  }
}
