/* hold-file SHARE MILLISECONDS FILE COMMAND...
 * Runs the command while FILE is open with that share mode, as a scanner has it. The time counts from when the
 * command is first refused, which note-refusal.cjs tells; with 0, the file is held to the end. */
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

int wmain(int count, wchar_t **words) {
  static wchar_t line[8192];
  for (int i = 4; i < count; i++) wcscat(wcscat(wcscat(line, L"\""), words[i]), L"\" ");
  HANDLE file = CreateFileW(words[3], GENERIC_READ, _wtoi(words[1]), NULL, OPEN_EXISTING, 0, NULL);
  STARTUPINFOW startup = {sizeof startup};
  PROCESS_INFORMATION child;
  if (file == INVALID_HANDLE_VALUE) return 100;
  if (!CreateProcessW(NULL, line, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &child)) return 101;
  if (_wtoi(words[2]) > 0) {
    while (GetFileAttributesW(L"refused") == INVALID_FILE_ATTRIBUTES)
      if (WaitForSingleObject(child.hProcess, 10) != WAIT_TIMEOUT) return 102;
    Sleep(_wtoi(words[2]));
    CloseHandle(file);
    DeleteFileW(L"refused");
  }
  DWORD status;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  return status;
}
