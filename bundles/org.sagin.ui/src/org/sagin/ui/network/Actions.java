package org.sagin.ui.network;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.jspecify.annotations.Nullable;
import org.sagin.ui.Icons;
import org.sagin.ui.Notice;
import org.sagin.ui.map.Layer;
import org.sagin.ui.map.NetworkMap;
import org.sagin.ui.map.Viewport;

/** The view's buttons. */
final class Actions {
  private Actions() {}

  static Action button(String label, String icon, Runnable work) {
    return new Action(label, Icons.named(icon)) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Adds the map's buttons. The scenario's file tells where a picture is saved at first. */
  static void fill(IToolBarManager bar, MapCanvas canvas, Supplier<@Nullable Path> scenario) {
    bar.add(button("Zoom In", "zoom-in", () -> canvas.zoom(MapGestures.ZOOM_STEP)));
    bar.add(button("Zoom Out", "zoom-out", () -> canvas.zoom(1 / MapGestures.ZOOM_STEP)));
    bar.add(button("Fit the Scenario", "fit", canvas::fit));
    bar.add(button("Whole World", "world", () -> showWorld(canvas)));
    bar.add(layers(canvas));
    bar.add(new Separator());
    bar.add(button("Save as SVG or PNG…", "save", () -> save(canvas, scenario.get())));
  }

  private static void showWorld(MapCanvas canvas) {
    canvas.moveTo(Viewport.world(canvas.view().width(), canvas.view().height()));
  }

  private static Action layers(MapCanvas canvas) {
    Menu menu = new Menu(canvas);
    for (Layer layer : Layer.values()) {
      Action toggle =
          new Action(layer.label(), IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
              canvas.show(layer, isChecked());
            }
          };
      toggle.setChecked(canvas.shows(layer));
      new ActionContributionItem(toggle).fill(menu, -1);
    }
    canvas.setMenu(menu);
    return button("Layers", "layers", () -> menu.setVisible(true));
  }

  private static void save(MapCanvas canvas, @Nullable Path scenario) {
    NetworkMap map = canvas.map();
    if (map == null || scenario == null) {
      return;
    }
    FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
    dialog.setText("Save the Map: End the Name in .svg or .png");
    dialog.setFilterNames(new String[] {"SVG drawing or PNG image"});
    dialog.setFilterExtensions(new String[] {"*.svg;*.png"});
    dialog.setFilterPath(String.valueOf(scenario.getParent()));
    dialog.setFileName("slot-" + map.scene().result().slot() + ".svg");
    dialog.setOverwrite(true);
    String file = dialog.open();
    try {
      if (file != null) {
        MapImages.save(map, Path.of(file));
      }
    } catch (IOException fault) {
      Notice.error(
          canvas.getShell(),
          "Save the Map",
          file + " cannot be written. Check that the folder is writable and its disk has room.");
    }
  }
}
