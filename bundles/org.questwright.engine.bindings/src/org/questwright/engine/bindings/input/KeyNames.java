package org.questwright.engine.bindings.input;

import org.questwright.api.script.Available;
import org.questwright.api.script.ScriptConstant;
import org.questwright.api.script.ScriptEnum;

/** Declares the script constants that name keys. */
public final class KeyNames {

  /** A key, as on_key_press and IsKeyPressed know it. */
  @ScriptEnum(
      value = "eKeyCode",
      help = "A key, as on_key_press and IsKeyPressed know it.",
      available = @Available(since = "3.1"))
  public static final class Codes {
    @ScriptConstant("eKeyCtrlA")
    public static final int KEY_CTRL_A = 1;

    @ScriptConstant("eKeyCtrlB")
    public static final int KEY_CTRL_B = 2;

    @ScriptConstant("eKeyCtrlC")
    public static final int KEY_CTRL_C = 3;

    @ScriptConstant("eKeyCtrlD")
    public static final int KEY_CTRL_D = 4;

    @ScriptConstant("eKeyCtrlE")
    public static final int KEY_CTRL_E = 5;

    @ScriptConstant("eKeyCtrlF")
    public static final int KEY_CTRL_F = 6;

    @ScriptConstant("eKeyCtrlG")
    public static final int KEY_CTRL_G = 7;

    @ScriptConstant("eKeyCtrlH")
    public static final int KEY_CTRL_H = 8;

    @ScriptConstant("eKeyBackspace")
    public static final int KEY_BACKSPACE = 8;

    @ScriptConstant("eKeyCtrlI")
    public static final int KEY_CTRL_I = 9;

    @ScriptConstant("eKeyTab")
    public static final int KEY_TAB = 9;

    @ScriptConstant("eKeyCtrlJ")
    public static final int KEY_CTRL_J = 10;

    @ScriptConstant("eKeyCtrlK")
    public static final int KEY_CTRL_K = 11;

    @ScriptConstant("eKeyCtrlL")
    public static final int KEY_CTRL_L = 12;

    @ScriptConstant("eKeyCtrlM")
    public static final int KEY_CTRL_M = 13;

    @ScriptConstant("eKeyReturn")
    public static final int KEY_RETURN = 13;

    @ScriptConstant("eKeyCtrlN")
    public static final int KEY_CTRL_N = 14;

    @ScriptConstant("eKeyCtrlO")
    public static final int KEY_CTRL_O = 15;

    @ScriptConstant("eKeyCtrlP")
    public static final int KEY_CTRL_P = 16;

    @ScriptConstant("eKeyCtrlQ")
    public static final int KEY_CTRL_Q = 17;

    @ScriptConstant("eKeyCtrlR")
    public static final int KEY_CTRL_R = 18;

    @ScriptConstant("eKeyCtrlS")
    public static final int KEY_CTRL_S = 19;

    @ScriptConstant("eKeyCtrlT")
    public static final int KEY_CTRL_T = 20;

    @ScriptConstant("eKeyCtrlU")
    public static final int KEY_CTRL_U = 21;

    @ScriptConstant("eKeyCtrlV")
    public static final int KEY_CTRL_V = 22;

    @ScriptConstant("eKeyCtrlW")
    public static final int KEY_CTRL_W = 23;

    @ScriptConstant("eKeyCtrlX")
    public static final int KEY_CTRL_X = 24;

    @ScriptConstant("eKeyCtrlY")
    public static final int KEY_CTRL_Y = 25;

    @ScriptConstant("eKeyCtrlZ")
    public static final int KEY_CTRL_Z = 26;

    @ScriptConstant("eKeyEscape")
    public static final int KEY_ESCAPE = 27;

    @ScriptConstant("eKeySpace")
    public static final int KEY_SPACE = 32;

    @ScriptConstant("eKeyExclamationMark")
    public static final int KEY_EXCLAMATION_MARK = 33;

    @ScriptConstant("eKeyDoubleQuote")
    public static final int KEY_DOUBLE_QUOTE = 34;

    @ScriptConstant("eKeyHash")
    public static final int KEY_HASH = 35;

    @ScriptConstant("eKeyDollar")
    public static final int KEY_DOLLAR = 36;

    @ScriptConstant("eKeyPercent")
    public static final int KEY_PERCENT = 37;

