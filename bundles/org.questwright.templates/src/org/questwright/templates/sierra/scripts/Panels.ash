// The save, load, options and quit panels. The game is paused while one is open.
//
//   F5      saves          Escape  opens the options, or closes a panel
//   F7      loads          Ctrl+Q  quits

struct Panels {
  import static void ShowSave();
  import static void ShowLoad();
  import static void ShowOptions();
  import static void ShowQuit();

  // Closes whichever panel is open.
  import static void Close();
  import static bool IsOpen();

  // A control's events arrive in the global script, which hands them on to these.
  import static void Click(GUIControl* control);
  import static void Change(GUIControl* control);
};
