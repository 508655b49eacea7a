package org.sagin.dsl.ide;

/** What an outline entry or a completion stands for, so that an editor can give it an icon. */
public enum Kind {
  SCENARIO,
  TIME,
  CONSTELLATION,
  GROUND,
  AIRPORT,
  FLIGHT,
  IMPORT,
  CATALOG,
  FILE,
  REQUEST,
  LINK,
  PLAN,
  STUDY,
  KEYWORD,
  SETTING,
  CHOICE,
  UNIT,
  BLOCK
}
