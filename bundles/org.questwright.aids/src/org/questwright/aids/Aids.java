package org.questwright.aids;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.Key;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.SessionListener;
import org.questwright.render.ClipRect;
import org.questwright.render.DrawList;
import org.questwright.render.Texture;

/**
 * The aids of one run. A frontend calls {@link #beginTick}, passes its input through {@link
 * #receive}, holds the tick back while {@link #isPausing}, and shows frames through {@link
 * #present}. An aid that is off only listens, and so has no effect on the game.
 */
public final class Aids {
  private static final int LINES_KEPT = 100;
  private static final int NOTICE_SECONDS = 2;
  private static final int FAILURE_SECONDS = 8;
  private static final int LINES_PER_NOTCH = 3;
  private static final Set<Key> SHIFTS = EnumSet.of(Key.LEFT_SHIFT, Key.RIGHT_SHIFT);
  private static final Set<Key> MODIFIERS = EnumSet.range(Key.LEFT_SHIFT, Key.RIGHT_ALT);

  private final Supplier<GameSession> sessions;
  private final Map<Aid, Shortcut> shortcuts;
  private final Synthesizer voice;
  private final Narrator narrator;
  private final List<SpokenLine> lines = new ArrayList<>();
  private final Set<Key> heldModifiers = EnumSet.noneOf(Key.class);

  /** The keys and buttons whose presses were kept from the game, as their releases will be. */
  private final Set<Object> taken = new HashSet<>();

  private GameSession session;
  private Theme theme;
  private Optional<HotspotMarkers> markers = Optional.empty();
  private Optional<HistoryPanel> history = Optional.empty();
  private boolean reading;
  private String notice = "";
  private int noticeTicks;

  /**
   * Starts to listen to a game.
   *
   * @param sessions gives the run that is playing, which is another after a live reload
   * @param shortcuts the aids that the game offers, with their keys
   * @param reading whether to read aloud from the start, if the game offers that
   */
  public Aids(
      Supplier<GameSession> sessions,
      Map<Aid, Shortcut> shortcuts,
      Synthesizer voice,
      boolean reading) {
    this.sessions = sessions;
    this.shortcuts = Map.copyOf(shortcuts);
    this.voice = voice;
    this.reading = reading && shortcuts.containsKey(Aid.READ_ALOUD);
    narrator = new Narrator(voice);
    session = sessions.get();
    theme = new Theme(session);
    listen();
  }

  /** Is called once for each tick, before its input. */
  public void beginTick() {
    if (sessions.get() != session) {
      session = sessions.get();
      theme = new Theme(session);
      markers = markers.map(old -> new HotspotMarkers(session, theme));
      listen();
    }
    noticeTicks = Math.max(0, noticeTicks - 1);
    markers.ifPresent(HotspotMarkers::tick);
    if (reading && voice.failure().isPresent()) {
      reading = false;
      show(voice.failure().orElseThrow(), FAILURE_SECONDS);
    } else if (reading) {
      narrator.tick(session);
    }
  }

  /** Acts on an input that is meant for an aid, and passes any other on to the game. */
  public void receive(InputEvent event, Consumer<InputEvent> game) {
    boolean forAid = false;
    if (event instanceof InputEvent.KeyChanged key) {
      forAid = takeKey(key);
    } else if (event instanceof InputEvent.MouseButtonChanged button) {
      forAid = button.down() ? takePress(button.button()) : taken.remove(button.button());
    } else if (event instanceof InputEvent.WheelTurned wheel) {
      forAid = isPausing();
      history.ifPresent(
          panel -> panel.scrollLines(wheel.up() ? LINES_PER_NOTCH : -LINES_PER_NOTCH));
    } else if (event instanceof InputEvent.Closed) {
      history = Optional.empty();
    }
    if (!forAid) {
      game.accept(event);
    }
  }

