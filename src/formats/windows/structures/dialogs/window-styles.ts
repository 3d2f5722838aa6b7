/** Spells style words with the names that scripts use. The low 16 bits mean what the window's class says. */
import { hex } from '../../../../text/numbers';

interface StyleName {
  readonly name: string;
  readonly mask: number;
  readonly value: number;
}

/** Names of single bits, from `firstBit` up. A dash skips a bit. */
function bits(prefix: string, firstBit: number, names: string): StyleName[] {
  return names.split(' ').flatMap((name, index) => {
    const mask = 1 << (firstBit + index);
    return name === '-' ? [] : { name: prefix + name, mask, value: mask };
  });
}

/** Names of the values 0, 1, 2 and so on of the bits in `mask`. A dash skips a value. */
function choice(prefix: string, mask: number, names: string): StyleName[] {
  return names
    .split(' ')
    .flatMap((name, index) =>
      name === '-' ? [] : { name: prefix + name, mask, value: index * (mask & -mask) },
    );
}

const WINDOW = [
  ...choice('WS_', 0xc00000, '- DLGFRAME BORDER CAPTION'),
  ...bits('WS_', 18, 'THICKFRAME SYSMENU HSCROLL VSCROLL - - MAXIMIZE CLIPCHILDREN CLIPSIBLINGS DISABLED'),
  ...bits('WS_', 28, 'VISIBLE MINIMIZE CHILD POPUP'),
];
const CONTROL = [...bits('WS_', 16, 'TABSTOP GROUP'), ...WINDOW];
const DIALOG = [
  ...bits('DS_', 0, 'ABSALIGN SYSMODAL 3DLOOK FIXEDSYS NOFAILCREATE LOCALEDIT SETFONT MODALFRAME NOIDLEMSG'),
  ...bits('DS_', 9, 'SETFOREGROUND CONTROL CENTER CENTERMOUSE CONTEXTHELP'),
  ...bits('WS_', 16, 'MAXIMIZEBOX MINIMIZEBOX'),
  ...WINDOW,
];
const EXTENDED = [
  ...bits('WS_EX_', 0, 'DLGMODALFRAME - NOPARENTNOTIFY TOPMOST ACCEPTFILES TRANSPARENT MDICHILD TOOLWINDOW'),
  ...bits('WS_EX_', 8, 'WINDOWEDGE CLIENTEDGE CONTEXTHELP - RIGHT RTLREADING LEFTSCROLLBAR - CONTROLPARENT'),
  ...bits(
    'WS_EX_',
    17,
    'STATICEDGE APPWINDOW LAYERED NOINHERITLAYOUT - LAYOUTRTL - - COMPOSITED - NOACTIVATE',
  ),
];

