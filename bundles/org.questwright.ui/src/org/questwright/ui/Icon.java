package org.questwright.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.FrameworkUtil;

/** The pictures in this bundle's {@code icons} folder. */
public enum Icon {
  AUDIO,
  BANNER,
  CHARACTER,
  CURSOR,
  DIALOG,
  ERROR,
  ERROR_BADGE,
  FOLDER,
  FONT,
  GAME,
  GUI,
  HEADER,
  HOTSPOT,
  INFO,
  INVENTORY,
  OBJECT,
  PALETTE,
  PROBLEMS,
  ROOM,
  SCRIPT,
  SETTINGS,
  SPRITE,
  TRANSLATION,
  VARIABLE,
  VIEW,
  WARNING,
  WARNING_BADGE,
  WORDS;

  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
  }
}
