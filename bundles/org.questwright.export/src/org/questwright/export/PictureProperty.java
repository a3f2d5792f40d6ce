package org.questwright.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.questwright.edit.Draft;
import org.questwright.edit.art.ImageFile;
import org.questwright.edit.property.Property;
import org.questwright.media.awt.Images;
import org.questwright.model.diagnostic.InputException;

/** A picture of an exported game that is a file with a fixed name, such as its icon. */
record PictureProperty(Draft draft, String path, String label, String help) implements Property {
  @Override
  public EObject owner() {
    return draft.game().getSettings();
  }

  @Override
  public Type type() {
    return Type.PICTURE;
  }

  @Override
  public Object value() {
    return draft.files().exists(path) ? path : "";
  }

  @Override
  public String text() {
    return draft.files().exists(path) ? path : "(none)";
  }

  @Override
  public void set(Draft edited, Object value) throws InputException {
    if (value instanceof Optional<?> chosen && chosen.isPresent()) {
      byte[] png =
          Images.toPng(ImageFile.read((Path) requireNonNull(chosen.get())).frames().get(0));
      edited.edit("Set " + label, () -> edited.write(path, png));
    } else {
      edited.edit("Remove " + label, () -> edited.delete(path));
    }
  }
}
