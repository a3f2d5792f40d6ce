package org.questwright.engine.audio;

import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;
import org.questwright.media.audio.SoundFormat;

/** The script enums of sound. */
public final class AudioEnums {
  private AudioEnums() {}

  /** What {@code AudioClip.FileType} gives. */
  @ScriptEnum(value = "AudioFileType", help = "The kind of file that holds a clip.")
  public static final class FileType {
    @ScriptConstant("eAudioFileOGG")
    public static final int OGG = 1;

    @ScriptConstant("eAudioFileMP3")
    public static final int MP3 = 2;

    @ScriptConstant("eAudioFileWAV")
    public static final int WAV = 3;

    @ScriptConstant("eAudioFileVOC")
    public static final int VOC = 4;

    @ScriptConstant("eAudioFileMIDI")
    public static final int MIDI = 5;

    @ScriptConstant("eAudioFileMOD")
    public static final int MODULE = 6;

    private FileType() {}

    public static int of(SoundFormat format) {
      return switch (format) {
        case OGG -> OGG;
        case MP3 -> MP3;
        case WAV -> WAV;
        case VOC -> VOC;
        case MIDI -> MIDI;
        case MODULE -> MODULE;
      };
    }
  }

  /** Named points of the scale of priorities. */
  @ScriptEnum(value = "AudioPriority", help = "Which clips give way when no channel is free.")
  public static final class Priority {
    @ScriptConstant("eAudioPriorityVeryLow")
    public static final int VERY_LOW = 1;

    @ScriptConstant("eAudioPriorityLow")
    public static final int LOW = 25;

    @ScriptConstant("eAudioPriorityNormal")
    public static final int NORMAL = 50;

    @ScriptConstant("eAudioPriorityHigh")
    public static final int HIGH = 75;

    @ScriptConstant("eAudioPriorityVeryHigh")
    public static final int VERY_HIGH = 100;

    private Priority() {}
  }

  /** What {@code Game.SetAudioTypeVolume} takes. */
  @ScriptEnum(value = "ChangeVolumeType", help = "Whether a volume is for now, later or both.")
  public static final class VolumeChange {
    @ScriptConstant("eVolChangeExisting")
    public static final int EXISTING = 1678;

    @ScriptConstant("eVolSetFutureDefault")
    public static final int FUTURE = 1679;

    @ScriptConstant("eVolExistingAndFuture")
    public static final int BOTH = 1680;

    private VolumeChange() {}
  }

  /** What {@code SetVoiceMode} takes. */
  @ScriptEnum(value = "eVoiceMode", help = "Whether speech is heard, shown or both.")
  public static final class VoiceMode {
    @ScriptConstant("eSpeechTextOnly")
    public static final int TEXT_ONLY = 0;

    @ScriptConstant("eSpeechVoiceAndText")
    public static final int VOICE_AND_TEXT = 1;

    @ScriptConstant("eSpeechVoiceOnly")
    public static final int VOICE_ONLY = 2;

    private VoiceMode() {}
  }

  /** What {@code CDAudio} takes. */
  @ScriptEnum(value = "eCDAudioFunction", help = "A command to the CD drive.")
  public static final class CdCommand {
    @ScriptConstant("eCDIsDriverPresent")
    public static final int IS_DRIVER_PRESENT = 0;

    @ScriptConstant("eCDGetPlayingStatus")
    public static final int GET_PLAYING_STATUS = 1;

    @ScriptConstant("eCDPlayTrack")
    public static final int PLAY_TRACK = 2;

    @ScriptConstant("eCDPausePlayback")
    public static final int PAUSE = 3;

    @ScriptConstant("eCDResumePlayback")
    public static final int RESUME = 4;

    @ScriptConstant("eCDGetNumTracks")
    public static final int GET_TRACK_COUNT = 5;

    @ScriptConstant("eCDEject")
    public static final int EJECT = 6;

    @ScriptConstant("eCDCloseTray")
    public static final int CLOSE_TRAY = 7;

    @ScriptConstant("eCDGetCDDriveCount")
    public static final int GET_DRIVE_COUNT = 8;

    @ScriptConstant("eCDSelectActiveCDDrive")
    public static final int SELECT_DRIVE = 9;

    private CdCommand() {}
  }
}
