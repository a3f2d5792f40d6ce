<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.questwright.ui.diagram.editor" name="Game Editor" icon="platform:/plugin/org.questwright.ui/icons/room.svg"
        class="org.questwright.ui.diagram.DiagramEditor"/>
  </extension>
</plugin>
