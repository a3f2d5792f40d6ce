package org.questwright.ui.editor;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.questwright.edit.DraftChange;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.store.ThingPath;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;
import org.questwright.ui.session.PartCommands;
import org.questwright.ui.session.ThingSelection;
import org.questwright.ui.widget.ActionBuilder;
import org.questwright.ui.widget.PlainSelectionProvider;
import org.questwright.ui.widget.UiThread;
import org.questwright.ui.workspace.GameProjects;

/**
 * The base of the editors of a game's things, which shows a {@link Pane}. Changes go to the game's
 * draft, so closing the editor loses none.
 */
public abstract class GameEditor extends EditorPart {
  /** The editor's widgets, for one reading of the model. */
  private record Shown(OpenGame game, EditorSubject subject, Composite body, Pane pane) {}

  private static final String ICON = "org.questwright.ui.icon";

  private final ISelectionProvider selection = new PlainSelectionProvider();
  private Optional<Shown> shown = Optional.empty();
  private @Nullable Composite page;
  private boolean dirty;
  private boolean reading;

  protected abstract Pane createPane(PaneSite site, EditorSubject subject);

  public boolean showsRoom() {
    return ThingPath.isIn(input().key(), "rooms");
  }

  @Override
  @NonNullByDefault({})
  public final void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof GameEditorInput)) {
      throw new PartInitException("Open this from the Games view.");
    }
    setSite(site);
    setInput(input);
    site.setSelectionProvider(selection);
  }

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    page = parent;
    reading = true;
    if (parent.getShell().isVisible()) {
      finishReading();
      return;
    }
    // This editor is left from the last run, and the window does not wait for its game.
    setPartName(getSite().getService(MPart.class).getLabel());
    IProject project = input().project();
    ICoreRunnable read =
        monitor -> {
          try {
            OpenGames.of(project);
          } catch (InputException gone) {
            // The editor closes when it asks for the game itself.
          }
          UiThread.on(parent, this::finishReading);
        };
    Job.createSystem("Reading " + project.getName(), read).schedule();
  }

  /** Tells whether the editor is still empty, as its game is being read. */
  public final boolean isReading() {
    return reading;
  }

  /** Waits for the game, if that is still being read. */
  public final Optional<Pane> pane() {
    finishReading();
    return shown.map(Shown::pane);
  }

  @Override
  public final void setFocus() {
    getEditorSite().getActionBars().getStatusLineManager().setMessage("");
    shown.map(Shown::body).orElse(requireNonNull(page)).setFocus();
  }

  @Override
  public final boolean isDirty() {
    return dirty;
  }

  @Override
  public final boolean isSaveOnCloseNeeded() {
    return false;
  }

  @Override
  public final void doSave(@Nullable IProgressMonitor monitor) {
    shown.ifPresent(it -> it.game().save());
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSaveAs() {}

  /**
   * Gives their icons to the tabs of the last run, whose editors are only made when they are shown.
   */
  public static void restoreIcons(IWorkbenchWindow window) {
    for (MPart part :
        window
            .getService(EModelService.class)
            .findElements(window.getService(MWindow.class), null, MPart.class)) {
      if (part.getPersistedState().containsKey(ICON)) {
        part.setIconURI(part.getPersistedState().get(ICON));
      }
    }
  }

  private GameEditorInput input() {
    return (GameEditorInput) getEditorInput();
  }

  private void finishReading() {
    if (!reading) {
      return;
    }
    reading = false;
    Composite parent = requireNonNull(page);
    boolean focused = parent.isFocusControl();
    try {
      OpenGame game = OpenGames.of(input().project());
      build(game);
      game.listen(parent, change -> changed(game, change));
      if (focused) {
        setFocus();
      }
    } catch (InputException gone) {
      close();
    }
  }

  private void build(OpenGame game) {
    Composite parent = requireNonNull(page);
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    shown =
        EditorSubject.find(game.model(), input().key())
            .map(
                subject -> {
                  Composite whole = new Composite(parent, SWT.NONE);
                  GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
                  ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT | SWT.WRAP);
                  ToolBar tools = bar.createControl(whole);
                  Composite body = new Composite(whole, SWT.NONE);
                  body.setLayout(new FillLayout());
                  GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(body);
                  selection.setSelection(
                      new ThingSelection(
                          game,
                          subject instanceof EditorSubject.One one
                              ? List.of(one.thing())
                              : List.of()));
                  Pane pane =
                      createPane(
                          new PaneSite(
                              game,
                              body,
                              new ActionBuilder(bar),
                              new PartCommands(getSite(), whole, () -> Optional.of(game)),
                              things -> selection.setSelection(new ThingSelection(game, things))),
                          subject);
                  bar.update(true);
                  GridDataFactory.fillDefaults()
                      .hint(100, SWT.DEFAULT)
                      .exclude(bar.isEmpty())
                      .applyTo(tools);
                  whole.addDisposeListener(event -> bar.dispose());
                  parent.layout();
                  return new Shown(game, subject, body, pane);
                });
    shown.ifPresentOrElse(this::updateTab, this::close);
  }

  private void changed(OpenGame game, DraftChange change) {
    if (change.isReload()) {
      build(game);
    } else if (shown
        .filter(
            it -> it.subject() instanceof EditorSubject.One one && one.thing().eContainer() == null)
        .isPresent()) {
      shown = Optional.empty();
      Stream.of(requireNonNull(page).getChildren()).forEach(Control::dispose);
      close();
    } else {
      shown.ifPresent(
          it -> {
            it.pane().changed(change);
            updateTab(it);
          });
    }
  }

  private void updateTab(Shown current) {
    EditorSubject subject = current.subject();
    if (!subject.key().equals(input().key())) {
      setInputWithNotify(new GameEditorInput(input().project(), subject.key()));
    }
    setPartName(subject.title() + (hasNamesake() ? " (" + input().project().getName() + ")" : ""));
    setTitleImage(subject.icon().image());
    getSite().getService(MPart.class).getPersistedState().put(ICON, subject.icon().address());
    if (dirty
        != current.game().draft().files().unsaved().stream()
            .anyMatch(path -> subject.owns(path) || current.pane().edits(path))) {
      dirty = !dirty;
      firePropertyChange(PROP_DIRTY);
    }
  }

  /** Tells whether the same subject of another game is open too. */
  private boolean hasNamesake() {
    return GameProjects.all().stream()
        .filter(other -> !other.equals(input().project()))
        .anyMatch(
            other ->
                getSite()
                        .getPage()
                        .findEditors(
                            new GameEditorInput(other, input().key()),
                            null,
                            IWorkbenchPage.MATCH_INPUT)
                        .length
                    > 0);
  }

  private void close() {
    UiThread.on(requireNonNull(page), () -> getSite().getPage().closeEditor(this, false));
  }
}
