/** What a link's tag stands for. The meanings follow the pylabview project, or are inferred. */
import type { LinkRecord } from './link-table';

/** The names are values in `resfile show --json`. */
const TAGS_OF_KIND = {
  SubVI: 'DSDS IUIV IUPR IUVI LVIN LVPR VIDS VIIV VIPR VIVI XNVI',
  'Polymorphic VI': 'POLY PUPV VIPV',
  'Generic VI': 'GUGV IVGV VIAV VIGV',
  'Static VI reference': 'BSVR DSCB DSSV SCVI SVVI',
  VI: 'FBIV HpVI HVIR IVOV MSIM VTVN',
  'Type definition': 'CCCC LVCC TDCC VICC',
  'Owning library': 'VILB',
  Library: 'H2LD LIBR V2LD',
  Class: 'DDPI DOPI DRPI FPPI HOPI RVPI TCPI UDPI VIPI VRPI',
  'Class method': 'DyOM PNOM',
  XControl: 'HXCI LVXC VIXC XCXI',
  XNode: 'HXNI VIXN XNDI XNXI',
  'Shared library': 'DSEF NEXF XFun XNEF',
  '.NET assembly': 'DNDA DNVA',
  'ActiveX type library': 'AXDT AXTL AXVT',
  'Code interface node': 'DSCN LVSB NCIN',
  Script: 'CBMS DSSC MNMS MUDF NSCR SFTB VIMS',
  'Resource file': 'RCFL RFil VIRC',
  File: 'HOXF HpFl HpFN VIFl VIFN VIXF XFil XNFP',
  'Shared variable': 'DSVl DSVr HpVL HpVr VIVl VIVr',
  'FPGA item': 'EiVr HpEr',
  'Project item': 'CILO HpCI VICI XHPR XPLO XVPR',
  'Conditional symbol': 'CCLO H2CC V2CC',
} as const;

export type LinkKind = keyof typeof TAGS_OF_KIND | 'Other';

const EXTENSIONS_OF_KIND: Partial<Record<LinkKind, string>> = {
  VI: 'vi vim vit',
  'Type definition': 'ctl ctt',
  Library: 'llb lvlib lvlibp',
  Class: 'lvclass',
  XControl: 'xctl',
  XNode: 'xnode',
  'Shared library': 'dll dylib framework so',
};

const KIND_OF_TAG = byWord(TAGS_OF_KIND);
const KIND_OF_EXTENSION = byWord(EXTENSIONS_OF_KIND);

function byWord(lists: Partial<Record<LinkKind, string>>): Map<string, LinkKind> {
  return new Map(
    Object.entries(lists).flatMap(([kind, words]) =>
      words.split(' ').map((word) => [word, kind as LinkKind] as const),
    ),
  );
}

/** A tag that is not known is named after the file that it leads to. */
export function linkKind({ tag, name, path }: LinkRecord): LinkKind {
  const fileName = path.components.at(-1);
  const extension = /\.(\w+)$/.exec(fileName ?? name.at(-1)?.text ?? '')?.[1] ?? '';
  return (
    KIND_OF_TAG.get(tag) ?? KIND_OF_EXTENSION.get(extension.toLowerCase()) ?? (fileName ? 'File' : 'Other')
  );
}
