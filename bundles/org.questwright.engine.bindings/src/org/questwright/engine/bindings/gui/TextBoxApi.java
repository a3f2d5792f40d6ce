package org.questwright.engine.bindings.gui;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.world.TextBoxState;
import org.questwright.script.runtime.TextBuffer;

/** Implements the members of the script type {@code TextBox}. */
@ScriptApi("TextBox")
public final class TextBoxApi {
  private final TextRenderer textRenderer;

  public TextBoxApi(Guis guis) {
    textRenderer = guis.parts.lettering();
  }

  @ScriptAttribute(help = "The font of the box's text.")
  @As("FontType")
  public int getFont(@This TextBoxState box) {
    return box.font;
  }

  public void setFont(@This TextBoxState box, int font) {
    box.font = textRenderer.require(font);
  }

  @ScriptAttribute(help = "What is in the box.")
  public String getText(@This TextBoxState box) {
    return box.text;
  }

  @ScriptFunction(available = @Available(legacy = Available.Legacy.STRINGS), help = "Sets Text.")
  public void setText(@This TextBoxState box, String text) {
    box.text = text;
  }

  @ScriptFunction(
      name = "GetText",
      available = @Available(legacy = Available.Legacy.STRINGS),
      help = "Copies Text into a buffer.")
  public void copyText(@This TextBoxState box, TextBuffer buffer) {
    buffer.set(box.text);
  }

  @ScriptAttribute(help = "The colour of the box's text and border.")
  public int getTextColor(@This TextBoxState box) {
    return box.textColor;
  }

  public void setTextColor(@This TextBoxState box, int color) {
    box.textColor = color;
  }

  @ScriptAttribute(
      available = @Available(since = "3.5.0"),
      help = "Whether there is a line around the box.")
  public boolean getShowBorder(@This TextBoxState box) {
    return box.border;
  }

  public void setShowBorder(@This TextBoxState box, boolean value) {
    box.border = value;
  }

  @ScriptAttribute(
      available = @Available(since = ControlLookApi.SINCE),
      help = "Where the text sits.")
  public @As("Alignment") int getTextAlignment(@This TextBoxState box) {
    return box.alignmentBit();
  }

  public void setTextAlignment(@This TextBoxState box, int value) {
    box.alignBy(value);
  }
}
