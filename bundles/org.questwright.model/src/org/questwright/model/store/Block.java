package org.questwright.model.store;

import java.util.List;
import java.util.Optional;

/**
 * An object as a model file spells it: {@code Type label { property = value ... }}.
 *
 * @param label its name or number, if it has one
 */
record Block(Token type, Optional<Token> label, List<Property> properties, List<Block> children) {
  /** One line of a block. */
  record Property(Token name, Token value) {}
}
