package org.questwright.script.runtime.version;

import static org.questwright.script.runtime.version.VersionRange.apiSince;
import static org.questwright.script.runtime.version.VersionRange.before;
import static org.questwright.script.runtime.version.VersionRange.between;
import static org.questwright.script.runtime.version.VersionRange.since;

/**
 * Each way in which the versions of AGS differ, with the versions that have it. A constant's
 * comment says what AGS does in those versions, which is the reason that a game of theirs gets it
 * here. Code asks {@link Compatibility#has}.
 */
public enum Quirk {
  // The script language

  /** A number's minus sign is a part of it, and not an operator that could cover a whole sum. */
  SIGNED_NUMBER_LITERALS(since("3.3.5")),
  /** A number that is too large for an int is an error, and not the highest int. */
  CHECKS_NUMBER_RANGE(since("3.3.5")),
  /** Words such as for, switch and break are keywords, which a script cannot use as names. */
  RESERVES_LATER_KEYWORDS(since("3.4")),
  /** A struct may extend only one of its own kind, managed or not, and no engine type. */
  CHECKS_BASE_STRUCTS(since("3.4")),
  /** A quote mark that is not closed is an error, and does not hide the rest of its line. */
  CHECKS_UNCLOSED_QUOTES(since("3.6")),
  /** A default argument must suit its parameter, and cannot be just any whole number. */
  TYPED_DEFAULTS(since("3.6")),
  /** A game without a legacy code page has its texts in UTF-8, and measures them in its bytes. */
  UNICODE_TEXT(since("3.6")),
  /** Texts and characters know all of C's backslash escapes. */
  ALL_ESCAPES(since("3.6.1")),

  // What scripts find declared

  /** The macro MAX_ROOM_OBJECTS is defined. */
  MAX_ROOM_OBJECTS_MACRO(since("3.3")),
  /** Macros tell a script the game's API level and its compatibility level. */
  API_LEVEL_MACROS(since("3.4")),
  /** The macros STRICT_IN_v330 and STRICT_IN_v340 tell how strict a game is. */
  STRICT_IN_STEPS(between("3.4", "3.5")),
  /** The compatibility level hides outdated functions even in a game that is not strict. */
  DROPS_OUTDATED_API(since("3.5")),
  /** The API level has outdated functions hidden even in a game of an earlier version. */
  LEVEL_DROPS_OUTDATED_API(apiSince("3.5")),
  /** The macro NEW_KEYINPUT_API tells that the game uses the later key codes. */
  KEY_INPUT_MACRO(since("3.6")),
  /** The macro AGS_MAX_OBJECTS is 256, and not 40. */
  MORE_ROOM_OBJECTS(since("3.6")),
  /** The macro SCRIPT_EXT_DYNARRAY_LENGTH tells that dynamic arrays have a Length. */
  ARRAY_LENGTH_MACRO(since("3.6.2")),
  /** Scripts may choose no font, as eNullFont, and a wrong font number means that too. */
  NULL_FONT(since("3.6.2")),
  /** The constant eUndefinedFont is declared. */
  UNDEFINED_FONT(since("3.6.3")),

  // Walking and idling

