package org.questwright.ui.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.diagnostic.Location;
import org.questwright.ui.Icon;

/** A row of the game tree. It equals its like in a later outline, so the row stays expanded. */
final class Node {
  private final IProject game;
  private final @Nullable Node parent;
  private final Icon icon;
  private final String label;
  private final List<Node> children = new ArrayList<>();
  private String detail = "";
  private Optional<Location> target = Optional.empty();
  private Optional<Subject> subject = Optional.empty();
  private int position;

  Node(IProject game, String label) {
    this(game, null, Icon.GAME, label);
  }

  private Node(IProject game, @Nullable Node parent, Icon icon, String label) {
    this.game = game;
    this.parent = parent;
    this.icon = icon;
    this.label = label;
  }

  Node add(Icon childIcon, String childLabel) {
    Node child = new Node(game, this, childIcon, childLabel);
    child.position = children.size();
    children.add(child);
    return child;
  }

  /** Returns the folder with this path below the node, adding what is missing of it. */
  Node folder(String path) {
    Node folder = this;
    for (String name : path.split("/")) {
      Node outer = folder;
      if (!name.isEmpty()) {
        folder =
            outer.children.stream()
                .filter(child -> child.icon == Icon.FOLDER && child.label.equals(name))
                .findFirst()
                .orElseGet(() -> outer.add(Icon.FOLDER, name));
      }
    }
    return folder;
  }

  Node detail(String text) {
    detail = text;
    return this;
  }

  Node opens(Location location) {
    target = Optional.of(location);
    return this;
  }

  Node opens(String file) {
    return opens(Location.of(file));
  }

  Node depicts(Subject pictured) {
    subject = Optional.of(pictured);
    return this;
  }

  /** Returns what the row stands for. The rows of a room's own files stand for the room. */
  Optional<Subject> subject() {
    Node outer = parent;
    return subject.isEmpty() && outer != null && outer.icon == Icon.ROOM
        ? outer.subject()
        : subject;
  }

  IProject game() {
    return game;
  }

  @Nullable
  Node parent() {
    return parent;
  }

  Icon icon() {
    return icon;
  }

  String label() {
    return label;
  }

  String detail() {
    return detail;
  }

  Optional<Location> target() {
    return target;
  }

  List<Node> children() {
    return children;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node
        && game.equals(node.game)
        && position == node.position
        && Objects.equals(parent, node.parent);
  }

  @Override
  public int hashCode() {
    return Objects.hash(game, parent, position);
  }
}
