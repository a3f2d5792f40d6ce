package org.questwright.ags.convert;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.ags.binary.EventOrder;
import org.questwright.ags.source.AgfElement;
import org.questwright.ags.source.FiledElement;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.View;

/** Converts the characters of an AGS project. */
final class CharacterImport {
  private static final Pattern RECTANGLE =
      Pattern.compile("(-?\\d{1,5}), *(-?\\d{1,5}), *(-?\\d{1,5}), *(-?\\d{1,5})");

  private CharacterImport() {}

  static void run(ImportContext context) throws InputException {
    Game game = context.game();
    boolean antiGlide = context.section("Settings").flag("AntiGlideMode", true);
    for (FiledElement filed : context.filed("Characters", "Character", FolderKind.CHARACTERS)) {
      AgfElement xml = filed.element();
      GameCharacter character = ImportContext.MAKE.createGameCharacter();
      character.setNumber(xml.number("ID"));
      character.setName(xml.text("ScriptName"));
      character.setDescription(xml.text("RealName"));
      character.setFolder(filed.path());
      character.setRoom(xml.number("StartingRoom", -1));
      character.setX(xml.number("StartX"));
      character.setY(xml.number("StartY"));
      character.setSolid(xml.flag("Solid", true));
      character.setClickable(xml.flag("Clickable", true));
      character.setMovesWithAnimation(xml.flag("MovementLinkedToAnimation", antiGlide));
      character.setHandlerScript(ImportContext.handlerScript(xml.child("Interactions")));
      looks(xml, character, game.getViews());
      movement(xml, character);
      blocking(xml.child("BlockingRectangle"), character);
      PropertyImport.valuesAndHandlers(context, xml, character, EventOrder.OBJECT_OR_CHARACTER);
      game.getCharacters().add(character);
    }
    int player = context.document().game().number("PlayerCharacter");
    game.setPlayer(ImportContext.numbered(game.getCharacters(), player));
  }

  private static void looks(AgfElement xml, GameCharacter character, List<View> views)
      throws InputException {
    character.setNormalView(ImportContext.numbered(views, xml.number("NormalView")));
    character.setSpeechView(ImportContext.numbered(views, xml.number("SpeechView")));
    character.setIdleView(ImportContext.numbered(views, xml.number("IdleView")));
    character.setThinkView(ImportContext.numbered(views, xml.number("ThinkingView")));
    character.setBlinkView(ImportContext.numbered(views, xml.number("BlinkingView")));
    character.setSpeechDelay(xml.number("SpeechAnimationDelay", 5));
    character.setIdleDelay(xml.number("IdleDelay", 20));
    character.setIdleAnimationDelay(xml.number("IdleAnimationDelay", -1));
    character.setSpeechColor(xml.number("SpeechColor"));
    character.setBaseline(Math.max(0, xml.number("Baseline")));
    character.setTransparency(Math.max(0, Math.min(100, xml.number("Transparency"))));
    character.setScaledByArea(xml.flag("UseRoomAreaScaling", true));
    character.setLitByRegion(xml.flag("UseRoomAreaLighting", true));
  }

  private static void movement(AgfElement xml, GameCharacter character) throws InputException {
    int speed = xml.number("MovementSpeed", 3);
    int speedX = xml.number("MovementSpeedX");
    int speedY = xml.number("MovementSpeedY");
    boolean uniform = xml.flag("UniformMovementSpeed", true);
    character.setSpeedX(uniform ? speed : speedX);
    character.setSpeedY(uniform || speedY == 0 ? character.getSpeedX() : speedY);
    character.setAnimationDelay(xml.number("AnimationDelay"));
    character.setTurnBeforeWalking(xml.flag("TurnBeforeWalking", true));
    character.setTurnBeforeFacing(xml.flag("TurnWhenFacing", true));
    character.setDiagonalLoops(xml.flag("DiagonalLoops", true));
    character.setSpeedFollowsScale(xml.flag("AdjustSpeedWithScaling"));
    character.setVolumeFollowsScale(xml.flag("AdjustVolumeWithScaling"));
  }

  private static void blocking(AgfElement stated, GameCharacter character) throws InputException {
    Matcher rectangle = RECTANGLE.matcher(stated.text().strip());
    if (rectangle.matches()) {
      character.setBlockingX(Integer.parseInt(rectangle.group(1)));
      character.setBlockingY(Integer.parseInt(rectangle.group(2)));
      character.setBlockingWidth(Integer.parseInt(rectangle.group(3)));
      character.setBlockingHeight(Integer.parseInt(rectangle.group(4)));
    } else if (!stated.text().isBlank()) {
      throw stated.unexpected("a left, a top, a width and a height");
    }
  }
}
