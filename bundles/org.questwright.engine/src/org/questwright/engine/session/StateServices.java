package org.questwright.engine.session;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.asset.PictureLoader;
import org.questwright.engine.asset.Sprites;
import org.questwright.engine.asset.Views;
import org.questwright.engine.audio.Audio;
import org.questwright.engine.audio.AudioState;
import org.questwright.engine.files.GameFiles;
import org.questwright.engine.files.OpenFiles;
import org.questwright.engine.flow.Blocking;
import org.questwright.engine.flow.Callbacks;
import org.questwright.engine.flow.Cutscenes;
import org.questwright.engine.flow.EventQueue;
import org.questwright.engine.flow.ScriptRunner;
import org.questwright.engine.flow.ScriptWarnings;
import org.questwright.engine.flow.Ticker;
import org.questwright.engine.flow.Timers;
import org.questwright.engine.input.Input;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.port.Storage;
import org.questwright.engine.roomdata.MaskQueries;
import org.questwright.engine.roomdata.Palettes;
import org.questwright.engine.roomdata.RoomGraphics;
import org.questwright.engine.save.CurrentFormat;
import org.questwright.engine.slots.SaveSlots;
import org.questwright.engine.text.FontLoader;
import org.questwright.engine.text.TextFrames;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.text.Translator;
import org.questwright.engine.translation.Languages;
import org.questwright.engine.world.Colors;
import org.questwright.engine.world.Screen;
import org.questwright.engine.world.ThingIndex;
import org.questwright.engine.world.World;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;
import org.questwright.script.runtime.LiveFrames;
import org.questwright.script.runtime.program.CallSite;
import org.questwright.script.runtime.program.Scripts;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.snapshot.SaveFormat;

/**
 * The lowest layer of {@link Services}: what a game is given, its state, its assets and files, and
 * the running of its scripts. The abstract methods are those by which a service calls one above it.
 */
abstract class StateServices {
  private final Game game;
  private final PluginSet pluginSet;
  private final Assets assets;
  private final Frontend frontend;
  private final RunOptions runOptions;
  SaveFormat saveFormat = CurrentFormat.FORMAT;

  private @Nullable World world;
  private @Nullable LiveFrames liveFrames;
  private @Nullable Audio audio;
  private @Nullable Colors colors;
  private @Nullable Compatibility compatibility;
  private @Nullable Screen screen;
  private @Nullable ThingIndex thingIndex;
  private @Nullable Input input;
  private @Nullable Blocking blocking;
  private @Nullable Callbacks callbacks;
  private @Nullable Cutscenes cutscenes;
  private @Nullable EventQueue eventQueue;
  private @Nullable ScriptRunner scriptRunner;
  private @Nullable ScriptWarnings scriptWarnings;
  private @Nullable Timers timers;
  private @Nullable PictureLoader pictureLoader;
  private @Nullable Sprites sprites;
  private @Nullable Views views;
  private @Nullable FontLoader fontLoader;
  private @Nullable TextFrames textFrames;
  private @Nullable TextRenderer textRenderer;
  private @Nullable Translator translator;
  private @Nullable Languages languages;
  private @Nullable GameFiles gameFiles;
  private @Nullable OpenFiles openFiles;
  private @Nullable SaveSlots saveSlots;
  private @Nullable MaskQueries maskQueries;
  private @Nullable Palettes palettes;
  private @Nullable RoomGraphics roomGraphics;

  StateServices(
      Game game, PluginSet pluginSet, Assets assets, Frontend frontend, RunOptions runOptions) {
    this.game = game;
    this.pluginSet = pluginSet;
    this.assets = assets;
    this.frontend = frontend;
    this.runOptions = runOptions;
  }

  public abstract Scripts scripts();

  public abstract Ticker ticker();

  public Game game() {
    return game;
  }

  public PluginSet pluginSet() {
    return pluginSet;
  }

  public Assets assets() {
    return assets;
  }

  public Frontend frontend() {
    return frontend;
  }

  public RunOptions runOptions() {
    return runOptions;
  }

  public Storage storage() {
    return runOptions.storage();
  }

  public CallSite callSite() {
    return () -> scripts().caller();
  }

