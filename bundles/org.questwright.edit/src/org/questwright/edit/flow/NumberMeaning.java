package org.questwright.edit.flow;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.View;
import org.questwright.script.symbol.EnumType;
import org.questwright.script.symbol.Primitive;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.Type;

/** What the script API takes a number for, such as a room, a view or a sprite. */
enum NumberMeaning {
  ROOM("room", "Room|PreviousRoom|room|prevroom"),
  VIEW("view", "(Blink|Idle|Normal|Speech|Think)?View"),
  /** The old fields of a character count views from 0. */
  VIEW_LESS_ONE("", "(blink|def|idle|talk|think)?view"),
  SPRITE("sprite|fromSprite", "\\w*Graphic|Sprite(Width|Height)\\[]"),
  CHARACTER("character|leader", "character\\[]"),
  ITEM("item", "(inventory|InventoryQuantity|inv)\\[]|activeinv|usedinv|inv_activated"),
  GUI("gui", "gui\\[]|speech_text_gui"),
  DIALOG("dialog", "dialog\\[]"),
  OBJECT("object", "object\\[]"),
  HOTSPOT("hotspot", "hotspot\\[]"),
  SOUND("sound|soundNumber", "Sound|score_sound"),
  MUSIC("musicNumber", "MusicOnLoad"),
  FONT("", "top_bar_font"),
  CURSOR("", "used_mode"),
  AUDIO_TYPE("", "");

  private static final Map<String, NumberMeaning> ENUMS =
      Map.of("FontType", FONT, "CursorMode", CURSOR, "AudioType", AUDIO_TYPE);

  /** The results of functions, and the attribute ID of each type. */
  private static final Map<String, NumberMeaning> RESULTS =
      Map.ofEntries(
          Map.entry("Character::ID", CHARACTER),
          Map.entry("GetPlayerCharacter", CHARACTER),
          Map.entry("GetCharacterAt", CHARACTER),
          Map.entry("InventoryItem::ID", ITEM),
          Map.entry("GetInvAt", ITEM),
          Map.entry("GUI::ID", GUI),
          Map.entry("GetGUIAt", GUI),
          Map.entry("Dialog::ID", DIALOG),
          Map.entry("Object::ID", OBJECT),
          Map.entry("GetObjectAt", OBJECT),
          Map.entry("Hotspot::ID", HOTSPOT),
          Map.entry("GetHotspotAt", HOTSPOT),
          Map.entry("GetCurrentMusic", MUSIC),
          Map.entry("GetInvGraphic", SPRITE),
          Map.entry("GetObjectGraphic", SPRITE),
          Map.entry("Mouse::GetModeGraphic", SPRITE));

  private static final Pattern NUMBERED_CLIP = Pattern.compile("(?i)a(Sound|Music)(\\d{1,9})");

  private final Pattern parameters;
  private final Pattern attributes;

  /** Takes the names of the API's parameters and attributes. One with [] stands for its index. */
  NumberMeaning(String parameters, String attributes) {
    this.parameters = Pattern.compile(parameters);
    this.attributes = Pattern.compile(attributes);
  }

  static Optional<NumberMeaning> ofParameter(Symbol.Parameter parameter) {
    return ofType(parameter.type())
        .or(
            () ->
                first(
                    kind ->
                        parameter.type() == Primitive.INT
                            && kind.parameters.matcher(parameter.name()).matches()));
  }

  /** Returns what a function's result, or the value of the attribute that it gets, means. */
  static Optional<NumberMeaning> ofResult(Symbol.Function function) {
    return ofType(function.result())
        .or(() -> Optional.ofNullable(RESULTS.get(function.fullName())));
  }

  static Optional<NumberMeaning> ofValue(Symbol.Attribute attribute) {
    return ofResult(attribute.getter())
        .or(
            () ->
                first(
                    kind ->
                        attribute.getter().result() == Primitive.INT
                            && kind.attributes.matcher(attribute.name()).matches()));
  }

  static Optional<NumberMeaning> ofIndex(Symbol.Attribute attribute) {
    return first(kind -> kind.attributes.matcher(attribute.name() + "[]").matches());
  }

  /** Returns the numbers by which scripts can mean a thing. */
  static Map<NumberMeaning, Integer> numbersOf(EObject thing) {
    if (thing instanceof AudioClip clip) {
      Matcher name = NUMBERED_CLIP.matcher(clip.getName());
      return name.matches()
          ? Map.of(
              name.group(1).equalsIgnoreCase("Sound") ? SOUND : MUSIC,
              Integer.valueOf(name.group(2)))
          : Map.of();
    }
    if (thing instanceof View view) {
      return Map.of(VIEW, view.getNumber(), VIEW_LESS_ONE, view.getNumber() - 1);
    }
    NumberMeaning kind =
        switch (thing.eClass().getName()) {
          case "Room" -> ROOM;
          case "Sprite" -> SPRITE;
          case "GameCharacter" -> CHARACTER;
          case "InventoryItem" -> ITEM;
          case "Panel", "TextWindow" -> GUI;
          case "Dialog" -> DIALOG;
          case "RoomObject" -> OBJECT;
          case "Hotspot" -> HOTSPOT;
          case "Font" -> FONT;
          case "Cursor" -> CURSOR;
          case "AudioType" -> AUDIO_TYPE;
          default -> null;
        };
    return kind == null
        ? Map.of()
        : Map.of(kind, (Integer) thing.eGet(thing.eClass().getEStructuralFeature("number")));
  }

  private static Optional<NumberMeaning> ofType(Type type) {
    return type instanceof EnumType
        ? Optional.ofNullable(ENUMS.get(type.toString()))
        : Optional.empty();
  }

  private static Optional<NumberMeaning> first(Predicate<NumberMeaning> test) {
    return Stream.of(values()).filter(test).findFirst();
  }
}