    @ScriptConstant("eKeyAmpersand")
    public static final int KEY_AMPERSAND = 38;

    @ScriptConstant("eKeySingleQuote")
    public static final int KEY_SINGLE_QUOTE = 39;

    @ScriptConstant("eKeyOpenParenthesis")
    public static final int KEY_OPEN_PARENTHESIS = 40;

    @ScriptConstant("eKeyCloseParenthesis")
    public static final int KEY_CLOSE_PARENTHESIS = 41;

    @ScriptConstant("eKeyAsterisk")
    public static final int KEY_ASTERISK = 42;

    @ScriptConstant("eKeyPlus")
    public static final int KEY_PLUS = 43;

    @ScriptConstant("eKeyComma")
    public static final int KEY_COMMA = 44;

    @ScriptConstant("eKeyHyphen")
    public static final int KEY_HYPHEN = 45;

    @ScriptConstant("eKeyPeriod")
    public static final int KEY_PERIOD = 46;

    @ScriptConstant("eKeyForwardSlash")
    public static final int KEY_FORWARD_SLASH = 47;

    @ScriptConstant("eKey0")
    public static final int KEY_0 = 48;

    @ScriptConstant("eKey1")
    public static final int KEY_1 = 49;

    @ScriptConstant("eKey2")
    public static final int KEY_2 = 50;

    @ScriptConstant("eKey3")
    public static final int KEY_3 = 51;

    @ScriptConstant("eKey4")
    public static final int KEY_4 = 52;

    @ScriptConstant("eKey5")
    public static final int KEY_5 = 53;

    @ScriptConstant("eKey6")
    public static final int KEY_6 = 54;

    @ScriptConstant("eKey7")
    public static final int KEY_7 = 55;

    @ScriptConstant("eKey8")
    public static final int KEY_8 = 56;

    @ScriptConstant("eKey9")
    public static final int KEY_9 = 57;

    @ScriptConstant("eKeyColon")
    public static final int KEY_COLON = 58;

    @ScriptConstant("eKeySemiColon")
    public static final int KEY_SEMI_COLON = 59;

    @ScriptConstant("eKeyLessThan")
    public static final int KEY_LESS_THAN = 60;

    @ScriptConstant("eKeyEquals")
    public static final int KEY_EQUALS = 61;

    @ScriptConstant("eKeyGreaterThan")
    public static final int KEY_GREATER_THAN = 62;

    @ScriptConstant("eKeyQuestionMark")
    public static final int KEY_QUESTION_MARK = 63;

    @ScriptConstant("eKeyAt")
    public static final int KEY_AT = 64;

    @ScriptConstant("eKeyA")
    public static final int KEY_A = 65;

    @ScriptConstant("eKeyB")
    public static final int KEY_B = 66;

    @ScriptConstant("eKeyC")
    public static final int KEY_C = 67;

    @ScriptConstant("eKeyD")
    public static final int KEY_D = 68;

    @ScriptConstant("eKeyE")
    public static final int KEY_E = 69;

    @ScriptConstant("eKeyF")
    public static final int KEY_F = 70;

    @ScriptConstant("eKeyG")
    public static final int KEY_G = 71;

    @ScriptConstant("eKeyH")
    public static final int KEY_H = 72;

    @ScriptConstant("eKeyI")
    public static final int KEY_I = 73;

    @ScriptConstant("eKeyJ")
    public static final int KEY_J = 74;

    @ScriptConstant("eKeyK")
    public static final int KEY_K = 75;

    @ScriptConstant("eKeyL")
    public static final int KEY_L = 76;

    @ScriptConstant("eKeyM")
    public static final int KEY_M = 77;

    @ScriptConstant("eKeyN")
    public static final int KEY_N = 78;

    @ScriptConstant("eKeyO")
    public static final int KEY_O = 79;

    @ScriptConstant("eKeyP")
    public static final int KEY_P = 80;

    @ScriptConstant("eKeyQ")
    public static final int KEY_Q = 81;

    @ScriptConstant("eKeyR")
    public static final int KEY_R = 82;

    @ScriptConstant("eKeyS")
    public static final int KEY_S = 83;

    @ScriptConstant("eKeyT")
    public static final int KEY_T = 84;

    @ScriptConstant("eKeyU")
    public static final int KEY_U = 85;

    @ScriptConstant("eKeyV")
    public static final int KEY_V = 86;

