package org.sagin.formats.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes names unique. */
public final class Ids {
  private Ids() {}

  /** The names in order, repeats with {@code -2}, {@code -3}. A name that is not repeated stays. */
  public static List<String> unique(List<String> names, Ledger ledger) {
    Set<String> taken = new HashSet<>(names);
    Map<String, Integer> last = new HashMap<>();
    List<String> ids = new ArrayList<>(names.size());
    for (String name : names) {
      int number = last.getOrDefault(name, 0) + 1;
      while (number > 1 && !taken.add(name + "-" + number)) {
        number++;
      }
      last.put(name, number);
      ids.add(number == 1 ? name : name + "-" + number);
    }
    int renamed = names.size() - last.size();
    if (renamed > 0) {
      ledger.note(
          Ledger.count(renamed, "repeated name", "repeated names") + " got a number, as in NAME-2");
    }
    return ids;
  }
}
