package org.questwright.engine.gui;

import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.engine.text.Translator;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.Variables;
import org.questwright.engine.world.World;
import org.questwright.script.runtime.version.Compatibility;
import org.questwright.script.runtime.version.Quirk;

/** Fills in the macros of labels, such as {@code @SCORE@}. */
final class LabelMacros {
  private static final String NAMES = "@(score|totalscore|scoretext|gamename|overhotspot)";

  /** A label's text, and what it was made from. */
  private static final class Expansion {
    private final ChangeDetector inputs = new ChangeDetector();
    private String source = "";
    private boolean namesLocation;
    private String text = "";
  }

  private final World world;
  private final MouseTargets mouseTargets;
  private final Translator translator;
  private final Map<LabelState, Expansion> expansions = new IdentityHashMap<>();

  private final Pattern macro;

  LabelMacros(Guis.Parts parts, MouseTargets mouseTargets) {

    String end = new Compatibility(parts.game()).has(Quirk.CLOSED_LABEL_MACROS) ? "@" : "(?:@|\\z)";
    macro = Pattern.compile(NAMES + end, Pattern.CASE_INSENSITIVE);
    world = parts.world();
    this.mouseTargets = mouseTargets;
    translator = parts.translator();
  }

  /** Returns the translated text that a label shows now. */
  String expand(LabelState label) {
    String source = label.translated ? translator.translate(label.text) : label.text;
    if (source.indexOf('@') < 0) {
      return source;
    }
    Expansion known = expansions.computeIfAbsent(label, key -> new Expansion());
    if (!source.equals(known.source)) {
      known.source = source;
      known.namesLocation = source.toLowerCase(Locale.ROOT).contains("@overhotspot");
    }
    boolean points =
        known.namesLocation
            && world.mouse.enabled
            && world.isInterfaceEnabled()
            && world.currentRoom != null;
    String location = points ? mouseTargets.nameAt(world.mouse.x, world.mouse.y) : "";
    known.inputs.note(source);
    known.inputs.note(location);
    known.inputs.note(world.options.title);
    known.inputs.note(world.variables.score);
    known.inputs.note(world.variables.totalScore);
    if (known.inputs.end()) {
      known.text =
          macro
              .matcher(source)
              .replaceAll(match -> Matcher.quoteReplacement(value(match.group(1), location)));
    }
    return known.text;
  }

  private String value(String name, String location) {
    Variables variables = world.variables;
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "score" -> Integer.toString(variables.score);
      case "totalscore" -> Integer.toString(variables.totalScore);
      case "scoretext" -> variables.score + " of " + variables.totalScore;
      case "gamename" -> world.options.title;
      default -> location;
    };
  }
}
