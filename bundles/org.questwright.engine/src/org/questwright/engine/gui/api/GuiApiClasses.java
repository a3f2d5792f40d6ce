package org.questwright.engine.gui.api;

import java.util.List;
import org.questwright.engine.input.HeldKeysApi;
import org.questwright.engine.input.InputEnums;
import org.questwright.engine.input.WaitApi;
import org.questwright.engine.talk.ShownOptionsApi;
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
import org.questwright.engine.world.TextWindowState;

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
          TextWindowState.class,
          InputEnums.class,
          WaitApi.class,
          HeldKeysApi.class,
          GuiStyleApi.class,
          TextWindowApi.class,
          GuiApi.class,
          ControlApi.class,
          ControlLookApi.class,
          ButtonApi.class,
          ButtonColorApi.class,
          ButtonColorApi.Style.class,
          LabelApi.class,
          SliderApi.class,
          TextBoxApi.class,
          ListBoxApi.class,
          InventoryWindowApi.class,
          ItemApi.class,
          ItemCursorApi.class,
          TextOutlineApi.class,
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
          OldFileListApi.class,
          ShownOptionsApi.class);

  private GuiApiClasses() {}
}
