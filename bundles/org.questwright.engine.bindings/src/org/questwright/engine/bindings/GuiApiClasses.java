package org.questwright.engine.bindings;

import java.util.List;
import org.questwright.engine.bindings.dialog.ShownOptionsApi;
import org.questwright.engine.bindings.gui.ButtonApi;
import org.questwright.engine.bindings.gui.ButtonColorApi;
import org.questwright.engine.bindings.gui.ControlApi;
import org.questwright.engine.bindings.gui.ControlLookApi;
import org.questwright.engine.bindings.gui.DialogBoxApi;
import org.questwright.engine.bindings.gui.FileListApi;
import org.questwright.engine.bindings.gui.GameInterfaceApi;
import org.questwright.engine.bindings.gui.GuiApi;
import org.questwright.engine.bindings.gui.GuiStyleApi;
import org.questwright.engine.bindings.gui.InterfaceApi;
import org.questwright.engine.bindings.gui.InventoryWindowApi;
import org.questwright.engine.bindings.gui.ItemApi;
import org.questwright.engine.bindings.gui.ItemCursorApi;
import org.questwright.engine.bindings.gui.LabelApi;
import org.questwright.engine.bindings.gui.ListBoxApi;
import org.questwright.engine.bindings.gui.SliderApi;
import org.questwright.engine.bindings.gui.TextBoxApi;
import org.questwright.engine.bindings.gui.TextOutlineApi;
import org.questwright.engine.bindings.gui.TextWindowApi;
import org.questwright.engine.bindings.input.HeldKeysApi;
import org.questwright.engine.bindings.input.MouseApi;
import org.questwright.engine.bindings.input.MouseEnums;
import org.questwright.engine.bindings.input.WaitApi;
import org.questwright.engine.bindings.legacy.LegacyControlApi;
import org.questwright.engine.bindings.legacy.LegacyFileListApi;
import org.questwright.engine.bindings.legacy.LegacyGuiApi;
import org.questwright.engine.bindings.legacy.LegacyInventoryVariables;
import org.questwright.engine.bindings.legacy.LegacyItemApi;
import org.questwright.engine.bindings.legacy.LegacyListBoxApi;
import org.questwright.engine.bindings.legacy.LegacyMouseApi;
import org.questwright.engine.world.ButtonState;
import org.questwright.engine.world.ControlState;
import org.questwright.engine.world.GuiState;
import org.questwright.engine.world.InputEnums;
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
          LegacyInventoryVariables.class,
          LegacyGuiApi.class,
          LegacyControlApi.class,
          LegacyListBoxApi.class,
          LegacyMouseApi.class,
          LegacyItemApi.class,
          DialogBoxApi.class,
          FileListApi.class,
          LegacyFileListApi.class,
          ShownOptionsApi.class);

  private GuiApiClasses() {}
}
