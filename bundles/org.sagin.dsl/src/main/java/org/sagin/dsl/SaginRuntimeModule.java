package org.sagin.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.sagin.dsl.internal.syntax.Literals;
import org.sagin.dsl.internal.syntax.NamedFragments;

/** The services in which the language differs from Xtext's defaults. */
public class SaginRuntimeModule extends AbstractSaginRuntimeModule {
  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Literals.class;
  }

  @Override
  public Class<? extends IFragmentProvider> bindIFragmentProvider() {
    return NamedFragments.class;
  }
}
