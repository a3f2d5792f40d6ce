package org.questwright.debug;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;

/**
 * The requests that the debug adapter takes: those of the Debug Adapter Protocol, and one of its
 * own.
 */
public interface GameProtocol extends IDebugProtocolServer {
  /** The files of a {@link GameProtocol#saved} request, by their paths in the project. */
  final class SavedFiles {
    private @Nullable List<String> files;

    public SavedFiles(List<String> files) {
      this.files = files;
    }

    List<String> files() {
      List<String> given = files;
      return given != null ? given : List.of();
    }
  }

  /** Says that files have been saved, which is quicker than the adapter's own watch on them. */
  @JsonRequest("questwright/saved")
  CompletableFuture<@Nullable Void> saved(SavedFiles files);
}
