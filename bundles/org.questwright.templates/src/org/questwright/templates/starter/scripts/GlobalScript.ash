// What is declared here can be used in every room and dialog.

// The player's answer to trying an item where it does no good.
import function Refuse();
