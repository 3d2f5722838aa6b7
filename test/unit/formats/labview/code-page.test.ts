import assert from 'node:assert/strict';
import { deflateSync } from 'node:zlib';
import { readPath } from '../../../../src/formats/labview/payloads/path';
import { LabviewPayloadReader } from '../../../../src/formats/labview/payloads/payload-reader';
import { type CodePage, encodeText } from '../../../../src/text/code-pages';
import { bigEndian } from '../../../builders/bytes';
import { buildLabview } from '../../../builders/labview';
import { open } from '../../../support/editing';

const TEXTS: Partial<Record<CodePage, string>> = {
  'windows-1251':
    'Сеть не доступна|Стоп|Да|Ошибка|ВЫХОД|РГПН|АЦП|Ток, мА|Частота, Гц|путь|Номер COM-порта|Напряжение U1|Вимірювання струму|ЧислоТочек|Время|Вкл',
  gbk: '相机设置输入|停止|数组|温度|模式|位|目录|错误输出|串口号|波形图|X轴|获取VI路径|黑白棋|布尔|实验报告|状态|饮料|阀门',
  big5: '停止|溫度|錯誤輸出|檔案路徑|陣列|開始量測|電壓值',
  shift_jis: '停止|温度|エラー出力|ファイル|測定を開始|配列|電圧|ﾃﾞｰﾀを保存|波形グラフ',
  'euc-kr': '정지|온도|에러 출력|파일 경로|배열|측정 시작|전압|숫자형|웨이브폼 차트',
  'windows-1250':
    'Błąd|Prędkość|Napięcie wejściowe|Wyjście|Częstotliwość|Počet vzorků|Měření|Napětí|Přístroj|Hőmérséklet|Veľkosť|Greška učitavanja|Măsurare şi reţea|Sygnał',
  'windows-1254': 'Sıcaklık değeri|Başlangıç ayarı',
  'windows-1252':
    'Größe|°C|µs|m³|cm³/s|±5 V|Ø|à|é|Température élevée|Paramètres|Arrêt|Año|Señal|Configuração|AÇÃO|Posições|Velocità|più|Måling på højde|Spænding|Lämpötila|ÄÖÜ|äöü|Übergröße|¿Qué?|“Run”|it’s|© 2020|Nº|a – b|Cœur|½|×|ºC|mm²|…',
  'utf-8': 'Größe|温度|Сеть|20 °C|Błąd|온도',
};

const guessOf = (type: string, data: Uint8Array) => open(buildLabview([{ type, id: 0, data }])).codePage;
const counted = (bytes: Uint8Array) => bigEndian().u32(bytes.length).bytes(bytes).finish();

describe("LabVIEW's code page, from little text", () => {
  for (const [codePage, texts] of Object.entries(TEXTS) as [CodePage, string][]) {
    it(`is ${codePage} for each of its words alone`, () => {
      const guesses = texts
        .split('|')
        .map((text) => [text, guessOf('STRG', counted(encodeText(text, codePage)!))]);
      assert.deepEqual(
        guesses.filter(([, guess]) => guess !== codePage),
        [],
      );
    });
  }

  it('is guessed from a label that only the panel holds', () => {
    const text = encodeText('Нажмите кнопку', 'windows-1251')!;
    const heap = counted(
      bigEndian().u16(0x012d).u16(0xc422).u8(text.length).bytes(text).u16(0x092d).finish(),
    );
    assert.equal(
      guessOf('FPHb', bigEndian().u32(heap.length).bytes(deflateSync(heap)).finish()),
      'windows-1251',
    );
  });

  it('is guessed from a default string, and not from numbers', () => {
    assert.equal(guessOf('DFDS', counted(encodeText('Нет связи', 'windows-1251')!)), 'windows-1251');
    assert.equal(guessOf('DFDS', counted(new Uint8Array(40).fill(0xee))), 'windows-1252');
  });

  const paths: [string, CodePage, CodePage][] = [
    ['属性', 'utf-8', 'gbk'],
    ['Größe', 'utf-8', 'windows-1252'],
    ['Сеть', 'utf-8', 'windows-1251'],
    ['属性', 'gbk', 'gbk'],
    // Its bytes are valid UTF-8.
    ['模式', 'gbk', 'gbk'],
  ];
  for (const [name, ofPath, ofFile] of paths) {
    it(`reads the path ${name} as ${ofPath} in a ${ofFile} file`, () => {
      const bytes = encodeText(name, ofPath)!;
      const body = bigEndian().u16(1).u16(1).u8(bytes.length).bytes(bytes).finish();
      const path = bigEndian().bytes('PTH0').bytes(counted(body)).finish();
      assert.deepEqual(readPath(new LabviewPayloadReader(path, ofFile, 'the path')).components, [name]);
    });
  }
});
