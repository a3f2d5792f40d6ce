package org.questwright.ui.property;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.questwright.edit.art.ImageFile;
import org.questwright.edit.property.Property;
import org.questwright.ui.widget.Prompts;

/** Lets the author choose an image file for a property, or remove the picture that it has. */
final class PicturePicker {
  private static final int REPLACE = 0;
  private static final int REMOVE = 1;

  private PicturePicker() {}

  /** Returns the property's new value, which is empty for no picture, unless the author cancels. */
  static Optional<Optional<Path>> pick(Property property) {
    int answer =
        property.value().equals("")
            ? REPLACE
            : MessageDialog.open(
                MessageDialog.QUESTION,
                Prompts.shell(),
                property.label(),
                "Replace " + property.value() + " with another picture, or remove it?",
                SWT.NONE,
                "Replace…",
                "Remove",
                "Cancel");
    if (answer == REPLACE) {
      return Prompts.file("Choose a Picture: " + property.label(), ImageFile.ENDINGS)
          .map(Optional::of);
    }
    return answer == REMOVE ? Optional.of(Optional.empty()) : Optional.empty();
  }
}
