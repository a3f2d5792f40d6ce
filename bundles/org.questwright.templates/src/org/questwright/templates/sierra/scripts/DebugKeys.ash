// Keys for testing the game. They work only while Debug mode is on in Settings.
//
// Ctrl+A  shows the walkable areas
// Ctrl+S  gives the player every item
// Ctrl+V  shows the engine's version
// Ctrl+X  goes to another room
//
// The engine itself adds Ctrl+D, which describes the room.
