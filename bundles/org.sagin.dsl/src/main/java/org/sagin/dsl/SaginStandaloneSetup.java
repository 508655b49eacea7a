package org.sagin.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.sagin.model.scenario.ScenarioPackage;

/** Registers the language with EMF, so that a resource set can load {@code .sagin} files. */
public class SaginStandaloneSetup extends SaginStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    registerModel();
    return super.createInjectorAndDoEMFRegistration();
  }

  /**
   * Xtext's own set-up leaves out an imported package, which the grammar needs in order to load.
   */
  protected static void registerModel() {
    EPackage.Registry.INSTANCE.putIfAbsent(ScenarioPackage.eNS_URI, ScenarioPackage.eINSTANCE);
  }
}
