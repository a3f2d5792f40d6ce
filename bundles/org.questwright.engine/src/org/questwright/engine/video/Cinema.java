package org.questwright.engine.video;

import java.util.List;
import java.util.function.IntConsumer;
import org.questwright.engine.audio.LooseFiles;
import org.questwright.engine.draw.DrawList;
import org.questwright.engine.draw.Texture;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.Quit;
import org.questwright.engine.input.Input;
import org.questwright.engine.input.KeyCodes;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.scene.Stage;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.World;
import org.questwright.media.Bitmap;
import org.questwright.media.MediaException;
import org.questwright.media.Picture;
import org.questwright.media.video.Video;
import org.questwright.media.video.codec.Videos;
import org.questwright.model.diagnostic.InputException;

/** Shows a video by the game's clock, so that it takes the same ticks with or without a window. */
public final class Cinema {
  private static final String FOLDER = "video";

  private final World world;
  private final Screen screen;
  private final Assets assets;
  private final Frontend frontend;
  private final Input input;
  private final Stage stage;
  private final Cutscenes cutscenes;

  public Cinema(
      World world,
      Screen screen,
      Assets assets,
      Frontend frontend,
      Input input,
      Stage stage,
      Cutscenes cutscenes) {
    this.world = world;
    this.screen = screen;
    this.assets = assets;
    this.frontend = frontend;
    this.input = input;
    this.stage = stage;
    this.cutscenes = cutscenes;
  }

  /** Plays the first of some files that exists. If that fails, the game goes on with a warning. */
  void play(List<String> names, Showing showing) {
    cutscenes.stopAwaiting();
    if (world.skipping) {
      return;
    }
    String file =
        names.stream()
            .flatMap(name -> LooseFiles.find(assets, FOLDER, name).stream())
            .findFirst()
            .orElse(FOLDER + "/" + names.get(0));
    try {
      run(file, Videos.open(assets.bytes(file)), showing);
    } catch (InputException unreadable) {
      frontend.log(file + ": warning: " + unreadable.diagnostic().message());
    } catch (MediaException undecodable) {
      frontend.log(file + ": warning: " + undecodable.getMessage());
    }
  }

  private void run(String file, Video video, Showing showing) throws MediaException {
    int rate =
        Math.max(world.ticksPerSecond, (int) Math.min(120, Math.ceil(1 / video.secondsPerFrame())));
    IntConsumer sound =
        showing.ownSound() ? world.audio.giveWayTo(file, video.sound())::tick : world.audio::tick;
    Bitmap picture = new Bitmap(video.width(), video.height());
    Texture texture = Texture.background(picture);
    DrawList list = layOut(texture, showing);
    int shown = -1;
    for (long tick = 0; ; tick++) {
      // Rounding must not hold a frame back that is due on the dot.
      int due = (int) (tick / (rate * video.secondsPerFrame()) + 1e-9);
      if (due >= video.frameCount() || isSkipped(rate, showing.skippedBy())) {
        return;
      }
      sound.accept(rate);
      if (frontend.wantsFrame()) {
        if (due != shown) {
          video.draw(due, picture);
          texture.changed();
          shown = due;
        }
        frontend.present(list);
      }
    }
  }

  private DrawList layOut(Texture texture, Showing showing) {
    DrawList list = new DrawList(screen.width(), screen.frameHeight());
    if (!showing.clears()) {
      list.draw(Texture.background(stage.screenshot()), 0, screen.top());
    }
    Picture picture = texture.picture();
    double room =
        Math.min(
            (double) list.width() / picture.width(), (double) list.height() / picture.height());
    double scale = showing.size() == Showing.Size.ORIGINAL ? Math.min(1, room) : room;
    boolean full = showing.size() == Showing.Size.FULL_SCREEN;
    int width = full ? list.width() : (int) Math.round(picture.width() * scale);
    int height = full ? list.height() : (int) Math.round(picture.height() * scale);
    list.draw(texture, (list.width() - width) / 2, (list.height() - height) / 2, width, height);
    return list;
  }

  private boolean isSkipped(int rate, int style) {
    input.poll(rate);
    if (input.isClosed() || input.isPressed(world.variables.abortKey)) {
      throw new Quit();
    }
    Input.KeyPress key = input.takeKey();
    boolean clicked = input.takeClick() != 0;
    if (key != null) {
      cutscenes.keyPressed(key.code());
    }
    return world.skipping
        || switch (style) {
          case VideoApi.VideoSkipStyle.ESCAPE -> key != null && key.code() == KeyCodes.ESCAPE;
          case VideoApi.VideoSkipStyle.ANY_KEY -> key != null;
          case VideoApi.VideoSkipStyle.KEY_OR_CLICK -> key != null || clicked;
          default -> false;
        };
  }
}
