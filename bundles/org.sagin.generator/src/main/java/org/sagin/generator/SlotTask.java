package org.sagin.generator;

import java.io.Serializable;

/**
 * Work on one slot. It may be called from several threads at once, or copied to another machine, so
 * its result must depend on the slot alone.
 */
@FunctionalInterface
public interface SlotTask<T extends Serializable> extends Serializable {
  T apply(int slot);
}
