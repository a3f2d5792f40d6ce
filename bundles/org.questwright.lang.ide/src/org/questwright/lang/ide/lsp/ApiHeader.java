package org.questwright.lang.ide.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Location;
import org.questwright.lang.ide.NameOccurrence;
import org.questwright.lang.ide.Referent;
import org.questwright.model.diagnostic.InputException;
import org.questwright.script.environment.ScriptHeader;
import org.questwright.script.source.Source;
import org.questwright.script.source.Span;

/** Shows the script API to an editor as a header, in a temporary file. */
final class ApiHeader implements AutoCloseable {
  private Optional<Path> file = Optional.empty();

  /** Returns where the header declares a name of the engine, after its help. */
  Optional<Location> find(NameOccurrence name) throws InputException {
    Source header = new Source("", ScriptHeader.of(name.document().analysis().checked().builtIn()));
    String start =
        name.symbol()
            .flatMap(NameOccurrence::ownerOf)
            .map(owner -> "^(?:managed )?struct " + owner.name() + "\\b(?s:.*?)^  import")
            .orElse("^(?:import|enum|managed|struct|#define|  (?!import|///))");
    Matcher place =
        Pattern.compile(
                start
                    + "[^(\\n]*?\\b("
                    + Pattern.quote(name.span().text())
                    + ")(?= extends| [-={\\d\"]|[(;\\[])",
                Pattern.MULTILINE)
            .matcher(header.text());
    if (name.referent() instanceof Referent.OfCommand || !place.find()) {
      return Optional.empty();
    }
    try {
      Path path = file.isPresent() ? file.get() : Files.createTempFile("script-api-", ".ash");
      file = Optional.of(path);
      Files.writeString(path, header.text());
      return Optional.of(
          new Location(
              path.toUri().toString(),
              Positions.range(new Span(header, place.start(1), place.end(1)))));
    } catch (IOException e) {
      throw new InputException(System.getProperty("java.io.tmpdir"), e);
    }
  }

  @Override
  public void close() throws IOException {
    if (file.isPresent()) {
      Files.deleteIfExists(file.get());
    }
  }
}
