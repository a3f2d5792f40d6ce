package org.questwright.edit.things;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.questwright.compiler.GameCompiler;
import org.questwright.compiler.PluginApi;
import org.questwright.edit.Draft;
import org.questwright.edit.script.ScriptText;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.AudioType;
import org.questwright.model.game.Cursor;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.Font;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.GlobalVariable;
import org.questwright.model.game.Gui;
import org.questwright.model.game.Panel;
import org.questwright.model.game.PropertyDefinition;
import org.questwright.model.game.Room;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.game.Sprite;
import org.questwright.model.game.Thing;
import org.questwright.model.game.Translation;
import org.questwright.model.game.View;
import org.questwright.model.project.FileNames;
import org.questwright.script.environment.Environment;
import org.questwright.script.parse.Keywords;
import org.questwright.script.source.Problems;

/** The names of things: which are allowed, which are free, and how scripts spell them. */
public final class Names {
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w{0,99}");
  private static final Pattern FILE_STEM =
      Pattern.compile("[\\p{L}\\p{N}_]([\\p{L}\\p{N}_ .-]{0,80}[\\p{L}\\p{N}_])?");
  private static final Map<String, String> STEMS =
      Map.of(
          "GameCharacter",
          "cCharacter",
          "InventoryItem",
          "iItem",
          "Dialog",
          "dDialog",
          "Panel",
          "gPanel",
          "TextWindow",
          "gTextWindow",
          "RoomObject",
          "oObject",
          "Hotspot",
          "hHotspot",
          "AudioClip",
          "aClip",
          "GlobalVariable",
          "variable",
          "InventoryWindow",
          "invWindow");

  private Names() {}

  /** Returns the property that holds a thing's name, if things of its type have one. */
  public static Optional<EStructuralFeature> feature(EObject thing) {
    return Optional.ofNullable(thing.eClass().getEStructuralFeature("name"));
  }

  public static String of(EObject thing) {
    return feature(thing).map(name -> (String) thing.eGet(name)).orElse("");
  }

  /**
   * Returns the word by which scripts would know a thing of this name, if they know its type by
   * name.
   */
  public static Optional<String> word(EObject thing, String name) {
    String prefix =
        thing instanceof Cursor
            ? "eMode"
            : thing instanceof Font ? "eFont" : thing instanceof AudioType ? "eAudioType" : "";
    if (name.isEmpty() || !(thing instanceof Thing || thing instanceof GlobalVariable)) {
      return Optional.empty();
    }
    return Optional.of(
        thing instanceof View
            ? name.toUpperCase(Locale.ROOT)
            : prefix.isEmpty() ? name : prefix + name.replaceAll("[^A-Za-z0-9]", ""));
  }

  /** Returns the macro for the number of a character or GUI of this name: EGO for cEgo. */
  public static Optional<String> macro(EObject thing, String name) {
    boolean has =
        name.length() > 1
            && (thing instanceof GameCharacter && name.startsWith("c")
                || thing instanceof Gui && name.startsWith("g"));
    return has ? Optional.of(name.substring(1).toUpperCase(Locale.ROOT)) : Optional.empty();
  }

  /** Returns a free name for a new thing that goes into a parent. */
  public static String suggest(EObject parent, EObject thing) {
    String stem =
        STEMS.getOrDefault(
            thing.eClass().getName(), Titles.ofType(thing.eClass()).replace(" ", ""));
    return free(parent, thing, stem + 1);
  }

  /** Returns a name, or else that name with the first number that makes it free. */
  public static String free(EObject parent, EObject thing, String wanted) {
    String name = wanted;
    for (int number = 2;
        rival(parent, thing, name).isPresent() || FileNames.isDevice(name);
        number++) {
      name = wanted.replaceFirst("\\d+$", "") + number;
    }
    return name;
  }

  /** Says why a thing in a parent cannot have a name, as far as the model tells. */
  public static Optional<String> fault(EObject parent, EObject thing, String name) {
    if (name.isEmpty()) {
      return Optional.of("Enter a name.");
    }
    if (FileNames.isDevice(name) && namesFiles(thing)) {
      return Optional.of("Windows keeps this name for a device, so no file can have it.");
    }
    if (thing instanceof ScriptModule
        || thing instanceof Translation
        || thing instanceof PropertyDefinition) {
      if (!FILE_STEM.matcher(name).matches()) {
        return Optional.of("Keep to letters and digits, with spaces, _ or - between them.");
      }
    } else if (!IDENTIFIER.matcher(name).matches()) {
      return Optional.of(
          "Scripts cannot use this name. Keep to A-Z, digits and _, and start with a letter.");
    } else if (word(thing, name).filter(Keywords::contains).isPresent()) {
      return Optional.of(name + " is a word of the script language.");
    }
    return rival(parent, thing, name)
        .map(
            other ->
                "%s is taken by the %s %s."
                    .formatted(
                        name,
                        Titles.ofType(other.eClass()).toLowerCase(Locale.ROOT),
                        Titles.path(other)));
  }

  /** Says why a thing cannot have a name, also if the script API or a script declares it. */
  public static Optional<String> fault(Draft draft, EObject parent, EObject thing, String name)
      throws InputException {
    Optional<String> fault = fault(parent, thing, name);
    Optional<String> word =
        word(thing, name)
            .filter(
                it ->
                    !word(thing, of(thing)).equals(Optional.of(it)) || thing.eContainer() == null);
    if (fault.isPresent() || word.isEmpty()) {
      return fault;
    }
    Environment api =
        Environment.of(
            draft.game(),
            PluginApi.of(draft.game(), draft.plugins(), GameCompiler.api(), new Problems()),
            new Problems());
    if (api.symbols().containsKey(word.get()) || api.macros().containsKey(word.get())) {
      return Optional.of(word.get() + " already means something else in scripts.");
    }
    for (ScriptText script : ScriptText.seeing(draft, parent)) {
      if (script.declares(word.get())) {
        return Optional.of(word.get() + " is declared in " + script.path() + ".");
      }
    }
    return Optional.empty();
  }

  private static boolean namesFiles(EObject thing) {
    return thing instanceof ScriptModule
        || thing instanceof Translation
        || thing instanceof Font
        || thing instanceof AudioClip
        || thing instanceof Dialog
        || thing instanceof View
        || thing instanceof Gui
        || thing instanceof GameCharacter;
  }

  /** Things of one list may not differ only in case, as their files would be one on Windows. */
  private static Optional<EObject> rival(EObject parent, EObject thing, String name) {
    Optional<String> word = word(thing, name);
    Stream<EObject> siblings =
        Lists.of(parent, Lists.taking(parent, thing.eClass())).stream()
            .filter(other -> of(other).equalsIgnoreCase(name));
    Stream<EObject> inScripts =
        word.isEmpty()
            ? Stream.empty()
            : visibleWith(parent).filter(other -> word(other, of(other)).equals(word));
    return Stream.concat(siblings, inScripts).filter(other -> other != thing).findFirst();
  }

  /** Returns the things that some script sees together with those of a parent. */
  static Stream<EObject> visibleWith(EObject parent) {
    return EcoreUtil.getRootContainer(parent).eContents().stream()
        .filter(
            part ->
                !(part instanceof Sprite)
                    && !(part instanceof Room && parent instanceof Room && part != parent))
        .flatMap(
            part ->
                part instanceof Room || part instanceof Panel
                    ? Stream.concat(Stream.of(part), part.eContents().stream())
                    : Stream.of(part));
  }
}
