package org.questwright.engine.bindings.gui;

import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.api.script.ScriptFunction;
import org.questwright.api.script.This;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.text.TextRenderer;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.LabelState;
import org.questwright.script.runtime.TextBuffer;

/** Implements the members of the script type {@code Label}. */
@ScriptApi("Label")
public final class LabelApi {
  private final TextRenderer textRenderer;
  private final Translator translator;

  public LabelApi(Guis guis) {
    textRenderer = guis.parts.lettering();
    translator = guis.parts.translator();
  }

  @ScriptAttribute(help = "The font of the label's text.")
  @As("FontType")
  public int getFont(@This LabelState label) {
    return label.font;
  }

  public void setFont(@This LabelState label, int font) {
    label.font = textRenderer.require(font);
  }

  @ScriptAttribute(
      help =
          "The label's text. @SCORE@, @TOTALSCORE@, @SCORETEXT@, @GAMENAME@ and @OVERHOTSPOT@ are"
              + " filled in as it is shown.")
  public String getText(@This LabelState label) {
    return label.text;
  }

  @ScriptFunction(available = @Available(legacy = Available.Legacy.STRINGS), help = "Sets Text.")
  public void setText(@This LabelState label, String text) {
    label.text = translator.translate(text);
  }

  @ScriptFunction(
      name = "GetText",
      available = @Available(legacy = Available.Legacy.STRINGS),
      help = "Copies Text into a buffer.")
  public void copyText(@This LabelState label, TextBuffer buffer) {
    buffer.set(label.text);
  }

  @ScriptAttribute(help = "The colour of the label's text.")
  public int getTextColor(@This LabelState label) {
    return label.textColor;
  }

  public void setTextColor(@This LabelState label, int color) {
    label.textColor = color;
  }

  @ScriptAttribute(available = @Available(since = "3.5.0"), help = "Where the text sits.")
  public @As("Alignment") int getTextAlignment(@This LabelState label) {
    return label.alignmentBit();
  }

  public void setTextAlignment(@This LabelState label, int value) {
    label.alignBy(value);
  }
}
