package org.questwright.engine.bindings;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.questwright.engine.audio.AudioChannel;
import org.questwright.engine.audio.AudioEnums;
import org.questwright.engine.audio.ScriptClip;
import org.questwright.engine.bindings.audio.AudioChannelApi;
import org.questwright.engine.bindings.audio.AudioClipApi;
import org.questwright.engine.bindings.audio.AudioVariablesApi;
import org.questwright.engine.bindings.audio.GameAudioApi;
import org.questwright.engine.bindings.audio.GlobalAudioApi;
import org.questwright.engine.bindings.audio.SystemAudioApi;
import org.questwright.engine.bindings.character.CharacterApi;
import org.questwright.engine.bindings.character.CharacterCollisionApi;
import org.questwright.engine.bindings.character.CharacterFlags;
import org.questwright.engine.bindings.character.CharacterLookApi;
import org.questwright.engine.bindings.character.CharacterRoomApi;
import org.questwright.engine.bindings.character.CharacterTalkApi;
import org.questwright.engine.bindings.character.CharacterTurnApi;
import org.questwright.engine.bindings.character.CharacterWalkApi;
import org.questwright.engine.bindings.common.Constants;
import org.questwright.engine.bindings.common.Styles;
import org.questwright.engine.bindings.dialog.DialogApi;
import org.questwright.engine.bindings.dialog.DialogFunctions;
import org.questwright.engine.bindings.dialog.ParserApi;
import org.questwright.engine.bindings.file.FileApi;
import org.questwright.engine.bindings.game.FlowFunctions;
import org.questwright.engine.bindings.game.GameApi;
import org.questwright.engine.bindings.game.GameInfoApi;
import org.questwright.engine.bindings.game.GameSaveApi;
import org.questwright.engine.bindings.game.GameVariables;
import org.questwright.engine.bindings.game.InterfaceOptions;
import org.questwright.engine.bindings.game.OptionFunctions;
import org.questwright.engine.bindings.game.OtherGamesApi;
import org.questwright.engine.bindings.game.SaveApi;
import org.questwright.engine.bindings.game.StateFunctions;
import org.questwright.engine.bindings.game.ViewFrameApi;
import org.questwright.engine.bindings.input.KeyNames;
import org.questwright.engine.bindings.legacy.LegacyAreaApi;
import org.questwright.engine.bindings.legacy.LegacyCharacterApi;
import org.questwright.engine.bindings.legacy.LegacyCharacterFields;
import org.questwright.engine.bindings.legacy.LegacyClockApi;
import org.questwright.engine.bindings.legacy.LegacyFileApi;
import org.questwright.engine.bindings.legacy.LegacyGameApi;
import org.questwright.engine.bindings.legacy.LegacyMusicApi;
import org.questwright.engine.bindings.legacy.LegacyObjectApi;
import org.questwright.engine.bindings.legacy.LegacyOverlayApi;
import org.questwright.engine.bindings.legacy.LegacyParserApi;
import org.questwright.engine.bindings.legacy.LegacySoundApi;
import org.questwright.engine.bindings.legacy.LegacyWalkApi;
import org.questwright.engine.bindings.legacy.RawCharacterFields;
import org.questwright.engine.bindings.room.ClickFunctions;
import org.questwright.engine.bindings.room.HotspotApi;
import org.questwright.engine.bindings.room.ObjectApi;
import org.questwright.engine.bindings.room.RegionApi;
import org.questwright.engine.bindings.room.RoomApi;
import org.questwright.engine.bindings.room.RoomAudioApi;
import org.questwright.engine.bindings.room.RoomFunctions;
import org.questwright.engine.bindings.screen.OverlayApi;
import org.questwright.engine.bindings.screen.OverlayLookApi;
import org.questwright.engine.bindings.screen.ScreenFunctions;
import org.questwright.engine.bindings.screen.VideoApi;
import org.questwright.engine.bindings.system.ClockApi;
import org.questwright.engine.bindings.system.LogApi;
import org.questwright.engine.bindings.system.SystemApi;
import org.questwright.engine.bindings.text.GameTranslationApi;
import org.questwright.engine.bindings.text.SpeechApi;
import org.questwright.engine.bindings.text.TextFunctions;
import org.questwright.engine.bindings.text.TextVariables;
import org.questwright.engine.bindings.text.TranslationApi;
import org.questwright.engine.dialog.OptionRendering;
import org.questwright.engine.files.FileMode;
import org.questwright.engine.flow.GameEvent;
import org.questwright.engine.slots.SaveSortStyle;
import org.questwright.engine.video.VideoSkipStyle;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.RegionHandle;
import org.questwright.engine.world.ScriptFile;
import org.questwright.engine.world.SlotState;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.ViewFrameState;
import org.questwright.script.runtime.values.Machine;
import org.questwright.script.runtime.values.ScriptDateTime;

