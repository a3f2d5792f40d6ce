package org.questwright.ui;

import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.questwright.edit.things.ThingKind;

/** The pictures in this bundle's {@code icons} folder. */
public enum Icon {
  ADD,
  ALIGN,
  AUDIO,
  BACK,
  BANNER,
  BLANK,
  BRANCH,
  BRUSH_WIDTH,
  BUTTON,
  CHARACTER,
  CHECKED,
  CONSTANT,
  CURSOR,
  DIALOG,
  EARLIER,
  EDGES,
  ERROR,
  ERROR_BADGE,
  EVENT,
  EXPORT,
  FIELD,
  FLIP,
  FOLDER,
  FONT,
  FRONT,
  FUNCTION,
  GAME,
  GUI,
  HEADER,
  HIDDEN,
  HISTORY,
  HOTSPOT,
  IMPORT,
  INFO,
  INVENTORY,
  INVENTORY_WINDOW,
  LABEL,
  LATER,
  LAYOUT,
  LINK,
  LIPS,
  LIST_BOX,
  LOCKED,
  MAP,
  MASK,
  MAXIMIZE,
  MESSAGE,
  OBJECT,
  PALETTE,
  PAUSE,
  PLAY,
  PROBLEMS,
  PROPERTIES,
  REGION,
  REMOVE,
  REVERSE,
  ROOM,
  SAVE,
  SCRIPT,
  SEARCH,
  SELECT,
  SETTINGS,
  SHOWN,
  SLIDER,
  SPRITE,
  STOP,
  TAG,
  TEXT_BOX,
  TRANSLATION,
  TYPE,
  UNCHECKED,
  UNLOCKED,
  VARIABLE,
  VIEW,
  WALK,
  WALKABLE,
  WALK_BEHIND,
  WARNING,
  WARNING_BADGE,
  WORDS,
  ZOOM_FIT,
  ZOOM_IN,
  ZOOM_OUT;

  /** The width and height of an icon in a row of a tree or table. */
  public static final int SIZE = 16;

  public ImageDescriptor descriptor() {

    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file()));
  }

  /** Returns the icon as an image that lasts as long as the workbench. */
  public Image image() {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = Icon.class.getName() + name();
    if (images.getDescriptor(key) == null) {
      images.put(key, descriptor());
    }
    return images.get(key);
  }

  public static Icon of(ThingKind kind) {
    return kind == ThingKind.GUIS ? GUI : of(kind.list().getEReferenceType());
  }

  /** Returns the icon for things of a type. */
  public static Icon of(EClass type) {
    return switch (type.getName()) {
      case "Game" -> GAME;
      case "Room" -> ROOM;
      case "RoomObject" -> OBJECT;
      case "Hotspot" -> HOTSPOT;
      case "Region" -> REGION;
      case "WalkableArea" -> WALKABLE;
      case "WalkBehind" -> WALK_BEHIND;
      case "GameCharacter" -> CHARACTER;
      case "InventoryItem" -> INVENTORY;
      case "Dialog" -> DIALOG;
      case "ScriptModule" -> SCRIPT;
      case "Panel", "TextWindow" -> GUI;
      case "Button" -> BUTTON;
      case "Label" -> LABEL;
      case "TextBox" -> TEXT_BOX;
      case "ListBox" -> LIST_BOX;
      case "Slider" -> SLIDER;
      case "InventoryWindow" -> INVENTORY_WINDOW;
      case "View", "Loop", "Frame" -> VIEW;
      case "Sprite" -> SPRITE;
      case "Cursor" -> CURSOR;
      case "Font" -> FONT;
      case "AudioClip", "AudioType" -> AUDIO;
      case "Translation" -> TRANSLATION;
      case "GlobalVariable" -> VARIABLE;
      case "PropertyDefinition", "PropertyValue" -> TAG;
      case "ParserWord" -> WORDS;
      case "Message" -> MESSAGE;
      case "PaletteSlot" -> PALETTE;
      case "LipSync", "LipSyncFrame" -> LIPS;
      default -> SETTINGS;
    };
  }

  /** Returns the address by which the platform finds the picture. */
  public String address() {
    return "platform:/plugin/org.questwright.ui/" + file();
  }

  private String file() {
    return "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
  }
}
