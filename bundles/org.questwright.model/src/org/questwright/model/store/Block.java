package org.questwright.model.store;

import java.util.List;
import java.util.Optional;

/**
 * An object as a model file spells it: {@code Type label { property = value ... }}.
 *
 * @param label its name or number, if it has one
 */
record Block(
    ModelToken type, Optional<ModelToken> label, List<Property> properties, List<Block> children) {
  /** One {@code property = value} line of a block in a model file. */
  record Property(ModelToken name, ModelToken value) {}
}
