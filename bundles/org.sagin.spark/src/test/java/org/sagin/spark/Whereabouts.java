package org.sagin.spark;

import org.sagin.generator.SlotTask;
import org.sagin.solver.InputException;

/** Tells which process ran a slot, and refuses one slot or any process that has Eclipse. */
record Whereabouts(int refused) implements SlotTask<Long> {
  @Override
  public Long apply(int slot) {
    if (getClass().getClassLoader().getResource("org/eclipse/emf/ecore/EObject.class") != null) {
      throw new IllegalStateException("this executor has Eclipse");
    }
    if (slot == refused) {
      throw new InputException("slot " + slot + " is refused");
    }
    return ProcessHandle.current().pid();
  }
}
