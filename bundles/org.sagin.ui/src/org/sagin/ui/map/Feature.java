package org.sagin.ui.map;

/** Something on the map that can be pointed at. */
public sealed interface Feature permits MapNode, MapLink {
  Layer layer();
}
