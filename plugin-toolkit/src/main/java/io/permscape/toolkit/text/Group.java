package io.permscape.toolkit.text;

import java.util.List;
import java.util.Map;

/**
 * What stands between a pair of brackets: a list, or an object if its members have keys.
 *
 * @param values of the members; empty for one that is itself a group
 * @param keys of the members, or none at all
 * @param groups the members that are groups, by their place
 */
record Group(Row values, List<String> keys, Map<Integer, Group> groups) {
  int size() {
    return values.size();
  }

  String key(int member) {
    return keys.isEmpty() ? "" : keys.get(member);
  }

  boolean isObject() {
    return !keys.isEmpty();
  }

  boolean isPlainList() {
    return keys.isEmpty() && groups.isEmpty();
  }

  /** Tells whether it can be one row of a table, for it holds no list of groups at any depth. */
  boolean isRecord() {
    return (isObject() || groups.size() < Math.max(1, size()))
        && groups.values().stream().allMatch(Group::isRecord);
  }
}
