package org.sagin.ui.editor;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.sagin.dsl.ide.Kind;

/** The icons of the outline and of completion. */
final class Icons {
  private Icons() {}

  /** A shared image, which lives as long as the display. */
  static Image of(Kind kind) {
    String path = "icons/" + kind.name().toLowerCase(Locale.ROOT) + ".svg";
    String key = Documents.BUNDLE + "/" + path;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(key, ResourceLocator.imageDescriptorFromBundle(Icons.class, path).orElseThrow());
    }
    return images.get(key);
  }
}
