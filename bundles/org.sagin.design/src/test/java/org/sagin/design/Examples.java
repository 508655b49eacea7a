package org.sagin.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.sagin.generator.Export;
import org.sagin.generator.RunSetup;
import org.sagin.generator.scenario.ScenarioLoader;
import org.sagin.model.network.NetworkPackage;

/** Exports scenarios, and opens files as Sirius would. */
final class Examples {
  static final Path ROOT = Path.of(System.getProperty("sagin.root")).toAbsolutePath();
  static final Path NORTH_ATLANTIC = ROOT.resolve("examples/north-atlantic.sagin");

  private Examples() {}

  static List<String> export(Path scenario, int slot, Path folder, String... overrides) {
    return Export.write(
        RunSetup.of(new ScenarioLoader().load(scenario, List.of(overrides)), null), slot, folder);
  }

  static URI uri(Path file) {
    return URI.createFileURI(file.toString());
  }

  static ResourceSet resourceSet() {
    Registration.openScenariosForViewing();
    ResourceSet files = new ResourceSetImpl();
    files.getPackageRegistry().put(NetworkPackage.eNS_URI, NetworkPackage.eINSTANCE);
    Map<String, Object> factories = files.getResourceFactoryRegistry().getExtensionToFactoryMap();
    List.of("odesign", "aird", "network")
        .forEach(extension -> factories.put(extension, new XMIResourceFactoryImpl()));
    return files;
  }

  /** Loads a file by its path in a workspace whose one project is the file's folder. */
  static Resource open(Path file) {
    EcorePlugin.getPlatformResourceMap().put("project", uri(file.getParent()).appendSegment(""));
    return resourceSet()
        .getResource(URI.createPlatformResourceURI("project/" + file.getFileName(), true), true);
  }
}
