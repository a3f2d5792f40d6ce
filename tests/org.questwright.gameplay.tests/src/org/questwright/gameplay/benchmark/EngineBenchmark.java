package org.questwright.gameplay.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.questwright.engine.session.Engine;
import org.questwright.engine.world.CharacterState;
import org.questwright.gameplay.Play;
import org.questwright.gameplay.TestGame;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.io.ProjectReader;
import org.questwright.model.project.MaskKind;
import org.questwright.model.project.Project;
import org.questwright.model.project.ProjectFolder;
import org.questwright.pathfinding.Point;
import org.questwright.player.gl.GlRenderer;
import org.questwright.player.gl.GlWindow;
import org.questwright.player.window.GameWindow;
import org.questwright.player.window.InputQueue;
import org.questwright.player.window.WindowException;
import org.questwright.player.window.WindowStyle;
import org.questwright.plugins.PluginLoader;
import org.questwright.render.SoftwareRenderer;
import org.questwright.templates.Templates;

/** Measures what a tick costs in time and memory. Its argument is an empty folder to work in. */
public final class EngineBenchmark {
  private static final double TICK_MICROS = 25_000;
  private static final int WALKERS = 200;
  private static final int GL_FRAMES = 120;
  private static final int MANY_SPRITES = 4000;

  private EngineBenchmark() {}

  public static void main(String[] arguments) throws InputException {
    Path folder = Path.of(arguments[0], "starter");
    Templates.create(PluginLoader.load(), "starter", folder, "Benchmark");
    Project starter = ProjectReader.read(new ProjectFolder(folder), PluginLoader.load()).project();
    print(
        "starter game, drawing off",
        new Meter(20_000, null).measure(starter, EngineBenchmark::pace));
    print(
        "starter game, software renderer",
        new Meter(3000, new SoftwareRenderer()::render).measure(starter, EngineBenchmark::pace));
    print(
        "1920x1080, 200 walkers, draw list only",
        new Meter(300, frame -> {}).measure(crowd(false), engine -> {}));
    print(
        "the same, solid and around a wall",
        new Meter(300, frame -> {}).measure(crowd(true), engine -> {}));
    countGraphicsWork();
    measureMemory();
  }

  /** Walks the player up and down the quay. */
  private static void pace(Engine engine) {
    CharacterState player = engine.services().world().player();
    if (!player.isMoving() && engine.services().eventQueue().isOpen()) {
      engine
          .services()
          .walking()
          .walk(player, new Point(player.x < 200 ? 380 : 60, 155), false, false);
    }
  }

  private static Project crowd(boolean walled) {
    TestGame test = new TestGame();
    test.settings.setWidth(1920);
    test.settings.setHeight(1080);
    test.addRoom(3, 1920, 1080);
    if (walled) {
      test.mask(3, MaskKind.WALKABLE_AREAS, 0, 900, 640, 120, 340);
    }
    while (test.game.getCharacters().size() < WALKERS) {
      int number = test.game.getCharacters().size();
      int[] frames =
          IntStream.range(0, 4)
              .map(
                  frame ->
                      test.addSprite(TestGame.plain(48, 96, number * 0x10305 + frame & 0xFFFFFF)))
              .toArray();
      test.addCharacter("cWalker" + number, 9 * number, 600)
          .setNormalView(test.addView("Walker" + number + "Walks", 4, frames));
    }
    for (GameCharacter character : test.game.getCharacters()) {
      character.setRoom(3);
      character.setY(600);
      character.setSolid(walled);
      character.setMovesWithAnimation(false);
    }
    return test.global(
            """
            function repeatedly_execute() {
              int i;
              while (i < Game.CharacterCount) {
                if (!character[i].Moving) character[i].Walk(Random(1919), 540 + Random(539));
                i++;
              }
            }
            """)
        .project();
  }

  private static void countGraphicsWork() throws InputException {
    Project project = crowd(false);
    try (GameWindow window =
        GlWindow.open(
            new WindowStyle("Benchmark", false, false, false, true, Optional.empty()),
            1920,
            1080,
            new InputQueue())) {
      List<GlRenderer.Statistics> counts = new ArrayList<>();
      new Meter(
              GL_FRAMES / 20,
              frame -> {
                window.show(frame);
                counts.add(((GlWindow) window).statistics());
              })
          .measure(project, engine -> {});
      GlRenderer.Statistics first = counts.get(counts.size() - 1 - GL_FRAMES);
      GlRenderer.Statistics last = counts.get(counts.size() - 1);
      System.out.printf(
          Locale.ROOT,
          "OpenGL, 200 walkers: %.1f draw calls a frame, %d uploads in %d frames%n",
          (double) (last.drawCalls() - first.drawCalls()) / GL_FRAMES,
          last.uploads() - first.uploads(),
          GL_FRAMES);
    } catch (WindowException e) {
      System.out.println("OpenGL was not measured: " + e.getMessage());
    }
  }

  /** Shows one large sprite after another, and tells how much of the heap stays in use. */
  private static void measureMemory() {
    TestGame test = new TestGame();
    Bitmap picture = TestGame.plain(256, 256, TestGame.RED);
    IntStream.range(0, MANY_SPRITES).forEach(i -> test.addSprite(picture));
    try (Play play = test.script(1, "function room_Tick() { oBox.Graphic++; }").start()) {
      long before = megabytesInUse();
      StringJoiner line = new StringJoiner(", ", "heap growth after showing sprites: ", "");
      for (int quarter = 1; quarter <= 4; quarter++) {
        play.ticks(MANY_SPRITES / 4);
        line.add(megabytesInUse() - before + " MB for " + quarter * MANY_SPRITES / 16 + " MB");
      }
      System.out.println(line);
    }
  }

  private static long megabytesInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() >> 20;
  }

  private static void print(String name, Meter.Result result) {
    System.out.printf(
        Locale.ROOT,
        "%-40s %7.2f units %8.1f microseconds %6.2f%% of a tick %7.0f bytes%n",
        name,
        result.units(),
        result.micros(),
        100 * result.micros() / TICK_MICROS,
        result.bytes());
  }
}
