# Sourced by the start scripts, for the choices that depend on the machine.

# On a few processors the serial collector costs the least, and a long run does not grow its heap.
# The JVM refuses two collectors, so a user's own choice stands alone.
collector=
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *+Use*GC* | *@* | *VMOptionsFile*) ;;
  *) [ "$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)" -gt 4 ] || collector=-XX:+UseSerialGC ;;
esac

# In the C locale, as in most containers, Java cannot open a file whose name is not ASCII.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
  export LC_ALL=C.UTF-8
fi
