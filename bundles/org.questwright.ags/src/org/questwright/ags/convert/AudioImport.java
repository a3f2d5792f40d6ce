package org.questwright.ags.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.FiledElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.diagnostic.Location;
import org.questwright.model.game.AudioClip;
import org.questwright.model.game.AudioType;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.Game;
import org.questwright.model.project.ProjectLayout;

/** Converts audio clips, and the numbered files that came before them. */
final class AudioImport {
  private static final int MUSIC = 2;
  private static final int SOUND = 3;
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:.*/)?(music|sound)(\\d{1,6})\\.(ogg|mp3|wav|voc|mid|mod|xm|s3m|it)");
  private static final Map<String, Integer> PRIORITIES =
      Map.of("Inherit", -1, "VeryLow", 1, "Low", 25, "Normal", 50, "High", 75, "VeryHigh", 100);

  private final ImportContext context;
  private final Game game;
  private final Map<Integer, AudioClip> byReference = new HashMap<>();
  private final Set<String> stems = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private AudioImport(ImportContext context) {
    this.context = context;
    game = context.game();
  }

  static ClipIndex run(ImportContext context) throws InputException {
    AudioImport audio = new AudioImport(context);
    if (context.document().game().has("AudioClips")) {
      audio.clips();
    } else {
      audio.numberedFiles();
    }
    return new ClipIndex(audio.byReference, context.game().getAudioClips());
  }

  private void clips() throws InputException {
    for (AgfElement xml : context.section("AudioClipTypes").children("AudioClipType")) {
      AudioType type = addType(xml.number("TypeID"), ImportContext.word(xml.text("Name")));
      type.setMaxChannels(xml.number("MaxChannels"));
      type.setSpeechDucking(xml.number("VolumeReductionWhileSpeechPlaying"));
      type.setCrossfade(SettingsImport.crossfade(xml, "CrossfadeClips"));
    }
    int revision = context.document().revision();
    for (FiledElement filed : context.filed("AudioClips", "AudioClip", FolderKind.AUDIO)) {
      AgfElement xml = filed.element();
      AudioClip clip = addClip(xml.text("ScriptName"), xml.number("Type"));
      // Clips got lasting numbers in revision 21, and frames used those until revision 25.
      int stored = xml.number("ID");
      clip.setNumber(revision >= 21 ? stored : clip.getNumber());
      byReference.put(revision >= 21 && revision <= 25 ? stored : xml.number("Index"), clip);
      clip.setFolder(filed.path());
      clip.setSeparatePack(xml.text("BundlingType").equals("InSeparateVOX"));
      for (AgfElement folder : filed.folders()) {
        inherit(folder, clip);
      }
      inherit(xml, clip);
      copyClip(xml, clip);
    }
  }

  private static void inherit(AgfElement xml, AudioClip clip) throws InputException {
    int volume = xml.number("DefaultVolume", -1);
    int priority = xml.choice("DefaultPriority", -1, PRIORITIES);
    clip.setVolume(volume < 0 ? clip.getVolume() : volume);
    clip.setPriority(priority < 0 ? clip.getPriority() : priority);
    if (!xml.text("DefaultRepeat").equals("Inherit")) {
      clip.setRepeat(xml.flag("DefaultRepeat", clip.isRepeat()));
    }
  }

  private void copyClip(AgfElement xml, AudioClip clip) throws InputException {
    String original = xml.text("SourceFileName");
    String extension = extension(original);
    String cached = "AudioCache/au%06X%s".formatted(xml.number("Index"), extension);
    clip.setFile(pathFor(clip, extension));
    for (String candidate : places(original, cached)) {
      Optional<String> found = context.source().find(candidate);
      if (found.isPresent()) {
        context.copy(found.get(), clip.getFile());
        return;
      }
    }
    context.warn(
        xml.location(),
        "the project holds neither %s nor %s, so %s is silent; copy its file to %s"
            .formatted(original, cached, clip.getName(), clip.getFile()));
  }

  /** Returns where a clip's file may be, the likeliest place first. */
  private List<String> places(String original, String cached) throws InputException {
    List<String> places = new ArrayList<>(List.of(original, cached));
    // The path may lead into the project's folder as it was on its author's disk.
    List<String> steps = List.of(original.split("[/\\\\]"));
    for (int first = 1; first < steps.size(); first++) {
      places.add(String.join("/", steps.subList(first, steps.size())));
    }
    String stem = cached.substring(0, cached.length() - extension(original).length()) + ".";
    for (String file : context.source().filesIn("AudioCache")) {
      if (file.regionMatches(true, 0, stem, 0, stem.length())) {
        places.add(file);
      }
    }
    for (String folder : List.of("Music/", "Sound/", "Sounds/", "Audio/")) {
      places.add(folder + original.replaceFirst(".*[/\\\\]", ""));
    }
    return places;
  }

  private void numberedFiles() throws InputException {
    addType(1, "AmbientSound").setMaxChannels(1);
    AudioType music = addType(MUSIC, "Music");
    music.setMaxChannels(1);
    music.setSpeechDucking(30);
    music.setCrossfade(game.getSettings().getMusicCrossfade());
    addType(SOUND, "Sound");
    for (String folder : List.of("Music", "Sound", "")) {
      for (String file : context.source().filesIn(folder)) {
        Matcher numbered = NUMBERED.matcher(file);
        if (numbered.matches()) {
          numberedFile(file, numbered.group(1).equalsIgnoreCase("music"), numbered.group(2));
        }
      }
    }
  }

  private void numberedFile(String file, boolean isMusic, String digits) throws InputException {
    int number = Integer.parseInt(digits);
    String name = (isMusic ? "aMusic" : "aSound") + number;
    if (stems.contains(name)) {
      context.reportLeftOut(Location.of(file), "this second file for " + name);
      return;
    }
    AudioClip clip = addClip(name, isMusic ? MUSIC : SOUND);
    clip.setFolder(isMusic ? "Music" : "Sounds");
    clip.setRepeat(isMusic);
    clip.setFile(pathFor(clip, extension(file)));
    context.copy(file, clip.getFile());
    if (!isMusic && number > 0) {
      byReference.put(number, clip);
    }
  }

  private AudioType addType(int number, String name) {
    AudioType type = ImportContext.MAKE.createAudioType();
    type.setNumber(number);
    type.setName(name);
    game.getAudioTypes().add(type);
    return type;
  }

  private AudioClip addClip(String name, int type) {
    AudioClip clip = ImportContext.MAKE.createAudioClip();
    clip.setNumber(game.getAudioClips().size());
    clip.setName(name);
    clip.setType(ImportContext.numbered(game.getAudioTypes(), type));
    game.getAudioClips().add(clip);
    return clip;
  }

  private String pathFor(AudioClip clip, String extension) {
    String stem = ProjectLayout.stem(clip);
    return "audio/" + (stems.add(stem) ? stem : stem + "-" + clip.getNumber()) + extension;
  }

  private static String extension(String file) {
    String extension = file.substring(Math.max(0, file.lastIndexOf('.')));
    return extension.matches("\\.\\w{2,4}") && !extension.equalsIgnoreCase(".qw")
        ? extension.toLowerCase(Locale.ROOT)
        : "";
  }
}
