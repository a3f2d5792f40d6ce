package org.questwright.model.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Watches a project's folder, and reports the files that are written or deleted, apart from hidden
 * ones.
 */
public final class FolderWatcher implements AutoCloseable {
  private final Path root;
  private final Consumer<Path> listener;
  private final WatchService service;

  public FolderWatcher(Path root, Consumer<Path> listener) throws IOException {
    this.root = root;
    this.listener = listener;
    service = root.getFileSystem().newWatchService();
    try {
      register(root, file -> {});
    } catch (IOException | UncheckedIOException e) {
      // The system allows only so many watches, and those made so far would go on counting.
      service.close();
      throw e;
    }
    Thread thread = new Thread(this::follow, "Watching files");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    service.close();
  }

  private void follow() {
    try {
      while (true) {
        WatchKey key = service.take();
        key.pollEvents().forEach(event -> notice((Path) key.watchable(), event));
        key.reset();
      }
    } catch (InterruptedException | ClosedWatchServiceException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private void notice(Path folder, WatchEvent<?> event) {
    // After an overflow, any file of the folder may have changed.
    Path path = event.context() instanceof Path name ? folder.resolve(name) : folder;
    if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      listener.accept(path);
    } else if (event.kind() != StandardWatchEventKinds.ENTRY_MODIFY) {
      try {
        register(path, listener);
      } catch (IOException | UncheckedIOException goneAgain) {
        listener.accept(path);
      }
    }
  }

  /** Watches a folder and those in it, and hands over the files that they already have. */
  private void register(Path folder, Consumer<Path> files) throws IOException {
    if (!folder.equals(root) && folder.getFileName().toString().startsWith(".")) {
      return;
    }
    folder.register(
        service,
        StandardWatchEventKinds.ENTRY_CREATE,
        StandardWatchEventKinds.ENTRY_MODIFY,
        StandardWatchEventKinds.ENTRY_DELETE);
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.toList()) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          register(entry, files);
        } else {
          files.accept(entry);
        }
      }
    }
  }
}
