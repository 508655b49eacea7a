package org.sagin.formats;

/** What a file held, and the account of how it was read. */
public record Imported<T>(T value, Account account) {}
