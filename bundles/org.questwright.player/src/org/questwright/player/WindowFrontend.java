package org.questwright.player;

import java.io.PrintWriter;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.aids.Aids;
import org.questwright.aids.PadControl;
import org.questwright.aids.PadState;
import org.questwright.engine.port.InputEvent;
import org.questwright.engine.port.SoundSource;
import org.questwright.engine.session.GameRunner;
import org.questwright.media.Bitmap;
import org.questwright.model.diagnostic.Diagnostic;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Settings;
import org.questwright.model.project.Project;
import org.questwright.player.awt.LockKeys;
import org.questwright.player.awt.SoftwareWindow;
import org.questwright.player.core.AidSettings;
import org.questwright.player.core.Preferences;
import org.questwright.player.core.Setting;
import org.questwright.player.core.Supervisor;
import org.questwright.player.core.TickPacer;
import org.questwright.player.gamepad.GamepadThread;
import org.questwright.player.gamepad.SdlGamepads;
import org.questwright.player.gl.GlWindow;
import org.questwright.player.sound.SoundDevice;
import org.questwright.player.voice.SpeechProgram;
import org.questwright.player.voice.SystemVoice;
import org.questwright.player.window.GameWindow;
import org.questwright.player.window.InputQueue;
import org.questwright.player.window.Letterbox;
import org.questwright.player.window.WindowException;
import org.questwright.player.window.WindowStyle;
import org.questwright.render.DrawList;
import org.questwright.render.Texture;

/**
 * A frontend that plays in a window, in real time. The window opens with the first frame, which has
 * its size.
 */
final class WindowFrontend extends PlayerFrontend {
  private static final int PAUSED_FRAMES_PER_SECOND = 10;

  private static final int SPLASH_FRAMES = 12;

  private final TickPacer pacer = new TickPacer();
  private final InputQueue input = new InputQueue();
  private final SoundDevice speakers;
  private final PlayOptions options;
  private final WindowStyle style;
  private final String renderer;
  private final PrintWriter err;
  private final boolean attended;
  private final SystemVoice voice;
  private final GamepadThread gamepads;
  private Optional<PadControl> padControl = Optional.empty();
  private Optional<Aids> aids = Optional.empty();
  private @Nullable GameWindow window;

  /** The window opens while the game starts, and becomes {@link #window} with the first frame. */
  private CompletableFuture<GameWindow> opening =
      CompletableFuture.failedFuture(new IllegalStateException("no game is attached"));

  private @Nullable DrawList shown;
  private boolean runsInBackground;

  /** What a script has chosen since the last frame, or null. */
  private @Nullable Boolean wantsWindow;

  WindowFrontend(
      String title, PlayOptions options, PrintWriter log, PrintWriter err, Supervisor supervisor) {
    super(options, log, supervisor);

    attended = options.isAttended() && supervisor.pausesWhenAway();
    Preferences chosen = options.preferences();
    style =
        new WindowStyle(
            title,
            chosen.get(Setting.DISPLAY).equals("fullscreen"),
            chosen.get(Setting.SCALING).equals("integer"),
            chosen.get(Setting.SMOOTHING).equals("on"),
            chosen.get(Setting.VSYNC).equals("on"),
            options.icon);
    renderer = chosen.get(Setting.RENDERER);
    this.options = options;
    this.err = err;
    speakers = SoundDevice.start(this::warn);
    voice = new SystemVoice(SpeechProgram.on(operatingSystem()), this::warn);
    // A lambda, unlike a reference to the constructor, loads nothing of SDL until it is called.
    gamepads = new GamepadThread(() -> new SdlGamepads(), this::warn);
  }

  @Override
  void attach(GameRunner game, Project project) {
    Settings shape = project.game().getSettings();
    opening =
        CompletableFuture.supplyAsync(
            () -> open(shape.getWidth(), GameRunner.frameHeightOf(shape)),
            task -> new Thread(task, "Opening the window").start());
    // The launcher of an exported game has already reported the faults of this file.
    Consumer<Diagnostic> faults = options.keepsPreferences() ? fault -> {} : err::println;
    Preferences authors =
        Preferences.in(project.files(), Preferences.FILE, Preferences.FILE, faults);
    AidSettings settings = new AidSettings(options.preferences(), authors);
    aids =
        Optional.of(
            new Aids(game::currentSession, settings.shortcuts(), voice, settings.startsReading()));
    if (settings.usesGamepad() && options.isAttended()) {
      padControl = Optional.of(new PadControl(game::currentSession, aids.orElseThrow()));
    }
  }

