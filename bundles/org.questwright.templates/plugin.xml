<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.questwright.api.templates">
    <template id="starter" name="Starter" class="org.questwright.templates.BuiltInTemplate"
        description="A small game of two rooms, with a bar of four verbs." enlargeable="320x200"/>
    <template id="empty" name="Empty" class="org.questwright.templates.BuiltInTemplate"
        description="One blank room and a character." resizable="true"/>
    <template id="sierra" name="Sierra style" class="org.questwright.templates.BuiltInTemplate"
        description="An icon bar that drops down, a score, and speech with portraits." enlargeable="320x200"/>
    <template id="verb-coin" name="Verb coin" class="org.questwright.templates.BuiltInTemplate"
        description="Holding the button on a thing shows what can be done with it." enlargeable="320x200"/>
    <template id="nine-verbs" name="Nine verbs" class="org.questwright.templates.BuiltInTemplate"
        description="A panel of verbs and items, which make a sentence." enlargeable="320x200"/>
    <template id="sample" name="Sample game" class="org.questwright.templates.BuiltInTemplate"
        description="A whole adventure, with music and a second language, to play and take apart."/>
  </extension>
</plugin>
