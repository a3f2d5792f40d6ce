// Shows the coin and the label that names the action. VerbCoin decides when.
//
// Any GUI can be the coin, if its controls 0, 1 and 2 are see-through buttons
// that lie over the look, talk and use parts of its background.

// The parts of the coin. bIdle stands for none of them.
enum ButtonChoice { bIdle = 0, bLook = 1, bTalk = 2, bInteract = 3 };

struct Coin {
  import static void SetGui(GUI* face);

  // Sets the background that shows while the mouse is on a part.
  import static void SetSprite(ButtonChoice part, int sprite);

  // Opens the coin around the mouse.
  import static void Open();
  import static void Close();
  import static bool IsOpen();
  import static bool IsUnderMouse();
  import static ButtonChoice PartUnderMouse();

  // Shows a text over the open coin, or else over the mouse.
  import static void Caption(String text);

  // Captions the open coin with the verb under the mouse and a thing's name.
  import static void DescribePart(String name);

  // Chooses the caption and the cursor for whatever is under the mouse.
  import static void DescribePointer();
};
