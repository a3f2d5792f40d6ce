package org.questwright.engine.api;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.questwright.engine.audio.AudioChannel;
import org.questwright.engine.audio.AudioChannelApi;
import org.questwright.engine.audio.AudioClipApi;
import org.questwright.engine.audio.AudioEnums;
import org.questwright.engine.audio.AudioVariablesApi;
import org.questwright.engine.audio.GameAudioApi;
import org.questwright.engine.audio.GlobalAudioApi;
import org.questwright.engine.audio.OldMusicApi;
import org.questwright.engine.audio.OldSoundApi;
import org.questwright.engine.audio.RoomAudioApi;
import org.questwright.engine.audio.ScriptClip;
import org.questwright.engine.audio.SystemAudioApi;
import org.questwright.engine.clock.ClockApi;
import org.questwright.engine.clock.OldClockApi;
import org.questwright.engine.clock.ScriptDateTime;
import org.questwright.engine.files.FileApi;
import org.questwright.engine.files.OldFileApi;
import org.questwright.engine.files.ScriptFile;
import org.questwright.engine.flow.GameEvent;
import org.questwright.engine.gui.api.GuiApiClasses;
import org.questwright.engine.paint.PaintApiClasses;
import org.questwright.engine.parser.OldParserApi;
import org.questwright.engine.parser.ParserApi;
import org.questwright.engine.save.GameSaveApi;
import org.questwright.engine.save.SaveApi;
import org.questwright.engine.scene.SceneApiClasses;
import org.questwright.engine.talk.OptionRendering;
import org.questwright.engine.translation.GameTranslationApi;
import org.questwright.engine.translation.TranslationApi;
import org.questwright.engine.video.VideoApi;
import org.questwright.engine.world.CharacterState;
import org.questwright.engine.world.DialogState;
import org.questwright.engine.world.HotspotHandle;
import org.questwright.engine.world.ObjectHandle;
import org.questwright.engine.world.OverlayState;
import org.questwright.engine.world.RegionHandle;
import org.questwright.engine.world.SlotState;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.ViewFrameState;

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
          OldCharacterApi.class,
          OldCharacterFields.class,
          RawCharacterFields.class,
          OldWalkApi.class,
          OldObjectApi.class,
          OldAreaApi.class);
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
          NewestOptions.class,
          GameInfoApi.class,
          ScreenFunctions.class,
          StateFunctions.class,
          TextFunctions.class,
          GameVariables.class,
          TextVariables.class,
          OldGameApi.class,
          OldOverlayApi.class);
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
          OldMusicApi.class,
          OldSoundApi.class,
          RoomAudioApi.class,
          SystemAudioApi.class);
  private static final List<Class<?>> STORAGE =
      Stream.concat(
              Stream.<Class<?>>of(
                  ScriptFile.class,
                  FileApi.class,
                  OldFileApi.class,
                  ScriptDateTime.class,
                  ClockApi.class,
                  OldClockApi.class,
                  ParserApi.class,
                  OldParserApi.class,
                  SaveApi.class,
                  GameSaveApi.class,
                  OtherGamesApi.class,
                  TranslationApi.class,
                  GameTranslationApi.class,
                  VideoApi.class),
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
