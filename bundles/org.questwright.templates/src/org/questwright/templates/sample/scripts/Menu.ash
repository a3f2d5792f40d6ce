import function OpenMenu();
import function CloseMenu();

// Saves under the name of the place and the time of day.
import function SaveTo(int slot);

// Does nothing if the slot is empty.
import function LoadFrom(int slot);

// Changes between English and German.
import function SwitchLanguage();

// Chooses the title's and the ending's pictures for the language in use.
import function ShowLettering();
