package org.questwright.script.parse;

import com.google.inject.Injector;
import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.questwright.script.parser.antlr.AgsScriptAntlrTokenFileProvider;
import org.questwright.script.parser.antlr.AgsScriptParser;
import org.questwright.script.parser.antlr.internal.InternalAgsScriptLexer;
import org.questwright.script.parser.antlr.internal.InternalAgsScriptParser;
import org.questwright.script.services.AgsScriptGrammarAccess;
import org.questwright.script.source.Limits;
import org.questwright.script.source.Token;
import org.questwright.script.syntax.ScriptFile;
import org.questwright.script.syntax.SyntaxPackage;

/**
 * The generated parser, made to stop at the first token that cannot be right. ANTLR's own recovery
 * would leave half-built nodes and skip the rest of the function.
 */
final class StrictParser extends AgsScriptParser {
  /** How many grammar rules one level of nesting takes at most. */
  private static final int RULES_PER_LEVEL = 5;

  private static final int OUTER_RULES = 16;

  private static final Injector LANGUAGE =
      new ParserModule(
              "org.questwright.script.AgsScript",
              AgsScriptGrammarAccess.class,
              InternalAgsScriptLexer.class,
              new AgsScriptAntlrTokenFileProvider())
          .createInjector();

  static {
    SyntaxPackage.eINSTANCE.eClass();
  }

  /** The result of one attempt to parse a definition. */
  sealed interface Outcome {}

  /**
   * A successful parse, with its syntax tree.
   *
   * @param starts where each token begins in the text that the tree's node model describes
   */
  record Parsed(ScriptFile tree, List<Token> tokens, int[] starts) implements Outcome {}

  /**
   * A parse that has stopped at a syntax error.
   *
   * @param at the index of the token to blame, which is the number of tokens if they ran out
   */
  record Stopped(int at, boolean tooDeep) implements Outcome {}

  private final ParseCache pieces;
  private int furthest;
  private int depth;
  private @Nullable Stopped stopped;

  StrictParser(ParseCache pieces) {
    this.pieces = pieces;
    LANGUAGE.injectMembers(this);
  }

  Outcome attempt(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    int[] starts = new int[tokens.size()];
    for (int i = 0; i < starts.length; i++) {
      Token token = tokens.get(i);
      starts[i] = text.append(' ').length();
      text.append(
          token.kind() == Token.Kind.OLD_NAME
              ? VerbatimValueConverter.marked(token.text())
              : token.kind() == Token.Kind.FAULT ? "?" : token.text());
    }
    furthest = 0;
    depth = 0;
    stopped = null;
    try {
      String written = text.toString();
      ScriptFile tree =
          pieces.take(written).orElseGet(() -> (ScriptFile) doParse(written).getRootASTElement());
      pieces.keep(written, tree);
      return new Parsed(tree, tokens, starts);
    } catch (ParseException e) {
      Stopped failure = stopped;
      if (failure == null) {
        throw e;
      }
      return new Stopped(Math.min(failure.at(), tokens.size()), failure.tooDeep());
    }
  }

  @Override
  protected XtextTokenStream createTokenStream(@Nullable TokenSource lexer) {
    return new XtextTokenStream(lexer, getTokenDefProvider()) {
      @Override
      public int LA(int ahead) {
        // Every second token of the stream is the space before one of ours.
        furthest = Math.max(furthest, index() / 2 + ahead - 1);
        return super.LA(ahead);
      }
    };
  }

  @Override
  protected InternalAgsScriptParser createParser(@Nullable XtextTokenStream stream) {
    return new InternalAgsScriptParser(stream, getGrammarAccess()) {
      @Override
      public void recover(@Nullable IntStream from, @Nullable RecognitionException problem) {
        throw stop(false);
      }

      @Override
      protected Object recoverFromMismatchedToken(
          @Nullable IntStream from, int expected, @Nullable BitSet follow) {
        throw stop(false);
      }

      @Override
      protected void enterRule() {
        if (++depth > Limits.NESTING * RULES_PER_LEVEL + OUTER_RULES) {
          throw stop(true);
        }
      }

      @Override
      protected void leaveRule() {
        depth--;
      }
    };
  }

  private RuntimeException stop(boolean tooDeep) {
    stopped = new Stopped(furthest, tooDeep);
    return new IllegalStateException("the parser was stopped");
  }
}
