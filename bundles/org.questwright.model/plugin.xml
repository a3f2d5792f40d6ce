<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.questwright.api.validationRules">
    <rule id="numbers" name="No two things of a kind share a number" class="org.questwright.model.validation.NumbersAreUnique"/>
    <rule id="names" name="Names suit scripts" class="org.questwright.model.validation.NamesSuitScripts"/>
    <rule id="ranges" name="Values are in range" class="org.questwright.model.validation.ValuesAreInRange"/>
    <rule id="player" name="The player starts in a room" class="org.questwright.model.validation.PlayerHasRoom"/>
    <rule id="sprites" name="Sprites exist" class="org.questwright.model.validation.SpritesExist"/>
    <rule id="files" name="Files exist" class="org.questwright.model.validation.FilesExist"/>
  </extension>
</plugin>