    @ScriptConstant("eKeyW")
    public static final int KEY_W = 87;

    @ScriptConstant("eKeyX")
    public static final int KEY_X = 88;

    @ScriptConstant("eKeyY")
    public static final int KEY_Y = 89;

    @ScriptConstant("eKeyZ")
    public static final int KEY_Z = 90;

    @ScriptConstant("eKeyOpenBracket")
    public static final int KEY_OPEN_BRACKET = 91;

    @ScriptConstant("eKeyBackSlash")
    public static final int KEY_BACK_SLASH = 92;

    @ScriptConstant("eKeyCloseBracket")
    public static final int KEY_CLOSE_BRACKET = 93;

    @ScriptConstant("eKeyUnderscore")
    public static final int KEY_UNDERSCORE = 95;

    @ScriptConstant("eKeyF1")
    public static final int KEY_F1 = 359;

    @ScriptConstant("eKeyF2")
    public static final int KEY_F2 = 360;

    @ScriptConstant("eKeyF3")
    public static final int KEY_F3 = 361;

    @ScriptConstant("eKeyF4")
    public static final int KEY_F4 = 362;

    @ScriptConstant("eKeyF5")
    public static final int KEY_F5 = 363;

    @ScriptConstant("eKeyF6")
    public static final int KEY_F6 = 364;

    @ScriptConstant("eKeyF7")
    public static final int KEY_F7 = 365;

    @ScriptConstant("eKeyF8")
    public static final int KEY_F8 = 366;

    @ScriptConstant("eKeyF9")
    public static final int KEY_F9 = 367;

    @ScriptConstant("eKeyF10")
    public static final int KEY_F10 = 368;

    @ScriptConstant("eKeyHome")
    public static final int KEY_HOME = 371;

    @ScriptConstant("eKeyUpArrow")
    public static final int KEY_UP_ARROW = 372;

    @ScriptConstant("eKeyPageUp")
    public static final int KEY_PAGE_UP = 373;

    @ScriptConstant("eKeyLeftArrow")
    public static final int KEY_LEFT_ARROW = 375;

    @ScriptConstant("eKeyNumPad5")
    public static final int KEY_NUM_PAD5 = 376;

    @ScriptConstant("eKeyRightArrow")
    public static final int KEY_RIGHT_ARROW = 377;

    @ScriptConstant("eKeyEnd")
    public static final int KEY_END = 379;

    @ScriptConstant("eKeyDownArrow")
    public static final int KEY_DOWN_ARROW = 380;

    @ScriptConstant("eKeyPageDown")
    public static final int KEY_PAGE_DOWN = 381;

    @ScriptConstant("eKeyInsert")
    public static final int KEY_INSERT = 382;

    @ScriptConstant("eKeyDelete")
    public static final int KEY_DELETE = 383;

    @ScriptConstant("eKeyF11")
    public static final int KEY_F11 = 433;

    @ScriptConstant("eKeyF12")
    public static final int KEY_F12 = 434;

    @ScriptConstant(value = "eKeyNone", available = @Available(since = "3.3.0"))
    public static final int KEY_NONE = 0;

    @ScriptConstant(value = "eKeyShiftLeft", available = @Available(since = "3.6.0"))
    public static final int KEY_LEFT_SHIFT = 403;

    @ScriptConstant(value = "eKeyShiftRight", available = @Available(since = "3.6.0"))
    public static final int KEY_RIGHT_SHIFT = 404;

    @ScriptConstant(value = "eKeyCtrlLeft", available = @Available(since = "3.6.0"))
    public static final int KEY_LEFT_CTRL = 405;

    @ScriptConstant(value = "eKeyCtrlRight", available = @Available(since = "3.6.0"))
    public static final int KEY_RIGHT_CTRL = 406;

    @ScriptConstant(value = "eKeyAltLeft", available = @Available(since = "3.6.0"))
    public static final int KEY_LEFT_ALT = 407;

    @ScriptConstant(value = "eKeyAltRight", available = @Available(since = "3.6.0"))
    public static final int KEY_RIGHT_ALT = 420;

    @ScriptConstant(value = "eKeyCodeMask", available = @Available(since = "3.6.0"))
    public static final int KEY_CODE_MASK = 0xFFF;

    private Codes() {}
  }

  private KeyNames() {}
}