/** Every class that declares a part of the script API. The engine makes one object of each. */
public final class ApiClasses {
  private static final List<Class<?>> TYPES =
      List.of(
          CharacterState.class,
          ObjectHandle.class,
          HotspotHandle.class,
          RegionHandle.class,
          DialogState.class,
          OverlayState.class,
          ViewFrameState.class,
          SlotState.class,
          Variables.class,
          GameEvent.class,
          Styles.class,
          Constants.class,
          KeyNames.class,
          CharacterFlags.class);
  private static final List<Class<?>> ROOMS =
      List.of(
          CharacterApi.class,
          CharacterLookApi.class,
          CharacterTalkApi.class,
          CharacterWalkApi.class,
          CharacterTurnApi.class,
          CharacterRoomApi.class,
          CharacterCollisionApi.class,
          ObjectApi.class,
          HotspotApi.class,
          RegionApi.class,
          RoomApi.class,
          RoomFunctions.class,
          ClickFunctions.class,
          LegacyCharacterApi.class,
          LegacyCharacterFields.class,
          RawCharacterFields.class,
          LegacyWalkApi.class,
          LegacyObjectApi.class,
          LegacyAreaApi.class);
  private static final List<Class<?>> GAME =
      List.of(
          GameApi.class,
          SystemApi.class,
          LogApi.class,
          SpeechApi.class,
          DialogApi.class,
          OptionRendering.class,
          OverlayApi.class,
          OverlayLookApi.class,
          ViewFrameApi.class,
          DialogFunctions.class,
          FlowFunctions.class,
          OptionFunctions.class,
          InterfaceOptions.class,
          GameInfoApi.class,
          ScreenFunctions.class,
          StateFunctions.class,
          TextFunctions.class,
          GameVariables.class,
          TextVariables.class,
          LegacyGameApi.class,
          LegacyOverlayApi.class);
  private static final List<Class<?>> AUDIO =
      List.of(
          ScriptClip.class,
          AudioChannel.class,
          AudioEnums.class,
          AudioChannelApi.class,
          AudioClipApi.class,
          AudioVariablesApi.class,
          GameAudioApi.class,
          GlobalAudioApi.class,
          LegacyMusicApi.class,
          LegacySoundApi.class,
          RoomAudioApi.class,
          SystemAudioApi.class);
  private static final List<Class<?>> STORAGE =
      Stream.concat(
              Stream.<Class<?>>of(
                  ScriptFile.class,
                  FileApi.class,
                  LegacyFileApi.class,
                  ScriptDateTime.class,
                  ClockApi.class,
                  LegacyClockApi.class,
                  ParserApi.class,
                  LegacyParserApi.class,
                  SaveApi.class,
                  GameSaveApi.class,
                  OtherGamesApi.class,
                  TranslationApi.class,
                  GameTranslationApi.class,
                  VideoApi.class,
                  VideoSkipStyle.class,
                  FileMode.class,
                  SaveSortStyle.class,
                  Machine.class),
              LibraryApiClasses.ALL.stream())
          .toList();

  /** The classes above, each with the public classes that are nested in it. */
  public static final List<Class<?>> ALL =
      Stream.of(
              TYPES,
              ROOMS,
              GAME,
              AUDIO,
              STORAGE,
              CastApiClasses.ALL,
              GuiApiClasses.ALL,
              PaintApiClasses.ALL,
              SceneApiClasses.ALL)
          .flatMap(List::stream)
          .flatMap(ApiClasses::withNested)
          .distinct()
          .toList();

  private ApiClasses() {}

  private static Stream<Class<?>> withNested(Class<?> type) {
    return Stream.concat(
        Stream.of(type), Stream.of(type.getClasses()).sorted(Comparator.comparing(Class::getName)));
  }
}
