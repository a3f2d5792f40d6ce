package org.questwright.ui.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.questwright.edit.things.ThingLists;
import org.questwright.git.GameRepository;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Game;
import org.questwright.ui.Alerts;
import org.questwright.ui.editor.Editors;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;
import org.questwright.ui.session.PartCommands;
import org.questwright.ui.widget.ActionBuilder;
import org.questwright.ui.widget.TreeContentProvider;
import org.questwright.ui.widget.UiThread;
import org.questwright.ui.workspace.CurrentGame;
import org.questwright.ui.workspace.GameProjects;
import org.questwright.ui.workspace.Navigation;

/**
 * Shows the workspace's games, opens their things in editors, and adds, renames and deletes them.
 */
public final class GameTreeView extends ViewPart {
  public static final String ID = CurrentGame.TREE;

  /** The command that copies what is selected, here and in editors. */
  public static final String DUPLICATE = "org.questwright.ui.duplicate";

  private static final String EXPANDED = "expanded";

  private final List<GameTreeRow> roots = new ArrayList<>();
  private final Set<OpenGame> followed = Collections.newSetFromMap(new WeakHashMap<>());
  private final RowLabelProvider labels = new RowLabelProvider();
  private final Job reading = Job.createSystem("Reading games", (ICoreRunnable) monitor -> read());
  private final IResourceChangeListener listener = event -> reading.schedule();
  private final Set<String> expandedLastTime = new HashSet<>();
  private @Nullable TreeViewer viewer;
  private @Nullable TreeFilter filter;
  private Optional<IProject> wanted = Optional.empty();
  private Runnable afterwards = () -> {};

  /** Selects a game in the tree and opens the room that it starts in. Any thread may call this. */
  public static void present(IProject game) {
    present(game, () -> {});
  }

