/* ask-resources FILE STRING_ID
 * Prints what Windows finds in a program: its version, product name, one string, and the colour of its first icon. */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

static void print_text(const char *label, const wchar_t *text) {
  static char utf8[4096];
  WideCharToMultiByte(CP_UTF8, 0, text, -1, utf8, sizeof utf8, NULL, NULL);
  printf("%s %s\n", label, utf8);
}

static void print_version(const wchar_t *path) {
  static char block[65536];
  VS_FIXEDFILEINFO *fixed;
  WORD *translation;
  wchar_t query[64], *product;
  UINT size;
  if (!GetFileVersionInfoW(path, 0, sizeof block, block)) return;
  if (VerQueryValueW(block, L"\\", (void **)&fixed, &size))
    printf("version %u.%u.%u.%u\n", HIWORD(fixed->dwFileVersionMS), LOWORD(fixed->dwFileVersionMS),
           HIWORD(fixed->dwFileVersionLS), LOWORD(fixed->dwFileVersionLS));
  if (!VerQueryValueW(block, L"\\VarFileInfo\\Translation", (void **)&translation, &size)) return;
  swprintf(query, 64, L"\\StringFileInfo\\%04x%04x\\ProductName", translation[0], translation[1]);
  if (VerQueryValueW(block, query, (void **)&product, &size)) print_text("product", product);
}

static BOOL CALLBACK print_icon(HMODULE module, LPCWSTR type, LPWSTR name, LONG_PTR unused) {
  static DWORD pixels[32 * 32];
  BITMAPINFO format = {{sizeof format.bmiHeader, 32, 32, 1, 32}};
  ICONINFO icon;
  if (GetIconInfo(LoadImageW(module, name, IMAGE_ICON, 32, 32, 0), &icon) &&
      GetDIBits(CreateCompatibleDC(NULL), icon.hbmColor, 0, 32, pixels, &format, DIB_RGB_COLORS))
    printf("icon #%06lx\n", pixels[16 * 32 + 16] & 0xffffff);
  return FALSE;
}

int wmain(int count, wchar_t **words) {
  wchar_t text[1024];
  HMODULE module = LoadLibraryExW(words[1], NULL, LOAD_LIBRARY_AS_IMAGE_RESOURCE);
  if (!module) return 100;
  print_version(words[1]);
  if (LoadStringW(module, _wtoi(words[2]), text, 1024)) print_text("string", text);
  EnumResourceNamesW(module, (LPCWSTR)RT_GROUP_ICON, print_icon, 0);
  return 0;
}
