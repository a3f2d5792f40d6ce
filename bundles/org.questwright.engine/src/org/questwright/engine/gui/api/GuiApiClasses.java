package org.questwright.engine.gui.api;

import java.util.List;
import org.questwright.engine.gui.Guis;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InventoryWindowState;
import org.questwright.engine.world.ItemState;
import org.questwright.engine.world.LabelState;
import org.questwright.engine.world.ListBoxState;
import org.questwright.engine.world.MouseState;
import org.questwright.engine.world.SliderState;
import org.questwright.engine.world.TextBoxState;

/** The classes that declare the API of GUIs, inventory items and the mouse. */
public final class GuiApiClasses {
  public static final List<Class<?>> ALL =
      List.of(
          GuiState.class,
          ControlState.class,
          ButtonState.class,
          LabelState.class,
          SliderState.class,
          TextBoxState.class,
          ListBoxState.class,
          InventoryWindowState.class,
          ItemState.class,
          MouseState.class,
          MouseEnums.Buttons.class,
          MouseEnums.OldNames.class,
          GuiApi.class,
          ControlApi.class,
          ButtonApi.class,
          LabelApi.class,
          SliderApi.class,
          TextBoxApi.class,
          ListBoxApi.class,
          InventoryWindowApi.class,
          ItemApi.class,
          MouseApi.class,
          InterfaceApi.class,
          GameInterfaceApi.class,
          OldInventoryVariables.class,
          OldGuiApi.class,
          OldControlApi.class,
          OldListBoxApi.class,
          OldMouseApi.class,
          OldItemApi.class,
          DialogBoxApi.class,
          FileListApi.class,
          OldFileListApi.class);

  private GuiApiClasses() {}

  /** Returns a game's one object of each class that implements members. */
  public static List<Object> create(Guis guis) {
    return List.of(
        new GuiApi(guis),
        new ControlApi(guis),
        new ButtonApi(guis),
        new LabelApi(guis),
        new SliderApi(),
        new TextBoxApi(guis),
        new ListBoxApi(guis),
        new InventoryWindowApi(guis),
        new ItemApi(guis),
        new MouseApi(guis),
        new InterfaceApi(guis),
        new GameInterfaceApi(guis),
        new OldInventoryVariables(guis),
        new OldGuiApi(guis),
        new OldControlApi(guis),
        new OldListBoxApi(guis),
        new OldMouseApi(guis),
        new OldItemApi(guis),
        new DialogBoxApi(guis));
  }
}
