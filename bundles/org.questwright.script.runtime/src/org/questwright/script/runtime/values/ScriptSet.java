package org.questwright.script.runtime.values;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.AcceptsNull;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.ScriptType;
import org.questwright.script.runtime.state.Restores;
import org.questwright.script.runtime.state.Saved;
import org.questwright.script.runtime.state.SavedType;

/** The script type {@code Set}: a set of texts. */
@ScriptType(
    value = "Set",
    help = "Texts, each of which it holds once.",
    available = @Available(since = "3.5.0"))
@SavedType("ScriptSet")
public final class ScriptSet {
  @Saved("items")
  final TextKeys items;

  @Restores
  ScriptSet(TextKeys items) {
    this.items = items;
  }

  @ScriptFunction(help = "Makes an empty set.")
  public static ScriptSet create(
      @As("SortStyle") @Default("eNonSorted") int sortStyle,
      @As("StringCompareStyle") @Default("eCaseInsensitive") int compareStyle) {
    return new ScriptSet(new TextKeys(sortStyle, compareStyle));
  }

  @ScriptFunction(help = "Adds a text, and tells whether it is new to the set.")
  public boolean add(@AcceptsNull @Nullable String item) {
    return item != null && items.spellings.putIfAbsent(items.form(item), item) == null;
  }

  @ScriptFunction(help = "Takes out every text.")
  public void clear() {
    items.spellings.clear();
  }

  @ScriptFunction(help = "Tells whether a text is in the set.")
  public boolean contains(@AcceptsNull @Nullable String item) {
    return items.spellings.containsKey(items.form(item));
  }

  @ScriptFunction(help = "Takes a text out, and tells whether it was there.")
  public boolean remove(@AcceptsNull @Nullable String item) {
    return items.spellings.remove(items.form(item)) != null;
  }

  @ScriptFunction(
      help = "Returns the texts, sorted or else oldest first, or null if there are none.")
  public String @Nullable [] getItemsAsArray() {
    return items.toArray();
  }

  @ScriptAttribute(help = "How it tells texts apart.")
  @As("StringCompareStyle")
  public int getCompareStyle() {
    return items.compareStyle;
  }

  @ScriptAttribute(help = "Whether it lists its texts in order.")
  @As("SortStyle")
  public int getSortStyle() {
    return items.sortStyle;
  }

  @ScriptAttribute(help = "How many texts it has.")
  public int getItemCount() {
    return items.spellings.size();
  }
}
