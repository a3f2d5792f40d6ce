package org.questwright.dialog.check;

import java.util.BitSet;
import java.util.List;
import org.questwright.engine.script.DialogScript;
import org.questwright.script.source.Lexer;
import org.questwright.script.source.Problems;
import org.questwright.script.source.Source;
import org.questwright.script.source.Token;

/** Turns a dialog into a script with the same line numbers, and a function for each entry point. */
final class Translator {
  private static final String END = "return " + DialogScript.RETURN + "; } ";

  /** Where a line stands. */
  private enum Place {
    BEFORE_ENTRIES,
    IN_ENTRY,
    AFTER_END
  }

  private final Entries entries;
  private final Commands commands;
  private final Problems problems;
  private Place place = Place.BEFORE_ENTRIES;
  private int openBraces;
  private boolean inComment;

  Translator(Entries entries, Commands commands, Problems problems) {
    this.entries = entries;
    this.commands = commands;
    this.problems = problems;
  }

  Source translate(String file, List<DialogLine> lines) {
    StringBuilder script = new StringBuilder();
    BitSet rewritten = new BitSet();
    int number = 0;
    for (DialogLine line : lines) {
      boolean verbatim = inComment || line.kind() == DialogLine.Kind.SCRIPT;
      rewritten.set(++number, !verbatim);
      script.append(verbatim ? script(line) : other(line)).append('\n');
    }
    if (number > 0 && lines.get(number - 1).span().text().isEmpty()) {
      script.setLength(script.length() - 1);
    } else {
      rewritten.set(number + 1);
    }
    script.append(inComment ? "*/ " : "").append(place == Place.BEFORE_ENTRIES ? "" : END);
    return new Source(file, script.toString(), rewritten);
  }

  private String script(DialogLine line) {
    String text = line.span().text();
    if (!inComment && commands.isMisplaced(line.span())) {
      return place == Place.IN_ENTRY ? Commands.NOTHING : "";
    }
    // The last token is the added one, unless a comment is still open.
    String probe = (inComment ? "/*" : "") + " " + text + "\n;";
    List<Token> tokens = Lexer.tokens(new Source("", probe));
    inComment = tokens.isEmpty() || tokens.get(tokens.size() - 1).span().end() < probe.length();
    if (place != Place.IN_ENTRY && tokens.size() > (inComment ? 0 : 1)) {
      problems.error(line.span(), "this script would never run, because %s", whyOutside());
      return (probe.startsWith("/*") ? "*/" : "") + (inComment ? "/*" : "");
    }
    for (Token token : tokens) {
      openBraces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    }
    return text;
  }

  private String other(DialogLine line) {
    if (line.kind() == DialogLine.Kind.BLANK) {
      return "";
    } else if (line.kind() == DialogLine.Kind.ENTRY) {
      return entry(line);
    } else if (place != Place.IN_ENTRY) {
      problems.warning(line.allWords(), "this line is ignored, because %s", whyOutside());
      return "";
    } else if (line.kind() == DialogLine.Kind.SPEECH) {
      return commands.speech(line);
    }
    if (openBraces <= 0
        && Command.of(line.words().get(0).text()).filter(Command::ends).isPresent()) {
      place = Place.AFTER_END;
    }
    return commands.command(line);
  }

  /** As in AGS, an entry point without an end runs on into the next. */
  private String entry(DialogLine line) {
    String function = entries.functionOf(line);
    String close =
        switch (place) {
          case BEFORE_ENTRIES -> "";
          case IN_ENTRY -> "return " + function + "(); } ";
          case AFTER_END -> END;
        };
    place = Place.IN_ENTRY;
    openBraces = 0;
    return close + "int " + function + "() {";
  }

  private String whyOutside() {
    return place == Place.BEFORE_ENTRIES
        ? "no entry point such as @S comes before it"
        : "a command above it ends the entry point";
  }
}