  /** Only every third cell is tried around a target that cannot be reached. */
  SPARSE_TARGET_SEARCH(since("3.0.1")),
  /** A walk at exactly 45 degrees counts as up or down, and not as sideways. */
  WALKS_UPRIGHT(since("3.3")),
  /** A walker at 60 to 79 percent of its size spreads its steps, as smaller ones always do. */
  SPREADS_MORE_STEPS(since("3.3")),
  /** Routes are found by jump point search, and speeds may count in cells finer than a unit. */
  JUMP_POINT_SEARCH(since("3.5")),
  /** An order that a character or object cannot carry out is a warning, and not an error. */
  IGNORES_BAD_ORDERS(since("3.5")),
  /** A second of idling goes by the game's speed, and is not always 40 ticks. */
  IDLES_BY_GAME_SPEED(since("3.6")),
  /** The tick in which a walk ends counts as standing still, and a Move keeps its frame then. */
  RESTS_ON_ARRIVAL(since("3.6")),
  /** A walk that replaces another is planned once that has stopped, and compared by the unit. */
  PLANS_AFTER_STOPPING(since("3.6")),
  /** A leg to a waypoint is as fast as any other, and not slower where the mask is coarse. */
  SCALES_WAYPOINTS(since("3.6")),
  /** A walk takes a new speed or target at once, and does not linger at the end of a leg. */
  KEEPS_STRIDE(since("3.6.1")),
  /** Facing a direction ends the idle view. */
  WAKES_TO_FACE(since("3.6.1")),
  /** A character who is within a walker's own blocking rectangle is still walked around. */
  AVOIDS_NEIGHBOURS(since("3.6.1")),
  /**
   * A walking frame past the end of a new loop becomes the first step, and not the standing frame.
   */
  SKIPS_STANDING_FRAME(since("3.6.1")),
  /**
   * What is left of a step at a corner is taken on the next leg, as AGS 3.6.2 also plays games of
   * 3.6.1.
   */
  ROUNDS_CORNERS(since("3.6.1")),
  /** Walks start and end on the walkable areas, whose every cell is tried for a place to stand. */
  KEEPS_TO_WALKABLE_AREAS(since("3.6.2")),
  /** Moving a character of another room, or in an unknown style, is a warning and not an error. */
  IGNORES_ABSENT_WALKERS(since("3.6.2")),
  /** An idle view's diagonal loops are used even if they have only one frame. */
  IDLES_DIAGONALLY(since("3.6.2")),
  /** A follower's distance is not cut to a byte. */
  FOLLOWS_FROM_AFAR(since("3.6.2")),
  /** A blocking rectangle covers every cell that it touches, and an object's is a row shorter. */
  BLOCKS_WHOLE_CELLS(since("3.6.3")),
  /** A character without diagonal loops leaves them when it goes back to its walking view. */
  LEAVES_DIAGONAL_LOOPS(since("3.6.3")),

  // Views and rooms

  /** A point outside the viewports is in no room, since viewports can be moved. */
  CLIPS_TO_VIEWPORTS(apiSince("3.5")),
  /** An empty loop is accepted, and an object's loop that its new view lacks is corrected. */
  TOLERATES_BAD_LOOPS(since("3.6")),
  /** A scaling or a walking speed may be as high as 32767. */
  WIDER_SCALES_AND_SPEEDS(since("3.6")),
  /** Object.SetView without a loop or frame shows the first, and not the present one. */
  VIEWS_START_ANEW(apiSince("3.6")),
  /** An 8-bit game that has faded out is still drawn, in a darkened palette. */
  FADES_PALETTE_ONLY(before("3.6.1")),
  /**
   * Scripts fade as rooms do: not under a tint, not to where the screen is, and boxes in the fade's
   * colour.
   */
  UNIFIED_FADES(since("3.6.2")),
  /** A cursor picture that is chosen before a room fades in does not last. */
  ROOM_RESETS_CURSOR(since("3.6.2")),

  // Fonts

  /**
   * Smooth text stands on the font's own baseline, and not one font size below the top of its line.
   */
  SMOOTH_TEXT_KEEPS_ASCENT(between("3.2", "3.4.1")),
  /** An enlarged bitmap font's outline goes by the resolution, and not by the font. */
  OUTLINE_FOLLOWS_RESOLUTION(between("3.5", "3.6")),
  /** Text can be smooth in a 16-bit game too. */
  SMOOTHS_16_BIT_TEXT(before("3.6")),
  /**
   * Each font chooses its metrics and its outline's thickness, and an outline font counts in a
   * text's size.
   */
  OWN_FONT_METRICS(since("3.6")),
  /** An outline font adds to the height of a whole text, and not only to that of one line. */
  OUTLINE_FONT_RAISES_TEXT(since("3.6.2")),

  // Speech and message boxes