  /** Switches an aid on or off, if the game offers it. */
  public void toggle(Aid aid) {
    if (!shortcuts.containsKey(aid)) {
      return;
    }
    if (aid == Aid.HOTSPOTS) {
      markers =
          markers.isPresent() ? Optional.empty() : Optional.of(new HotspotMarkers(session, theme));
      markers.ifPresent(HotspotMarkers::tick);
    } else if (aid == Aid.HISTORY) {
      history =
          isPausing()
              ? Optional.empty()
              : Optional.of(new HistoryPanel(session.screen(), theme, lines));
    } else {
      reading = !reading;
      narrator.interrupt();
      show(reading ? "Reading aloud is on." : "Reading aloud is off.", NOTICE_SECONDS);
      if (reading) {
        narrator.read(new SpokenLine("", notice));
      }
    }
  }

  /** Tells whether the history is open, so that the game must wait. */
  public boolean isPausing() {
    return history.isPresent();
  }

  /** Shows a frame with the aids over it, and then takes them out of it again. */
  public void present(DrawList frame, Consumer<DrawList> window) {
    int size = frame.size();
    frame.clip(ClipRect.NONE);
    if (history.isPresent()) {
      history.get().draw(frame);
    } else {
      markers.ifPresent(shown -> shown.draw(frame));
      if (noticeTicks > 0) {
        Texture text = theme.text(notice, frame.width() * 4 / 5, Theme.TEXT);
        theme.label(
            frame, text, (frame.width() - theme.labelBox(text).width()) / 2, frame.height() / 12);
      }
    }
    window.accept(frame);
    frame.truncate(size);
  }

  /** Tells whether a key's change is kept from the game. */
  private boolean takeKey(InputEvent.KeyChanged change) {
    Key key = change.key();
    if (MODIFIERS.contains(key)) {
      if (change.down()) {
        heldModifiers.add(key);
      } else {
        heldModifiers.remove(key);
      }
      return false;
    } else if (!change.down()) {
      return taken.remove(key);
    } else if (history.isPresent() && scroll(history.get(), key)) {
      taken.add(key);
      return true;
    } else if (taken.contains(key)) {
      return true;
    }
    Shortcut pressed = new Shortcut(key, !heldModifiers.isEmpty());
    for (Aid aid : Aid.values()) {
      if (SHIFTS.containsAll(heldModifiers) && pressed.equals(shortcuts.get(aid))) {
        taken.add(key);
        toggle(aid);
        return true;
      }
    }
    return takePress(key);
  }

  /** Any press closes the history, or else stops the voice. Tells whether it is used up. */
  private boolean takePress(Object keyOrButton) {
    if (isPausing()) {
      history = Optional.empty();
      taken.add(keyOrButton);
      return true;
    }
    if (reading) {
      narrator.interrupt();
    }
    return false;
  }

  /** Tells whether a key is one that scrolls. */
  private static boolean scroll(HistoryPanel panel, Key key) {
    switch (key) {
      case UP -> panel.scrollLines(1);
      case DOWN -> panel.scrollLines(-1);
      case PAGE_UP -> panel.scrollPages(1);
      case PAGE_DOWN -> panel.scrollPages(-1);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void show(String text, int seconds) {
    notice = text;
    noticeTicks = seconds * session.status().ticksPerSecond();
  }

  private void listen() {
    session.listen(
        new SessionListener() {
          @Override
          public void said(String speaker, String line) {
            hear(speaker, PlainText.of(line));
          }
        });
  }

  private void hear(String speaker, String text) {
    // A line of dots is a pause, which the game does not show.
    if (text.chars().allMatch(letter -> letter == '.')) {
      return;
    }
    String name =
        session.things().characters().stream()
            .filter(character -> character.label().equals(speaker))
            .map(character -> PlainText.nameOf(session, character))
            .findFirst()
            .orElse("");
    SpokenLine line = new SpokenLine(name, text);
    lines.add(line);
    if (lines.size() > LINES_KEPT) {
      lines.remove(0);
    }
    if (reading && !session.status().isSkippingCutscene()) {
      narrator.read(line);
    }
  }
}
