package org.questwright.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.questwright.generate.api.BindingsGenerator;
import org.questwright.generate.api.CatalogGenerator;
import org.questwright.generate.state.StateGenerator;

/** Runs every generator. Its one argument is the folder that holds the bundles. */
public final class Main {
  private static final List<Generator> GENERATORS =
      List.of(new CatalogGenerator(), new BindingsGenerator(), new StateGenerator());

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      System.err.println("usage: " + Main.class.getName() + " FOLDER_OF_BUNDLES");
      System.exit(2);
    }
    Bundles bundles = new Bundles(Path.of(arguments[0]).toAbsolutePath().normalize());
    Sources sources = Sources.read(bundles);
    Output output = new Output(bundles);
    if (sources.errors().isEmpty()) {
      GENERATORS.forEach(generator -> generator.generate(sources, output));
    }
    if (!sources.errors().isEmpty()) {
      // The scripts show the lines of Maven's log that have this mark.
      sources.errors().forEach(error -> System.err.println("[ERROR] " + error));
      System.exit(1);
    }
    output.save();
  }
}
