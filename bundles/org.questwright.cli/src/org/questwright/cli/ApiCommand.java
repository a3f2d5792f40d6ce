package org.questwright.cli;

import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameFactory;
import org.questwright.script.environment.ApiReference;
import org.questwright.script.environment.Environment;
import org.questwright.script.environment.ScriptHeader;
import org.questwright.script.runtime.catalog.ApiCatalog;
import org.questwright.script.runtime.catalog.ApiMember;
import org.questwright.script.runtime.catalog.Availability;
import org.questwright.script.runtime.version.AgsVersion;
import org.questwright.script.source.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code api}, which lists the script API or writes its reference. */
@Command(name = "api", description = "Lists the implemented script API, a name per line.")
final class ApiCommand extends Subcommand {
  @Option(
      names = "--ags",
      paramLabel = "VERSION",
      converter = VersionConverter.class,
      description = "Only what this version of AGS has.")
  @Nullable
  AgsVersion version;

  @Option(
      names = "--reference",
      description = "Prints the reference, with signatures and help, as Markdown.")
  boolean reference;

  @Option(
      names = "--header",
      description = "Prints what a new game's scripts see, as a script header.")
  boolean header;

  @Override
  public Integer call() {
    AgsVersion chosen = version;
    Predicate<Availability> wanted = available -> chosen == null || chosen.has(available);
    ApiCatalog api = ApiCatalog.builtIn();
    if (header) {
      Game game = GameFactory.eINSTANCE.createGame();
      game.setSettings(GameFactory.eINSTANCE.createSettings());
      game.getSettings().setAgsVersion(String.valueOf(chosen != null ? chosen : AgsVersion.NEWEST));
      out().print(ScriptHeader.of(Environment.of(game, api, new Problems())));
    } else if (reference) {
      out().print(ApiReference.of(api, wanted));
    } else {
      api.members().stream()
          .filter(
              member -> member.isBuilt() && !member.isHidden() && wanted.test(member.available()))
          .map(ApiMember::fullName)
          .distinct()
          .forEach(out()::println);
    }
    return Main.FINE;
  }
}
