package org.questwright.script.environment;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Game;
import org.questwright.model.game.Room;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.runtime.program.ScriptHost;
import org.questwright.script.source.Macro;
import org.questwright.script.source.Problems;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.tree.Definitions;

/**
 * All that a script can name without declaring it: the API, the game's things and earlier headers.
 * Each header makes a new environment from the last, so that a header is read once however many
 * scripts follow it.
 *
 * @param hidden why parts of the API are not among the symbols, by their keys
 * @param oldNames the later keywords that headers use as names
 * @param definitions what headers define, rather than import
 */
public record Environment(
    ScriptSettings settings,
    Map<String, Macro> macros,
    Map<String, Symbol> symbols,
    Map<String, String> hidden,
    Set<String> oldNames,
    Definitions definitions) {
  /** Returns what the first header of a game sees. */
  public static Environment of(Game game, ApiCatalog api, Problems problems) {
    ScriptSettings settings = ScriptSettings.of(game.getSettings(), problems);
    PredefinedNames names = new PredefinedNames();
    LanguageNames.declare(settings, names);
    GameNames.declareEnums(game, settings, names);
    new ApiNames(api, settings, names).declare();
    PlainEngineTypes.declare(names.symbols());
    GameNames.declareThings(game, names);
    return new Environment(
        settings,
        Collections.unmodifiableMap(names.macros()),
        Collections.unmodifiableMap(names.symbols()),
        Collections.unmodifiableMap(names.hidden()),
        Set.of(),
        Definitions.none());
  }

  /** Returns an environment with more symbols. */
  public Environment with(Collection<? extends Symbol> more) {
    Map<String, Symbol> all = new HashMap<>(symbols);
    more.forEach(symbol -> all.put(symbol.name(), symbol));
    return new Environment(settings, macros, all, hidden, oldNames, definitions);
  }

  /**
   * Returns the environment of a dialog. All dialogs share one copy of what the headers define.
   *
   * @param defined the macros that are in force after the dialog before it
   */
  public Environment forDialog(Map<String, Macro> defined) {
    return new Environment(settings, defined, symbols, hidden, oldNames, Definitions.none());
  }

  /** Returns the objects and hotspots that a room's script can name. */
  public List<Symbol> namesIn(Room room) {
    return GameNames.ofRoom(room, symbols);
  }

  /** Returns the symbol by which a dialog's script refers to its own dialog. */
  public Symbol thisOf(Dialog dialog) {
    return GameNames.thing("this", "Dialog", ScriptHost.ThingKind.DIALOG, dialog, 0, symbols);
  }
}
