package prowl.console;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.JViewport;
import sim.display.Display2D;

/** Zooms a display about the pointer with the wheel, and pans it by dragging. */
final class PanAndZoom extends MouseAdapter {
  private static final double PER_NOTCH = 1.25;
  private static final double MOST = 256;

  private final Display2D display;
  private final JViewport port;
  private Point held = new Point();

  private PanAndZoom(Display2D display) {
    this.display = display;
    port = display.display.getViewport();
  }

  static void attach(Display2D display) {
    PanAndZoom mouse = new PanAndZoom(display);
    display.insideDisplay.addMouseListener(mouse);
    display.insideDisplay.addMouseMotionListener(mouse);
    display.insideDisplay.addMouseWheelListener(mouse);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    held = event.getPoint();
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    Point corner = port.getViewPosition();
    moveTo(corner.x + held.x - event.getX(), corner.y + held.y - event.getY());
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    double before = display.getScale();
    double wanted = before * Math.pow(PER_NOTCH, -event.getPreciseWheelRotation());
    double scale = Math.max(1, Math.min(MOST, Math.round(wanted * 100) / 100.0));
    double growth = scale / before - 1;
    Point corner = port.getViewPosition();
    display.setScale(scale);
    display.validate();
    moveTo(corner.x + event.getX() * growth, corner.y + event.getY() * growth);
  }

  private void moveTo(double x, double y) {
    Dimension whole = display.insideDisplay.getPreferredSize();
    port.setViewPosition(
        new Point(
            (int) Math.max(0, Math.min(x, whole.width - port.getWidth())),
            (int) Math.max(0, Math.min(y, whole.height - port.getHeight()))));
  }
}