  /** A mouth closes when its line's time is up, even if the line then waits for a click. */
  CLOSES_MOUTH_AT_END(since("3.3")),
  /** A top bar stays for as long as its title takes to read, and not its text. */
  TIMES_BAR_BY_TITLE(between("3.3", "3.5")),
  /** Portraits that go by position are placed again for each line, and face the player at first. */
  TRACKS_LISTENER(since("3.4")),
  /** Portraits are drawn in front of GUIs. */
  PORTRAITS_ABOVE_GUIS(since("3.4.1")),
  /** The gap under background speech doubles in a high-resolution game. */
  SCALES_HEADROOM(since("3.5")),
  /** Asking for the speaking frame of someone who is silent is a warning, and not an error. */
  TOLERATES_SILENT_SPEAKER(since("3.5")),
  /** Speech does not make way for a GUI that is wholly transparent. */
  SPEECH_IGNORES_CLEAR_GUIS(since("3.5.1")),
  /** A portrait's first frame plays its sound. */
  SOUNDS_FIRST_FRAME(since("3.6")),
  /** A text is as high as its font's letters, even if the font's lines are set closer. */
  MEASURES_WHOLE_FONT(between("3.6", "3.6.2")),
  /** Lip sync by text runs a little faster. */
  QUICKER_LIP_SYNC(since("3.6.1")),
  /** Speech does not make way for a GUI that reaches off the screen. */
  SPEECH_IGNORES_CUT_OFF_GUIS(since("3.6.1")),
  /** SayAt, SayBackground and their kin treat their text as a format even without arguments. */
  FORMATS_ALL_SPEECH(since("3.6.1")),
  /** Speech keeps a margin from every edge, and GUIs in its way are judged by the screen's size. */
  SPEECH_KEEPS_MARGINS(since("3.6.2")),

  // Dialogs

  /** The mouse must be over an option, and not just level with it. */
  OPTIONS_CHECK_COLUMN(since("3.3.5")),
  /** Custom options without dialog_options_render are left blank, and do not stop the game. */
  OPTIONS_NEED_NO_RENDER(since("3.5")),
  /** A bullet or a number counts towards the indent of an option's later lines. */
  OPTIONS_HANG_LESS(since("3.6.1")),
  /** An option without a text is not listed. */
  HIDES_EMPTY_OPTIONS(since("3.6.2")),
  /** Starting or stopping a dialog acts on the conversation that is under way. */
  STEERS_CONVERSATIONS(since("3.6.2")),
  /**
   * Options have no margins but their padding, and keep to the side that the game's text starts at.
   */
  NEW_OPTIONS_LAYOUT(since("3.6.3")),

  // How GUIs look

  /** Only a button with a sprite hides the texts that stand for the active item. */
  SHOWS_ITEM_TEXTS(since("3.5")),
  /** All controls align their text by one rule. */
  ALIGNS_IN_RANGES(since("3.5")),
  /** Text at a control's right or bottom edge keeps a pixel away from it. */
  TEXT_FALLS_SHORT(between("3.5", "3.6.2")),
  /** A control's line of text is as high as its font, and not as its own letters. */
  LINES_AS_HIGH_AS_FONT(since("3.6")),
  /** A list's thick border stays inside it, and a list whose items all fit scrolls to the top. */
  TIDY_LISTS(since("3.6")),
  /** A control without a width or a height is not drawn at all. */
  SKIPS_EMPTY_CONTROLS(since("3.6")),
  /** A control counts the font's outline when it places its text. */
  ALIGNS_WITH_OUTLINE(since("3.6.0.21")),
  /** Lists and text boxes read from right to left too, and only translated controls do. */
  REVERSES_TRANSLATED(since("3.6.1")),
  /** Wrapped text is aligned as a whole, and then cut off above and below. */
  ALIGNS_PARAGRAPHS(since("3.6.2")),
  /** A button whose animation a script waits for does not look disabled meanwhile. */
  SHOWS_AWAITED_BUTTON(since("3.6.2")),
  /** Every control has a border and a padding in pixels, within which its content is laid out. */
  STYLED_CONTROLS(since("3.6.3")),
  /** A macro at the end of a label's text needs its closing sign too. */
  CLOSED_LABEL_MACROS(since("3.6.3")),

  // How GUIs act

