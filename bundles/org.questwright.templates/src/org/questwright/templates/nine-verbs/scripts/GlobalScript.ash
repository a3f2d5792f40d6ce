// What is declared here can be used in every room and dialog.

// Makes Wren reach out, as if to take or use something.
import function Reach();
