package org.example.weather;

import java.util.List;
import java.util.Optional;
import org.questwright.api.tools.GameView;
import org.questwright.api.tools.ThingView;
import org.questwright.api.tools.ValidationRule;

/** Reminds a game with weather to tell its scripts which rooms have a roof. */
public final class IndoorsRule implements ValidationRule {
  @Override
  public void check(GameView game, Report report) {
    boolean defined =
        game.all("PropertyDefinition").stream()
            .anyMatch(definition -> definition.property("name").equals(Optional.of("Indoors")));
    for (ThingView settings : game.all("Settings")) {
      if (!defined
          && List.of(settings.property("plugins").orElse("").split(" ")).contains("weather")) {
        report.warning(
            settings,
            "plugins",
            "it will rain in every room; add a custom property Indoors, and stop the shower there");
      }
    }
  }
}
