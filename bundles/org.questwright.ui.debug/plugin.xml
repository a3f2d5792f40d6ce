<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.questwright.ui.debug.game" name="Game" modes="run"
        delegate="org.questwright.ui.debug.GameLauncher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.questwright.ui.debug.gameImage" configTypeID="org.questwright.ui.debug.game"
        icon="platform:/plugin/org.questwright.ui/icons/game.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.questwright.ui.debug.gameTabs" type="org.questwright.ui.debug.game"
        description="Play a game, from its start or from any room." class="org.questwright.ui.debug.GameTabGroup"/>
  </extension>

  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="org.questwright.ui.debug.links" class="org.questwright.ui.debug.ConsoleLinks"
        regex="[\w./-]+\.(asc|ash|dialog|qw):\d{1,9}(:\d{1,9})?" qualifier=":\d">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.questwright.ui.debug.game"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.questwright.ui.perspective">
      <view id="org.eclipse.ui.console.ConsoleView" relationship="stack" relative="org.questwright.ui.problems"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.questwright.ui.debug.run" name="Run" description="Save, build and play the game"
        categoryId="org.questwright.ui.commands" defaultHandler="org.questwright.ui.debug.GameHandler$Run"/>
    <command id="org.questwright.ui.debug.playFrom" name="Play from Here" categoryId="org.questwright.ui.commands"
        defaultHandler="org.questwright.ui.debug.GameHandler$PlayFrom">
      <commandParameter id="room" name="Room" optional="false"/>
      <commandParameter id="place" name="Place" optional="false"/>
    </command>
    <command id="org.questwright.ui.debug.stop" name="Stop" description="End the running game"
        categoryId="org.questwright.ui.commands"/>
    <command id="org.questwright.ui.debug.configure" name="Run Configurations"
        categoryId="org.questwright.ui.commands" defaultHandler="org.questwright.ui.debug.GameHandler$Configure"/>
  </extension>
  <extension point="org.eclipse.ui.services">
    <sourceProvider provider="org.questwright.ui.debug.RunningGames">
      <variable name="org.questwright.ui.debug.running" priorityLevel="workbench"/>
    </sourceProvider>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.questwright.ui.debug.stop" class="org.questwright.ui.debug.StopHandler">
      <enabledWhen>
        <with variable="org.questwright.ui.debug.running"><equals value="true"/></with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.questwright.ui.debug.run" icon="icons/run.svg"/>
    <image commandId="org.questwright.ui.debug.stop" icon="icons/stop.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F5" commandId="org.questwright.ui.debug.run" schemeId="org.questwright.ui.keys"/>
    <key sequence="M1+F5" commandId="org.questwright.ui.debug.run" schemeId="org.questwright.ui.keys"/>
    <key sequence="M2+F5" commandId="org.questwright.ui.debug.stop" schemeId="org.questwright.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.questwright.ui.gameMenu?before=additions">
      <command commandId="org.questwright.ui.debug.run"/>
      <command commandId="org.questwright.ui.debug.stop"/>
      <command commandId="org.questwright.ui.debug.configure" label="Run Configurations…"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Console" icon="platform:/plugin/org.eclipse.ui.console/icons/full/eview16/console_view.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.console.ConsoleView"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.questwright.ui.tools?after=additions">
      <command commandId="org.questwright.ui.debug.run" mode="FORCE_TEXT" tooltip="Save, build and play the game"/>
      <command commandId="org.questwright.ui.debug.stop" tooltip="End the running game"/>
    </menuContribution>
  </extension>
</plugin>