  /** GUI.Visible tells whether a GUI may show, and not whether it has popped up. */
  VISIBLE_MEANS_ALLOWED(since("3.5")),
  /** A button can be animated with a loop that has no frames. */
  ANIMATES_EMPTY_BUTTON_LOOPS(since("3.5")),
  /** Making an item active that is not carried is a warning, and not an error. */
  TOLERATES_MISSING_ACTIVE_ITEM(since("3.5")),
  /** Mouse bounds beyond the screen are corrected. */
  CLAMPS_MOUSE_BOUNDS(since("3.5")),
  /** A GUI that is wholly transparent takes no clicks. */
  CLEAR_GUIS_TAKE_NO_CLICKS(between("3.5", "3.5.1")),
  /** A text box takes a square bracket, although that means a new line elsewhere. */
  TYPES_BRACKETS(since("3.6")),
  /** A top item that a list does not have is corrected. */
  CLAMPS_TOP_ITEM(since("3.6")),
  /** The first frame of a button's animation is corrected if its loop lacks it. */
  CLAMPS_BUTTON_FRAME(since("3.6.1")),
  /** One end of a slider's range pushes the other along. */
  SLIDER_ENDS_PUSH(since("3.6.1")),
  /** Most of the old inventory functions ignore a number that no item has. */
  IGNORES_UNKNOWN_ITEMS(since("3.6.1")),
  /** A GUI's width or height below 1 counts as 1. */
  CLAMPS_GUI_SIZES(since("3.6.3")),
  /** A label starts out as clickable as the editor says, and does not always let clicks through. */
  CLICKABLE_LABELS(since("3.6.3")),
  /** A list's first item is not selected as soon as there is one. */
  LISTS_START_UNSELECTED(since("3.6.3")),
  /** Only the first text box takes the keys, and not all of them. */
  ONE_TEXT_BOX_TAKES_KEYS(since("3.6.3")),
  /** Looking for the control at a point passes over those that take no clicks. */
  FINDS_ONLY_CLICKABLE_CONTROLS(apiSince("3.6.3")),

  // Drawing

  /** DrawSurface leaves out transparent pixels, and the game's style of sprite alpha counts. */
  SURFACES_OVERLAY(since("3.3")),
  /** A missing sprite, a transparency out of range or a surface drawn onto itself is no error. */
  TOLERATES_BAD_DRAWING(since("3.5")),
  /** A rectangle for a new sprite that reaches outside its picture is cut down to it. */
  CLAMPS_SPRITE_RECTANGLES(since("3.5")),
  /** Deleting a sprite that no script made is a warning, and not an error. */
  TOLERATES_BAD_SPRITE_DELETION(since("3.6.1")),
  /** What shows a deleted sprite keeps its number, and so shows the next sprite that gets it. */
  KEEPS_DELETED_SPRITE_NUMBERS(since("3.6.1")),
  /** A background frame that the room lacks gives null, and does not stop the script. */
  TOLERATES_MISSING_BACKGROUND(since("3.6.2")),
  /** A crop that reaches outside the sprite is cut down to it. */
  CLAMPS_CROPS(since("3.6.2")),
  /** Using a drawing surface that is gone is a warning, and not an error. */
  TOLERATES_RELEASED_SURFACES(since("3.6.3")),

  // Sound

  /** Each sound's position is read once a tick, before that tick's sound plays. */
  SAMPLES_SOUND_POSITIONS(since("3.6")),
  /** There are 16 sound channels, and not 8. */
  SIXTEEN_CHANNELS(between("3.6", "3.6.3")),
  /** There are 32 sound channels. */
  THIRTY_TWO_CHANNELS(since("3.6.3")),

  // Events and waits

  /** The function on_event also gets the events that are numbered after eEventRestoreGame. */
  LATER_EVENTS(since("3.6")),
  /** A wait may be given no ticks, or a negative number of them. */
  WAITS_OF_ANY_LENGTH(since("3.6")),
  /** A wait tells which input ended it, and a negative time means no limit. */
  DETAILED_WAIT_RESULTS(apiSince("3.6")),
  /** Only the Wait functions count as a wait, and not other blocking calls. */
  ONLY_WAIT_IS_WAITING(apiSince("3.6.3")),

  // Files and saved games

  /** Scripts cannot write where the game is installed. */
  SAFE_FILE_PATHS(since("3.3.5")),
  /** Reading what was not written, or writing too large a byte, does not stop the script. */
  TOLERATES_FILE_MISTAKES(since("3.6")),
  /** Deleting a saved game moves the last one into its slot. */
  PACKS_SAVE_SLOTS(before("3.6.2")),
  /** The function validate_restored_save is asked about a saved game that does not match. */
  VALIDATES_RESTORED_SAVES(since("3.6.2"));

  final VersionRange range;

  Quirk(VersionRange range) {
    this.range = range;
  }
}
