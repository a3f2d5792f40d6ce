package org.questwright.model.project;

import org.questwright.model.extension.PluginSet;
import org.questwright.model.game.Game;

/** A game's model, with the files that hold its scripts, pictures and sounds, and its plug-ins. */
public record Project(Game game, ProjectFiles files, PluginSet plugins) {}
