// The panel of verbs and items, and the mouse and keys that work it.
//
// The left button builds a sentence. The right button does the verb that lights
// up for a thing, or gives up the sentence.
//
//   G Give    P Pick up   U Use
//   O Open    L Look at   S Push (shove)
//   C Close   T Talk to   Y Pull (yank)     W Walk to

struct VerbPanel {
  // The global script hands the clicks on the panel's buttons on to this.
  import static void Click(GUIControl* control);
};
