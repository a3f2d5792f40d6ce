// The icon bar, which drops down when the mouse touches the status line.
//
// The left button does what the cursor shows, and the right button changes to
// the next mode. W, L, U and T choose walk, look, use and talk.

struct IconBar {
  // Hides or shows the bar and the status line, as for a title screen.
  import static void SetVisible(bool visible);

  // The global script hands the clicks on the bar's buttons on to this.
  import static void Click(GUIControl* control);
};
