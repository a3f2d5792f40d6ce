package org.questwright.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.questwright.compiler.BuildResult;
import org.questwright.model.diagnostic.InputException;
import org.questwright.script.runtime.Format;
import org.questwright.script.runtime.ScriptError;
import org.questwright.script.runtime.TextBuffer;
import org.questwright.script.runtime.program.EntryPoint;
import org.questwright.script.runtime.version.AgsVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command {@code script}, which runs each script file alone in an empty game. */
@Command(name = "script", description = "Runs each script file alone in an empty game.")
final class ScriptCommand extends Subcommand {
  private static final String OK = "ok";
  private static final String COMPILE_ERROR = "compile error";
  private static final String RUNTIME_ERROR = "runtime error";

  /** What became of one file. */
  private static final class Outcome {
    String status = COMPILE_ERROR;
    String value = "";
    final List<Double> milliseconds = new ArrayList<>();
  }

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A script, in UTF-8.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--call",
      paramLabel = "NAME",
      required = true,
      description = "The function to call. Its result is printed.")
  String function = "";

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Calls it N times in the same game. Default: 1.")
  int repeat = 1;

  @Option(
      names = "--ags",
      paramLabel = "VERSION",
      converter = VersionConverter.class,
      description = "The version of AGS that the scripts are for. Default: ${DEFAULT-VALUE}.")
  AgsVersion version = AgsVersion.NEWEST;

  @Option(names = "--json", description = "Prints a JSON object for each file.")
  boolean json;

  @Override
  public Integer call() {
    if (repeat < 1) {
      throw new ParameterException(spec.commandLine(), "--repeat needs a number from 1 up");
    }
    int status = Main.FINE;
    for (Path file : files) {
      Outcome outcome = new Outcome();
      try {
        run(new StandaloneScript(file, version), outcome);
      } catch (InputException e) {
        err().println(e.diagnostic());
      }
      out().println(json ? asJson(file, outcome) : asText(file, outcome));
      status = outcome.status.equals(OK) ? status : Main.BAD_INPUT;
    }
    return status;
  }

  private void run(StandaloneScript lone, Outcome outcome) throws InputException {
    BuildResult build = lone.compile();
    build.diagnostics().forEach(diagnostic -> err().println(lone.located(diagnostic)));
    if (build.code().isEmpty()) {
      return;
    }
    outcome.status = RUNTIME_ERROR;
    try {
      lone.play(
          build.code().get(),
          (json ? err() : out())::println,
          script -> {
            Optional<EntryPoint> entry = script.function(function);
            if (entry.isPresent() && entry.get().parameterCount() == 0) {
              measure(entry.get(), outcome);
            } else {
              outcome.status = COMPILE_ERROR;
              err()
                  .println(
                      lone.located(script.file())
                          + ": error: there is no function "
                          + function
                          + " without parameters to call");
            }
          });
    } catch (ScriptError e) {
      outcome.status = RUNTIME_ERROR;
      e.report().forEach(line -> err().println(lone.located(line)));
    }
  }

  private void measure(EntryPoint entry, Outcome outcome) {
    // It stays so if the script quits the game.
    outcome.status = OK;
    Object result = null;
    for (int call = 0; call < repeat; call++) {
      long start = System.nanoTime();
      result = entry.call();
      outcome.milliseconds.add((System.nanoTime() - start) / 1_000 / 1e3);
    }
    boolean printable =
        result instanceof Integer || result instanceof String || result instanceof TextBuffer;
    outcome.value =
        result instanceof Float
            ? Format.apply("%f", result)
            : printable ? String.valueOf(result) : result == null ? "" : "(object)";
  }

  private static String asJson(Path file, Outcome outcome) {
    JsonObject line = new JsonObject();
    line.addProperty("file", file.toString());
    line.addProperty("status", outcome.status);
    line.addProperty("value", outcome.value);
    JsonArray times = new JsonArray();
    outcome.milliseconds.forEach(times::add);
    line.add("ms", times);
    return line.toString();
  }

  private static String asText(Path file, Outcome outcome) {
    if (!outcome.status.equals(OK)) {
      return file + ": " + outcome.status;
    }
    List<Double> times = outcome.milliseconds;
    return file
        + ": "
        + outcome.value
        + (times.size() < 2
            ? ""
            : String.format(
                Locale.ROOT,
                " (first call %.2f ms, fastest %.2f ms)",
                times.get(0),
                Collections.min(times)));
  }
}
