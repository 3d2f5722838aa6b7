"""describe-program.py FILE...: what pefile finds in each program, as a line of JSON."""
import hashlib
import json
import sys

import pefile

# pefile sums a file word by word, which takes seconds for a larger one.
LARGEST_SUMMED = 8 << 20


def digest(data):
    return hashlib.sha256(data).hexdigest()


def key(row):
    return str(row.name) if row.name else row.id


def resources(pe):
    for kind in pe.DIRECTORY_ENTRY_RESOURCE.entries if hasattr(pe, 'DIRECTORY_ENTRY_RESOURCE') else []:
        for name in kind.directory.entries:
            for language in name.directory.entries:
                entry = language.data.struct
                yield {
                    'key': f'{key(kind)} {key(name)} {language.id}',
                    'digest': digest(pe.get_data(entry.OffsetToData, entry.Size)),
                    'entryOffset': entry.get_file_offset(),
                }


def version_strings(pe):
    for block in sum(getattr(pe, 'FileInfo', []), []):
        for table in getattr(block, 'StringTable', []):
            for name, value in table.entries.items():
                yield f'{table.LangID.decode()} {name.decode()}', value.decode()


for path in sys.argv[1:]:
    pe = pefile.PE(path, fast_load=True)
    pe.parse_data_directories([pefile.DIRECTORY_ENTRY['IMAGE_DIRECTORY_ENTRY_RESOURCE']])
    header = pe.OPTIONAL_HEADER
    print(json.dumps({
        'checksum': header.CheckSum,
        'rightChecksum': pe.generate_checksum() if header.CheckSum and len(pe.__data__) <= LARGEST_SUMMED else None,
        'directories': [
            {'address': each.VirtualAddress, 'size': each.Size, 'fieldOffset': each.get_file_offset()}
            for each in header.DATA_DIRECTORY
        ],
        'sections': [
            {
                'name': each.Name.rstrip(b'\0').decode('latin1'),
                'address': each.VirtualAddress,
                'digest': digest(pe.__data__[each.PointerToRawData:each.PointerToRawData + each.SizeOfRawData]),
            }
            for each in pe.sections
        ],
        'resources': list(resources(pe)),
        'versionStrings': dict(version_strings(pe)),
    }))
