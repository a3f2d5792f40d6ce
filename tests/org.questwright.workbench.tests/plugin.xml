<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.questwright.api.enginePlugins">
    <plugin id="confetti" name="Paper confetti" class="org.questwright.workbench.Confetti"/>
  </extension>
  <extension point="org.questwright.api.roomTools">
    <tool id="confetti" name="Confetti" gesture="click" class="org.questwright.workbench.Confetti"/>
  </extension>
</plugin>
