package org.questwright.ags.convert;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.FiledElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.Dialog;
import org.questwright.model.game.FolderKind;
import org.questwright.model.project.ProjectLayout;

/** Converts dialogs. AGS keeps options apart from the script; here each joins its entry line. */
final class DialogImport {
  /** Before this revision an indented line was not yet script. */
  private static final int INDENT_IS_SCRIPT = 3;

  private static final Pattern ENTRY = Pattern.compile("@\\s*(\\d{1,6})(.*)");

  private DialogImport() {}

  static void run(ImportContext context) throws InputException {
    for (FiledElement filed : context.filed("Dialogs", "Dialog", FolderKind.DIALOGS)) {
      AgfElement xml = filed.element();
      Dialog dialog = ImportContext.MAKE.createDialog();
      dialog.setNumber(xml.number("ID"));
      dialog.setName(xml.text("Name"));
      dialog.setFolder(filed.path());
      dialog.setTextParser(xml.flag("ShowTextParser"));
      context.game().getDialogs().add(dialog);
      if (context.target().exists(ProjectLayout.script(dialog))) {
        throw new InputException(xml.location(), "two dialogs are named " + dialog.getName());
      }
      boolean flatten = context.document().revision() < INDENT_IS_SCRIPT;
      context.target().write(ProjectLayout.script(dialog), text(xml, flatten));
    }
  }

  private static String text(AgfElement xml, boolean flatten) throws InputException {
    Map<Integer, String> entries = new TreeMap<>();
    for (AgfElement option : xml.descendants("DialogOption")) {
      entries.put(option.number("ID"), entry(option));
    }
    StringBuilder text = new StringBuilder();
    for (String stored : xml.text("Script").lines().toList()) {
      String line = flatten ? stored.strip() : stored;
      Matcher numbered = ENTRY.matcher(line);
      String entry = numbered.matches() ? entries.remove(Integer.valueOf(numbered.group(1))) : null;
      text.append(entry == null ? line : entry + numbered.group(2)).append('\n');
    }
    entries.values().forEach(entry -> text.append(entry).append('\n'));
    return text.toString();
  }

  private static String entry(AgfElement option) throws InputException {
    String quoted = option.text("Text").replace("\\", "\\\\").replace("\"", "\\\"");
    return "@%d \"%s\"%s%s"
        .formatted(
            option.number("ID"),
            quoted.replaceAll("\\R", " "),
            option.flag("Show", true) ? "" : " hidden",
            option.flag("Say", true) ? "" : " silent");
  }
}
