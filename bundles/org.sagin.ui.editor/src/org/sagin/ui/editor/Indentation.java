package org.sagin.ui.editor;

import java.util.Arrays;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/**
 * Indents a new line as deep as the last, or deeper after a brace, and outdents a closing brace.
 */
public final class Indentation implements IAutoEditStrategy {
  private static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    String before = lineBefore(document, command.offset);
    if (Arrays.asList(document.getLegalLineDelimiters()).contains(command.text)) {
      String lineBreak = command.text + at(document, command.offset);
      command.text = lineBreak;
      if (before.stripTrailing().endsWith("{")) {
        command.text += STEP;
        if (document.get().startsWith("}", command.offset + command.length)) {
          command.caretOffset = command.offset + command.text.length();
          command.shiftsCaret = false;
          command.text += lineBreak;
        }
      }
    } else if ("}".equals(command.text) && before.isBlank() && before.endsWith(STEP)) {
      command.offset -= STEP.length();
      command.length += STEP.length();
    }
  }

  /** The blanks that begin the line, up to the offset. */
  static String at(IDocument document, int offset) {
    String before = lineBefore(document, offset);
    return before.substring(0, before.length() - before.stripLeading().length());
  }

  private static String lineBefore(IDocument document, int offset) {
    try {
      int start = document.getLineInformationOfOffset(offset).getOffset();
      return document.get(start, offset - start);
    } catch (BadLocationException e) {
      throw new IllegalStateException("the offset belongs to another text", e);
    }
  }
}
