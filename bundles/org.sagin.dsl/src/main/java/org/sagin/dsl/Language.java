package org.sagin.dsl;

import com.google.inject.Injector;

/** The way into the language, the same inside and outside OSGi. */
public final class Language {
  private Language() {}

  /** The language's Xtext services. The first call also registers {@code .sagin} with EMF. */
  public static Injector injector() {
    return Services.INJECTOR;
  }

  private static final class Services {
    static final Injector INJECTOR =
        new SaginStandaloneSetup().createInjectorAndDoEMFRegistration();
  }
}
