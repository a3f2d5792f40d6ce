package org.questwright.script.runtime.catalog;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything that scripts can use, in any AGS version, as plain data.
 *
 * @param members sorted by full name, and those of one name by age
 */
public record ApiCatalog(List<ApiType> types, List<ApiEnum> enums, List<ApiMember> members) {
  /** Returns the engine's own API, which the build generates from the annotations in its source. */
  public static ApiCatalog builtIn() {
    return BuiltInApi.CATALOG;
  }

  /**
   * Adds the API of a plug-in. Its names come first, so that no later name of the engine's takes
   * one from it.
   */
  public ApiCatalog with(ApiCatalog plugin) {
    Set<String> taken =
        plugin.members.stream().map(ApiMember::fullName).collect(Collectors.toSet());
    Set<String> classes = new HashSet<>();
    return new ApiCatalog(
        Stream.concat(plugin.types.stream(), types.stream())
            .filter(type -> classes.add(type.javaClass()))
            .toList(),
        Stream.concat(plugin.enums.stream(), enums.stream()).toList(),
        Stream.concat(
                plugin.members.stream(),
                members.stream().filter(member -> !taken.contains(member.fullName())))
            .sorted(Comparator.comparing(ApiMember::fullName))
            .toList());
  }

  /** Returns the type whose objects are of a class, which has the JVM's internal name. */
  public Optional<ApiType> typeOf(String javaClass) {
    for (ApiType type : types) {
      if (type.javaClass().equals(javaClass)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }
}
