// Shared by all scripts.
