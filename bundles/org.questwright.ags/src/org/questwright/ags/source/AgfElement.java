package org.questwright.ags.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;

/**
 * An element or attribute of Game.agf. Each remembers whether the import has read it, so that the
 * report can tell what was left out.
 */
public final class AgfElement {
  private final String tag;
  private final Location location;
  private final List<AgfElement> children = new ArrayList<>(0);
  private String text = "";
  private boolean read;

  AgfElement(String tag, Location location) {
    this.tag = tag;
    this.location = location;
  }

  void add(AgfElement child) {
    children.add(child);
  }

  void clear() {
    children.clear();
  }

  void setText(String value) {
    text = value;
  }

  public String tag() {
    return tag;
  }

  public Location location() {
    return location;
  }

  /** Counts this and all within it as read, when the import has said why it is not used. */
  public void skip() {
    read = true;
    children.forEach(AgfElement::skip);
  }

  public boolean wasRead() {
    return read;
  }

  public String text() {
    read = true;
    return text;
  }

  /** Returns the attributes, then the elements inside. */
  public List<AgfElement> children() {
    return Collections.unmodifiableList(children);
  }

  public List<AgfElement> children(String name) {
    return children.stream().filter(child -> child.tag.equals(name)).toList();
  }

  public boolean has(String name) {
    return !children(name).isEmpty();
  }

  /** Returns a child, which is empty if the file has none, as older versions lack many. */
  public AgfElement child(String name) {
    for (AgfElement child : children) {
      if (child.tag.equals(name)) {
        return child;
      }
    }
    return new AgfElement(name, location);
  }

  /** Returns the elements with a tag, at any depth, but not those inside one another. */
  public List<AgfElement> descendants(String name) {
    return children.stream()
        .flatMap(
            child -> child.tag.equals(name) ? Stream.of(child) : child.descendants(name).stream())
        .toList();
  }

  public String text(String name) {
    return child(name).text();
  }

  public int number(String name, int fallback) throws InputException {
    AgfElement child = child(name);
    try {
      return child.text().isBlank() ? fallback : Integer.parseInt(child.text().strip());
    } catch (NumberFormatException e) {
      throw child.unexpected("a whole number");
    }
  }

  public int number(String name) throws InputException {
    return number(name, 0);
  }

  public boolean flag(String name, boolean fallback) throws InputException {
    return choice(name, fallback, Map.of("True", true, "False", false));
  }

  public boolean flag(String name) throws InputException {
    return flag(name, false);
  }

  /** Returns what a child's word means. */
  public <@NonNull T> T choice(String name, T fallback, Map<String, T> meanings)
      throws InputException {
    AgfElement child = child(name);
    String word = child.text().strip();
    for (Map.Entry<String, T> meaning : meanings.entrySet()) {
      if (meaning.getKey().equalsIgnoreCase(word)) {
        return meaning.getValue();
      }
    }
    if (word.isEmpty()) {
      return fallback;
    }
    throw child.unexpected("one of " + String.join(", ", new TreeSet<>(meanings.keySet())));
  }

  public InputException unexpected(String wanted) {
    return new InputException(location, tag + " must be " + wanted + ", not '" + text + "'");
  }
}
