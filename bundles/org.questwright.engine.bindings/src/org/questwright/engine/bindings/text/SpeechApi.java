package org.questwright.engine.bindings.text;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.api.script.As;
import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptApi;
import org.questwright.api.script.ScriptAttribute;
import org.questwright.engine.bindings.common.Constants;
import org.questwright.engine.speech.SkipRules;
import org.questwright.engine.speech.Speech;
import org.questwright.engine.speech.TimedText;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.World;

/** Implements the members of the script type {@code Speech} that are not about voices. */
@ScriptApi("Speech")
public final class SpeechApi {
  private final World world;
  private final TextFunctions texts;
  private final Speech speech;
  private final TimedText timedText;

  public SpeechApi(World world, TextFunctions texts, Speech speech, TimedText timedText) {
    this.timedText = timedText;
    this.speech = speech;
    this.world = world;
    this.texts = texts;
  }

  @ScriptAttribute(help = "How speech is shown.", available = @Available(since = "3.3.0"))
  @As("eSpeechStyle")
  public int getStyle() {
    return world.options.speechStyle.ordinal();
  }

  public void setStyle(int value) {
    texts.setSpeechStyle(value);
  }

  @ScriptAttribute(help = "What ends a line of speech.", available = @Available(since = "3.3.0"))
  @As("SkipSpeechStyle")
  public int getSkipStyle() {
    return world.options.speechHeld
        ? Constants.SpeechSkip.SKIP_NONE
        : SkipRules.number(world.options.skipSpeech);
  }

  public void setSkipStyle(int value) {
    texts.setSkipSpeech(value);
  }

  @ScriptAttribute(
      help = "The only key that skips speech, or 0 for any.",
      available = @Available(since = "3.3.0"))
  @As("eKeyCode")
  public int getSkipKey() {
    return world.variables.skipKey;
  }

  public void setSkipKey(int value) {
    world.variables.skipKey = value;
  }

  @ScriptAttribute(
      help = "How the lines over a speaker's head are aligned.",
      available = @Available(since = "3.3.0"))
  @As("HorizontalAlignment")
  public int getTextAlignment() {
    return world.variables.speechAlign;
  }

  public void setTextAlignment(int value) {
    world.variables.speechAlign = value;
  }

  @ScriptAttribute(
      help = "The ticks before the end of a line at which the mouth closes.",
      available = @Available(since = "3.3.0"))
  public int getAnimationStopTimeMargin() {
    return world.variables.closeMouthTicks;
  }

  public void setAnimationStopTimeMargin(int value) {
    world.variables.closeMouthTicks = value;
  }

  @ScriptAttribute(
      help = "Whether all characters talk at one animation speed.",
      available = @Available(since = "3.3.0"))
  public boolean isUseGlobalSpeechAnimationDelay() {
    return world.options.globalSpeechDelay;
  }

  public void setUseGlobalSpeechAnimationDelay(boolean value) {
    world.options.globalSpeechDelay = value;
  }

  @ScriptAttribute(
      help = "The ticks between talking frames, when all characters share them.",
      available = @Available(since = "3.3.0"))
  public int getGlobalSpeechAnimationDelay() {
    return world.variables.talkDelay;
  }

  public void setGlobalSpeechAnimationDelay(int value) {
    world.variables.talkDelay = value;
  }

  @ScriptAttribute(
      help = "Whether PortraitXOffset and PortraitY place the portraits.",
      available = @Available(since = "3.3.0"))
  public boolean isCustomPortraitPlacement() {
    return world.options.portraitPlaced;
  }

  public void setCustomPortraitPlacement(boolean value) {
    world.options.portraitPlaced = value;
  }

  @ScriptAttribute(
      help = "The distance of a portrait from its side of the screen.",
      available = @Available(since = "3.3.0"))
  public int getPortraitXOffset() {
    return world.options.portraitX;
  }

  public void setPortraitXOffset(int value) {
    world.options.portraitX = value;
  }

  @ScriptAttribute(help = "The top edge of a portrait.", available = @Available(since = "3.3.0"))
  public int getPortraitY() {
    return world.options.portraitY;
  }

  public void setPortraitY(int value) {
    world.options.portraitY = value;
  }

  @ScriptAttribute(
      help = "The milliseconds for which a line stays after it has been spoken.",
      available = @Available(since = "3.3.0"))
  public int getDisplayPostTimeMs() {
    return world.options.speechPostMillis;
  }

  public void setDisplayPostTimeMs(int value) {
    world.options.speechPostMillis = value;
  }

  @ScriptAttribute(
      help = "The words that are being spoken, or null. Removing them ends the line.",
      available = @Available(since = "3.6.0"))
  public @Nullable OverlayState getTextOverlay() {
    return timedText.overlay();
  }

  @ScriptAttribute(
      help = "The speaker's portrait, or null.",
      available = @Available(since = "3.6.0"))
  public @Nullable OverlayState getPortraitOverlay() {
    return speech.portrait();
  }

  @ScriptAttribute(
      help = "The character that is in the middle of Say or Think, or null.",
      available = @Available(since = "3.6.2"))
  public @Nullable CharacterState getSpeakingCharacter() {
    return speech.speaker();
  }

  @ScriptAttribute(
      available = @Available(since = "3.6.3"),
      help = "Whether a line stays for its reading time, even if its voice ends sooner.")
  public boolean getAlwaysWaitForText() {
    return world.options.waitsForText;
  }

  public void setAlwaysWaitForText(boolean waits) {
    world.options.waitsForText = waits;
  }

  @ScriptAttribute(
      available = @Available(since = "3.6.3"),
      help = "The z-order that lines of speech and portraits get among the GUIs.")
  public int getOverlayZOrder() {
    return world.options.speechOrder;
  }

  public void setOverlayZOrder(int order) {
    world.options.speechOrder = order;
  }
}
