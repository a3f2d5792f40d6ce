package org.questwright.lang.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.questwright.edit.Draft;
import org.questwright.edit.DraftFiles;
import org.questwright.edit.EditRefusedException;
import org.questwright.edit.OpenTexts;
import org.questwright.edit.naming.Renaming;
import org.questwright.edit.script.MultiFileEdit;
import org.questwright.lang.ide.NameOccurrence;
import org.questwright.lang.ide.navigate.Rename;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.project.ProjectLayout;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/** Gathers changes to several files, for the editor to preview, make and undo. */
final class WorkspaceEditBuilder {
  private final ServedGame project;
  private final Map<String, List<TextEdit>> texts = new LinkedHashMap<>();
  private final List<ResourceOperation> before = new ArrayList<>();
  private final List<ResourceOperation> after = new ArrayList<>();

  private WorkspaceEditBuilder(ServedGame project) {
    this.project = project;
  }

  static WorkspaceEditBuilder of(ServedGame project, MultiFileEdit rewrite) {
    WorkspaceEditBuilder edits = new WorkspaceEditBuilder(project);
    rewrite
        .replacements()
        .forEach(
            replacement ->
                edits.textOf(replacement.span().source().file()).add(Positions.edit(replacement)));
    return edits;
  }

  /** Renames in a draft that is never saved, and takes the difference. */
  static WorkspaceEditBuilder ofRename(ServedGame project, NameOccurrence target, String name)
      throws InputException {
    Draft draft = new Draft(project.folder(), project.plugins());
    draft
        .files()
        .follow(
            new OpenTexts() {
              @Override
              public Optional<String> read(String path) {
                return Optional.ofNullable(project.openTexts().get(path));
              }

              @Override
              public boolean write(String path, String text) {
                return false;
              }

              @Override
              public void discard(String path) {}
            });
    for (Map.Entry<String, String> open : project.openTexts().entrySet()) {
      String file = open.getKey();
      if (file.endsWith(ProjectLayout.MODEL_EXTENSION)
          && project.folder().exists(file)
          && !project.folder().readText(file).equals(open.getValue())) {
        throw new EditRefusedException("Save %s first.", file);
      }
    }
    Renaming.Plan plan = Rename.prepare(draft, target, name);
    plan.apply();
    WorkspaceEditBuilder edits = of(project, plan.rewrite());
    edits.addDifference(draft.files());
    return edits;
  }

  boolean needsFileOperations() {
    return !before.isEmpty() || !after.isEmpty();
  }

  WorkspaceEdit toProtocol() {
    if (!needsFileOperations()) {
      return new WorkspaceEdit(texts);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
    before.forEach(operation -> steps.add(Either.forRight(operation)));
    texts.forEach(
        (uri, changes) ->
            steps.add(
                Either.forLeft(
                    new TextDocumentEdit(
                        new VersionedTextDocumentIdentifier(uri, null), changes))));
    after.forEach(operation -> steps.add(Either.forRight(operation)));
    return new WorkspaceEdit(steps);
  }

  /**
   * A rename adds no file, so each new one is an old one that has moved. Its text changes first.
   */
  private void addDifference(DraftFiles files) throws InputException {
    List<String> gone =
        new ArrayList<>(files.unsaved().stream().filter(file -> !files.exists(file)).toList());
    for (String file : files.unsaved().stream().filter(files::exists).toList()) {
      String ending = file.substring(file.lastIndexOf('.'));
      String old =
          files
                  .folder()
                  .list(file.substring(0, Math.max(0, file.lastIndexOf('/'))))
                  .contains(file.substring(file.lastIndexOf('/') + 1))
              ? file
              : gone.stream().filter(each -> each.endsWith(ending)).findFirst().orElseThrow();
      if (gone.remove(old)) {
        after.add(new RenameFile(project.uriOf(old), project.uriOf(file)));
      }
      if (file.endsWith(ProjectLayout.MODEL_EXTENSION)) {
        Source source = project.source(old);
        textOf(old)
            .add(
                new TextEdit(
                    Positions.range(new Span(source, 0, source.text().length())),
                    files.readText(file)));
      }
    }
  }

  private List<TextEdit> textOf(String file) {
    return texts.computeIfAbsent(
        project.uriOf(file),
        uri -> {
          if (!project.folder().exists(file)) {
            before.add(new CreateFile(uri));
          }
          return new ArrayList<>();
        });
  }
}
