<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.questwright.ui.text.script" name="Game Script" file-extensions="asc,ash"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.questwright.ui.text.dialog" name="Game Dialog" file-extensions="dialog"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.questwright.ui.text.model" name="Game Model" file-extensions="qw"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="org.questwright.ui.text.translation" name="Game Translation" file-extensions="trs"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.questwright.ui.text.script"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="org.questwright.ui.text.dialog"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="org.questwright.ui.text.model"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="org.questwright.ui.text.translation"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.questwright.ui.text.script" icon="icons/script.svg"/>
    <icon contentType="org.questwright.ui.text.dialog" icon="icons/dialog.svg"/>
    <icon contentType="org.questwright.ui.text.model" icon="icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.questwright.ui.text.script"
        class="org.questwright.ui.text.Coloring$OfScripts"/>
    <presentationReconciler contentType="org.questwright.ui.text.dialog"
        class="org.questwright.ui.text.Coloring$OfDialogs"/>
    <presentationReconciler contentType="org.questwright.ui.text.model"
        class="org.questwright.ui.text.Coloring$OfModels"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <provider contentType="org.questwright.ui.text.script" class="org.questwright.ui.text.Brackets"/>
    <provider contentType="org.questwright.ui.text.dialog" class="org.questwright.ui.text.Brackets"/>
    <provider contentType="org.questwright.ui.text.model" class="org.questwright.ui.text.Brackets"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.questwright.ui.text.colors" label="Questwright"/>
    <colorDefinition id="org.questwright.ui.text.comment" value="106,122,110" label="Comments"
        categoryId="org.questwright.ui.text.colors"/>
    <colorDefinition id="org.questwright.ui.text.directive" value="176,84,16" label="Directives and entry points"
        categoryId="org.questwright.ui.text.colors"/>
    <colorDefinition id="org.questwright.ui.text.keyword" value="112,48,160" label="Keywords"
        categoryId="org.questwright.ui.text.colors"/>
    <colorDefinition id="org.questwright.ui.text.name" value="26,88,176" label="Functions, speakers and properties"
        categoryId="org.questwright.ui.text.colors"/>
    <colorDefinition id="org.questwright.ui.text.number" value="176,48,96" label="Numbers"
        categoryId="org.questwright.ui.text.colors"/>
    <colorDefinition id="org.questwright.ui.text.string" value="28,124,56" label="Text"
        categoryId="org.questwright.ui.text.colors"/>
    <colorDefinition id="org.questwright.ui.text.type" value="0,120,128" label="Types and constants"
        categoryId="org.questwright.ui.text.colors"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
