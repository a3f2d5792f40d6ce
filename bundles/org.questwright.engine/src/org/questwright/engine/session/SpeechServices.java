package org.questwright.engine.session;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.engine.dialog.Conversations;
import org.questwright.engine.dialog.DialogOptionStates;
import org.questwright.engine.dialog.OptionLayouts;
import org.questwright.engine.dialog.OptionLists;
import org.questwright.engine.dialog.OptionMenu;
import org.questwright.engine.dialog.ScriptedOptions;
import org.questwright.engine.dialog.TypingLine;
import org.questwright.engine.port.Assets;
import org.questwright.engine.port.Frontend;
import org.questwright.engine.port.RunOptions;
import org.questwright.engine.speech.GuiAvoidance;
import org.questwright.engine.speech.LipSyncAnimator;
import org.questwright.engine.speech.MessageBoxes;
import org.questwright.engine.speech.Messages;
import org.questwright.engine.speech.OverheadLayout;
import org.questwright.engine.speech.OverlayCollector;
import org.questwright.engine.speech.Overlays;
import org.questwright.engine.speech.PortraitLayout;
import org.questwright.engine.speech.PortraitSides;
import org.questwright.engine.speech.ReadingTime;
import org.questwright.engine.speech.Speech;
import org.questwright.engine.speech.TimedText;
import org.questwright.engine.speech.Typesetter;
import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;

/** The layer of {@link Services} for speech, overlays and dialogs. */
abstract class SpeechServices extends ActorServices {
  private @Nullable GuiAvoidance guiAvoidance;
  private @Nullable LipSyncAnimator lipSyncAnimator;
  private @Nullable MessageBoxes messageBoxes;
  private @Nullable Messages messages;
  private @Nullable OverheadLayout overheadLayout;
  private @Nullable OverlayCollector overlayCollector;
  private @Nullable Overlays overlays;
  private @Nullable PortraitLayout portraitLayout;
  private @Nullable PortraitSides portraitSides;
  private @Nullable ReadingTime readingTime;
  private @Nullable Speech speech;

  private @Nullable TimedText timedText;
  private @Nullable Typesetter typesetter;
  private @Nullable Conversations conversations;
  private @Nullable OptionLayouts optionLayouts;
  private @Nullable OptionLists optionLists;
  private @Nullable OptionMenu optionMenu;
  private @Nullable ScriptedOptions scriptedOptions;
  private @Nullable DialogOptionStates dialogOptionStates;
  private @Nullable TypingLine typingLine;

  SpeechServices(
      Game game, PluginSet pluginSet, Assets assets, Frontend frontend, RunOptions runOptions) {
    super(game, pluginSet, assets, frontend, runOptions);
  }

  public GuiAvoidance guiAvoidance() {
    return guiAvoidance != null
        ? guiAvoidance
        : (guiAvoidance = new GuiAvoidance(world(), screen(), guis(), compatibility()));
  }

  public LipSyncAnimator lipSyncAnimator() {
    return lipSyncAnimator != null
        ? lipSyncAnimator
        : (lipSyncAnimator =
            new LipSyncAnimator(
                game(), world(), views(), readingTime(), compatibility(), audio().voice()));
  }

  public MessageBoxes messageBoxes() {
    return messageBoxes != null
        ? messageBoxes
        : (messageBoxes =
            new MessageBoxes(
                world(),
                screen(),
                thingIndex(),
                typesetter(),
                blocking(),
                scriptRunner(),
                cutscenes(),
                input(),
                readingTime(),
                speech(),
                messages(),
                timedText(),
                compatibility(),
                audio().voice()));
  }

  public Messages messages() {
    return messages != null
        ? messages
        : (messages = new Messages(game(), world(), thingIndex(), translator()));
  }

  public OverheadLayout overheadLayout() {
    return overheadLayout != null
        ? overheadLayout
        : (overheadLayout =
            new OverheadLayout(
                world(), screen(), typesetter(), actorBounds(), guiAvoidance(), compatibility()));
  }

  public OverlayCollector overlayCollector() {
    return overlayCollector != null
        ? overlayCollector
        : (overlayCollector =
            new OverlayCollector(world(), this::scripts, scriptRunner(), liveFrames()));
  }

  public Overlays overlays() {
    return overlays != null
        ? overlays
        : (overlays =
            new Overlays(
                world(),
                screen(),
                typesetter(),
                actorBounds(),
                sprites(),
                readingTime(),
                compatibility()));
  }

  public PortraitLayout portraitLayout() {
    return portraitLayout != null
        ? portraitLayout
        : (portraitLayout =
            new PortraitLayout(
                world(), screen(), typesetter(), textFrames(), guiAvoidance(), portraitSides()));
  }

  public PortraitSides portraitSides() {
    return portraitSides != null
        ? portraitSides
        : (portraitSides = new PortraitSides(world(), compatibility()));
  }

  public ReadingTime readingTime() {
    return readingTime != null
        ? readingTime
        : (readingTime = new ReadingTime(world(), frontend(), game()));
  }

  public Speech speech() {
    return speech != null
        ? speech
        : (speech =
            new Speech(
                world(),
                screen(),
                blocking(),
                scriptRunner(),
                cutscenes(),
                timedText(),
                overheadLayout(),
                portraitLayout(),
                compatibility(),
                lipSyncAnimator(),
                readingTime(),
                views(),
                sprites(),
                walking(),
                audio().voice()));
  }

  public TimedText timedText() {
    return timedText != null
        ? timedText
        : (timedText = new TimedText(world(), blocking(), input(), audio().voice()));
  }

  public Typesetter typesetter() {
    return typesetter != null
        ? typesetter
        : (typesetter =
            new Typesetter(
                world(), screen(), textRenderer(), textFrames(), colors(), compatibility()));
  }

  public Conversations conversations() {
    return conversations != null
        ? conversations
        : (conversations =
            new Conversations(
                world(),
                thingIndex(),
                topics(),
                optionMenu(),
                scriptRunner(),
                callbacks(),
                cutscenes(),
                speech(),
                compatibility()));
  }

  public OptionLayouts optionLayouts() {
    return optionLayouts != null
        ? optionLayouts
        : (optionLayouts =
            new OptionLayouts(
                game(),
                world(),
                screen(),
                thingIndex(),
                sprites(),
                textRenderer(),
                translator(),
                typingLine()));
  }

  public OptionLists optionLists() {
    return optionLists != null
        ? optionLists
        : (optionLists =
            new OptionLists(
                world(),
                screen(),
                thingIndex(),
                sprites(),
                textRenderer(),
                colors(),
                textFrames(),
                optionLayouts(),
                typingLine(),
                speech()));
  }

  public OptionMenu optionMenu() {
    return optionMenu != null
        ? optionMenu
        : (optionMenu =
            new OptionMenu(
                game(),
                world(),
                topics(),
                optionLists(),
                scriptedOptions(),
                blocking(),
                scriptRunner(),
                cutscenes(),
                input(),
                speech(),
                translator()));
  }

  public ScriptedOptions scriptedOptions() {
    return scriptedOptions != null
        ? scriptedOptions
        : (scriptedOptions =
            new ScriptedOptions(
                game(), world(), screen(), callbacks(), surfaces(), textFrames(), typingLine()));
  }

  public DialogOptionStates topics() {
    return dialogOptionStates != null
        ? dialogOptionStates
        : (dialogOptionStates = new DialogOptionStates(this::scripts));
  }

  public TypingLine typingLine() {
    return typingLine != null
        ? typingLine
        : (typingLine = new TypingLine(world(), screen(), textRenderer(), colors()));
  }
}
