package org.questwright.launcher;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.lang.reflect.InvocationTargetException;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.plaf.ColorUIResource;
import javax.swing.plaf.metal.DefaultMetalTheme;
import javax.swing.plaf.metal.MetalLookAndFeel;
import org.questwright.player.window.WindowException;

/**
 * The Swing theme of an exported game's setup screen and crash report, which is the same on every
 * system.
 */
final class LauncherTheme {
  static final Color BACK = new Color(0x23212E);
  static final Color TEXT = new Color(0xECE8F2);

  private static final Color FIELD = new Color(0x3A374D);
  private static final Color ACCENT = new Color(0xF2B94B);

  /** Metal draws flat once it has no gradients, and takes all of its colours from a theme. */
  private static final class Theme extends DefaultMetalTheme {
    @Override
    protected ColorUIResource getPrimary1() {
      return new ColorUIResource(ACCENT);
    }

    @Override
    protected ColorUIResource getPrimary2() {
      return new ColorUIResource(0x7A6FB0);
    }

    @Override
    protected ColorUIResource getPrimary3() {
      return new ColorUIResource(0x7A6FB0);
    }

    @Override
    protected ColorUIResource getSecondary1() {
      return new ColorUIResource(0x6A6588);
    }

    @Override
    protected ColorUIResource getSecondary2() {
      return new ColorUIResource(FIELD);
    }

    @Override
    protected ColorUIResource getSecondary3() {
      return new ColorUIResource(BACK);
    }

    @Override
    protected ColorUIResource getWhite() {
      return new ColorUIResource(BACK);
    }

    @Override
    protected ColorUIResource getBlack() {
      return new ColorUIResource(TEXT);
    }
  }

  private LauncherTheme() {}

  /** Opens a modal window in this theme, and waits until it has closed. */
  static void show(Runnable opening, String name) {
    try {
      SwingUtilities.invokeAndWait(
          () -> {
            apply();
            opening.run();
          });
    } catch (InvocationTargetException | AWTError | LinkageError e) {
      throw new WindowException(name + " cannot be opened", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Colours the button that most players want. */
  static void emphasise(JButton button) {
    button.setBackground(ACCENT);
    button.setForeground(BACK);
    button.setFont(button.getFont().deriveFont(Font.BOLD));
  }

  static void apply() {
    System.setProperty("awt.useSystemAAFontSettings", "on");
    UIManager.put("swing.boldMetal", false);
    MetalLookAndFeel.setCurrentTheme(new Theme());
    try {
      UIManager.setLookAndFeel(new MetalLookAndFeel());
    } catch (UnsupportedLookAndFeelException e) {
      throw new IllegalStateException(e);
    }
    UIManager.put("Button.background", FIELD);
    UIManager.put("ComboBox.background", FIELD);
  }
}
