// The inventory window. Its arrow selects an item, and its eye and hand run the
// item's Look and Interact handlers. A selected item can be clicked on another,
// and stays in the player's hand when the window closes.
//
// The right button looks at an item. Tab, I and Escape close the window.

struct Inventory {
  import static void Open();
  import static void Close();

  // The global script hands the clicks on the window's buttons on to this.
  import static void Click(GUIControl* control);
};
