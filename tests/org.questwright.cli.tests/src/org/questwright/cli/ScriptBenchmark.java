package org.questwright.cli;

import static org.junit.Assert.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;

/** Times six scripts against the same programs in Java. Start it with releng/benchmark. */
public final class ScriptBenchmark {
  /** A script, what AGS 3.6.3 returns for it, and its twin. */
  record Program(String name, int checksum, IntSupplier twin) {
    String file() {
      return "benchmarks/" + name + ".asc";
    }
  }

  static final List<Program> PROGRAMS =
      List.of(
          new Program("fib", 3524578, () -> JavaEquivalents.fib(33)),
          new Program("sieve", 756331, JavaEquivalents::sieve),
          new Program("nbody", 615864, JavaNBody::run),
          new Program("strings", 784989, JavaEquivalents::strings),
          new Program("bfs", 132432, JavaEquivalents::floods),
          new Program("plasma", 781694, JavaPlasma::run));

  private static final int CALLS = 60;
  private static final int WARM_UP = 30;

  private ScriptBenchmark() {}

  public static void main(String[] arguments) {
    System.out.printf(
        "%-8s %9s %10s %8s %6s%n", "program", "checksum", "script ms", "Java ms", "ratio");
    double product = 1;
    for (Program program : PROGRAMS) {
      double script = warm(script(program));
      double java = warm(twin(program));
      product *= script / java;
      System.out.printf(
          Locale.ROOT,
          "%-8s %9d %10.2f %8.2f %6.2f%n",
          program.name(),
          program.checksum(),
          script,
          java,
          script / java);
    }
    System.out.printf(
        Locale.ROOT,
        "geometric mean of the ratios: %.2f%n",
        Math.pow(product, 1.0 / PROGRAMS.size()));
  }

  private static double[] script(Program program) {
    Outcome outcome =
        Outcome.of(
            "script",
            program.file(),
            "--call",
            "Bench",
            "--repeat",
            String.valueOf(CALLS),
            "--json");
    JsonObject line = JsonParser.parseString(outcome.out().get(0)).getAsJsonObject();
    assertEquals(
        program.name() + " " + outcome.err(),
        String.valueOf(program.checksum()),
        line.get("value").getAsString());
    return line.getAsJsonArray("ms").asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  private static double[] twin(Program program) {
    double[] times = new double[CALLS];
    for (int call = 0; call < CALLS; call++) {
      long start = System.nanoTime();
      int checksum = program.twin().getAsInt();
      times[call] = (System.nanoTime() - start) / 1e6;
      assertEquals(program.name(), program.checksum(), checksum);
    }
    return times;
  }

  /** Takes the fastest warm call, which other work on the machine has disturbed least. */
  private static double warm(double[] times) {
    return Arrays.stream(times).skip(WARM_UP).min().orElseThrow();
  }
}
