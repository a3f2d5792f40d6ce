package org.questwright.ags.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.FiledElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.GlobalVariable;
import org.questwright.model.game.ScriptModule;
import org.questwright.model.project.ProjectLayout;

/** Copies the script modules as UTF-8, and converts the global variables. */
final class ScriptImport {
  private static final String GLOBAL = "GlobalScript";

  private ScriptImport() {}

  static void run(ImportContext context) throws InputException {
    List<ScriptModule> modules = new ArrayList<>();
    for (FiledElement filed : context.filed("Scripts", "Script", FolderKind.SCRIPTS)) {
      // A header repeats all that its script says.
      ScriptModule module = describe(filed);
      if (!filed.element().flag("IsHeader")) {
        copy(context, filed.element().text("FileName"), module);
        modules.add(module);
      }
    }
    modules.sort(Comparator.comparing(module -> module.getName().equalsIgnoreCase(GLOBAL)));
    context.game().getScripts().addAll(modules);
    for (AgfElement xml : context.section("GlobalVariables").descendants("GlobalVariable")) {
      GlobalVariable variable = ImportContext.MAKE.createGlobalVariable();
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
      context.game().getGlobalVariables().add(variable);
    }
  }

  private static ScriptModule describe(FiledElement filed) {
    AgfElement xml = filed.element();
    ScriptModule module = ImportContext.MAKE.createScriptModule();
    module.setName(withoutExtension(xml.text("FileName")).replaceAll(".*[/\\\\]", ""));
    module.setFolder(filed.path());
    module.setTitle(xml.text("Name"));
    module.setSummary(xml.text("Description"));
    module.setAuthor(xml.text("Author"));
    module.setVersion(xml.text("Version"));
    return module;
  }

  private static void copy(ImportContext context, String script, ScriptModule module)
      throws InputException {

    String header = withoutExtension(script) + ".ash";
    context.target().write(ProjectLayout.header(module), context.readText(header));
    context.target().write(ProjectLayout.script(module), context.readText(script));
  }

  private static String withoutExtension(String file) {
    return file.replaceFirst("\\.\\w*$", "");
  }
}
