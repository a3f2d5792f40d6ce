package org.questwright.edit;

/** Hears how far long work has come. It cancels the work by throwing an unchecked exception. */
@FunctionalInterface
public interface Progress {
  Progress UNSEEN = (done, total) -> {};

  void at(int done, int total);
}
