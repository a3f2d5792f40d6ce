package org.questwright.ui.panes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.questwright.edit.DraftChange;
import org.questwright.edit.operation.ThingEdits;
import org.questwright.edit.property.ModelProperty;
import org.questwright.edit.property.Section;
import org.questwright.edit.things.ThingLists;
import org.questwright.edit.things.Titles;
import org.questwright.engine.text.Vocabulary;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameFactory;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.ParserWord;
import org.questwright.ui.Alerts;
import org.questwright.ui.Icon;
import org.questwright.ui.command.ThingCommands;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;
import org.questwright.ui.property.HelpLine;
import org.questwright.ui.property.PropertyCells;
import org.questwright.ui.tree.GameTreeView;
import org.questwright.ui.widget.Ellipsis;
import org.questwright.ui.widget.UiThread;

/**
 * Edits a list of small things, such as global variables, with a row for each and a column for each
 * property.
 */
final class TablePane implements Pane {
  private static final int LEAST_WIDTH = 72;

  private final PaneSite site;
  private final EObject parent;
  private final EReference list;
  private final TableViewer table;

  TablePane(PaneSite site, EObject parent, EReference list) {
    this.site = site;
    this.parent = parent;
    this.list = list;
    Composite page = new Composite(site.body(), SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    Composite holder = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(holder);
    table = new TableViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
    HelpLine help = new HelpLine(page);
    String purpose =
        EcoreUtil.getDocumentation(list.getEReferenceType()) + " Click a cell to change it.";
    help.explain(purpose);
    addColumns(holder, help);
    Ellipsis.follow(table);
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.setInput(ThingLists.of(parent, list));
    table.addSelectionChangedListener(
        event -> {
          help.explain(purpose);
          site.select(
              selection().isEmpty() && !(parent instanceof Game) ? List.of(parent) : selection());
        });
    ThingCommands commands = new ThingCommands(site.game());
    site.tools().labelled("New " + Titles.ofType(list.getEReferenceType()), Icon.ADD, this::add);
    if (list == Literals.GAME__WORDS) {
      site.tools().labelled("New Synonym", Icon.ADD, this::addSynonym);
    }
    site.tools().labelled("Delete", Icon.REMOVE, () -> commands.delete(selection()));
    if (list == Literals.GAME__GLOBAL_VARIABLES
        || list == Literals.GAME__PROPERTY_DEFINITIONS
        || list == Literals.GAME__AUDIO_TYPES) {
      site.tools()
          .labelled(
              "Show Uses",
              Icon.SEARCH,
              () -> {
                if (!selection().isEmpty()) {
                  commands.showUses(selection());
                }
              });
    }
    site.commands().on(IWorkbenchCommandConstants.EDIT_DELETE, () -> commands.delete(selection()));
    site.commands()
        .on(
            GameTreeView.DUPLICATE,
            () ->
                table.setSelection(
                    new StructuredSelection(commands.copy(selection(), Optional.empty())), true));
  }

  @Override
  public void changed(DraftChange change) {
    table.refresh();
  }

  @Override
  public void reveal(EObject object) {
    table.setSelection(new StructuredSelection(object), true);
  }

  private void addColumns(Composite holder, HelpLine help) {
    TableColumnLayout widths = new TableColumnLayout();
    holder.setLayout(widths);
    table.getTable().setHeaderVisible(true);
    table.getTable().setLinesVisible(true);
    PropertyCells cells = new PropertyCells(site.game(), table, help::refuse);
    for (EStructuralFeature feature : Section.features(list.getEReferenceType())) {
      TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
      column.getColumn().setText(Titles.words(feature.getName().replaceFirst("^for(?=[A-Z])", "")));
      column.getColumn().setToolTipText(EcoreUtil.getDocumentation(feature));
      column.getColumn().pack();
      widths.setColumnData(
          column.getColumn(),
          new ColumnWeightData(
              feature.getEType().getInstanceClass() == String.class ? 30 : 8,
              Math.max(LEAST_WIDTH, column.getColumn().getWidth())));
      cells.install(column, row -> List.of(new ModelProperty((EObject) row, feature)));
    }
  }

  private void add() {
    site.game()
        .edit(
            "New " + Titles.ofType(list.getEReferenceType()),
            () -> {
              EObject thing = ThingEdits.add(site.game().draft(), parent, list.getEReferenceType());
              if (thing instanceof ParserWord word) {
                // The highest groups have special meanings.
                word.setGroup(
                    site.game().model().getWords().stream()
                            .mapToInt(ParserWord::getGroup)
                            .filter(group -> group < Vocabulary.ANY_WORD)
                            .reduce(0, Math::max)
                        + 1);
              }
              type(thing);
            });
  }

  private void addSynonym() {
    selection().stream()
        .findFirst()
        .ifPresentOrElse(
            other ->
                site.game()
                    .edit(
                        "New Synonym",
                        () -> {
                          ParserWord word = GameFactory.eINSTANCE.createParserWord();
                          word.setGroup(((ParserWord) other).getGroup());
                          ThingLists.containing(other)
                              .add(ThingLists.containing(other).indexOf(other) + 1, word);
                          type(word);
                        }),
            () -> Alerts.error("New Synonym", "Select the word that it is to mean the same as."));
  }

  /** Lets the author type a new thing's first text. */
  private void type(EObject thing) {
    int column =
        Section.features(thing.eClass()).stream()
            .map(feature -> feature.getEType().getInstanceClass())
            .toList()
            .indexOf(String.class);
    UiThread.on(table.getTable(), () -> table.editElement(thing, Math.max(0, column)));
  }

  private List<EObject> selection() {
    return Stream.of(table.getStructuredSelection().toArray()).map(EObject.class::cast).toList();
  }
}
