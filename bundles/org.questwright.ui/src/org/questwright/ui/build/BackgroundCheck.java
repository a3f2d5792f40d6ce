package org.questwright.ui.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ISynchronizable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.questwright.edit.Draft;
import org.questwright.edit.DraftChange;
import org.questwright.lang.ide.GameAnalysis;
import org.questwright.lang.ide.LanguageService;
import org.questwright.lang.ide.ScriptDocument;
import org.questwright.model.diagnostic.InputException;
import org.questwright.ui.session.InstalledPlugins;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.session.OpenGames;

/**
 * Checks a game with all of its unsaved changes, in the background, for as long as one of its
 * scripts is open in an editor.
 */
public final class BackgroundCheck {
  /** A listener that is given each new analysis of one script, on the checking thread. */
  private record Subscription(String path, Consumer<ScriptDocument> listener) {}

  private static final int TYPING_PAUSE_MILLISECONDS = 150;

  /** A build is often part of Run, whose game needs the processor first. */
  private static final int AFTER_BUILD_MILLISECONDS = 600;

  private static final Map<IProject, BackgroundCheck> ACTIVE = new ConcurrentHashMap<>();

  private final IProject project;
  private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
  private final Set<String> typed = ConcurrentHashMap.newKeySet();
  private final Consumer<DraftChange> edits =
      change -> change.files().stream().filter(path -> !isFollowed(path)).forEach(this::changed);
  private final Job checking =
      Job.createSystem("Checking scripts", (ICoreRunnable) monitor -> check());
  private volatile @Nullable LanguageService service;
  private volatile Optional<GameAnalysis> latest = Optional.empty();

  private BackgroundCheck(IProject project) {
    this.project = project;
  }

  /**
   * Has each new version of an open script analysed, and returns what ends that. Call both on the
   * UI thread.
   */
  public static Runnable follow(
      IProject game, String path, IDocument text, Consumer<ScriptDocument> listener) {
    BackgroundCheck check = ACTIVE.computeIfAbsent(game, BackgroundCheck::new);
    Subscription subscription = new Subscription(path, listener);
    IDocumentListener typing =
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(@Nullable DocumentEvent event) {}

          @Override
          public void documentChanged(@Nullable DocumentEvent event) {
            check.changed(path);
          }
        };
    if (text instanceof ISynchronizable shared && shared.getLockObject() == null) {
      shared.setLockObject(new Object());
    }
    text.addDocumentListener(typing);
    check.subscriptions.add(subscription);
    check.changed(path);
    return () -> {
      text.removeDocumentListener(typing);
      check.subscriptions.remove(subscription);
      // By then the editor has dropped what was not saved.
      Display.getCurrent().asyncExec(() -> check.changed(path));
    };
  }

  /** Returns a game as it is now. This waits for the check, so keep it off the UI thread. */
  public static GameAnalysis analysis(IProject game) throws InputException {
    BackgroundCheck check = ACTIVE.get(game);
    return (check != null
            ? check.service()
            : new LanguageService(OpenGames.of(game).draft().files(), InstalledPlugins.get()))
        .analysis();
  }

  /** Returns the analysis that a game's markers are from, while it is being checked. */
  static Optional<GameAnalysis> latest(IProject game) {
    return Optional.ofNullable(ACTIVE.get(game)).flatMap(check -> check.latest);
  }

  /** Tells whether a game's markers are those of unsaved changes, which no build knows of. */
  static boolean marksUnsaved(IProject game) {
    return latest(game).isPresent()
        && OpenGames.ifRead(game).filter(OpenGame::hasUnsavedSources).isPresent();
  }

  /** Files have changed on disk, so the open scripts are checked against them again. */
  static void afterBuild(IProject game) {
    Optional.ofNullable(ACTIVE.get(game))
        .ifPresent(check -> check.checking.schedule(AFTER_BUILD_MILLISECONDS));
  }

  /** An open script tells of its own changes, and saving it changes nothing. */
  private boolean isFollowed(String path) {
    return subscriptions.stream().anyMatch(subscription -> subscription.path().equals(path));
  }

  private void changed(String path) {
    LanguageService known = service;
    if (known != null) {
      known.changed(path);
    }
    typed.add(path);
    checking.cancel();
    checking.schedule(TYPING_PAUSE_MILLISECONDS);
  }

  private synchronized LanguageService service() throws InputException {
    LanguageService known = service;
    if (known == null) {
      Draft draft = OpenGames.of(project).draft();
      known = new LanguageService(draft.files(), draft.plugins());
      service = known;
      draft.listen(edits);
    }
    return known;
  }

  private void check() throws CoreException {
    Set<String> files = Set.copyOf(typed);
    typed.removeAll(files);
    try {
      GameAnalysis analysis = service().analysis();
      latest = Optional.of(analysis);
      if (typed.isEmpty()) {
        Map<String, Optional<ScriptDocument>> documents = new HashMap<>();
        subscriptions.forEach(
            subscription ->
                documents
                    .computeIfAbsent(subscription.path(), analysis::document)
                    .ifPresent(subscription.listener()));
        ProblemMarkers.OF_CHECK.update(project, analysis.files(), analysis.diagnostics(), files);
      } else {
        typed.addAll(files);
      }
    } catch (InputException unreadable) {
      // The builder says so.
      latest = Optional.empty();
    } catch (CoreException e) {
      if (project.isAccessible()) {
        throw e;
      }
    }
    Display display = PlatformUI.getWorkbench().getDisplay();
    if ((subscriptions.isEmpty() || !project.isAccessible()) && !display.isDisposed()) {
      display.asyncExec(this::endIfIdle);
    }
  }

  private void endIfIdle() {
    if ((subscriptions.isEmpty() && typed.isEmpty() || !project.isAccessible())
        && ACTIVE.remove(project, this)) {
      OpenGames.ifRead(project).ifPresent(game -> game.draft().stopListening(edits));
    }
  }
}
