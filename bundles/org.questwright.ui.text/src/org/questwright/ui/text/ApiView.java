package org.questwright.ui.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.questwright.compiler.PluginApi;
import org.questwright.lang.ide.style.TextStyle;
import org.questwright.script.environment.ApiTopic;
import org.questwright.ui.session.InstalledPlugins;
import org.questwright.ui.widget.SizedDialog;
import org.questwright.ui.workspace.Navigation;

/** The view that shows the reference of the script API, by topic or by search. */
public final class ApiView extends ViewPart {
  private record Fields(Text search, Combo topic, StyledText page) {}

  private static final String ID = "org.questwright.ui.text.api";
  private static final int MOST_FOUND = 100;

  private final List<ApiTopic> topics =
      ApiTopic.all(PluginApi.ofAll(InstalledPlugins.get()), available -> true);
  private @Nullable Fields fields;

  /**
   * Shows the view at a name such as {@code Character.Walk}, {@code Character} or {@code eBlock},
   * if it has that.
   */
  static void show(String name) {
    Navigation.view(ID, name.isEmpty() ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE)
        .map(ApiView.class::cast)
        .ifPresent(view -> view.reveal(name));
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    Fields made =
        new Fields(
            new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL),
            new Combo(parent, SWT.READ_ONLY),
            new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    fields = made;
    GridDataFactory.fillDefaults().applyTo(made.search());
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(made.topic());
    SizedDialog.grabSpace(made.page());
    made.page().setMargins(8, 6, 8, 6);
    made.search().setMessage("Search the script API");
    topics.forEach(topic -> made.topic().add(topic.title()));
    made.topic().select(0);
    made.search().addModifyListener(event -> fill(""));
    made.topic()
        .addListener(
            SWT.Selection,
            event -> {
              made.search().setText("");
              fill("");
            });
    fill("");
  }

  @Override
  public void setFocus() {
    requireNonNull(fields).search().setFocus();
  }

  private void reveal(String name) {
    Fields shown = requireNonNull(fields);
    topics.stream()
        .filter(
            topic ->
                topic.title().equals(name)
                    || topic.entries().stream().anyMatch(entry -> isAbout(entry, name)))
        .findFirst()
        .ifPresent(
            topic -> {
              shown.topic().select(topics.indexOf(topic));
              shown.search().setText("");
              fill(name);
            });
  }

  /** Shows what the search finds, or else the topic, and scrolls to the entry about a name. */
  private void fill(String wanted) {
    Fields shown = requireNonNull(fields);
    String sought = shown.search().getText().strip().toLowerCase(Locale.ROOT);
    ApiTopic topic = topics.get(shown.topic().getSelectionIndex());
    List<ApiTopic.Entry> entries =
        sought.isEmpty()
            ? topic.entries()
            : topics.stream()
                .flatMap(each -> each.entries().stream())
                .filter(
                    entry ->
                        (entry.name() + " " + detailOf(entry))
                            .toLowerCase(Locale.ROOT)
                            .contains(sought))
                .sorted(
                    Comparator.comparing(
                        entry -> !entry.name().toLowerCase(Locale.ROOT).contains(sought)))
                .limit(MOST_FOUND)
                .toList();
    StringBuilder text =
        new StringBuilder(
            entries.isEmpty()
                ? "Nothing was found."
                : sought.isEmpty() && !topic.help().isEmpty() ? topic.help() + "\n\n" : "");
    List<StyleRange> styles = new ArrayList<>();
    int top = 0;
    for (ApiTopic.Entry entry : entries) {
      top = isAbout(entry, wanted) ? text.length() : top;
      String title = entry.name().isEmpty() ? "Macros" : entry.name();
      styles.add(new StyleRange(text.length(), title.length(), null, null, SWT.BOLD));
      text.append(title).append('\n');
      styles.add(
          new StyleRange(
              text.length(),
              entry.heading().length(),
              HighlightPresenter.colorOf(TextStyle.NAME),
              null));
      text.append(entry.heading())
          .append(entry.heading().isEmpty() ? "" : "\n")
          .append(detailOf(entry))
          .append("\n\n");
    }
    StyledText page = shown.page();
    page.setText(text.toString());
    page.setStyleRanges(styles.toArray(StyleRange[]::new));
    page.setSelection(top, top > 0 ? text.indexOf("\n", top) : 0);
    page.setTopIndex(page.getLineAtOffset(top));
  }

  private static boolean isAbout(ApiTopic.Entry entry, String name) {
    return !name.isEmpty()
        && (entry.name().equals(name)
            || entry.values().stream().anyMatch(value -> value.name().equals(name)));
  }

  private static String detailOf(ApiTopic.Entry entry) {
    return entry.help()
        + (entry.notes().isEmpty() ? "" : " (" + String.join("; ", entry.notes()) + ")")
        + entry.values().stream()
            .map(value -> "\n    " + value.name() + " = " + value.value())
            .collect(Collectors.joining());
  }
}
