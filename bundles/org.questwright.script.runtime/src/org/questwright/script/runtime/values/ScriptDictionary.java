package org.questwright.script.runtime.values;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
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

/** The script type {@code Dictionary}: a map from texts to texts. */
@ScriptType(
    value = "Dictionary",
    help = "Texts that are looked up by other texts.",
    available = @Available(since = "3.5.0"))
@SavedType("ScriptDictionary")
public final class ScriptDictionary {
  @Saved("keys")
  final TextKeys keys;

  /** By the keys' forms for comparing. */
  @Saved("values")
  final Map<String, String> values = new LinkedHashMap<>();

  @Restores
  ScriptDictionary(TextKeys keys) {
    this.keys = keys;
  }

  @ScriptFunction(help = "Makes an empty dictionary.")
  public static ScriptDictionary create(
      @As("SortStyle") @Default("eNonSorted") int sortStyle,
      @As("StringCompareStyle") @Default("eCaseInsensitive") int compareStyle) {
    return new ScriptDictionary(new TextKeys(sortStyle, compareStyle));
  }

  @ScriptFunction(
      help = "Gives a key a value, or with null takes the key out. It fails only for a null key.")
  public boolean set(@AcceptsNull @Nullable String key, @AcceptsNull @Nullable String value) {
    if (key == null) {
      return false;
    }
    if (value == null) {
      remove(key);
    } else {
      String form = keys.form(key);
      keys.spellings.putIfAbsent(form, key);
      values.put(form, value);
    }
    return true;
  }

  @ScriptFunction(help = "Returns a key's value, or null if there is no such key.")
  public @Nullable String get(@AcceptsNull @Nullable String key) {
    return values.get(keys.form(key));
  }

  @ScriptFunction(help = "Takes out every key.")
  public void clear() {
    keys.spellings.clear();
    values.clear();
  }

  @ScriptFunction(help = "Tells whether a key has a value.")
  public boolean contains(@AcceptsNull @Nullable String key) {
    return values.containsKey(keys.form(key));
  }

  @ScriptFunction(help = "Takes a key out, and tells whether it was there.")
  public boolean remove(@AcceptsNull @Nullable String key) {
    String form = keys.form(key);
    keys.spellings.remove(form);
    return values.remove(form) != null;
  }

  @ScriptFunction(
      help = "Returns the keys, sorted or else oldest first, or null if there are none.")
  public String @Nullable [] getKeysAsArray() {
    return keys.toArray();
  }

  @ScriptFunction(
      help = "Returns the values in the order of their keys, or null if there are none.")
  public String @Nullable [] getValuesAsArray() {
    String[] texts = keys.toArray();
    if (texts != null) {
      Arrays.setAll(texts, index -> values.getOrDefault(keys.form(texts[index]), ""));
    }
    return texts;
  }

  @ScriptAttribute(help = "How it tells keys apart.")
  @As("StringCompareStyle")
  public int getCompareStyle() {
    return keys.compareStyle;
  }

  @ScriptAttribute(help = "Whether it lists its keys in order.")
  @As("SortStyle")
  public int getSortStyle() {
    return keys.sortStyle;
  }

  @ScriptAttribute(help = "How many keys it has.")
  public int getItemCount() {
    return values.size();
  }
}