  public World world() {
    return world != null
        ? world
        : (world = new World(game, new AudioState(game), runOptions.seed()));
  }

  public LiveFrames liveFrames() {
    return liveFrames != null ? liveFrames : (liveFrames = new LiveFrames());
  }

  public Audio audio() {
    return audio != null ? audio : (audio = new Audio(game(), world().audio, assets(), frontend()));
  }

  public Colors colors() {
    return colors != null ? colors : (colors = new Colors(game(), world()));
  }

  public Compatibility compatibility() {
    return compatibility != null ? compatibility : (compatibility = new Compatibility(game()));
  }

  public Screen screen() {
    return screen != null ? screen : (screen = new Screen(game(), world()));
  }

  public ThingIndex thingIndex() {
    return thingIndex != null ? thingIndex : (thingIndex = new ThingIndex(game(), world()));
  }

  public Input input() {
    return input != null ? input : (input = new Input(world(), screen(), frontend()));
  }

  public Blocking blocking() {
    return blocking != null
        ? blocking
        : (blocking = new Blocking(world(), this::ticker, scriptRunner(), cutscenes()));
  }

  public Callbacks callbacks() {
    return callbacks != null
        ? callbacks
        : (callbacks = new Callbacks(game(), world(), this::scripts, scriptRunner()));
  }

  public Cutscenes cutscenes() {
    return cutscenes != null ? cutscenes : (cutscenes = new Cutscenes(world(), audio()));
  }

  public EventQueue eventQueue() {
    return eventQueue != null ? eventQueue : (eventQueue = new EventQueue(scriptRunner()));
  }

  public ScriptRunner scriptRunner() {
    return scriptRunner != null ? scriptRunner : (scriptRunner = new ScriptRunner());
  }

  public ScriptWarnings scriptWarnings() {
    return scriptWarnings != null
        ? scriptWarnings
        : (scriptWarnings = new ScriptWarnings(frontend(), callSite()));
  }

  public Timers timers() {
    return timers != null ? timers : (timers = new Timers(world()));
  }

  public PictureLoader pictureLoader() {
    return pictureLoader != null
        ? pictureLoader
        : (pictureLoader = new PictureLoader(game(), assets(), screen()));
  }

  public Sprites sprites() {
    return sprites != null ? sprites : (sprites = new Sprites(game(), pictureLoader(), world()));
  }

  public Views views() {
    return views != null ? views : (views = new Views(world(), audio()));
  }

  public FontLoader fontLoader() {
    return fontLoader != null
        ? fontLoader
        : (fontLoader = new FontLoader(game(), screen(), assets(), frontend()));
  }

  public TextFrames textFrames() {
    return textFrames != null
        ? textFrames
        : (textFrames = new TextFrames(world(), thingIndex(), sprites(), colors()));
  }

  public TextRenderer textRenderer() {
    return textRenderer != null
        ? textRenderer
        : (textRenderer =
            new TextRenderer(game(), fontLoader(), world(), colors(), scriptWarnings()));
  }

  public Translator translator() {
    return translator != null ? translator : (translator = new Translator());
  }

  public Languages languages() {
    return languages != null
        ? languages
        : (languages = new Languages(game(), assets(), world(), translator(), frontend()));
  }

  public GameFiles gameFiles() {
    return gameFiles != null ? gameFiles : (gameFiles = new GameFiles(game(), assets(), storage()));
  }

  public OpenFiles openFiles() {
    return openFiles != null ? openFiles : (openFiles = new OpenFiles(gameFiles()));
  }

  public SaveSlots saveSlots() {
    return saveSlots != null
        ? saveSlots
        : (saveSlots = new SaveSlots(game(), gameFiles(), saveFormat.migrations()));
  }

  public MaskQueries maskQueries() {
    return maskQueries != null
        ? maskQueries
        : (maskQueries = new MaskQueries(world(), screen(), roomGraphics()));
  }

  public Palettes palettes() {
    return palettes != null ? palettes : (palettes = new Palettes(world(), roomGraphics(), game()));
  }

  public RoomGraphics roomGraphics() {
    return roomGraphics != null
        ? roomGraphics
        : (roomGraphics = new RoomGraphics(world(), screen(), assets(), pictureLoader()));
  }
}
