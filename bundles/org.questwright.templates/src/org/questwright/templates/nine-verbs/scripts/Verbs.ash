// The nine verbs, and the sentence that the player builds from them.
// Several verbs share an event, and a handler asks Verb.Is which one it was:
//
//   Look at                        Look
//   Talk to                        Talk
//   Pick up                        Pick up (for an item: Other click)
//   Use, Open, Close, Push, Pull   Interact
//   Use X with, Give X to          Use inventory; X is player.ActiveInventory
//   Walk to                        Cursor mode 8, Exit, if the thing has that handler
//
// The player has walked up to the thing by the time its handler runs.

// In the order of the panel's buttons, whose IDs are 0 to 8.
enum VerbType {
  eVerbGive = 0, eVerbPickUp = 1, eVerbUse = 2,
  eVerbOpen = 3, eVerbLookAt = 4, eVerbPush = 5,
  eVerbClose = 6, eVerbTalkTo = 7, eVerbPull = 8,
  eVerbWalkTo = 9
};

// For handlers.
struct Verb {
  // Whether the player is doing this verb.
  import static bool Is(VerbType verb);

  // Gives the default answer to the verb that the player is doing.
  import static void Refuse();

  // The verb's words, such as "Pick up".
  import static String Name(VerbType verb);
};

// For the interface. Points are on the screen.
struct Sentence {
  // Begins a new sentence, and gives up the one under way.
  import static void Begin(VerbType verb);

  // Adds the thing at a point. If that completes the sentence, the player sets off.
  import static void AddThingAt(int x, int y);

  // Whether the sentence is complete and being carried out.
  import static bool IsUnderWay();

  // The words so far, with the thing at a point as the next one.
  import static String TextAt(int x, int y);

  // The verb of a right click: the thing's DefaultVerb property, or else Talk to
  // for a character and Look at for the rest. Walk to if there is no thing.
  import static VerbType DefaultVerbAt(int x, int y);
};
