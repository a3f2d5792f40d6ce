// Something that the player points at: a hotspot, object, character or item.
// It remembers the thing itself, so it stays right when the room scrolls.

struct Target {
  // At most one of these four is set.
  Hotspot* Spot;
  Object* Prop;
  Character* Person;
  InventoryItem* Item;

  // What the player reads. After Find, it is empty if there is nothing.
  String Name;

  // Whether it has a handler for cursor mode 8, Exit.
  bool IsExit;

  // The point of the room that was pointed at.
  int X, Y;

  // Becomes whatever is at a point of the screen.
  import void Find(int x, int y);
  import void Clear();
  import bool Exists();

  // Sets the player walking up to it, and does not wait.
  import void Approach();

  // Turns the player towards it and runs its handler. game.used_mode tells
  // unhandled_event which mode that was.
  import void Run(CursorMode mode);
};
