package org.questwright.lang.ide.style;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.project.ProjectLayout;

/** Finds what to colour in a text. It accepts any text, as most is unfinished while it is typed. */
public final class Syntax {
  /** A pattern without capturing groups, and the style of what it matches. */
  private record Rule(@Nullable Style style, String pattern) {}

  private static final String LINE_COMMENT = "//.*";
  private static final String BLOCK_COMMENT = "/\\*(?s:.*?)(?:\\*/|\\z)";
  private static final String STRING = "\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"?";
  private static final String CHARACTER = "'(?:[^'\\\\\\r\\n]|\\\\.)'";

  private static final List<Rule> SCRIPT_RULES =
      List.of(
          new Rule(Style.COMMENT, LINE_COMMENT + "|" + BLOCK_COMMENT),
          new Rule(Style.STRING, STRING + "|" + CHARACTER),
          new Rule(Style.DIRECTIVE, "#[ \\t]*\\w*"),
          new Rule(
              Style.KEYWORD,
              words(
                  "attribute autoptr bool break builtin case char const continue default do else"
                      + " enum export extends false float for function if import int internalstring"
                      + " long managed new noloopcheck null protected readonly return short static"
                      + " string struct switch this true void while writeprotected")),
          new Rule(Style.NUMBER, "\\d[\\w.]*"),
          new Rule(Style.NAME, "\\w++(?=[ \\t]*\\()"),
          new Rule(Style.TYPE, "(?<!\\.)[A-Z]\\w*"),
          new Rule(null, "\\w+"));

  /** In a dialog, only indented lines are script. These rules each start at the left margin. */
  private static final List<Rule> DIALOG_RULES =
      List.of(
          new Rule(Style.DIRECTIVE, "^@\\w*"),
          new Rule(Style.KEYWORD, "(?<=\" |\" hidden |\" silent )" + words("hidden silent")),
          new Rule(Style.NAME, "^\\w+[ \\t]*:"),
          new Rule(Style.STRING, "\\G(?<=^\\w{1,80}[ \\t]{0,8}:).+"),
          new Rule(Style.KEYWORD, "^[A-Za-z][\\w-]*"));

  public static final Syntax SCRIPT = new Syntax(SCRIPT_RULES);

  public static final Syntax DIALOG =
      new Syntax(Stream.concat(DIALOG_RULES.stream(), SCRIPT_RULES.stream()).toList());

  public static final Syntax MODEL =
      new Syntax(
          List.of(
              new Rule(Style.COMMENT, LINE_COMMENT),
              new Rule(Style.STRING, STRING),
              new Rule(Style.DIRECTIVE, "\\Aquestwright \\d+"),
              new Rule(Style.NAME, "\\w++(?=[ \\t]*=)"),
              new Rule(Style.KEYWORD, words("true false")),
              new Rule(Style.NUMBER, "-?\\d+"),
              new Rule(Style.KEYWORD, "^[ \\t]*+[A-Z]\\w*"),
              new Rule(null, "\\w+")));

  public static final Syntax PLAY_THROUGH =
      new Syntax(
          List.of(
              new Rule(Style.COMMENT, LINE_COMMENT),
              new Rule(Style.STRING, STRING),
              new Rule(Style.DIRECTIVE, "^(?:play-through|seed)\\b"),
              new Rule(Style.NAME, "^expect(?: said| screen)?\\b"),
              new Rule(Style.KEYWORD, "^[a-z-]+(?: (?:at|to|up|until)\\b)?|(?<= )on(?= )"),
              new Rule(Style.NUMBER, "\\d+"),
              new Rule(Style.THING, "[a-z]{1,3}[A-Z]\\w*"),
              new Rule(null, "\\w+")));

  private final List<Rule> rules;
  private final Pattern pattern;

  private Syntax(List<Rule> rules) {
    this.rules = rules;
    pattern =
        Pattern.compile(
            rules.stream().map(rule -> "(" + rule.pattern() + ")").collect(Collectors.joining("|")),
            Pattern.MULTILINE);
  }

  /** Returns the syntax of a script, a header or a dialog. */
  public static Syntax of(String file) {
    return ProjectLayout.isDialog(file) ? DIALOG : SCRIPT;
  }

  /** Returns the coloured stretches in order. Where several rules match, the first one wins. */
  public List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    Matcher match = pattern.matcher(text);
    while (match.find()) {
      int rule = 0;
      while (match.start(rule + 1) < 0) {
        rule++;
      }
      Style style = rules.get(rule).style();
      if (style != null) {
        runs.add(new Run(match.start(), match.end(), style));
      }
    }
    return runs;
  }

  private static String words(String words) {
    return "(?:" + words.replace(' ', '|') + ")\\b";
  }
}
