// Makes a character reach out to the left or right, as if to take or use something.
import function Reach(this Character*);

// Walks to x,y, and then turns to the left or right, towards faceX.
import function Approach(this Character*, int x, int y, int faceX);
