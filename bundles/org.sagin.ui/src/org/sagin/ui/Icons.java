package org.sagin.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** This bundle's icons. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor named(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElseThrow();
  }
}
