<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.questwright.workbench" label="Questwright" version="0.1.0.qualifier" provider-name="Questwright">
  <description>The workbench, the commands, the compiler and the player: every bundle in bundles/.</description>

  <plugin id="org.questwright.ags" version="0.0.0"/>
  <plugin id="org.questwright.api" version="0.0.0"/>
  <plugin id="org.questwright.aseprite" version="0.0.0"/>
  <plugin id="org.questwright.cli" version="0.0.0"/>
  <plugin id="org.questwright.compiler" version="0.0.0"/>
  <plugin id="org.questwright.debug" version="0.0.0"/>
  <plugin id="org.questwright.dialog" version="0.0.0"/>
  <plugin id="org.questwright.edit" version="0.0.0"/>
  <plugin id="org.questwright.engine" version="0.0.0"/>
  <plugin id="org.questwright.export" version="0.0.0"/>
  <plugin id="org.questwright.gef.compat" version="0.0.0"/>
  <plugin id="org.questwright.lang.ide" version="0.0.0"/>
  <plugin id="org.questwright.launcher" version="0.0.0"/>
  <plugin id="org.questwright.media" version="0.0.0"/>
  <plugin id="org.questwright.model" version="0.0.0"/>
  <plugin id="org.questwright.player" version="0.0.0"/>
  <plugin id="org.questwright.playtest" version="0.0.0"/>
  <plugin id="org.questwright.recording" version="0.0.0"/>
  <plugin id="org.questwright.script" version="0.0.0"/>
  <plugin id="org.questwright.templates" version="0.0.0"/>
  <plugin id="org.questwright.ui" version="0.0.0"/>
  <plugin id="org.questwright.ui.debug" version="0.0.0"/>
  <plugin id="org.questwright.ui.diagram" version="0.0.0"/>
  <plugin id="org.questwright.ui.panes" version="0.0.0"/>
  <plugin id="org.questwright.ui.playtest" version="0.0.0"/>
  <plugin id="org.questwright.ui.text" version="0.0.0"/>
</feature>