  /** Selects a game in the tree, opens its first room, and then runs some code on the UI thread. */
  public static void present(IProject game, Runnable then) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              // The author may have closed the window while the game was being opened.
              if (PlatformUI.getWorkbench().isClosing()) {
                return;
              }
              try {
                GameTreeView view = (GameTreeView) Navigation.page().showView(ID);
                view.wanted = Optional.of(game);
                view.afterwards = then;
                view.reading.schedule();
              } catch (PartInitException e) {
                Alerts.failure("Cannot Show the Game", e);
              }
            });
  }

  /** Unfolds the tree down to a thing. */
  public static void reveal(OpenGame game, EObject thing) {
    if (Navigation.page().findView(ID) instanceof GameTreeView view) {
      requireNonNull(view.filter).clear();
      view.refresh();
      view.tree().reveal(new GameTreeRow.Item(game, thing));
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    TreeViewer tree = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer = tree;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
    TreeFilter rows = new TreeFilter(tree, OpenGames::all);
    filter = rows;
    new RowPreview(tree.getTree());
    tree.setUseHashlookup(true);
    tree.setContentProvider(
        new TreeContentProvider(
            row -> row instanceof GameTreeRow known ? rows.children(known) : roots,
            row -> row instanceof GameTreeRow known ? rows.parent(known) : Optional.empty()));
    tree.setLabelProvider(new RowPainter(labels));
    tree.setInput(this);
    tree.addOpenListener(
        event -> {
          if (tree.getStructuredSelection().getFirstElement() instanceof GameTreeRow row
              && !row.open()) {
            tree.setExpandedState(row, !tree.getExpandedState(row));
          }
        });
    getSite().setSelectionProvider(tree);
    RowDropAdapter.install(tree);
    ActionBuilder.contextMenu(tree.getControl(), this::fill);
    PartCommands keys =
        new PartCommands(getSite(), parent, () -> commands().map(RowCommands::game));
    Map.<String, Consumer<RowCommands>>of(
            IWorkbenchCommandConstants.FILE_RENAME,
            RowCommands::rename,
            IWorkbenchCommandConstants.EDIT_DELETE,
            RowCommands::delete,
            DUPLICATE,
            RowCommands::duplicate)
        .forEach(
            (id, command) ->
                keys.on(
                    id,
                    () -> commands().ifPresent(command),
                    () -> commands().filter(RowCommands::canChange).isPresent()));
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    reading.schedule();
  }

  @Override
  public void init(@Nullable IViewSite site, @Nullable IMemento state) throws PartInitException {
    super.init(site, state);
    if (state != null) {
      Stream.of(state.getChildren(EXPANDED))
          .forEach(row -> expandedLastTime.add(row.getString(EXPANDED)));
    }
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento state) {
    Stream.of(requireNonNull(filter).expanded())
        .forEach(row -> state.createChild(EXPANDED).putString(EXPANDED, key((GameTreeRow) row)));
  }

  @Override
  public void setFocus() {
    tree().getControl().setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    reading.cancel();
    super.dispose();
  }

  private TreeViewer tree() {
    return requireNonNull(viewer);
  }

  private Optional<RowCommands> commands() {
    return RowCommands.of(tree().getStructuredSelection());
  }

  private void fill(ActionBuilder menu) {
    commands().ifPresent(commands -> commands.fill(menu));
    if (tree().getStructuredSelection().getFirstElement() instanceof GameTreeRow row
        && row.parent().isEmpty()) {
      menu.add(
          "Close Game", null, () -> CloseGameHandler.close(getSite().getPage(), row.project()));
    }
  }

  private void read() {
    List<GameTreeRow> games = new ArrayList<>();
    for (IProject project : GameProjects.all()) {
      try {
        games.add(new GameTreeRow.Root(OpenGames.of(project)));
      } catch (InputException e) {
        games.add(new GameTreeRow.Unreadable(project, e.diagnostic().message()));
      }
    }
    UiThread.on(tree().getControl(), () -> show(games));
  }

  private void show(List<GameTreeRow> games) {
    boolean wasEmpty = roots.isEmpty();
    roots.clear();
    roots.addAll(games);
    refresh();
    for (GameTreeRow row : games) {
      if (row instanceof GameTreeRow.Root root && followed.add(root.game())) {
        UiThread refresh = new UiThread(tree().getControl(), this::refresh);
        root.game().draft().listen(change -> refresh.request());
        followMarks(root.game());
        restore(root);
        root.game().thumbnails().listen(tree().getControl(), refresh::request);
      }
      if (row instanceof GameTreeRow.Root root && wanted.equals(Optional.of(row.project()))) {
        wanted = Optional.empty();
        reveal(root);
        afterwards.run();
      } else if (wasEmpty && games.size() == 1) {
        tree().expandToLevel(row, 1);
      }
    }
  }

  private void refresh() {
    labels.forget();
    tree().refresh();
  }

  private void reveal(GameTreeRow.Root root) {
    Game game = root.game().model();
    requireNonNull(filter).clear();
    tree().collapseAll();
    tree().expandToLevel(root, 1);
    tree().setSelection(new StructuredSelection(root));
    Optional.ofNullable(game.getPlayer())
        .flatMap(player -> ThingLists.find(game.getRooms(), player.getRoom()))
        .or(() -> game.getRooms().stream().findFirst())
        .ifPresent(
            room -> {
              tree().expandToLevel(new GameTreeRow.Item(root.game(), room), 0);
              Editors.show(root.game(), room);
            });
    tree().getTree().setTopItem(tree().getTree().getSelection()[0]);
  }

  private void restore(GameTreeRow row) {
    if (expandedLastTime.remove(key(row))) {
      tree().setExpandedState(row, true);
      row.children().forEach(this::restore);
    }
  }

  private static String key(GameTreeRow row) {
    return row.parent()
        .map(outer -> key(outer) + "/" + row.label())
        .orElse(row.project().getName());
  }

  /** Labels anew only the rows whose files have got or lost a git mark. */
  private void followMarks(OpenGame game) {
    Map<String, GameRepository.Change> shown = new HashMap<>(game.git().state().changes());
    game.git()
        .listen(
            tree().getControl(),
            new UiThread(
                    tree().getControl(),
                    () -> {
                      Map<String, GameRepository.Change> now = game.git().state().changes();
                      NavigableSet<String> paths =
                          Stream.concat(shown.keySet().stream(), now.keySet().stream())
                              .filter(path -> shown.get(path) != now.get(path))
                              .collect(Collectors.toCollection(TreeSet::new));
                      shown.clear();
                      shown.putAll(now);
                      relabel(tree().getTree().getItems(), paths);
                    })
                ::request);
  }

  private void relabel(TreeItem[] items, NavigableSet<String> paths) {
    for (TreeItem item : items) {
      if (item.getData() instanceof GameTreeRow row) {
        if (row.firstOwned(paths).isPresent()) {
          tree().update(row, null);
        }
        // A folder owns no file, but the things in it do.
        if (row instanceof GameTreeRow.Group || row.firstOwned(paths).isPresent()) {
          relabel(item.getItems(), paths);
        }
      }
    }
  }
}
