// Shows and scrolls the inventory. Games use it through SCUMM_VERBCOIN_GUI,
// whose header, VerbCoin.ash, says what each setting means.

struct Pockets {
  import static void SetGuis(GUI* front, GUI* back);
  import static void SetPageSize(int items);
  import static void SetBorders(int top, int bottom, int left, int right);
  import static void UseBorders(bool leftAndRight, bool topAndBottom);

  import static void Show(bool visible);
  import static bool IsOpen();

  // Turns the page: 1 forwards, -1 back.
  import static void Scroll(int direction);
};
