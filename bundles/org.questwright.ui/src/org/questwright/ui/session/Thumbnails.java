package org.questwright.ui.session;

import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.questwright.edit.Draft;
import org.questwright.edit.art.PictureCache;
import org.questwright.edit.map.Crops;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Room;
import org.questwright.model.project.ProjectLayout;
import org.questwright.ui.Icon;
import org.questwright.ui.SwtImages;

/**
 * Small square pictures of a game's files, which are read in the background when first asked for.
 */
public final class Thumbnails {
  /** The sides of a room's picture in a row of the tree. */
  public static final int ROW_WIDTH = 46;

  public static final int ROW_HEIGHT = 26;

  /**
   * How many larger thumbnails are kept. Those of icon size are all kept, as widgets hold on to
   * them.
   */
  private static final int MOST_TILES = 1500;

  /** A thumbnail's file and size. */
  private record Key(String path, int size, boolean cropped) {}

  private final PictureCache pictures;
  private final Map<Key, Optional<Image>> images = new LinkedHashMap<>(16, 0.75f, true);
  private final Set<Key> current = new HashSet<>();
  private final Deque<Key> wanted = new ConcurrentLinkedDeque<>();
  private final Map<Key, Optional<Bitmap>> ready = new ConcurrentHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Job reading =
      Job.createSystem("Reading pictures", (ICoreRunnable) monitor -> read());
  private boolean disposed;

  Thumbnails(Draft draft, PictureCache pictures) {
    this.pictures = pictures;
    draft.listen(
        change -> {
          if (!change.files().isEmpty()
              && current.removeIf(key -> change.files().contains(key.path()))) {
            listeners.forEach(Runnable::run);
          }
        });
  }

  /** Returns a file's picture if it has been read, and is readable. */
  public Optional<Image> of(String path, int size) {
    return of(new Key(path, size, false));
  }

  private Optional<Image> of(Key key) {
    if (!disposed && current.add(key)) {
      // The last that was asked for is what the author has scrolled to.
      wanted.push(key);
      reading.schedule();
    }
    return images.getOrDefault(key, Optional.empty());
  }

  /** Returns the middle of a room's background in the shape of a row's, centred in a square. */
  public Optional<Image> wide(Room room, int width) {
    return of(new Key(ProjectLayout.background(room, 0), width, true));
  }

  /** Returns a thing's own picture, or else the icon of its type. A room is too large for one. */
  public Image icon(EObject thing) {
    return PictureCache.previewFile(thing)
        .filter(path -> !(thing instanceof Room))
        .flatMap(path -> of(path, Icon.SIZE))
        .orElseGet(() -> Icon.of(thing.eClass()).image());
  }

  /** Calls a listener whenever there are new pictures, for as long as a widget lives. */
  public void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  void dispose() {
    disposed = true;
    wanted.clear();
    images.values().forEach(image -> image.ifPresent(Thumbnails::disposeLater));
    images.clear();
  }

  private void read() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    for (Key key = wanted.poll(); key != null && !display.isDisposed(); key = wanted.poll()) {
      try {
        Bitmap whole = pictures.shown(key.path());
        ready.put(
            key,
            Optional.of(
                SwtImages.shrunk(
                    key.cropped() ? Crops.filling(whole, ROW_WIDTH, ROW_HEIGHT) : whole,
                    2 * key.size())));
      } catch (InputException unreadable) {
        ready.put(key, Optional.empty());
      }
      display.asyncExec(this::publish);
    }
  }

  private void publish() {
    if (disposed || ready.isEmpty()) {
      return;
    }
    for (Key key : List.copyOf(ready.keySet())) {
      images.getOrDefault(key, Optional.empty()).ifPresent(Thumbnails::disposeLater);
      images.put(key, ready.remove(key).map(picture -> SwtImages.square(picture, key.size())));
    }
    List<Key> tiles = images.keySet().stream().filter(key -> key.size() > Icon.SIZE).toList();
    for (Key oldest : tiles.subList(0, Math.max(0, tiles.size() - MOST_TILES))) {
      images.remove(oldest).ifPresent(Thumbnails::disposeLater);
      current.remove(oldest);
    }
    listeners.forEach(Runnable::run);
  }

  /** Widgets get time to take up the new picture first. */
  private static void disposeLater(Image image) {
    Display.getCurrent().timerExec(2000, image::dispose);
  }
}
