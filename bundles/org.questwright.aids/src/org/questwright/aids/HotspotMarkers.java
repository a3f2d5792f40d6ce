package org.questwright.aids;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.questwright.engine.session.GameSession;
import org.questwright.engine.session.LiveControl;
import org.questwright.engine.session.LiveScenery;
import org.questwright.engine.session.LiveScreen;
import org.questwright.engine.session.PixelBox;
import org.questwright.media.Bitmap;
import org.questwright.render.DrawList;
import org.questwright.render.Texture;

/** Marks what can be clicked: scenery by a dot and its name, controls and items by an outline. */
final class HotspotMarkers {
  /** Searching the screen takes some milliseconds, so it is not done for each tick. */
  private static final int TICKS_PER_SEARCH = 5;

  private static final int OUTLINE = 0xC0FFD35A;

  /** A name, and where on the screen its box is. */
  private record Caption(Texture text, PixelBox box) {}

  private final GameSession session;
  private final Theme theme;
  private final TargetFinder finder;
  private final Texture dot;
  private final List<PixelBox> dots = new ArrayList<>();
  private final List<PixelBox> outlines = new ArrayList<>();
  private final List<Caption> captions = new ArrayList<>();
  private int ticksToSearch;

  HotspotMarkers(GameSession session, Theme theme) {
    this.session = session;
    this.theme = theme;
    finder = new TargetFinder(session);
    dot = paintDot(theme.unit());
  }

  void tick() {
    if (--ticksToSearch > 0 && finder.takesClicks()) {
      return;
    }
    ticksToSearch = TICKS_PER_SEARCH;
    dots.clear();
    outlines.clear();
    captions.clear();
    List<String> names = new ArrayList<>();
    int size = dot.picture().width();
    for (Target target : finder.all()) {
      if (target.identity() instanceof LiveScenery scenery) {
        dots.add(
            new PixelBox(target.pixel().x() - size / 2, target.pixel().y() - size / 2, size, size));
        names.add(PlainText.nameOf(session, scenery));
      } else {
        outlines.add(
            target.identity() instanceof LiveControl control ? control.bounds() : target.bounds());
      }
    }
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).isEmpty()) {
        Texture text = theme.text(names.get(i), session.screen().width() / 3, Theme.TEXT);
        captions.add(new Caption(text, placeBeside(dots.get(i), theme.labelBox(text))));
      }
    }
  }

  void draw(DrawList frame) {
    int top = session.screen().top();
    for (PixelBox box : outlines) {
      theme.outline(frame, OUTLINE, box.x(), top + box.y(), box.width(), box.height());
    }
    for (Caption caption : captions) {
      theme.label(frame, caption.text(), caption.box().x(), top + caption.box().y());
    }
    for (PixelBox box : dots) {
      frame.draw(dot, box.x(), top + box.y());
    }
  }

  /** Returns the place on the screen next to a dot where a caption hides least of the others. */
  private PixelBox placeBeside(PixelBox marker, PixelBox size) {
    int left = marker.x() - size.width();
    int right = marker.x() + marker.width();
    int above = marker.y() - size.height();
    int below = marker.y() + marker.height();
    int centre = (left + right) / 2;
    int middle = (above + below) / 2;
    int[][] corners = {
      {centre, above},
      {centre, below},
      {right, middle},
      {left, middle},
      {right, above},
      {left, above},
      {right, below},
      {left, below}
    };
    LiveScreen screen = session.screen();
    PixelBox best = size;
    long leastHidden = Long.MAX_VALUE;
    for (int[] corner : corners) {
      PixelBox box =
          new PixelBox(
              Math.max(0, Math.min(corner[0], screen.width() - size.width())),
              Math.max(0, Math.min(corner[1], screen.height() - size.height())),
              size.width(),
              size.height());
      long hidden =
          Stream.concat(dots.stream(), captions.stream().map(Caption::box))
              .mapToLong(other -> overlap(box, other))
              .sum();
      if (hidden < leastHidden) {
        best = box;
        leastHidden = hidden;
      }
    }
    return best;
  }

  private static long overlap(PixelBox one, PixelBox other) {
    long across =
        Math.min(one.x() + one.width(), other.x() + other.width()) - Math.max(one.x(), other.x());
    long down =
        Math.min(one.y() + one.height(), other.y() + other.height()) - Math.max(one.y(), other.y());
    return Math.max(0, across) * Math.max(0, down);
  }

  /** Paints a bright disc with a dark rim, which shows on any background. */
  private static Texture paintDot(int unit) {
    int size = 7 * unit;
    Bitmap picture = new Bitmap(size, size);
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        double distance = Math.hypot(x + 0.5 - size / 2.0, y + 0.5 - size / 2.0);
        int rgb = (distance < 2.3 * unit ? Theme.ACCENT : Theme.BACKING) & 0xFFFFFF;
        picture.set(x, y, coverage(3.5 * unit - distance) << 24 | rgb);
      }
    }
    return Texture.sprite(picture);
  }

  /** Returns how much of a pixel is covered, from 0 to 255, by how far its middle is inside. */
  private static int coverage(double inside) {
    return (int) (255 * Math.max(0, Math.min(1, inside + 0.5)));
  }
}
