// What is declared here can be used in every room and dialog.

// The answer to trying an item where it does no good.
import function Refuse();

// Makes Wren reach out, as if to take or use something.
import function Reach();
