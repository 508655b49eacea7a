package org.sagin.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.jspecify.annotations.Nullable;
import org.sagin.dsl.Language;
import org.sagin.dsl.Problem;
import org.sagin.dsl.ScenarioText;
import org.sagin.dsl.Source;
import org.sagin.formats.TextFile;
import org.sagin.generator.scenario.LoadedScenario;
import org.sagin.generator.scenario.ScenarioLoader;
import org.sagin.network.World;
import org.sagin.solver.InputException;

/**
 * A scenario file as Sirius sees it. It is never written: whatever a diagram, a tree or a property
 * sheet does to the model, the user's text stays as it is. Any file loads, even a missing one, so
 * that its diagram keeps its layout and can say what is wrong.
 */
final class ScenarioResource extends ResourceImpl {
  private final IFragmentProvider fragments =
      Language.injector().getInstance(IFragmentProvider.class);
  private final IFragmentProvider.Fallback byPosition =
      new IFragmentProvider.Fallback() {
        @Override
        public String getFragment(EObject element) {
          return ScenarioResource.super.getURIFragment(element);
        }

        @Override
        public @Nullable EObject getEObject(String fragment) {
          return ScenarioResource.super.getEObject(fragment);
        }
      };
  private String text = "";
  private List<Problem> problems = List.of();
  private @Nullable World world;

  ScenarioResource(URI uri) {
    super(uri);
  }

  /** The problems within an element's text. The scenario itself has them all. */
  static List<Problem> problemsIn(EObject element) {
    if (!(element.eResource() instanceof ScenarioResource resource)) {
      return List.of();
    } else if (element.eContainer() == null) {
      return resource.problems;
    }
    INode node = NodeModelUtils.findActualNodeFor(element);
    return resource.problems.stream()
        .filter(problem -> node != null && node.getTextRegion().contains(problem.span().offset()))
        .toList();
  }

  /** Empty while the scenario has an error. */
  static Optional<World> worldOf(EObject element) {
    return element.eResource() instanceof ScenarioResource resource
        ? Optional.ofNullable(resource.world)
        : Optional.empty();
  }

  /** The loader reads the file itself, since it is what knows the encodings and the limits. */
  @Override
  public void load(@Nullable Map<?, ?> options) throws IOException {
    load(InputStream.nullInputStream(), options);
    timeStamp =
        getURIConverter().getAttributes(uri, Map.of()).get("timeStamp") instanceof Long stamp
            ? stamp
            : timeStamp;
  }

  @Override
  protected void doLoad(InputStream unused, @Nullable Map<?, ?> options) {
    Path file = file();
    world = null;
    try {
      text = TextFile.read(file);
      LoadedScenario loaded = new ScenarioLoader().load(file, text, List.of());
      problems = loaded.problems();
      world = loaded.isValid() ? loaded.world() : null;
    } catch (InputException unreadable) {
      text = "";
      problems =
          List.of(
              Problem.error(
                  "unreadable",
                  new Source(file.toString(), text).span(0, 0),
                  String.valueOf(unreadable.getMessage())));
    }
    getContents().add(ScenarioText.parse(new Source(file.toString(), text)).model());
  }

  /** Follows Eclipse's links, since a scenario's data files lie beside the real file. */
  private Path file() {
    URI mapped = EcorePlugin.resolvePlatformResourcePath(uri.toPlatformString(true));
    URI real = mapped == null ? CommonPlugin.resolve(uri) : mapped;
    return Path.of(real.isFile() ? real.toFileString() : uri.toPlatformString(true));
  }

  @Override
  public void save(@Nullable Map<?, ?> options) {
    setModified(false);
  }

  /** Sirius saves to a stream of its own, to see whether anything has changed. */
  @Override
  protected void doSave(OutputStream stream, @Nullable Map<?, ?> options) throws IOException {
    stream.write(text.getBytes(UTF_8));
  }

  @Override
  public void delete(@Nullable Map<?, ?> options) {
    unload();
  }

  @Override
  public String getURIFragment(EObject element) {
    return fragments.getFragment(element, byPosition);
  }

  @Override
  public @Nullable EObject getEObject(String fragment) {
    return fragments.getEObject(this, fragment, byPosition);
  }
}
