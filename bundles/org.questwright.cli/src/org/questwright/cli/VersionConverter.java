package org.questwright.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.questwright.script.runtime.version.AgsVersion;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of an option that names a version of AGS. */
final class VersionConverter implements ITypeConverter<AgsVersion> {
  @Override
  public AgsVersion convert(@Nullable String text) {
    return AgsVersion.parse(String.valueOf(text))
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + text + "' is not a version of AGS, such as 3.2.1"));
  }
}
