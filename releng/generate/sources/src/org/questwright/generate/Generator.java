package org.questwright.generate;

/** Writes one kind of generated code. {@link Main} lists the generators that the build runs. */
public interface Generator {
  /**
   * Reads declarations and writes classes. It reports a faulty declaration by {@link
   * Sources#error}. The same sources must give the same text.
   */
  void generate(Sources sources, Output output);
}
