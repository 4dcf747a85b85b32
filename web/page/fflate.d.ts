// The parts of fflate that the page uses. The build drops the rest.
export { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
