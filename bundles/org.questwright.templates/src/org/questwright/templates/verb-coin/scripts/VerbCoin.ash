// The verb coin interface. A click walks, holding the left button on a thing
// opens the coin, and the right button opens the inventory.
//
// A thing with a handler for cursor mode 8, Exit, is an exit. A click walks
// there and runs that handler, and a double click skips the walk.
//
// game_start in the global script sets everything up. Any setting can be changed
// later, for instance to give each playable character a coin of their own.

struct SCUMM_VERBCOIN_GUI {
  // Makes the GUI with this ID the coin. Coin.ash says which controls it needs.
  import static void Verbcoin_GUI(int gVerbcoin_ID);

  // The coin's picture while the mouse is on bLook, bTalk, bInteract or none (bIdle).
  import static void verbgraphic(ButtonChoice button, int sprite_number);

  // The inventory's two GUIs: one with the items and buttons, and one behind it
  // with the picture. The second may be empty.
  import static void Inventory_GUI(int gInventory_ID, int gInvUnderlay_ID);

  // How many items make a page of the inventory.
  import static void Item_Count(int count);

  // Turn to the page before, or the page after.
  import static void InvScroll_Left();
  import static void InvScroll_Right();

  // Four lines on the screen. The inventory closes when the mouse leaves across one.
  import static void Inv_Border_SetPos(int top, int bottom, int left, int right);

  // Which of those lines count: left and right (x), top and bottom (y).
  import static void Inv_Border_active(bool x_borders, bool y_borders);

  // Opens the inventory if it is closed, and closes it if it is open.
  import static void GoInventory();

  // Takes the item under the mouse in hand. With one in hand already, uses it on
  // whatever is under the mouse.
  import static void Select();

  // Puts away the item in hand. With empty hands, closes the inventory.
  import static void Deselect();

  // Does a verb to the open coin's thing, or else to what is under the mouse.
  import static void RunInteraction(CursorMode mode);

  // The most ticks between the two halves of a double click.
  import static void DoubleClickSpeed(int speed);

  // With true, closes everything and leaves the mouse and keys to other scripts.
  import static void DisableVerbCoinGUI(bool disabled);
};

// Whether the last click in the room was a double one. Handlers may read it.
import bool doubleclick;
