package org.questwright.ui.text;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.questwright.lang.ide.assist.Completion;

/** Inserts a code template, whose fields the Tab key then goes through. */
final class TemplateInserter {
  private TemplateInserter() {}

  static void insert(ITextViewer viewer, int start, int end, String template)
      throws BadLocationException {
    IDocument document = viewer.getDocument();
    int lineStart = document.getLineInformationOfOffset(start).getOffset();
    String indent = document.get(lineStart, start - lineStart).replaceFirst("\\S.*", "");
    Matcher field =
        Completion.FIELD.matcher(
            template
                .replace("\t", AutoIndent.unit())
                .replace("\n", TextUtilities.getDefaultLineDelimiter(document) + indent));
    StringBuilder text = new StringBuilder();
    Map<String, LinkedPositionGroup> groups = new TreeMap<>();
    int exit = start;
    while (field.find()) {
      field.appendReplacement(text, "$2");
      int length = field.group(2).length();
      int offset = start + text.length() - length;
      if (field.group(1).equals("0")) {
        exit = offset;
      } else {
        groups
            .computeIfAbsent(field.group(1), number -> new LinkedPositionGroup())
            .addPosition(new LinkedPosition(document, offset, length));
      }
    }
    document.replace(start, end - start, field.appendTail(text).toString());
    viewer.setSelectedRange(exit, 0);
    if (!groups.isEmpty()) {
      LinkedModeModel model = new LinkedModeModel();
      for (LinkedPositionGroup group : groups.values()) {
        model.addGroup(group);
      }
      model.forceInstall();
      LinkedModeUI fields = new LinkedModeUI(model, viewer);
      fields.setExitPosition(viewer, exit, 0, Integer.MAX_VALUE);
      fields.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
      fields.enter();
    }
  }
}
