package org.questwright.ui.diagram.gui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.questwright.edit.DraftChange;
import org.questwright.edit.operation.ControlArrangement;
import org.questwright.edit.things.Titles;
import org.questwright.model.game.Control;
import org.questwright.model.game.GamePackage.Literals;
import org.questwright.model.game.Gui;
import org.questwright.model.game.Panel;
import org.questwright.ui.Icon;
import org.questwright.ui.diagram.scene.ClipboardCommands;
import org.questwright.ui.diagram.scene.SceneViewer;
import org.questwright.ui.editor.Pane;
import org.questwright.ui.editor.PaneSite;
import org.questwright.ui.widget.ActionBuilder;
import org.questwright.ui.widget.UiThread;

/**
 * Edits a GUI in its place on the screen. The engine paints it, so it looks as it will in the game.
 */
public final class GuiPane implements Pane {
  private static final List<EClass> CONTROLS =
      List.of(
          Literals.BUTTON,
          Literals.LABEL,
          Literals.TEXT_BOX,
          Literals.LIST_BOX,
          Literals.SLIDER,
          Literals.INVENTORY_WINDOW);

  private final PaneSite site;
  private final Gui gui;
  private final GuiScene scene;
  private final SceneViewer sceneViewer;

  public GuiPane(PaneSite site, Gui gui) {
    this.site = site;
    this.gui = gui;
    scene = new GuiScene(site.game(), gui, this::created);
    sceneViewer = new SceneViewer(site.body(), site, scene);
    scene.showOn(sceneViewer);
    sceneViewer
        .diagram()
        .viewer()
        .addSelectionChangedListener(
            event ->
                site.select(
                    sceneViewer.diagram().selectedThings().isEmpty()
                        ? List.of(gui)
                        : sceneViewer.diagram().selectedThings()));
    if (gui instanceof Panel panel) {
      addTools(panel);
    }
    sceneViewer.offerZoom(site.tools());
  }

  public SceneViewer sceneViewer() {
    return sceneViewer;
  }

  @Override
  public void changed(DraftChange change) {
    if (!change.objects().isEmpty() || change.touchesPictures()) {
      scene.render();
    }
  }

  @Override
  public void reveal(EObject object) {
    select(object == gui ? List.of() : List.of(object));
  }

  private void addTools(Panel panel) {
    ActionBuilder tools = site.tools();
    EditDomain domain = sceneViewer.diagram().domain();
    List<IAction> choices =
        new ArrayList<>(List.of(tools.choice("Select", Icon.SELECT, domain::loadDefaultTool)));
    choices.get(0).setChecked(true);
    for (EClass type : CONTROLS) {
      choices.add(
          tools.choice(
              "Add " + Titles.ofType(type),
              Icon.of(type),
              () ->
                  domain.setActiveTool(
                      creation(
                          type,
                          () ->
                              choices.forEach(
                                  choice -> choice.setChecked(choice == choices.get(0)))))));
    }
    tools.separator();
    offerArranging(tools, panel);
    tools.separator();
    ClipboardCommands clippings =
        new ClipboardCommands(
            site,
            panel,
            Literals.CONTROL,
            sceneViewer.diagram()::selectedThings,
            this::select,
            () -> {});
    site.commands()
        .on(IWorkbenchCommandConstants.EDIT_SELECT_ALL, () -> select(panel.getControls()));
    ActionBuilder.contextMenu(
        sceneViewer.diagram().canvas(),
        menu -> {
          if (!controls().isEmpty()) {
            offerArranging(menu, panel);
          }
          menu.separator();
          clippings.offer(menu);
        });
  }

  private void offerArranging(ActionBuilder tools, Panel panel) {
    ControlArrangement arrangement = new ControlArrangement(site.game().draft(), panel);
    tools.menu(
        "Align",
        Icon.ALIGN,
        sides ->
            Stream.of(ControlArrangement.Side.values())
                .forEach(
                    side ->
                        sides
                            .add(
                                Titles.words(side.name().toLowerCase(Locale.ROOT)),
                                null,
                                () ->
                                    site.game().attempt(() -> arrangement.align(controls(), side)))
                            .setEnabled(!controls().isEmpty())));
    tools.add(
        "Bring to Front",
        Icon.FRONT,
        () -> site.game().attempt(() -> arrangement.stack(controls(), true)));
    tools.add(
        "Send to Back",
        Icon.BACK,
        () -> site.game().attempt(() -> arrangement.stack(controls(), false)));
  }

  private static Tool creation(EClass type, Runnable finished) {
    CreationFactory factory =
        new CreationFactory() {
          @Override
          public Object getNewObject() {
            return type;
          }

          @Override
          public Object getObjectType() {
            return type;
          }
        };
    return new CreationTool(factory) {
      @Override
      protected void handleFinished() {
        finished.run();
        super.handleFinished();
      }
    };
  }

  private void created(Control control) {
    UiThread.on(site.body(), () -> reveal(control));
  }

  private void select(List<? extends EObject> things) {
    sceneViewer
        .diagram()
        .select(scene.items().stream().filter(item -> things.contains(item.thing())).toList());
  }

  private List<Control> controls() {
    return sceneViewer.diagram().selectedThings().stream()
        .filter(Control.class::isInstance)
        .map(Control.class::cast)
        .toList();
  }
}
