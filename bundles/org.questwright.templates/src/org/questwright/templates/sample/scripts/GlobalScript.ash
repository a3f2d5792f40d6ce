// What is declared here can be used in every room and dialog.

// The steps of the story, in order. The global variable 'task' holds the one
// that Wren is at, which is easier to follow than a flag for each.
enum Task {
  eAskLumley = 0,
  eGetMagnet,
  eFishForKey,
  eOpenTower,
  eFindFault,
  eAskBarnaby,
  eMoveGull,
  eClearGears,
  eWindClock,
  eStartClock,
  eWatchSunset
};

// Puts an item in Wren's pocket, with a chime.
import function Receive(InventoryItem* item);

// The player's answer to trying an item where it does no good.
import function Refuse();
