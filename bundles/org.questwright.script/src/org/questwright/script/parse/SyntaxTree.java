package org.questwright.script.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.questwright.script.source.Problems;
import org.questwright.script.source.Span;
import org.questwright.script.source.Token;
import org.questwright.script.syntax.Definition;
import org.questwright.script.syntax.InnerDefinition;

/** A file's syntax tree, without the statements that could not be parsed. */
public final class SyntaxTree {
  private final List<Definition> definitions = new ArrayList<>();
  private final Map<INode, StrictParser.Parsed> pieces = new IdentityHashMap<>();
  private final Set<String> skippedNames = new HashSet<>();

  SyntaxTree() {}

  /** Parses a preprocessed file, and reports each of its syntax errors once. */
  public static SyntaxTree parse(List<Token> tokens, Problems problems, ParseCache known) {
    known.beginFile();
    SyntaxTree syntax = new SyntaxTree();
    ErrorRecovery recovery = new ErrorRecovery(syntax, problems, known);
    for (List<Token> piece :
        DefinitionSplitter.split(SkippedTokens.repair(tokens, problems), problems)) {
      if (!problems.isFull()) {
        recovery.parse(piece);
      }
    }
    problems.muteReportedLines();
    return syntax;
  }

  /** Returns the definitions in their order, with those that stand inside functions. */
  public List<Definition> definitions() {
    return definitions;
  }

  /** Returns the words of what was left out, whose declarations may therefore be missing. */
  public Set<String> skippedNames() {
    return skippedNames;
  }

  /** Returns the author's text that a node of the tree came from. */
  public Span span(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    StrictParser.Parsed piece = pieces.get(node.getRootNode());
    int first = Math.min(tokenFrom(piece, node.getTotalOffset()), piece.tokens().size() - 1);
    int last = Math.max(first, tokenFrom(piece, node.getTotalEndOffset()) - 1);
    Span start = piece.tokens().get(first).span();
    return first == last ? start : start.to(piece.tokens().get(last).span());
  }

  void add(StrictParser.Parsed piece) {
    definitions.addAll(piece.tree().getDefinitions());
    // Asking the tokens first spares nearly every function a walk through its tree.
    if (piece.tokens().stream().anyMatch(it -> it.is("export") || it.is("struct"))) {
      piece
          .tree()
          .eAllContents()
          .forEachRemaining(
              node -> {
                if (node instanceof InnerDefinition inner) {
                  definitions.add(inner.getDefinition());
                }
              });
    }
    pieces.put(NodeModelUtils.getNode(piece.tree()).getRootNode(), piece);
  }

  void skip(List<Token> tokens) {
    tokens.stream().filter(Token::isWord).forEach(word -> skippedNames.add(word.text()));
  }

  private static int tokenFrom(StrictParser.Parsed piece, int offset) {
    int found = Arrays.binarySearch(piece.starts(), offset);
    return found >= 0 ? found : -found - 1;
  }
}
