package org.questwright.edit;

/** Is told how far a long task has come. It cancels the task by throwing an unchecked exception. */
@FunctionalInterface
public interface Progress {
  Progress UNSEEN = (done, total) -> {};

  void at(int done, int total);
}
