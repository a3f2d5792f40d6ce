// Makes a character reach out to the left or right, as if to take or use something.
import function Reach(this Character*);
