package org.sagin.design;

import java.util.Collection;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.sagin.dsl.Language;

/** Sirius makes one of these as it starts, and that registers the viewpoint. */
public final class Registration {
  private static final String REGISTRY =
      "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";
  private static final String VIEWPOINT = "org.sagin.design/description/sagin.odesign";

  public Registration() throws ReflectiveOperationException {
    openScenariosForViewing();
    Class<?> registry = Class.forName(REGISTRY);
    Object instance = registry.getMethod("getInstance").invoke(null);
    Object viewpoints =
        registry.getMethod("registerFromPlugin", String.class).invoke(instance, VIEWPOINT);
    if (((Collection<?>) viewpoints).isEmpty()) {
      throw new IllegalStateException(
          "This release of Sirius cannot load " + VIEWPOINT + ". The log may say why.");
    }
  }

  /**
   * Sirius loads models through EMF's global registry, by their workspace paths. The language takes
   * that registry's entry when it starts, so it is started first.
   */
  static void openScenariosForViewing() {
    Resource.Factory language = Language.injector().getInstance(IResourceFactory.class);
    Resource.Factory viewing =
        uri -> uri.isPlatformResource() ? new ScenarioResource(uri) : language.createResource(uri);
    Map<String, Object> factories = Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap();
    factories.put("sagin", viewing);
  }
}
