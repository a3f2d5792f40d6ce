package org.questwright.ags.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a script that defines all that a native plug-in's header imports, with functions that do
 * nothing. The game then builds and plays without the plug-in's effects.
 */
final class PluginStubWriter {
  private static final Pattern COMMENT = Pattern.compile("//.*|(?s:/\\*.*?\\*/)");

  /** A directive, or the text up to and including the next brace or semicolon. */
  private static final Pattern PIECE = Pattern.compile("\\s*+(#.*|[^{};#]*+[{};])");

  private static final Pattern CONDITION = Pattern.compile("#\\s*(if|else|endif).*");
  private static final Pattern STRUCT = Pattern.compile("\\bstruct (\\w+)[^{]*\\{");
  private static final Pattern MODIFIER =
      Pattern.compile("\\b(import|_tryimport|static|readonly|attribute|protected|writeprotected) ");
  private static final Pattern FUNCTION = Pattern.compile("(.*?)(\\w+) ?\\((.*)\\) ?;");
  private static final Pattern VARIABLE = Pattern.compile("(.*?)(\\w+) ?(\\[[^]]*])? ?;");
  private static final Pattern PARAMETER =
      Pattern.compile("((?:const )?\\w+ ?\\*?) ?(\\w*) ?(\\[ ?])? ?(?:=.*)?");

  private final StringBuilder script = new StringBuilder();

  /** The struct whose members are being read, or empty outside one. */
  private String struct = "";

  private PluginStubWriter() {}

  static String define(String header) {
    PluginStubWriter standIn = new PluginStubWriter();
    PIECE
        .matcher(COMMENT.matcher(header).replaceAll(" "))
        .results()
        .forEach(piece -> standIn.read(piece.group(1).strip().replaceAll("\\s+", " ")));
    return standIn.script.toString();
  }

  private void read(String piece) {
    Matcher opening = STRUCT.matcher(piece);
    if (CONDITION.matcher(piece).matches()) {
      script.append(piece).append('\n');
    } else if (opening.find()) {
      struct = opening.group(1);
    } else if (piece.endsWith("}")) {
      struct = "";
    } else if (has(piece, "import") || has(piece, "_tryimport")) {
      String plain = MODIFIER.matcher(piece).replaceAll("");
      Matcher function = FUNCTION.matcher(plain);
      Matcher variable = VARIABLE.matcher(plain);
      if (function.matches()) {
        String owner = struct.isEmpty() ? "" : struct + "::";
        write(
            has(piece, "static") && !struct.isEmpty() ? "static " : "",
            function.group(1),
            owner + function.group(2),
            parameters(function.group(3)));
      } else if (variable.matches() && has(piece, "attribute")) {
        accessors(piece, variable.group(1), variable.group(2), variable.group(3) != null);
      } else if (variable.matches() && struct.isEmpty()) {
        script.append("%s\nexport %s;\n".formatted(plain, variable.group(2)));
      }
    }
  }

  private void accessors(String declaration, String type, String name, boolean indexed) {
    String receiver = has(declaration, "static") ? "static " + struct : "this " + struct + "*";
    String parameters = receiver + (indexed ? ", int index" : "");
    String suffix = (indexed ? "i_" : "_") + name;
    write("", type, "get" + suffix, parameters);
    if (!has(declaration, "readonly")) {
      write("", "void", "set" + suffix, parameters + ", " + type.strip() + " value");
    }
  }

  /** An empty body returns zero or null, but callers rarely expect a null text. */
  private void write(String modifier, String result, String name, String parameters) {
    String type = result.strip();
    String body = type.equals("String") ? "{ return \"\"; }" : "{}";
    script.append("%s%s %s(%s) %s\n".formatted(modifier, type, name, parameters, body));
  }

  /**
   * Drops the defaults, and names the parameters by their places, which no global name can hide.
   */
  private static String parameters(String declared) {
    List<String> parameters = new ArrayList<>();
    for (String written : declared.isBlank() ? new String[0] : declared.split(",")) {
      String text = written.strip();
      Matcher parameter = PARAMETER.matcher(text);
      boolean isReceiver = has(text, "this") || has(text, "static");
      parameters.add(
          isReceiver || !parameter.matches()
              ? text
              : "%s argument%d%s"
                  .formatted(
                      parameter.group(1).strip(),
                      parameters.size() + 1,
                      parameter.group(3) == null ? "" : "[]"));
    }
    return String.join(", ", parameters);
  }

  private static boolean has(String declaration, String word) {
    return (" " + declaration).contains(" " + word + " ");
  }
}
