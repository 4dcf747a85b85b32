// Archives that the page and the command must treat alike. Each disk's label is its place in order.
import { readFileSync } from 'node:fs';
import { gzipSync, zipSync } from 'fflate';

const fixture = (name) => readFileSync(new URL(name, import.meta.url));

/** Those that open, with the names of the disks in drives 1 to 3, and of any in drive 0. `disk` makes one with a label. */
export function soundArchives(disk) {
  const three = (names, clutter = {}) => [
    zipSync({ ...clutter, ...Object.fromEntries([2, 0, 1].map((place) => [names[place], disk(`PLACE${place + 1}`)])) }),
    names.map((name) => name.replace(/.*[/\\]/, '')),
  ];
  const system = fixture('../../build/system.dsk');
  const hidden = disk('HIDDEN');
  return {
    'numbers.zip': three(['disk 2.dsk', 'Disk 09.dsk', 'DISK 10.dsk']),
    'folders.zip': three(['a/z.dsk', 'B/game.dsk', 'B/game 2.dsk'], { '.0.dsk': hidden, '__MACOSX/0.dsk': hidden, 'a/': new Uint8Array() }),
    'windows.zip': three(['set\\a.dsk', 'set\\B.dsk', 'set\\é.dsk'], { 'set\\.0.dsk': hidden }),
    'systems.zip': [zipSync({ 'p.dsk': disk('PLACE1'), 'q.dsk': system, 'r.dsk': system, 's.dsk': disk('PLACE3') }), ['p.dsk', 'r.dsk', 's.dsk'], 'q.dsk'],
    'streamed.zip': [fixture('streamed.zip'), ['withzip.dsk']],
    'bzip2.zip': [fixture('bzip2.zip'), ['packed.dsk']],
    'two-members.dsk.gz': [fixture('two-members.dsk.gz'), ['two-members.dsk']],
    'padded.dsk.gz': [fixture('padded.dsk.gz'), ['padded.dsk']],
  };
}

/** Those that are refused, with the cause. */
export function badArchives(disk) {
  const changed = (offset, value) => {
    const zip = Buffer.from(zipSync({ 'a.dsk': disk('A') }));
    return zip.fill(value, zip.indexOf('PK\x01\x02') + offset, zip.indexOf('PK\x01\x02') + offset + 1);
  };
  const gzip = Buffer.from(gzipSync(disk('A')));
  gzip[gzip.length - 8] ^= 1;
  return {
    'badcrc-stored.zip': [fixture('badcrc-stored.zip'), /damaged zip archive: \S+ does not unpack correctly/],
    'badcrc-deflated.zip': [changed(16, 0), /a\.dsk does not unpack correctly/],
    'badcrc.dsk.gz': [gzip, /damaged gzip archive: incorrect data check/],
    'locked.zip': [changed(8, 1), /a\.dsk needs a password/],
    'imploded.zip': [changed(10, 6), /a\.dsk is packed by an old or unusual method/],
    'clutter.zip': [zipSync({ '.DS_Store': disk('A') }), /the archive is empty/],
  };
}