const BY_CLASS = new Map(
  Object.entries({
    button: [
      ...choice(
        'BS_',
        0xf,
        'PUSHBUTTON DEFPUSHBUTTON CHECKBOX AUTOCHECKBOX RADIOBUTTON 3STATE AUTO3STATE GROUPBOX USERBUTTON ' +
          'AUTORADIOBUTTON PUSHBOX OWNERDRAW SPLITBUTTON DEFSPLITBUTTON COMMANDLINK DEFCOMMANDLINK',
      ),
      ...choice('BS_', 0x300, '- LEFT RIGHT CENTER'),
      ...choice('BS_', 0xc00, '- TOP BOTTOM VCENTER'),
      ...bits('BS_', 5, 'LEFTTEXT ICON BITMAP - - - - PUSHLIKE MULTILINE NOTIFY FLAT'),
    ],
    static: [
      ...choice(
        'SS_',
        0x1f,
        'LEFT CENTER RIGHT ICON BLACKRECT GRAYRECT WHITERECT BLACKFRAME GRAYFRAME WHITEFRAME USERITEM SIMPLE ' +
          'LEFTNOWORDWRAP OWNERDRAW BITMAP ENHMETAFILE ETCHEDHORZ ETCHEDVERT ETCHEDFRAME',
      ),
      ...bits(
        'SS_',
        6,
        'REALSIZECONTROL NOPREFIX NOTIFY CENTERIMAGE RIGHTJUST REALSIZEIMAGE SUNKEN EDITCONTROL',
      ),
      ...choice('SS_', 0xc000, '- ENDELLIPSIS PATHELLIPSIS WORDELLIPSIS'),
    ],
    edit: [
      ...bits('ES_', 0, 'CENTER RIGHT MULTILINE UPPERCASE LOWERCASE PASSWORD AUTOVSCROLL AUTOHSCROLL'),
      ...bits('ES_', 8, 'NOHIDESEL - OEMCONVERT READONLY WANTRETURN NUMBER'),
    ],
    listbox: [
      ...bits('LBS_', 0, 'NOTIFY SORT NOREDRAW MULTIPLESEL OWNERDRAWFIXED OWNERDRAWVARIABLE HASSTRINGS'),
      ...bits('LBS_', 7, 'USETABSTOPS NOINTEGRALHEIGHT MULTICOLUMN WANTKEYBOARDINPUT EXTENDEDSEL'),
      ...bits('LBS_', 12, 'DISABLENOSCROLL NODATA NOSEL'),
    ],
    combobox: [
      ...choice('CBS_', 3, '- SIMPLE DROPDOWN DROPDOWNLIST'),
      ...bits('CBS_', 4, 'OWNERDRAWFIXED OWNERDRAWVARIABLE AUTOHSCROLL OEMCONVERT SORT HASSTRINGS'),
      ...bits('CBS_', 10, 'NOINTEGRALHEIGHT DISABLENOSCROLL - UPPERCASE LOWERCASE'),
    ],
    scrollbar: [...choice('SBS_', 1, 'HORZ VERT'), ...bits('SBS_', 3, 'SIZEBOX SIZEGRIP')],
    syslistview32: [
      ...choice('LVS_', 3, 'ICON REPORT SMALLICON LIST'),
      ...bits('LVS_', 2, 'SINGLESEL SHOWSELALWAYS SORTASCENDING SORTDESCENDING SHAREIMAGELISTS NOLABELWRAP'),
      ...bits('LVS_', 8, 'AUTOARRANGE EDITLABELS OWNERDRAWFIXED ALIGNLEFT OWNERDATA NOSCROLL NOCOLUMNHEADER'),
      ...bits('LVS_', 15, 'NOSORTHEADER'),
    ],
    systreeview32: [
      ...bits(
        'TVS_',
        0,
        'HASBUTTONS HASLINES LINESATROOT EDITLABELS DISABLEDRAGDROP SHOWSELALWAYS RTLREADING',
      ),
      ...bits('TVS_', 7, 'NOTOOLTIPS CHECKBOXES TRACKSELECT SINGLEEXPAND INFOTIP FULLROWSELECT NOSCROLL'),
    ],
    systabcontrol32: [
      ...bits(
        'TCS_',
        0,
        'SCROLLOPPOSITE BOTTOM MULTISELECT FLATBUTTONS FORCEICONLEFT FORCELABELLEFT HOTTRACK',
      ),
      ...bits(
        'TCS_',
        7,
        'VERTICAL BUTTONS MULTILINE FIXEDWIDTH RAGGEDRIGHT FOCUSONBUTTONDOWN OWNERDRAWFIXED',
      ),
      ...bits('TCS_', 14, 'TOOLTIPS FOCUSNEVER'),
    ],
    msctls_trackbar32: bits(
      'TBS_',
      0,
      'AUTOTICKS VERT TOP BOTH NOTICKS ENABLESELRANGE FIXEDLENGTH NOTHUMB TOOLTIPS',
    ),
    msctls_updown32: bits(
      'UDS_',
      0,
      'WRAP SETBUDDYINT ALIGNRIGHT ALIGNLEFT AUTOBUDDY ARROWKEYS HORZ NOTHOUSANDS HOTTRACK',
    ),
    msctls_progress32: bits('PBS_', 0, 'SMOOTH - VERTICAL MARQUEE SMOOTHREVERSE'),
    sysanimate32: bits('ACS_', 0, 'CENTER TRANSPARENT AUTOPLAY TIMER'),
  }),
);

/** The lower-case name of the class whose styles and looks a class shares. */
export function baseClassOf(className: string): string {
  const name = className.toLowerCase();
  return name.startsWith('richedit') ? 'edit' : name === 'comboboxex32' ? 'combobox' : name;
}

export function dialogStyleText(style: number, extendedStyle: number): string {
  return [...spell(style, DIALOG), ...spell(extendedStyle, EXTENDED, 'extended ')].join(' | ') || '0';
}

/** As in a script, WS_CHILD and WS_VISIBLE go without saying, and their absence is spelled. */
export function controlStyleText(className: string, style: number, extendedStyle: number): string {
  const implied = bits('NOT WS_', 28, 'VISIBLE - CHILD');
  const rest = implied.reduce((word, { mask }) => word & ~mask, style);
  return [
    ...spell(rest, [...(BY_CLASS.get(baseClassOf(className)) ?? []), ...CONTROL]),
    ...implied.flatMap(({ name, mask }) => (style & mask ? [] : name)),
    ...spell(extendedStyle, EXTENDED, 'extended '),
  ].join(' | ');
}

function spell(word: number, names: readonly StyleName[], restPrefix = ''): string[] {
  const matches = names.filter(({ mask, value }) => (word & mask) === value);
  const rest = matches.reduce((unnamed, { mask }) => unnamed & ~mask, word) >>> 0;
  return [...matches.map(({ name }) => name), ...(rest ? [restPrefix + hex(rest)] : [])];
}
