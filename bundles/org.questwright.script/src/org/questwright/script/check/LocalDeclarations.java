package org.questwright.script.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.questwright.script.source.Span;
import org.questwright.script.symbol.Symbol;
import org.questwright.script.symbol.SymbolFlag;
import org.questwright.script.symbol.Type;
import org.questwright.script.syntax.Declarator;
import org.questwright.script.syntax.LocalDeclaration;
import org.questwright.script.tree.Expression;
import org.questwright.script.tree.Statement;

/** Checks the declarations of variables inside functions. */
final class LocalDeclarations {
  private final FileScope file;
  private final LocalScope locals;
  private final ExpressionChecker expressions;
  private final TypeResolver types;

  LocalDeclarations(FileScope file, LocalScope locals, ExpressionChecker expressions) {
    this.file = file;
    this.locals = locals;
    this.expressions = expressions;
    this.types = new TypeResolver(file);
  }

  Statement check(LocalDeclaration declaration) {
    Span span = file.span(declaration);
    Type named = types.named(declaration.getType());
    types.checkBuffer(named, declaration.getType());
    List<Statement> all = new ArrayList<>();
    for (Declarator declarator : declaration.getDeclarators()) {
      SignatureChecker.checkVariableSyntax(file, declarator);
      boolean star = declarator.isPointer() || declaration.getDeclarators().get(0).isPointer();
      Type element = types.checkStar(TypeResolver.plainUnless(star, named), star, declarator);
      Symbol.Variable variable =
          new Symbol.Variable(
              declarator.getName().getText(),
              types.ofVariable(element, declarator.getDimension(), declarator, expressions),
              Symbol.Storage.LOCAL,
              declaration.isReadonly()
                  ? Set.of(SymbolFlag.READONLY)
                  : declaration.isConstant() ? Set.of(SymbolFlag.CONST) : Set.of(),
              Symbol.Site.at(file.span(declarator.getName())));
      locals.begin(variable);
      Optional<Expression> value =
          Optional.ofNullable(declarator.getValue())
              .map(
                  formula ->
                      new Conversions(file).stored(expressions.value(formula), variable.type()));
      locals.declare(variable);
      all.add(new Statement.Declare(variable, value, span));
    }
    return all.size() == 1 ? all.get(0) : new Statement.Block(all, span);
  }
}
