// Prints, in hex, each UTF-16 unit that the system changes when it puts a name in upper case, and what it becomes.
#include <stdio.h>
#include <windows.h>

NTSYSAPI WCHAR NTAPI RtlUpcaseUnicodeChar(WCHAR);

int wmain(void) {
  for (unsigned unit = 0; unit <= 0xFFFF; unit++) {
    unsigned capital = RtlUpcaseUnicodeChar(unit);
    if (capital != unit) printf("%x %x\n", unit, capital);
  }
  return 0;
}
