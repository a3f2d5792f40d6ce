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

/** Fills in the macros of labels, such as {@code @SCORE@}. */
final class LabelMacros {
  private static final Pattern MACRO =
      Pattern.compile(
          "@(score|totalscore|scoretext|gamename|overhotspot)@", Pattern.CASE_INSENSITIVE);

  /** A label's text, and what it was made from. */
  private static final class Expansion {
    private final Trace inputs = new Trace();
    private String source = "";
    private boolean namesLocation;
    private String text = "";
  }

  private final World world;
  private final Locations locations;
  private final Translator translator;
  private final Map<LabelState, Expansion> expansions = new IdentityHashMap<>();

  LabelMacros(World world, Locations locations, Translator translator) {
    this.world = world;
    this.locations = locations;
    this.translator = translator;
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
      known.namesLocation = source.toLowerCase(Locale.ROOT).contains("@overhotspot@");
    }
    boolean points =
        known.namesLocation
            && world.mouse.enabled
            && world.isInterfaceEnabled()
            && world.visit != null;
    String location = points ? locations.nameAt(world.mouse.x, world.mouse.y) : "";
    known.inputs.note(source);
    known.inputs.note(location);
    known.inputs.note(world.options.title);
    known.inputs.note(world.variables.score);
    known.inputs.note(world.variables.totalScore);
    if (known.inputs.end()) {
      known.text =
          MACRO
              .matcher(source)
              .replaceAll(match -> Matcher.quoteReplacement(value(match.group(1), location)));
    }
    return known.text;
  }

  private String value(String macro, String location) {
    Variables variables = world.variables;
    return switch (macro.toLowerCase(Locale.ROOT)) {
      case "score" -> Integer.toString(variables.score);
      case "totalscore" -> Integer.toString(variables.totalScore);
      case "scoretext" -> variables.score + " of " + variables.totalScore;
      case "gamename" -> world.options.title;
      default -> location;
    };
  }
}
