package org.questwright.edit;

import java.util.Optional;

/** The scripts that are open in text editors, whose text there counts more than their files. */
public interface OpenTexts {
  OpenTexts NONE =
      new OpenTexts() {
        @Override
        public Optional<String> read(String path) {
          return Optional.empty();
        }

        @Override
        public boolean write(String path, String text) {
          return false;
        }

        @Override
        public void discard(String path) {}
      };

  Optional<String> read(String path);

  /** Replaces a text if it is open, and tells whether it is. */
  boolean write(String path, String text);

  /** Closes a text's editors without saving, as its file is deleted. */
  void discard(String path);
}
