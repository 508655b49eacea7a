package org.sagin.cli;

import org.sagin.report.Product;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {Product.NAME + " " + Product.VERSION};
  }
}
