package org.questwright.ags.convert;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.ags.source.Element;
import org.questwright.ags.source.Filing;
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

  static void run(Conversion conversion) throws InputException {
    for (Filing filing : conversion.filed("Dialogs", "Dialog", FolderKind.DIALOGS)) {
      Element xml = filing.element();
      Dialog dialog = Conversion.MAKE.createDialog();
      dialog.setNumber(xml.number("ID"));
      dialog.setName(xml.text("Name"));
      dialog.setFolder(filing.path());
      dialog.setTextParser(xml.flag("ShowTextParser"));
      conversion.game().getDialogs().add(dialog);
      if (conversion.target().exists(ProjectLayout.script(dialog))) {
        throw new InputException(xml.location(), "two dialogs are named " + dialog.getName());
      }
      boolean flatten = conversion.document().revision() < INDENT_IS_SCRIPT;
      conversion.target().write(ProjectLayout.script(dialog), text(xml, flatten));
    }
  }

  private static String text(Element xml, boolean flatten) throws InputException {
    Map<Integer, String> entries = new TreeMap<>();
    for (Element option : xml.descendants("DialogOption")) {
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

  private static String entry(Element option) throws InputException {
    String quoted = option.text("Text").replace("\\", "\\\\").replace("\"", "\\\"");
    return "@%d \"%s\"%s%s"
        .formatted(
            option.number("ID"),
            quoted.replaceAll("\\R", " "),
            option.flag("Show", true) ? "" : " hidden",
            option.flag("Say", true) ? "" : " silent");
  }
}