  @Override
  void awaitTick(int ticksPerSecond, Consumer<InputEvent> engine) {
    while (!runsInBackground && attended && input.isPlayerAway()) {
      pacer.await(PAUSED_FRAMES_PER_SECOND);
      repaint();
      // Presses that were meant for another window are dropped.
      padControl.ifPresent(control -> gamepads.take());
    }
    Aids active = aids.orElseThrow();
    active.beginTick();
    do {
      if (active.isPausing()) {
        repaint();
      }
      pacer.await(ticksPerSecond);
      input.drain(event -> active.receive(event, engine));
      if (window != null && padControl.isPresent()) {
        PadState pad = gamepads.take();
        padControl.get().tick(input.hasFocus() ? pad : PadState.IDLE, engine);
      }
    } while (active.isPausing());
  }

  @Override
  public void repaint() {
    // Only a game that is held up is repainted.
    speakers.pause();
    DrawList frame = shown;
    if (frame != null) {
      present(frame);
    }
  }

  @Override
  public void raise() {
    GameWindow current = window;
    if (current != null) {
      current.raise();
    }
  }

  @Override
  public boolean isClosing() {
    return input.holdsClose();
  }

  @Override
  public boolean wantsFrame() {
    return pacer.hasTimeToDraw() || options.screenshot != null;
  }

  @Override
  public void present(DrawList frame) {
    GameWindow current = window;
    if (current == null) {
      current = opened();
      window = current;
      if (attended && options.splash.isPresent()) {
        showSplash(current, options.splash.get(), frame.width(), frame.height());
      }
    }
    Boolean windowed = wantsWindow;
    if (windowed != null) {
      current.setFullScreen(!windowed);
      wantsWindow = null;
    }
    shown = frame;
    aids.orElseThrow().present(frame, current::show);
  }

  @Override
  public void runInBackground(boolean running) {
    runsInBackground = running;
  }

  @Override
  public void moveMouse(int x, int y) {
    GameWindow current = window;
    if (current != null) {
      current.moveMouse(x, y);
    }
  }

  @Override
  public boolean isWindowed() {
    GameWindow current = window;
    Boolean wanted = wantsWindow;
    return wanted != null
        ? wanted
        : current == null ? !style.fullScreen() : !current.isFullScreen();
  }

  @Override
  public void setWindowed(boolean windowed) {
    wantsWindow = windowed;
  }

  @Override
  public boolean hasFocus() {
    return window == null || input.hasFocus();
  }

  @Override
  public void rememberSettings(String translation) {
    Preferences chosen = options.preferences();
    chosen.set(Setting.TRANSLATION, translation);
    chosen.set(Setting.DISPLAY, isWindowed() ? "window" : "fullscreen");
    try {
      options.savePreferences();
    } catch (InputException e) {
      log(Diagnostic.warning(e.diagnostic().location(), e.diagnostic().message()).toString());
    }
  }

  @Override
  public boolean isAccelerated() {
    return window == null ? !renderer.equals("software") : window instanceof GlWindow;
  }

  @Override
  public boolean isOn(Lock lock) {
    return LockKeys.isOn(lock);
  }

  @Override
  public Optional<ZonedDateTime> wallClock() {
    return Optional.of(ZonedDateTime.now());
  }

  @Override
  public boolean wantsSound() {
    return speakers.isListening();
  }

  @Override
  public void play(SoundSource sound, int frames) {
    speakers.play(sound);
  }

  @Override
  @Nullable
  Bitmap lastFrame() {
    GameWindow current = window;
    return current == null ? null : current.readFrame();
  }

  @Override
  public void close() {
    gamepads.close();
    voice.close();
    speakers.close();
    opening.thenAccept(GameWindow::close).exceptionally(neverOpened -> null).join();
  }

  private GameWindow opened() {
    try {
      return opening.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof WindowException refused ? refused : e;
    }
  }

  /** A key or a click ends it early, and the game hears of neither. */
  private void showSplash(GameWindow target, Bitmap picture, int width, int height) {
    DrawList card = new DrawList(width, height);
    Letterbox place = Letterbox.of(picture.width(), picture.height(), width, height);
    card.draw(
        Texture.background(picture), place.left(), place.top(), place.width(), place.height());
    for (int frame = 0;
        frame < SPLASH_FRAMES && !input.takePresses() && !input.holdsClose();
        frame++) {
      target.show(card);
      pacer.await(PAUSED_FRAMES_PER_SECOND);
    }
  }

  private GameWindow open(int width, int height) {
    if (renderer.equals("software")) {
      return SoftwareWindow.open(style, width, height, input);
    }
    try {
      return GlWindow.open(style, width, height, input);
    } catch (WindowException noOpenGl) {
      if (renderer.equals("opengl")) {
        throw noOpenGl;
      }
      GameWindow fallback = SoftwareWindow.open(style, width, height, input);
      warn(noOpenGl.getMessage() + "; drawing in software instead");
      return fallback;
    }
  }

  private void warn(String message) {
    err.println("warning: " + message);
    err.flush();
  }
}
