package org.questwright.generate.api;

import java.util.List;
import javax.lang.model.element.TypeElement;
import org.questwright.generate.Generator;
import org.questwright.generate.Output;
import org.questwright.generate.Sources;

/**
 * Writes {@code BuiltInApi}, the catalogue of all that the engine's annotations declare for
 * scripts. It follows the same rules as {@code ApiReader}, which reads plug-ins by reflection.
 */
public final class CatalogGenerator implements Generator {
  /** So many entries surely fit the JVM's limit on the size of a method. */
  private static final int ENTRIES_PER_METHOD = 40;

  private static final String CLASS =
      """
      import java.util.ArrayList;
      import java.util.List;
      import java.util.Optional;
      import org.questwright.api.script.Available;

      final class BuiltInApi {
      %s
        static final ApiCatalog CATALOG = new ApiCatalog(types(), enums(), members());

        private BuiltInApi() {}
      %s}
      """;

  @Override
  public void generate(Sources sources, Output output) {
    List<TypeElement> classes = sources.classes();
    SharedValues shared = new SharedValues(sources);
    EnumDeclarations enums = new EnumDeclarations(sources, shared, classes);
    MemberDeclarations members =
        new MemberDeclarations(sources, shared, new MethodDeclarations(sources, shared, enums));
    String lists =
        list("ApiType", "types", new TypeDeclarations(sources, shared).expressions(classes))
            + list("ApiEnum", "enums", enums.expressions())
            + list("ApiMember", "members", members.expressions(classes));
    output.write(
        "script.runtime",
        "org.questwright.script.runtime.catalog.BuiltInApi",
        CLASS.formatted(shared.fields(), lists));
  }

  /** Returns a method that makes a list, and the methods among which its entries are split. */
  private static String list(String type, String name, List<String> entries) {
    StringBuilder calls = new StringBuilder();
    StringBuilder parts = new StringBuilder();
    for (int first = 0; first < entries.size(); first += ENTRIES_PER_METHOD) {
      calls.append("    " + name + first + "(all);\n");
      parts.append("\n  private static void " + name + first + "(List<" + type + "> all) {\n");
      entries
          .subList(first, Math.min(entries.size(), first + ENTRIES_PER_METHOD))
          .forEach(entry -> parts.append("    all.add(" + entry + ");\n"));
      parts.append("  }\n");
    }
    return """

      private static List<%1$s> %2$s() {
        List<%1$s> all = new ArrayList<>();
    %3$s    return List.copyOf(all);
      }
    %4$s\
    """
        .formatted(type, name, calls, parts);
  }
}
