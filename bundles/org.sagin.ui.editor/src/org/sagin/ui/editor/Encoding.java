package org.sagin.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.jspecify.annotations.Nullable;

/**
 * Tells the workbench how a scenario was saved, so that a file in UTF-16 or a Windows code page
 * opens with its characters intact, as it does on the command line.
 */
public final class Encoding implements IContentDescriber {
  private static final List<byte[]> MARKS =
      List.of(
          IContentDescription.BOM_UTF_8,
          IContentDescription.BOM_UTF_16BE,
          IContentDescription.BOM_UTF_16LE);

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      byte[] bytes = contents.readAllBytes();
      for (byte[] mark : MARKS) {
        if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
          description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
          return VALID;
        }
      }
      try {
        StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      } catch (CharacterCodingException notUtf8) {
        description.setProperty(IContentDescription.CHARSET, "windows-1252");
      }
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.BYTE_ORDER_MARK, IContentDescription.CHARSET};
  }
}
