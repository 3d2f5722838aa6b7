/* ask-menu FILE
 * Prints the command id and the text of each item that Windows finds in the first popup of a program's menu 1. */
#include <stdio.h>
#include <windows.h>

int wmain(int count, wchar_t **words) {
  char text[256];
  HMODULE module = LoadLibraryExW(words[1], NULL, LOAD_LIBRARY_AS_IMAGE_RESOURCE);
  HMENU popup = module ? GetSubMenu(LoadMenuW(module, MAKEINTRESOURCEW(1)), 0) : NULL;
  if (!popup) return 100;
  for (int index = 0; index < GetMenuItemCount(popup); index++) {
    GetMenuStringA(popup, index, text, sizeof text, MF_BYPOSITION);
    printf("%u %s\n", GetMenuItemID(popup, index), text);
  }
  return 0;
}
