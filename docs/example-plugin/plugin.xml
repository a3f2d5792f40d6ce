<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.questwright.api.enginePlugins">
    <plugin id="weather" name="Weather: rain and snow" class="org.example.weather.Weather"/>
  </extension>
  <extension point="org.questwright.api.validationRules">
    <rule id="weather-indoors" name="Rooms can be marked as indoors" class="org.example.weather.IndoorsRule"/>
  </extension>
  <extension point="org.questwright.api.roomTools">
    <tool id="puddle" name="Puddle" gesture="span" class="org.example.weather.PuddleTool"/>
  </extension>
</plugin>
