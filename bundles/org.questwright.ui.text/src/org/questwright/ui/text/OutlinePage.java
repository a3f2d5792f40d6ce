package org.questwright.ui.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.questwright.lang.ide.navigate.OutlineNode;
import org.questwright.ui.Icon;
import org.questwright.ui.widget.TreeContentProvider;

/** Lists what a script declares, or a dialog's entry points, in the Outline view. */
public final class OutlinePage extends ContentOutlinePage {
  /** Offers the page for the editors of scripts. */
  @NonNullByDefault({})
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object part, Class<T> type) {
      return type.cast(
          part instanceof ITextEditor editor && OpenScript.in(editor).isPresent()
              ? new OutlinePage(editor)
              : null);
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }

  /** A row, which stays the same while its declaration moves. */
  private record Row(OutlineNode item) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Row row
          && row.item.name().equals(item.name())
          && row.item.kind() == item.kind();
    }

    @Override
    public int hashCode() {
      return item.name().hashCode();
    }
  }

  private final ITextEditor editor;
  private List<OutlineNode> items = List.of();

  private OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(
        new TreeContentProvider(
            outer ->
                (outer instanceof Row row ? row.item().parts() : items)
                    .stream().map(Row::new).toList(),
            row -> Optional.empty()));
    tree.setLabelProvider(
        new StyledCellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            OutlineNode item = ((Row) cell.getElement()).item();
            StyledString text =
                new StyledString(item.name())
                    .append(
                        (item.kind() == OutlineNode.Kind.FUNCTION ? "" : "  ") + item.detail(),
                        StyledString.QUALIFIER_STYLER);
            cell.setText(text.getString());
            cell.setStyleRanges(text.getStyleRanges());
            cell.setImage(iconOf(item.kind()).image());
          }
        });
    tree.setInput(this);
    tree.addPostSelectionChangedListener(
        event -> {
          if (tree.getTree().isFocusControl()
              && event.getStructuredSelection().getFirstElement() instanceof Row row) {
            editor.selectAndReveal(
                row.item().span().start(), row.item().span().end() - row.item().span().start());
          }
        });
    OpenScript.follow(
        editor.getAdapter(ITextViewer.class),
        OutlineNode::of,
        fresh -> {
          items = fresh;
          if (!tree.getTree().isDisposed()) {
            tree.refresh();
          }
        });
  }

  private static Icon iconOf(OutlineNode.Kind kind) {
    return switch (kind) {
      case FUNCTION -> Icon.FUNCTION;
      case VARIABLE -> Icon.VARIABLE;
      case FIELD -> Icon.FIELD;
      case STRUCT, ENUM -> Icon.TYPE;
      case CONSTANT -> Icon.CONSTANT;
      case ENTRY -> Icon.DIALOG;
    };
  }
}
