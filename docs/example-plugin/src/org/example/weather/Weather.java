package org.example.weather;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.engine.EnginePlugin;
import org.questwright.api.engine.Painter;
import org.questwright.api.engine.RunningGame;
import org.questwright.api.script.As;
import org.questwright.api.script.Default;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.ScriptMistake;
import org.questwright.api.script.ScriptType;

/** Lets it rain or snow over the room. Its fields are saved with the game. */
@ScriptApi("Weather")
public final class Weather implements EnginePlugin {
  /** An enum for scripts. */
  @ScriptEnum(value = "WeatherKind", help = "What falls from the sky.")
  public static final class Kind {
    @ScriptConstant("eWeatherRain")
    public static final int RAIN = 1;

    @ScriptConstant("eWeatherSnow")
    public static final int SNOW = 2;
  }

  /** A type that scripts can keep pointers to. */
  @ScriptType(value = "Shower", help = "Rain or snow that is falling.")
  public static final class Shower {
    private final List<Drop> drops = new ArrayList<>();
    private boolean snow;
    private int amount;
    private int wind;

    @ScriptAttribute(help = "How far it drifts to the right in a tick, in pixels.")
    public int getWind() {
      return wind;
    }

    public void setWind(int pixels) {
      wind = pixels;
    }

    @ScriptFunction(help = "Lets the last drops fall, and no more after them.")
    public void stop() {
      amount = 0;
    }
  }

  /** A drop or flake, in the screen's pixels. */
  private static final class Drop {
    int x;
    int y;
    int speed;
  }

  private static final int MOST_DROPS = 2000;

  private final List<Shower> showers = new ArrayList<>();
  private transient @Nullable RunningGame running;

  @ScriptFunction(help = "Starts a shower of so many drops or flakes, up to 2000.")
  public Shower begin(@As("WeatherKind") int kind, @Default("150") int amount) {
    if (amount < 1 || amount > MOST_DROPS) {
      throw new ScriptMistake("the amount must be from 1 to " + MOST_DROPS + ", not " + amount);
    }
    Shower shower = new Shower();
    shower.snow = kind == Kind.SNOW;
    shower.amount = amount;
    showers.add(shower);
    return shower;
  }

  @ScriptAttribute(help = "How many drops and flakes are in the air.")
  public int getDropCount() {
    return showers.stream().mapToInt(shower -> shower.drops.size()).sum();
  }

  @Override
  public void start(RunningGame game) {
    running = game;
  }

  @Override
  public void tick() {
    RunningGame game = requireNonNull(running);
    for (Shower shower : showers) {
      for (Drop drop : shower.drops) {
        drop.x = Math.floorMod(drop.x + shower.wind, game.width());
        drop.y += drop.speed;
      }
      shower.drops.removeIf(drop -> drop.y > game.height());
      while (shower.drops.size() < shower.amount) {
        Drop drop = new Drop();
        drop.x = game.random(game.width() - 1);
        drop.y = -game.random(game.height());
        drop.speed = shower.snow ? 1 + game.random(1) : 5 + game.random(3);
        shower.drops.add(drop);
      }
    }
    showers.removeIf(shower -> shower.drops.isEmpty());
  }

  @Override
  public void draw(Painter.Layer layer, Painter painter) {
    if (layer != Painter.Layer.ROOM) {
      return;
    }
    for (Shower shower : showers) {
      for (Drop drop : shower.drops) {
        if (shower.snow) {
          painter.fill(drop.x, drop.y, drop.speed, drop.speed, 0xE0FFFFFF);
        } else {
          painter.fill(drop.x, drop.y, 1, drop.speed, 0x80B8D0FF);
        }
      }
    }
  }
}
