package org.sagin.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.sagin.dsl.internal.TextValidator;
import org.sagin.dsl.internal.syntax.LinkingParser;
import org.sagin.dsl.internal.syntax.Literals;
import org.sagin.dsl.internal.syntax.NamedFragments;
import org.sagin.dsl.internal.syntax.PlainSyntaxMessages;

/** The services in which the language differs from Xtext's defaults. */
public class SaginRuntimeModule extends AbstractSaginRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return LinkingParser.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return PlainSyntaxMessages.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return TextValidator.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Literals.class;
  }

  @Override
  public Class<? extends IFragmentProvider> bindIFragmentProvider() {
    return NamedFragments.class;
  }
}
