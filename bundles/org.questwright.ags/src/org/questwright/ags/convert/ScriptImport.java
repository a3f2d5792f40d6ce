package org.questwright.ags.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.questwright.ags.source.Element;
import org.questwright.ags.source.Filing;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.GlobalVariable;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.ProjectLayout;

/** Copies the script modules as UTF-8, and converts the global variables. */
final class ScriptImport {
  private static final String GLOBAL = "GlobalScript";

  private ScriptImport() {}

  static void run(Conversion conversion) throws InputException {
    List<ScriptModule> modules = new ArrayList<>();
    for (Filing filing : conversion.filed("Scripts", "Script", FolderKind.SCRIPTS)) {
      // A header repeats all that its script says.
      ScriptModule module = describe(filing);
      if (!filing.element().flag("IsHeader")) {
        copy(conversion, filing.element().text("FileName"), module);
        modules.add(module);
      }
    }
    modules.sort(Comparator.comparing(module -> module.getName().equalsIgnoreCase(GLOBAL)));
    conversion.game().getScripts().addAll(modules);
    for (Element xml : conversion.section("GlobalVariables").descendants("GlobalVariable")) {
      GlobalVariable variable = Conversion.MAKE.createGlobalVariable();
      variable.setName(xml.text("Name"));
      variable.setType(xml.text("Type"));
      String value = xml.text("DefaultValue");
      // AGS takes True and FALSE for its constants.
      variable.setInitialValue(
          value.strip().matches("(?i)true|false") && !xml.text("Type").equals("String")
              ? value.toLowerCase(Locale.ROOT)
              : value);
      variable.setArraySize(
          xml.choice(
              "ArrayType",
              0,
              Map.of("None", 0, "Array", xml.number("ArraySize"), "DynamicArray", -1)));
      conversion.game().getGlobalVariables().add(variable);
    }
  }

  private static ScriptModule describe(Filing filing) {
    Element xml = filing.element();
    ScriptModule module = Conversion.MAKE.createScriptModule();
    module.setName(withoutExtension(xml.text("FileName")).replaceAll(".*[/\\\\]", ""));
    module.setFolder(filing.path());
    module.setTitle(xml.text("Name"));
    module.setSummary(xml.text("Description"));
    module.setAuthor(xml.text("Author"));
    module.setVersion(xml.text("Version"));
    return module;
  }

  private static void copy(Conversion conversion, String script, ScriptModule module)
      throws InputException {

    String header = withoutExtension(script) + ".ash";
    conversion.target().write(ProjectLayout.header(module), conversion.readText(header));
    conversion.target().write(ProjectLayout.script(module), conversion.readText(script));
  }

  private static String withoutExtension(String file) {
    return file.replaceFirst("\\.\\w*$", "");
  }
}
