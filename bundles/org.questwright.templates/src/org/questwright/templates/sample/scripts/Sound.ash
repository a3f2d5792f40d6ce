// Sets a room's music and its background noise, which may be null.
import function SetSoundscape(AudioClip* music, AudioClip* ambience);

// Makes all sound as loud as the menu's sliders say.
import function ApplyVolumes();
