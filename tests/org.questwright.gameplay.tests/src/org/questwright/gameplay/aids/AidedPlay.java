package org.questwright.gameplay.aids;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.questwright.aids.Aid;
import org.questwright.aids.Aids;
import org.questwright.aids.Shortcut;
import org.questwright.aids.Synthesizer;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.gameplay.Play;
import org.questwright.media.Bitmap;
import org.questwright.render.DrawList;
import org.questwright.render.SoftwareRenderer;
import org.questwright.render.Texture;

/** A game with its aids, which a test drives as a frontend would. It is also their voice. */
final class AidedPlay implements Synthesizer, AutoCloseable {
  static final Map<Aid, Shortcut> KEYS =
      Map.of(
          Aid.HOTSPOTS,
          new Shortcut(Key.F1, true),
          Aid.HISTORY,
          new Shortcut(Key.F2, true),
          Aid.READ_ALOUD,
          new Shortcut(Key.F3, true));

  final Play play;
  final Aids aids;
  final List<String> spoken = new ArrayList<>();
  boolean speaking;
  Optional<String> failure = Optional.empty();

  AidedPlay(Play play) {
    this(play, KEYS);
  }

  AidedPlay(Play play, Map<Aid, Shortcut> keys) {
    this.play = play;
    aids = new Aids(play::session, keys, this, false);
  }

  /** Runs a tick with some input, unless the aids hold the game up. */
  AidedPlay tick(InputEvent... events) {
    aids.beginTick();
    Stream.of(events).forEach(event -> aids.receive(event, play::send));
    play.ticks(aids.isPausing() ? 0 : 1);
    return this;
  }

  AidedPlay ticks(int count) {
    IntStream.range(0, count).forEach(each -> tick());
    return this;
  }

  AidedPlay press(Key key) {
    return tick(change(key, true)).tick(change(key, false));
  }

  AidedPlay shift(Key key) {
    return tick(change(Key.LEFT_SHIFT, true)).press(key).tick(change(Key.LEFT_SHIFT, false));
  }

  AidedPlay point(int x, int y) {
    return tick(new InputEvent.MouseMoved(x, y)).tick();
  }

  /** Returns what the window would show, and checks that the game gets its draw list back. */
  Bitmap window() {
    DrawList list = new DrawList(play.frame().width(), play.frame().height());
    list.draw(Texture.background(play.frame()), 0, 0);
    List<Bitmap> shown = new ArrayList<>();
    aids.present(list, frame -> shown.add(new SoftwareRenderer().render(frame)));
    assertEquals(1, list.size());
    return shown.get(0);
  }

  /** Counts the pixels of a part of the window that differ from the game's own frame. */
  int drawnOver(int left, int top, int width, int height) {
    Bitmap window = window();
    return (int)
        IntStream.range(0, width * height)
            .filter(
                at ->
                    window.get(left + at % width, top + at / width)
                        != play.frame().get(left + at % width, top + at / width))
            .count();
  }

  static InputEvent change(Key key, boolean down) {
    return new InputEvent.KeyChanged(key, down, 0);
  }

  @Override
  public void say(String text) {
    spoken.add(text);
  }

  @Override
  public void stop() {
    speaking = false;
  }

  @Override
  public boolean isSpeaking() {
    return speaking;
  }

  @Override
  public Optional<String> failure() {
    return failure;
  }

  @Override
  public void close() {
    play.close();
  }
}
