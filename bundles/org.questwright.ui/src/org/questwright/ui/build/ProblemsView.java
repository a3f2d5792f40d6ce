package org.questwright.ui.build;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** Lists the problems of all games, errors first, without the IDE's groups to unfold. */
public final class ProblemsView extends MarkerSupportView {
  /** The id of the view, and of its columns in {@code plugin.xml}. */
  public static final String ID = "org.questwright.ui.problems";

  public ProblemsView() {
    super(ID);
  }
}
