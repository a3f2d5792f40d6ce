package org.questwright.ui.playtest;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Composite;
import org.questwright.playtest.explore.SearchOptions;
import org.questwright.ui.session.OpenGame;
import org.questwright.ui.widget.SizedDialog;

/** Asks what the explorer is to do. It remembers a game's goal. */
final class ExploreDialog extends SizedDialog {
  private static final Map<IProject, String> GOALS = new HashMap<>();

  private final OpenGame game;
  private String goal;
  private String ticks = Long.toString(SearchOptions.USUAL_TICKS);
  private String seed = "0";

  ExploreDialog(OpenGame game) {
    super("Explore", 520, 0);
    this.game = game;
    goal = GOALS.getOrDefault(game.project(), "");
  }

  Optional<SearchOptions> ask() {
    if (open() != OK) {
      return Optional.empty();
    }
    GOALS.put(game.project(), goal);
    return Optional.of(
        new SearchOptions(
            Long.parseLong(seed),
            Long.parseLong(ticks),
            Optional.of(goal).filter(text -> !text.isEmpty())));
  }

  @Override
  protected void fill(Composite area) {
    field(
        area,
        "&Goal:",
        goal,
        "None; or what holds when the game is won, such as player.Room == 9",
        text -> goal = text);
    field(
        area,
        "&Ticks:",
        ticks,
        "",
        text -> {
          ticks = text;
          check();
        });
    field(
        area,
        "&Seed:",
        seed,
        "",
        text -> {
          seed = text;
          check();
        });
  }

  private void check() {
    getButton(OK).setEnabled(ticks.matches("[1-9]\\d{0,14}") && seed.matches("-?\\d{1,18}"));
  }
}
