package org.questwright.ags.convert;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.questwright.ags.binary.Events;
import org.questwright.ags.source.Element;
import org.questwright.ags.source.Filing;
import org.questwright.model.diagnostic.InputException;
import org.questwright.model.game.FolderKind;
import org.questwright.model.game.Game;
import org.questwright.model.game.GameCharacter;
import org.questwright.model.game.View;

/** Converts the characters. */
final class CharacterImport {
  private static final Pattern RECTANGLE =
      Pattern.compile("(-?\\d{1,5}), *(-?\\d{1,5}), *(-?\\d{1,5}), *(-?\\d{1,5})");

  private CharacterImport() {}

  static void run(Conversion conversion) throws InputException {
    Game game = conversion.game();
    boolean antiGlide = conversion.section("Settings").flag("AntiGlideMode", true);
    for (Filing filing : conversion.filed("Characters", "Character", FolderKind.CHARACTERS)) {
      Element xml = filing.element();
      GameCharacter character = Conversion.MAKE.createGameCharacter();
      character.setNumber(xml.number("ID"));
      character.setName(xml.text("ScriptName"));
      character.setDescription(xml.text("RealName"));
      character.setFolder(filing.path());
      character.setRoom(xml.number("StartingRoom", -1));
      character.setX(xml.number("StartX"));
      character.setY(xml.number("StartY"));
      character.setSolid(xml.flag("Solid", true));
      character.setClickable(xml.flag("Clickable", true));
      character.setMovesWithAnimation(xml.flag("MovementLinkedToAnimation", antiGlide));
      character.setHandlerScript(Conversion.handlerScript(xml.child("Interactions")));
      looks(xml, character, game.getViews());
      movement(xml, character);
      blocking(xml.child("BlockingRectangle"), character);
      PropertyImport.valuesAndHandlers(conversion, xml, character, Events.OBJECT_OR_CHARACTER);
      game.getCharacters().add(character);
    }
    int player = conversion.document().game().number("PlayerCharacter");
    game.setPlayer(Conversion.numbered(game.getCharacters(), player));
  }

  private static void looks(Element xml, GameCharacter character, List<View> views)
      throws InputException {
    character.setNormalView(Conversion.numbered(views, xml.number("NormalView")));
    character.setSpeechView(Conversion.numbered(views, xml.number("SpeechView")));
    character.setIdleView(Conversion.numbered(views, xml.number("IdleView")));
    character.setThinkView(Conversion.numbered(views, xml.number("ThinkingView")));
    character.setBlinkView(Conversion.numbered(views, xml.number("BlinkingView")));
    character.setSpeechDelay(xml.number("SpeechAnimationDelay", 5));
    character.setIdleDelay(xml.number("IdleDelay", 20));
    character.setIdleAnimationDelay(xml.number("IdleAnimationDelay", -1));
    character.setSpeechColor(xml.number("SpeechColor"));
    character.setBaseline(Math.max(0, xml.number("Baseline")));
    character.setTransparency(Math.max(0, Math.min(100, xml.number("Transparency"))));
    character.setScaledByArea(xml.flag("UseRoomAreaScaling", true));
    character.setLitByRegion(xml.flag("UseRoomAreaLighting", true));
  }

  private static void movement(Element xml, GameCharacter character) throws InputException {
    int speed = xml.number("MovementSpeed", 3);
    int across = xml.number("MovementSpeedX");
    int down = xml.number("MovementSpeedY");
    boolean uniform = xml.flag("UniformMovementSpeed", true);
    character.setSpeedX(uniform ? speed : across);
    character.setSpeedY(uniform || down == 0 ? character.getSpeedX() : down);
    character.setAnimationDelay(xml.number("AnimationDelay"));
    character.setTurnBeforeWalking(xml.flag("TurnBeforeWalking", true));
    character.setTurnBeforeFacing(xml.flag("TurnWhenFacing", true));
    character.setDiagonalLoops(xml.flag("DiagonalLoops", true));
    character.setSpeedFollowsScale(xml.flag("AdjustSpeedWithScaling"));
    character.setVolumeFollowsScale(xml.flag("AdjustVolumeWithScaling"));
  }

  private static void blocking(Element stated, GameCharacter character) throws InputException {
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
