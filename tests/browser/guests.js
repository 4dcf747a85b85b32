// Tiny ROMs that make the machine's inputs visible, and disks made with the granule command.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './site.js';

// Writes A at (DE) as two letters, 'A' to 'P', and advances DE.
const SHOW_BYTE = [
  0x47, 0x0f, 0x0f, 0x0f, 0x0f, //       LD B,A; RRCA x 4
  0xe6, 0x0f, 0xc6, 0x41, 0x12, 0x13, // AND 0FH; ADD A,'A'; LD (DE),A; INC DE
  0x78, //                               LD A,B
  0xe6, 0x0f, 0xc6, 0x41, 0x12, 0x13,
];

/** The bytes that a ROM below has shown. */
export const shownBytes = (screen, count) =>
  Array.from({ length: count }, (_, i) => (screen.charCodeAt(2 * i) - 65) * 16 + screen.charCodeAt(2 * i + 1) - 65);

/** Shows the eight rows of the keyboard matrix. */
export const MATRIX_ROM = Buffer.from([
  0x21, 0x01, 0x38, 0x11, 0x00, 0x3c, // LD HL,3801H; LD DE,3C00H
  0x7e, ...SHOW_BYTE, //                 row: LD A,(HL)
  0xcb, 0x25, 0xc2, 0x06, 0x00, //       SLA L; JP NZ,row
  0xc3, 0x00, 0x00, //                   JP 0
]);

/** Shows a count of the timer's ticks, high byte first. */
export const TICK_ROM = Buffer.from([
  0x21, 0x00, 0x00, //                                     LD HL,0
  0x11, 0x00, 0x3c, 0x7c, ...SHOW_BYTE, 0x7d, ...SHOW_BYTE, // show: LD DE,3C00H; LD A,H; LD A,L
  0x3a, 0xe0, 0x37, 0x17, 0x30, 0xfa, //                   wait: LD A,(37E0H); RLA; JR NC,wait
  0x23, 0xc3, 0x03, 0x00, //                               INC HL; JP show
]);

/** Plays a square wave. */
export const TONE_ROM = Buffer.from([
  0x3e, 0x01, //             LD A,1
  0xd3, 0xff, 0x06, 0x80, // half: OUT (0FFH),A; LD B,128
  0x10, 0xfe, 0xee, 0x03, // DJNZ $; XOR 3
  0x18, 0xf6, //             JR half
]);

/** A /CMD file of code that loads and starts at 7000H. */
const loadModule = (code) => Buffer.from([1, code.length + 2, 0x00, 0x70, ...code, 2, 2, 0x00, 0x70]);

/** A /CMD program that displays a line, and returns to the DOS unless it `stays`. */
export const greeter = (line, stays) => loadModule([
  0x21, 0x09, 0x70, 0xcd, 0x67, 0x44, //                 LD HL,line; CALL @DSPLY
  ...stays ? [0xc3, 0x06, 0x70] : [0xc3, 0x2d, 0x40], // JP $ or @EXIT
  ...Buffer.from(`${line}\r`),
]);

/** A /CMD program that displays GOT and its arguments. */
export const echoer = loadModule([
  0xe5, 0x21, 0x0e, 0x70, 0xcd, 0x67, 0x44, // PUSH HL; LD HL,text; CALL @DSPLY
  0xe1, 0xcd, 0x67, 0x44, 0xc3, 0x2d, 0x40, // POP HL; CALL @DSPLY; JP @EXIT
  ...Buffer.from('GOT \x03'),
]);

export function inTemporaryFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'granule-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const granule = (folder, ...args) => execFileSync(join(ROOT, 'build/granule'), args, { cwd: folder });

/** A JV1 data disk that holds files, given as { 'NAME/EXT': content }. */
export const dataDisk = (files = {}) => inTemporaryFolder((folder) => {
  granule(folder, 'disk', 'new', 'data.jv1');
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, 'file'), content);
    granule(folder, 'disk', 'put', 'data.jv1', 'file', name);
  }
  return readFileSync(join(folder, 'data.jv1'));
});

/** A small hard disk, formatted for Granule DOS. */
export const hardDisk = () => inTemporaryFolder((folder) => {
  granule(folder, 'disk', 'new', 'small.hdv', '--tracks', '40', '--sides', '1');
  return readFileSync(join(folder, 'small.hdv'));
});

/** What `granule disk` prints about an image. */
export const inspect = (image, command, ...args) => inTemporaryFolder((folder) => {
  writeFileSync(join(folder, 'image'), image);
  return granule(folder, 'disk', command, 'image', ...args).toString('latin1');
});

/** A CAS file with a one-line BASIC program, which prints a text. */
export function basicTape(text) {
  const line = [10, 0, 0xb2, ...Buffer.from(`"${text}"`), 0]; // 10 PRINT "text"
  const end = 0x42e9 + 2 + line.length;
  return Buffer.from([...Buffer.alloc(256), 0xa5, 0xd3, 0xd3, 0xd3, 0x41, end & 0xff, end >> 8, ...line, 0, 0]);
}

/** A CAS file with a SYSTEM program, which puts a text on the screen and stays. */
export function systemTape(text) {
  const code = [
    0x21, 0x0d, 0x70, 0x11, 0x00, 0x3f, 0x01, text.length, 0, // LD HL,text; LD DE,3F00H; LD BC,length
    0xed, 0xb0, 0x18, 0xfe, ...Buffer.from(text), //             LDIR; JR $
  ];
  const sum = code.reduce((total, byte) => total + byte, 0x70);
  return Buffer.from([...Buffer.alloc(256), 0xa5, 0x55, ...Buffer.from('CODE  '), 0x3c, code.length, 0x00, 0x70, ...code, sum & 0xff, 0x78, 0x00, 0x70]);
}
