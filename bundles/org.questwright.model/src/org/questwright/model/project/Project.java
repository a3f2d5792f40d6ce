package org.questwright.model.project;

import org.questwright.model.game.Game;

/** A game's model, with the files that hold its scripts, pictures and sounds. */
public record Project(Game game, ProjectFiles files) {}
