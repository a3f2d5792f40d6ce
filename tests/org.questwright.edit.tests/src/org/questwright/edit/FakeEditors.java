package org.questwright.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.questwright.model.diagnostic.InputException;

/** Stands for the workbench's text editors, and types in them outside the draft's history. */
final class FakeEditors implements OpenTexts {
  private final Draft draft;
  private final Map<String, String> open = new HashMap<>();
  private int typed;

  FakeEditors(Draft draft) {
    this.draft = draft;
    draft.files().follow(this);
  }

  /** Opens a text, and replaces the last occurrence of a part of it. */
  void replace(String path, String old, String fresh) throws InputException {
    String text = open(path);
    int start = text.lastIndexOf(old);
    open.put(path, text.substring(0, start) + fresh + text.substring(start + old.length()));
  }

  /** Types a numbered comment, in a line of its own or at the end of one. Edits are mostly last. */
  void comment(String path, Random random) throws InputException {
    List<String> lines = new ArrayList<>(open(path).lines().toList());
    String comment = " // typed" + ++typed + ".";
    int reach = random.nextBoolean() ? Math.min(5, lines.size()) : lines.size();
    int line = lines.size() - random.nextInt(reach + 1);
    if (line < lines.size() && !lines.get(line).startsWith("@") && random.nextBoolean()) {
      lines.set(line, lines.get(line) + comment);
    } else {
      lines.add(line, comment);
    }
    open.put(path, String.join("\n", lines) + "\n");
  }

  @Override
  public Optional<String> read(String path) {
    return Optional.ofNullable(open.get(path));
  }

  @Override
  public boolean write(String path, String text) {
    return open.replace(path, text) != null;
  }

  @Override
  public void discard(String path) {
    open.remove(path);
  }

  /** As in the workbench, a text that is not on disk is saved before it opens. */
  private String open(String path) throws InputException {
    if (!open.containsKey(path)) {
      draft.save();
      open.put(path, draft.files().readText(path));
    }
    return open.get(path);
  }
}
