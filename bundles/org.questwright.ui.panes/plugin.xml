<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.questwright.ui.panes.editor" name="Game Editor" icon="platform:/plugin/org.questwright.ui/icons/settings.svg"
        class="org.questwright.ui.panes.PaneEditor"/>
  </extension>
</plugin>
