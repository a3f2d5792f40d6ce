<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.questwright.api.assetImporters">
    <importer id="aseprite" name="Aseprite" endings="aseprite ase" class="org.questwright.aseprite.AsepriteImporter"/>
  </extension>
</plugin>
