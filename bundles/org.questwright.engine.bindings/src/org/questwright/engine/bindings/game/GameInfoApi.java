package org.questwright.engine.bindings.game;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptType;
import org.questwright.engine.bindings.system.ClockApi;
import org.questwright.model.game.Game;
import org.questwright.model.game.Settings;
import org.questwright.script.runtime.values.ScriptDateTime;

/** Implements the members of the script type {@code GameInfo}. */
@ScriptApi("GameInfo")
public final class GameInfoApi {
  private static final String SINCE = "3.6.3";
  private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?).*");

  /** Gives scripts the type's name. It has only static members. */
  @ScriptType(
      value = "GameInfo",
      help = "What the game's settings say about it.",
      available = @Available(since = SINCE))
  public static final class Type {
    private Type() {}
  }

  private final Settings settings;
  private final ClockApi clock;

  public GameInfoApi(Game game, ClockApi clock) {
    settings = game.getSettings();
    this.clock = clock;
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The game's name, whatever a script has made Game.Name.")
  public String getTitle() {
    return settings.getTitle();
  }

  @ScriptAttribute(available = @Available(since = SINCE), help = "What the game is about.")
  public String getDescription() {
    return settings.getSummary();
  }

  @ScriptAttribute(available = @Available(since = SINCE), help = "Who made the game.")
  public String getDeveloperName() {
    return settings.getDeveloper();
  }

  @ScriptAttribute(
      name = "DeveloperURL",
      available = @Available(since = SINCE),
      help = "The developer's web address.")
  public String getWebsite() {
    return settings.getWebsite();
  }

  @ScriptAttribute(available = @Available(since = SINCE), help = "The kind of game.")
  public String getGenre() {
    return settings.getGenre();
  }

  @ScriptAttribute(available = @Available(since = SINCE), help = "The author's version number.")
  public String getVersion() {
    return settings.getVersion();
  }

  @ScriptAttribute(
      available = @Available(since = SINCE),
      help = "The day of release, or null if the settings have none.")
  public @Nullable ScriptDateTime getReleaseDate() {
    Matcher date = DATE.matcher(settings.getReleaseDate());
    return date.matches()
        ? clock.createFromDate(
            Integer.parseInt(date.group(1)),
            Integer.parseInt(date.group(2)),
            Integer.parseInt(date.group(3)),
            0,
            0,
            0)
        : null;
  }
}
